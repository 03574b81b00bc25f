package dev.translit.lucene;

import static dev.translit.lucene.Analyzers.read;
import static dev.translit.lucene.Analyzers.tokens;
import static dev.translit.lucene.Analyzers.withCharFilter;

import dev.translit.lucene.Analyzers.Token;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharFilter;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

public class TranslitCharFilterTest extends BaseTokenStreamTestCase {
  /** Checks each token, given as its term, an equals sign, and the source that it points at. */
  private static void check(Map<String, ?> settings, String text, String... expected)
      throws IOException {
    try (Analyzer analyzer = withCharFilter(StandardTokenizer::new, settings)) {
      List<Token> tokens = tokens(analyzer, text);
      assertEquals(
          List.of(expected),
          tokens.stream().map(t -> t.term() + "=" + text.substring(t.start(), t.end())).toList());
      // This checks the final offset too.
      assertAnalyzesTo(analyzer, text, tokens.stream().map(Token::term).toArray(String[]::new));
    }
  }

  public void testExpansions() throws IOException {
    check(Map.of(), "Щука, борщ!", "Shchuka=Щука", "borshch=борщ");
  }

  public void testSilentLettersBelongToTheirWord() throws IOException {
    check(Map.of(), "ъа мать ь дом ь", "a=ъа", "mat=мать", "dom=дом");
  }

  public void testWhatIsDroppedBeforeAWordIsLeftOut() throws IOException {
    check(Map.of("unmapped", "drop"), "😀мир \u200Fдом", "mir=мир", "dom=дом");
  }

  public void testSyllables() throws IOException {
    check(Map.of(), "去北京2次abc", "qu=去", "bei=北", "jing=京", "2=2", "ci=次", "abc=abc");
    check(Map.of(), "银行", "yin=银", "hang=行");
    check(Map.of("syllableSeparator", ""), "北京", "beijing=北京");
  }

  public void testDecomposedText() throws IOException {
    check(Map.of("lang", "de"), "Mu\u0308nchen e\u0301", "Muenchen=Mu\u0308nchen", "e=e\u0301");
    check(Map.of(), "\u1112\u1161\u11AB\u1100\u1161", "han=\u1112\u1161\u11AB", "ga=\u1100\u1161");
  }

  public void testCompatibilityForms() throws IOException {
    check(Map.of(), "ﬁn ⑴ 𝐀", "fin=ﬁn", "1=⑴", "A=𝐀");
  }

  public void testWordsOfOneRuleShareItsSource() throws IOException {
    check(Map.of("mappings", "nyc => new york"), "in nyc", "in=in", "new=n", "york=yc");
  }

  public void testTextThatVanishesStillHasItsLength() throws IOException {
    CharFilter filter = new TranslitCharFilter(new StringReader("ьъ"));
    assertEquals(-1, filter.read());
    assertEquals(2, filter.correctOffset(0));
  }

  public void testAKeyWithSpacesAcrossTheWindowsEdge() throws IOException {
    TranslitSettings settings = TranslitSettings.of(Map.of("mappings", "нью йорк сити => nyc"));
    for (int padding = 0; padding < 14; padding++) {
      String text = ".".repeat(padding) + "нью йорк сити ".repeat(2000);
      assertEquals(
          ".".repeat(padding) + "nyc ".repeat(2000),
          read(new TranslitCharFilter(new StringReader(text), settings)));
    }
  }

  public void testAnEndlessRunKeepsItsContext() throws IOException {
    // At a cut without context, е would be word-initial, or a separator or half a pair be lost.
    Map<String, String> units = Map.of("бее", "beye", "北京", "bei jing ", "𝐀", "A");
    for (Map.Entry<String, String> unit : units.entrySet()) {
      String text = "." + unit.getKey().repeat(20_000);
      assertEquals(
          "." + unit.getValue().repeat(20_000).trim(),
          read(new TranslitCharFilter(new StringReader(text))));
    }
  }

  public void testLookAheadIsBounded() throws IOException {
    StringReader source = new StringReader("ж".repeat(100_000));
    assertEquals('z', new TranslitCharFilter(source).read());
    assertTrue(read(source).length() > 90_000);
  }

  public void testReadingNothing() throws IOException {
    Reader filter = new TranslitCharFilter(new StringReader(""));
    assertEquals(0, filter.read(new char[1], 0, 0));
    assertEquals(-1, filter.read(new char[1], 0, 1));
  }

  public void testRandomData() throws IOException {
    for (int i = 0; i < atLeast(4); i++) {
      try (Analyzer analyzer =
          withCharFilter(StandardTokenizer::new, RandomSettings.any(random()).settings())) {
        checkRandomData(random(), analyzer, 50, 200);
        checkRandomData(random(), analyzer, 1, 20_000);
      }
    }
  }

  public void testRandomTextOfEachProfile() throws IOException {
    for (RandomSettings each : RandomSettings.forEachProfile(random())) {
      try (Analyzer analyzer = withCharFilter(WhitespaceTokenizer::new, each.settings())) {
        checkAnalysisConsistency(
            random(), analyzer, random().nextBoolean(), each.texts().messy(atLeast(100)));
      }
    }
  }
}
