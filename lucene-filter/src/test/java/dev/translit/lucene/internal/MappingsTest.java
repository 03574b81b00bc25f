package dev.translit.lucene.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.lucene.internal.Setting.Spelling;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MappingsTest {
  private static final String FILE = "# Esperanto\n\n  ĉ => cx \nж\t=>\tj # as in French\n";
  private static final Map<String, String> RULES = Map.of("ĉ", "cx", "ж", "j");

  private static Map<String, String> read(Map<String, ?> settings, InputStream file) {
    return Mappings.read(
        new SettingValues(Component.ANY, Spelling.SNAKE_CASE, settings), path -> file);
  }

  private static Map<String, String> file(byte[] bytes) {
    return read(Map.of("mappings_path", "rules.txt"), new ByteArrayInputStream(bytes));
  }

  private static Map<String, String> file(String text) {
    return file(text.getBytes(UTF_8));
  }

  private static Map<String, String> inline(Object rules) {
    return read(Map.of("mappings", rules), InputStream.nullInputStream());
  }

  private static void assertRefused(Executable action, String... sayings) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    for (String saying : sayings) {
      assertTrue(message.contains(saying), message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a=>b                     | a     | b
          a b => c d               | a b   | c d
          a =>                     | a     | ''
          "a" => ""                | a     | ''
          " a" => "b # c " # why   | ' a'  | 'b # c '
          "=>" => "=>"             | =>    | =>
          => => arrow              | =>    | arrow
          ⇒ => =>                  | ⇒     | =>
          " => x                   | "     | x
          “ => "                   | “     | "
          '# => hash'              | '#'   | hash
          № => #                   | №     | '#'
          \\#1 => first            | '#1'  | first
          \\u0041\\\\ => \\u0020   | A\\   | ' '
          \\uD83D\\uDE00 => :)     | 😀    | :)
          """)
  void syntax(String line, String from, String to) {
    assertEquals(Map.of(from, to), file(line));
  }

  @Test
  void escapedControls() {
    assertEquals(Map.of("\t\n", "\r\b\f"), file("\\t\\n => \\r\\b\\f"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a -> b           | expected a rule
          => b             | nothing stands before
          "" => "b"        | is empty
          "a" => "b        | quote
          "ab" => b        | quote
          a => b, c => d   | more than one arrow
          "a" => "b", "c" => "d" | more than one arrow
          \\u12 => b       | four hex digits
          a => b\\         | backslash
          \\uD83D => b     | surrogate
          """)
  void aBadRuleIsRefusedWithItsPlace(String rule, String problem) {
    assertRefused(() -> file("x => y\r\n\r\n" + rule), "[rules.txt], line 3", problem);
    assertRefused(() -> inline(List.of("x => y", rule)), "mappings, rule 2", problem);
  }

  @Test
  void oneStringHoldsSeveralRules() {
    assertEquals(RULES, inline(FILE));
    assertEquals(RULES, inline("ĉ => cx, ж => j"));
    assertEquals(RULES, inline("\"ĉ\" => \"cx\", \"ж\" => \"j\""));
    assertEquals(Map.of("、", ",", "，", "a,b", "x", ""), inline("、 => \\,, ， => a\\,b, x =>"));
    assertEquals(Map.of("、", ",", "x", "y"), inline("\"、\" => \",\", x => y"));
  }

  @Test
  void rulesMayRepeatButNotConflict() {
    assertEquals(Map.of("é", "e"), file("é => e\ne\u0301 => e"));
    assertRefused(() -> file("é => e\ne\u0301 => ee"), "line 2", "conflicts", "line 1");
    assertRefused(
        () ->
            read(
                Map.of("mappings_path", "rules.txt", "mappings", "ж => zh"),
                new ByteArrayInputStream(FILE.getBytes(UTF_8))),
        "mappings, rule 1",
        "[rules.txt], line 4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void everyFormOfAUnicodeFile(String encoding) {
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        String text = mark + FILE.replace("\n", lineEnd);
        assertEquals(RULES, file(text.getBytes(Charset.forName(encoding))));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,2", "Shift_JIS,2", "ISO-2022-JP,2", "UTF-32LE,1", "UTF-32BE,1"})
  void anotherEncodingIsRefused(String encoding, int line) {
    byte[] bytes = "a => b\nж => j\n".getBytes(Charset.forName(encoding));
    assertRefused(() -> file(bytes), "line " + line, "encoding", "save it as UTF-8");
  }

  @Test
  void limits() {
    List<String> many =
        IntStream.rangeClosed(0, Mappings.MAX_RULES).mapToObj(i -> i + " => x").toList();
    assertEquals(Mappings.MAX_RULES, inline(many.subList(1, many.size())).size());
    assertRefused(() -> inline(many), "limit of 100000 rules");
    String longest = "a".repeat(Mappings.MAX_LENGTH);
    assertEquals(Map.of(longest, longest), inline(longest + "=>" + longest));
    assertRefused(() -> inline(longest + "a => b"), "limit of 256 characters");
    assertRefused(() -> inline("a => b" + longest), "limit of 256 characters");
  }

  @Test
  void anEndlessFileIsRefused() {
    InputStream endless =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            return length;
          }
        };
    assertRefused(() -> read(Map.of("mappings_path", "big.txt"), endless), "[big.txt]", "MB");
  }
}
