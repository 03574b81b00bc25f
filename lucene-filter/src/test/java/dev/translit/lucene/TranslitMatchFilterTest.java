package dev.translit.lucene;

import dev.translit.testing.RandomText;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.miscellaneous.SetKeywordMarkerFilter;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.util.BytesRef;

public class TranslitMatchFilterTest extends BaseTokenStreamTestCase {
  public void testStacksTermsOnTheirWord() throws IOException {
    try (Analyzer analyzer = TranslitAnalyzer.forIndex("auto")) {
      assertAnalyzesTo(
          analyzer,
          "Москва 80",
          new String[] {"москва", "moskva", "<cyrl=moskva>", "<cyrl~mskv>", "80"},
          new int[] {0, 0, 0, 0, 7},
          new int[] {6, 6, 6, 6, 9},
          new int[] {1, 0, 0, 0, 1});
    }
  }

  public void testLeavesKeywordsAlone() throws IOException {
    TokenStream marked =
        new SetKeywordMarkerFilter(
            whitespaceMockTokenizer("Ёж 1"), new CharArraySet(List.of("Ёж"), false));
    assertTokenStreamContents(
        new TranslitMatchFilter(marked, TranslitSettings.DEFAULTS), new String[] {"Ёж", "1"});
  }

  public void testATokenThatWouldVanishStays() throws IOException {
    TokenStream stream =
        new TranslitMatchFilter(whitespaceMockTokenizer("' \u200D"), TranslitSettings.DEFAULTS);
    assertTokenStreamContents(stream, new String[] {"'", "\u200D"});
  }

  public void testAWholeRunAsOneTokenHasFewTerms() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder().withTokenizer("keyword").addTokenFilter("translitMatch").build()) {
      assertTrue(Analyzers.terms(analyzer, "ขอนแก่น").contains("khonkaen"));
      String run = new RandomText(random(), List.of("han")).run(500);
      assertTrue(Analyzers.terms(analyzer, run).size() <= 64);
    }
  }

  public void testScriptsAndMappings() throws IOException {
    Map<String, Object> settings = Map.of("scripts", "greek", "mappings", "β => b");
    try (Analyzer analyzer = TranslitAnalyzer.forIndex(TranslitSettings.of(settings))) {
      List<String> terms = Analyzers.terms(analyzer, "Βόλος Омск");
      assertTrue(terms.toString(), terms.contains("bolos"));
      assertEquals("омск", terms.get(terms.size() - 1));
    }
  }

  public void testNormalize() {
    try (Analyzer analyzer = TranslitAnalyzer.forSearch("auto")) {
      assertEquals(new BytesRef("shchu"), analyzer.normalize("", "ЩУ"));
      assertEquals(new BytesRef("ь"), analyzer.normalize("", "ь"));
      assertEquals(new BytesRef(""), analyzer.normalize("", ""));
    }
  }

  public void testRandomData() throws IOException {
    try (Analyzer index = TranslitAnalyzer.forIndex("auto");
        Analyzer search = TranslitAnalyzer.forSearch("auto")) {
      checkRandomData(random(), index, 200 * RANDOM_MULTIPLIER);
      checkRandomData(random(), index, 3 * RANDOM_MULTIPLIER, 8192);
      checkRandomData(random(), search, 30 * RANDOM_MULTIPLIER);
    }
  }

  public void testEachScript() throws IOException {
    for (RandomSettings each : RandomSettings.forEachProfile(random())) {
      RandomText texts = each.texts();
      TranslitSettings settings = TranslitSettings.of(each.matchSettings());
      try (Analyzer index = TranslitAnalyzer.forIndex(settings);
          Analyzer search = TranslitAnalyzer.forSearch(settings)) {
        checkAnalysisConsistency(random(), index, random().nextBoolean(), texts.messy(60));
        checkAnalysisConsistency(random(), search, random().nextBoolean(), texts.messy(6));
      }
    }
  }
}
