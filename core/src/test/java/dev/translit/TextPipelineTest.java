package dev.translit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.text.Normalizer.Form;
import org.junit.jupiter.api.Test;

class TextPipelineTest {
  private final TextPipeline empty = TextPipeline.empty();

  @Test
  void runsItsStepsInOrder() {
    assertEquals("Aerger", empty.transliterate(Lang.DE).stripAccents().apply("Ärger"));
    assertEquals("Arger", empty.stripAccents().transliterate(Lang.DE).apply("Ärger"));
    assertEquals("Ärger", empty.apply("Ärger"));
  }

  @Test
  void normalizesAsInFigure6OfUax15() {
    String text = "\u1E9B\u0323";
    assertEquals(text, empty.normalize(Form.NFC).apply(text));
    assertEquals("\u017F\u0323\u0307", empty.normalize(Form.NFD).apply(text));
    assertEquals("\u1E69", empty.normalize(Form.NFKC).apply(text));
    assertEquals("s\u0323\u0307", empty.normalize(Form.NFKD).apply(text));
  }

  @Test
  void stripsAccentsButNotSpelling() {
    assertEquals(
        "Viet Αθηνα ø हिंदी が 한 ≠", empty.stripAccents().apply("Việt Αθήνα ø हिंदी が 한 ≠"));
  }

  @Test
  void foldsCaseInFull() {
    assertEquals("strasse οδοσ οδοσ fi", empty.foldCase().apply("Straße ΟΔΟΣ οδος ﬁ"));
  }

  @Test
  void collapsesWhitespace() {
    assertEquals("a b c", empty.collapseWhitespace().apply("\u3000 a\r\n\tb\u00A0c\u2028"));
    assertEquals("", empty.collapseWhitespace().apply("  "));
  }
}
