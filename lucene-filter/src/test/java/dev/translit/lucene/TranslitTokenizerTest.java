package dev.translit.lucene;

import dev.translit.testing.RandomText;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

public class TranslitTokenizerTest extends BaseTokenStreamTestCase {
  public void testClusters() throws IOException {
    try (Analyzer analyzer = of(TranslitTokenizer::new)) {
      assertAnalyzesTo(
          analyzer,
          "LG전자 3.5 เชียง",
          new String[] {"LG", "전", "자", "3.5", "เชี", "ย", "ง"},
          new int[] {0, 2, 3, 5, 9, 12, 13},
          new int[] {2, 3, 4, 8, 12, 13, 14});
      assertAnalyzesTo(analyzer, "မြန်မာ ខ្មែរ", new String[] {"မြန်", "မာ", "ខ្មែ", "រ"});
      assertAnalyzesTo(
          analyzer, "ﾊﾞｽ\u1112\u1161\u11AB", new String[] {"ﾊﾞ", "ｽ", "\u1112\u1161\u11AB"});
      // Newer than the standard tokenizer's Unicode.
      assertAnalyzesTo(analyzer, "a𰻞b", new String[] {"a", "𰻞", "b"});
    }
  }

  public void testIsTheStandardTokenizerWhereThereAreSpaces() throws IOException {
    RandomText texts = new RandomText(random(), List.of("latin", "cyrillic", "arabic", "gothic"));
    try (Analyzer ours = of(TranslitTokenizer::new);
        Analyzer standard = of(StandardTokenizer::new)) {
      for (int length = 1; length < 20_000; length *= 3) {
        String text = texts.words(length);
        assertEquals(Analyzers.tokens(standard, text), Analyzers.tokens(ours, text));
      }
    }
  }

  public void testRandomData() throws IOException {
    try (Analyzer analyzer = of(TranslitTokenizer::new)) {
      checkRandomData(random(), analyzer, 300 * RANDOM_MULTIPLIER);
      checkRandomData(random(), analyzer, 10 * RANDOM_MULTIPLIER, 10_000);
      RandomText texts = new RandomText(random(), List.of("han", "thai", "myanmar", "latin"));
      checkAnalysisConsistency(random(), analyzer, true, texts.messy(10_000));
    }
  }

  private static Analyzer of(Supplier<Tokenizer> tokenizers) {
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        return new TokenStreamComponents(tokenizers.get());
      }
    };
  }
}
