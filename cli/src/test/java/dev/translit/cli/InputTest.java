package dev.translit.cli;

import static dev.translit.cli.Run.ok;
import static dev.translit.cli.Run.piped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
  private static final String TEXT = "Москва\r\n\nКиїв\rдом \n";
  private static final Run ROMANIZED = ok("Moskva\n\nKyiv\ndom \n");

  private static byte[] bytes(String text, String encoding) {
    return text.getBytes(Charset.forName(encoding));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncoding(String encoding) {
    byte[] input = bytes("\uFEFF" + TEXT, encoding);
    assertEquals(ROMANIZED, Run.of(input, false, "text"));
    assertEquals(ROMANIZED, Run.of(input, false, "text", "--encoding", "utf16"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1251", "KOI8-U", "UTF-16LE", "UTF-16BE", "GB18030"})
  void anyOtherEncodingMustBeNamed(String encoding) {
    byte[] input = bytes(TEXT.substring(0, 6) + "\n" + TEXT, encoding);
    assertEquals(
        ok("Moskva\n" + ROMANIZED.out()), Run.of(input, false, "text", "--encoding", encoding));
    Run refused = Run.of(input, false, "text");
    assertEquals(new Run(2, "", refused.err()), refused);
    assertTrue(refused.err().matches("(?s).*line 1: .*--encoding.*"), refused.err());
  }

  @Test
  void lettersOfACodePageAreNoMark() {
    assertEquals(ok("yayu\n"), Run.of(bytes("яю", "cp1251"), false, "text", "--encoding=cp1251"));
  }

  @Test
  void theLinesBeforeABadByteArePrinted() {
    byte[] input = ("да\n".repeat(30_000) + "нет").getBytes(UTF_8);
    Run run = Run.of(Arrays.copyOf(input, input.length - 1), false, "text");
    assertEquals(new Run(2, "da\n".repeat(30_000), run.err()), run);
    assertTrue(run.err().contains("standard input, line 30001: not valid UTF-8"), run.err());
  }

  @Test
  void aVeryLongLineStaysOneLine() {
    assertEquals(ok("zhe ".repeat(65_536) + "\n"), piped("же ".repeat(65_536), "text"));
    assertEquals(ok("z ".repeat(32_768) + "\n"), piped("з ".repeat(32_768), "text"));
  }

  @Test
  void inputMayArriveAByteAtATime() throws IOException {
    InputStream slow =
        new ByteArrayInputStream(bytes("\uFEFFж😀\r\n\uFEFFb", "UTF-16LE")) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, 1);
          }
        };
    LineReader lines = new LineReader(slow, "slow", null, () -> {});
    assertEquals("ж😀", lines.readLine());
    assertEquals("b", lines.readLine());
    assertNull(lines.readLine());
  }
}
