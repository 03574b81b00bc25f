package dev.translit.lucene;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

public class FactoriesTest extends BaseTokenStreamTestCase {
  public void testTokenFilter() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("translit")
            .addTokenFilter("translit", "lang", "de", "preserveOriginal", "true")
            .build()) {
      assertAnalyzesTo(analyzer, "Köln", new String[] {"Koeln", "Köln"});
      assertEquals("Koe", analyzer.normalize("field", "Kö").utf8ToString());
    }
  }

  public void testCharFilterWithARuleFile() throws IOException {
    Path config = createTempDir();
    Files.writeString(config.resolve("rules.txt"), "\"ĉ\" => \"cx\"\n");
    try (Analyzer analyzer =
        CustomAnalyzer.builder(config)
            .addCharFilter("translit", "mappingsPath", "rules.txt", "mappings", "ĝ => gx, ŭ => ux")
            .withTokenizer("standard")
            .build()) {
      assertAnalyzesTo(analyzer, "ĉu ĝis aŭ", new String[] {"cxu", "gxis", "aux"});
      assertEquals("cx", analyzer.normalize("field", "ĉ").utf8ToString());
    }
  }

  public void testMatchFilterNormalizesToOneLowerCaseToken() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("translit")
            .addTokenFilter("translitMatch", "side", "search", "looseness", "high")
            .build()) {
      assertEquals("mosk", analyzer.normalize("field", "МОСК").utf8ToString());
    }
  }

  public void testBadSettingsAreRefusedAtOnce() {
    assertRefused("[lang]", () -> CustomAnalyzer.builder().withTokenizer("translit", "lang", "de"));
    assertRefused("[dee]", () -> CustomAnalyzer.builder().addCharFilter("translit", "lang", "dee"));
    assertRefused(
        "[side]", () -> CustomAnalyzer.builder().addTokenFilter("translit", "side", "index"));
    assertRefused(
        "[missing.txt]",
        () -> CustomAnalyzer.builder().addTokenFilter("translit", "mappingsPath", "missing.txt"));
  }

  public void testARuleFileIsNeverSilentlyLeftOut() {
    var factory = new TranslitCharFilterFactory(new HashMap<>(Map.of("mappingsPath", "rules.txt")));
    expectThrows(IllegalStateException.class, () -> factory.create(new StringReader("")));
  }

  private static void assertRefused(String naming, ThrowingRunnable action) {
    String message = expectThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message, message.contains(naming));
  }
}
