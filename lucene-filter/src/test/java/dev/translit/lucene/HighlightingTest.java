package dev.translit.lucene;

import java.io.IOException;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.search.uhighlight.WholeBreakIterator;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.QueryBuilder;

/** Searches a real index, and highlights from stored offsets and by analyzing again. */
public class HighlightingTest extends LuceneTestCase {
  public void testTokenFilter() throws IOException {
    try (Analyzer analyzer = Analyzers.withTokenFilter(StandardTokenizer::new, Map.of())) {
      check(analyzer, "borshch", "Щи и <b>борщ</b>.", "Щи и борщ.");
    }
  }

  public void testCharFilter() throws IOException {
    try (Analyzer analyzer = Analyzers.withCharFilter(StandardTokenizer::new, Map.of())) {
      check(analyzer, "borshch mat", "Щи, <b>борщ</b> и <b>мать</b>.", "Щи, борщ и мать.");
      check(analyzer, "bei", "我去<b>北</b>京。", "我去北京。");
      check(analyzer, "jing", "我去北<b>京</b>", "我去北京");
    }
  }

  public void testLaterValuesOfAField() throws IOException {
    try (Analyzer analyzer = Analyzers.withCharFilter(StandardTokenizer::new, Map.of())) {
      check(analyzer, "dom", "<b>дом</b>", "щи ь", "ъ", "北京", "дом");
    }
  }

  private static void check(Analyzer analyzer, String words, String expected, String... values)
      throws IOException {
    FieldType withOffsets = new FieldType(TextField.TYPE_STORED);
    withOffsets.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    Map<String, FieldType> fields =
        Map.of("analyzed", TextField.TYPE_STORED, "stored", withOffsets);
    Document document = new Document();
    for (String value : values) {
      fields.forEach((name, type) -> document.add(new Field(name, value, type)));
    }
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
      writer.addDocument(document);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        UnifiedHighlighter highlighter =
            UnifiedHighlighter.builder(searcher, analyzer)
                .withBreakIterator(WholeBreakIterator::new)
                .build();
        for (String field : fields.keySet()) {
          Query query = new QueryBuilder(analyzer).createBooleanQuery(field, words);
          String[] snippets = highlighter.highlight(field, query, searcher.search(query, 1));
          assertEquals(field, expected, snippets[0]);
        }
      }
    }
  }
}
