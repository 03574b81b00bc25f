package dev.translit.lucene;

import static dev.translit.lucene.Analyzers.withCharFilter;
import static dev.translit.lucene.Analyzers.withTokenFilter;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.testing.ForkedJvm;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.index.IndexWriter;
import org.junit.jupiter.api.Test;

/** Huge fields give valid terms in a heap of 128 MB. A quadratic step would never get through. */
class SmallHeapTest {
  private static final int MB = 1 << 20;

  @Test
  void hugeFields() throws IOException, InterruptedException {
    ForkedJvm.run(
        ForkedJvm.THIS_JDK,
        List.of("-Xmx128m", "-cp", System.getProperty("java.class.path"), getClass().getName()));
  }

  public static void main(String[] arguments) throws IOException {
    // Every char of this field needs an offset correction.
    check(withCharFilter(StandardTokenizer::new, Map.of()), "", "中国银行", 100 * MB / 12);
    for (Analyzer analyzer :
        List.of(
            withTokenFilter(StandardTokenizer::new, Map.of()),
            withTokenFilter(KeywordTokenizer::new, Map.of("preserveOriginal", true)),
            withTokenFilter(KeywordTokenizer::new, Map.of("mappings", "e => a")),
            withCharFilter(StandardTokenizer::new, Map.of()),
            CustomAnalyzer.builder()
                .withTokenizer("keyword")
                .addTokenFilter("translitMatch")
                .build(),
            TranslitAnalyzer.forIndex("auto"),
            TranslitAnalyzer.forSearch("auto"))) {
      check(analyzer, "e", "\u0323\u0301", 500_000);
      check(analyzer, "ก", "\u0E48", 1_000_000);
      check(analyzer, "", "ภาษาไทย", 10 * MB / 21);
      check(analyzer, "", "中国银行", 10 * MB / 12);
      check(analyzer, "", "щ", 9000);
      analyzer.close();
    }
  }

  private static void check(Analyzer analyzer, String head, String unit, int times)
      throws IOException {
    int length = head.length() + unit.length() * times;
    try (TokenStream stream = analyzer.tokenStream("field", repeat(head, unit, length))) {
      TermToBytesRefAttribute term = stream.getAttribute(TermToBytesRefAttribute.class);
      OffsetAttribute offset = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      int start = -1;
      while (stream.incrementToken()) {
        int bytes = term.getBytesRef().length;
        assertTrue(bytes > 0 && bytes <= IndexWriter.MAX_TERM_LENGTH, unit);
        assertTrue(offset.startOffset() >= start && offset.endOffset() <= length, unit);
        start = offset.startOffset();
      }
      stream.end();
      assertTrue(start >= 0, unit);
      assertEquals(length, offset.endOffset(), unit);
    }
  }

  private static Reader repeat(String head, String unit, int length) {
    return new Reader() {
      private int position;

      @Override
      public int read(char[] buffer, int offset, int count) {
        int read = Math.min(count, length - position);
        for (int i = 0; i < read; i++, position++) {
          int after = position - head.length();
          buffer[offset + i] =
              after < 0 ? head.charAt(position) : unit.charAt(after % unit.length());
        }
        return read == 0 && count > 0 ? -1 : read;
      }

      @Override
      public void close() {}
    };
  }
}
