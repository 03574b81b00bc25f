package dev.translit.lucene.internal.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.internal.search.QueryText;
import dev.translit.lucene.TranslitAnalyzer;
import dev.translit.lucene.TranslitField;
import dev.translit.lucene.TranslitSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No result depends on what the cache holds, on the kind of field, or on other searches. */
class LookupCacheTest {
  private static final String FIELD = "name";
  private static final long AMPLE = 64 << 20;
  private static final List<String> SYLLABLES =
      List.of("ka", "ri", "mo", "na", "to", "shi", "su", "be", "ya", "ko", "mi", "da");
  private static final List<List<String>> SCRIPTS =
      List.of(
          SYLLABLES,
          List.of("ка", "ри", "мо", "на", "то", "ши", "су", "бе", "я", "ко", "ми", "да"),
          List.of("カ", "リ", "モ", "ナ", "ト", "シ", "ス", "ベ", "ヤ", "コ", "ミ", "ダ"),
          List.of("卡", "里", "莫", "纳", "托", "希", "苏", "贝", "亚", "科", "米", "达"));

  private final Random random = new Random(1);
  private final List<String> texts = new ArrayList<>();
  private final List<QueryText> queries = new ArrayList<>();

  @BeforeEach
  void makeNames() {
    for (int i = 0; i < 1500; i++) {
      List<int[]> words =
          Stream.generate(() -> random.ints(2 + random.nextInt(3), 0, SYLLABLES.size()).toArray())
              .limit(2 + random.nextInt(2))
              .toList();
      texts.add(write(words, SCRIPTS.get(i % SCRIPTS.size())));
      if (i < 24) {
        StringBuilder typed = new StringBuilder(write(words, SYLLABLES));
        typed.setCharAt(2, "aeghl".charAt(random.nextInt(5)));
        QueryText query = QueryText.of(typed.toString());
        queries.add(i % 3 == 0 ? query.asPrefix() : query);
      }
    }
  }

  private static String write(List<int[]> words, List<String> script) {
    return words.stream()
        .map(word -> Arrays.stream(word).mapToObj(script::get).collect(Collectors.joining()))
        .collect(Collectors.joining(" "));
  }

  private IndexWriter index(int docsPerSegment, boolean plain) throws IOException {
    IndexWriter writer =
        new IndexWriter(
            new ByteBuffersDirectory(),
            new IndexWriterConfig(TranslitAnalyzer.forField(TranslitSettings.DEFAULTS))
                .setMaxBufferedDocs(docsPerSegment)
                .setMergePolicy(NoMergePolicy.INSTANCE));
    for (String text : texts) {
      writer.addDocument(
          plain
              ? List.of(new TextField(FIELD, text, Field.Store.NO))
              : List.of(TranslitField.createIndexableFields(FIELD, text)));
    }
    return writer;
  }

  /** Returns each query's hits, with their scores. */
  private List<Map<Integer, Float>> search(IndexReader reader, LookupCache cache)
      throws IOException {
    FieldQueries field = new FieldQueries(TranslitSettings.DEFAULTS.searchOptions(), cache);
    List<Map<Integer, Float>> results = new ArrayList<>();
    for (QueryText text : queries) {
      BooleanQuery.Builder query = new BooleanQuery.Builder();
      for (int i = 0; i < text.size(); i++) {
        query.add(field.word(FIELD, text, i), Occur.SHOULD);
      }
      Map<Integer, Float> hits = new TreeMap<>();
      for (ScoreDoc hit : new IndexSearcher(reader).search(query.build(), texts.size()).scoreDocs) {
        hits.put(hit.doc, hit.score);
      }
      assertFalse(hits.isEmpty(), text.text());
      results.add(hits);
    }
    return results;
  }

  @ParameterizedTest
  @ValueSource(longs = {40_000, 150_000, AMPLE})
  void aCacheOfAnySizeFindsWhatSeekingDoes(long maxBytes) throws IOException {
    try (IndexWriter one = index(texts.size(), true);
        IndexWriter many = index(80, false);
        IndexReader plain = DirectoryReader.open(one);
        IndexReader parted = DirectoryReader.open(many)) {
      LookupCache cache = new LookupCache(maxBytes);
      assertEquals(search(plain, new LookupCache(0)), search(parted, cache));
      assertTrue(cache.ramBytesUsed() <= maxBytes);
    }
  }

  @Test
  void threadsFindWhatOneDoes() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try (IndexWriter writer = index(200, false);
        IndexReader reader = DirectoryReader.open(writer)) {
      List<Map<Integer, Float>> expected = search(reader, new LookupCache(0));
      LookupCache cache = new LookupCache(AMPLE);
      Callable<List<Map<Integer, Float>>> client = () -> search(reader, cache);
      for (Future<List<Map<Integer, Float>>> found :
          pool.invokeAll(Collections.nCopies(4, client))) {
        assertEquals(expected, found.get());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aRefreshKeepsTheDictionaryAndClosingDropsIt() throws IOException {
    MergedDictionaries dictionaries = new MergedDictionaries(AMPLE);
    try (IndexWriter writer = index(500, false);
        DirectoryReader before = DirectoryReader.open(writer)) {
      SegmentGroup.of(before, FIELD, dictionaries).get(0).buildDictionary();
      writer.addDocument(List.of(TranslitField.createIndexableFields(FIELD, "Чехов")));
      try (DirectoryReader after = DirectoryReader.openIfChanged(before)) {
        Map<LeafReaderContext, SegmentFilter> inMemory = new HashMap<>();
        SegmentGroup.of(after, FIELD, dictionaries).forEach(group -> group.addFilters(inMemory));
        assertEquals(Set.copyOf(after.leaves().subList(0, 3)), inMemory.keySet());
        assertTrue(dictionaries.bytes() > 0);
      }
    }
    assertEquals(0, dictionaries.bytes());
  }
}
