package dev.translit.lucene;

import static dev.translit.lucene.Analyzers.terms;
import static dev.translit.lucene.Analyzers.withTokenFilter;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.miscellaneous.SetKeywordMarkerFilter;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.analysis.MockTokenizer;

public class TranslitTokenFilterTest extends BaseTokenStreamTestCase {
  private static void check(Map<String, ?> settings, String text, String... expected)
      throws IOException {
    try (Analyzer analyzer = withTokenFilter(WhitespaceTokenizer::new, settings)) {
      assertAnalyzesTo(analyzer, text, expected);
    }
  }

  public void testAutoDecidesWordByWord() throws IOException {
    check(Map.of(), "Київ Ужгород Αθήνα plain", "Kyiv", "Uzhgorod", "Athina", "plain");
    check(Map.of("lang", "uk"), "Ужгород", "Uzhhorod");
  }

  public void testAProfileOverridesOnlyItsOwnLetters() throws IOException {
    check(Map.of("lang", "de-AT"), "München Москва", "Muenchen", "Moskva");
  }

  public void testScripts() throws IOException {
    check(Map.of("scripts", "cyrillic"), "Москва Αθήνα café", "Moskva", "Αθήνα", "café");
  }

  public void testSeparatorAndTones() throws IOException {
    check(Map.of(), "北京", "beijing");
    check(Map.of("syllableSeparator", "-", "tones", true), "北京", "běi-jīng");
  }

  public void testUnmapped() throws IOException {
    check(Map.of(), "мир😀", "mir😀");
    check(Map.of("unmapped", "drop"), "мир😀", "mir");
  }

  public void testATokenThatWouldVanishStays() throws IOException {
    check(Map.of("unmapped", "drop", "preserveOriginal", true), "ь 😀", "ь", "😀");
  }

  public void testMappingsReachAsciiTokens() throws IOException {
    check(Map.of("mappings", List.of("ph => f", "ж => j")), "photo Жена", "foto", "Jena");
  }

  public void testKeywordsAreLeftAlone() throws IOException {
    TokenStream words = whitespaceMockTokenizer("Москва Казань");
    TokenStream marked =
        new SetKeywordMarkerFilter(words, new CharArraySet(List.of("Москва"), false));
    assertTokenStreamContents(new TranslitTokenFilter(marked), new String[] {"Москва", "Kazan"});
  }

  public void testPreserveOriginal() throws IOException {
    try (Analyzer analyzer =
        withTokenFilter(WhitespaceTokenizer::new, Map.of("preserveOriginal", true))) {
      assertAnalyzesTo(
          analyzer,
          "Щука is рыба",
          new String[] {"Shchuka", "Щука", "is", "ryba", "рыба"},
          new int[] {0, 0, 5, 8, 8},
          new int[] {4, 4, 7, 12, 12},
          new int[] {1, 0, 1, 1, 0});
      assertEquals("Shchuka", analyzer.normalize("field", "Щука").utf8ToString());
    }
  }

  public void testTheOriginalOutlivesALaterFilter() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("whitespace")
            .addTokenFilter("translit", "preserveOriginal", "true")
            .addTokenFilter("reverseString")
            .build()) {
      assertAnalyzesTo(analyzer, "мир дом", new String[] {"rim", "рим", "mod", "мод"});
    }
  }

  public void testEmptyTerm() throws IOException {
    try (Analyzer analyzer = withTokenFilter(KeywordTokenizer::new, Map.of())) {
      checkOneTerm(analyzer, "", "");
    }
  }

  public void testLongTermsAreCutBetweenCharacters() throws IOException {
    int max = IndexWriter.MAX_TERM_LENGTH;
    try (Analyzer analyzer = withTokenFilter(KeywordTokenizer::new, Map.of())) {
      Map<String, String> cases =
          Map.of(
              "щ".repeat(9000),
              "shch".repeat(9000).substring(0, max),
              "a".repeat(max + 1),
              "a".repeat(max),
              "a" + "😀".repeat(9000),
              "a" + "😀".repeat((max - 1) / 4));
      for (Map.Entry<String, String> entry : cases.entrySet()) {
        assertEquals(List.of(entry.getValue()), terms(analyzer, entry.getKey()));
        assertEquals(entry.getValue(), analyzer.normalize("field", entry.getKey()).utf8ToString());
      }
    }
  }

  public void testRandomData() throws IOException {
    for (int i = 0; i < atLeast(4); i++) {
      Map<String, Object> settings =
          RandomSettings.any(random()).with("preserveOriginal", i % 2 == 0);
      try (Analyzer analyzer =
          withTokenFilter(() -> new MockTokenizer(MockTokenizer.WHITESPACE, false), settings)) {
        checkRandomData(random(), analyzer, 50, 200);
      }
    }
  }

  public void testRandomTextOfEachProfile() throws IOException {
    for (RandomSettings each : RandomSettings.forEachProfile(random())) {
      Map<String, Object> settings = each.with("preserveOriginal", random().nextBoolean());
      try (Analyzer analyzer = withTokenFilter(WhitespaceTokenizer::new, settings)) {
        checkAnalysisConsistency(
            random(), analyzer, random().nextBoolean(), each.texts().messy(atLeast(100)));
      }
    }
  }
}
