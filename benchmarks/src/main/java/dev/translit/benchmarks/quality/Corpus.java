package dev.translit.benchmarks.quality;

import dev.translit.datagen.train.PairFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.QueryBuilder;

/** The documents of some pair files in an index, and the right answers to each query. */
final class Corpus implements Closeable {
  private static final String FIELD = "text";

  private final List<String> documents;
  private final Map<String, Set<String>> answers = new HashMap<>();
  private final Directory directory = new ByteBuffersDirectory();
  private final DirectoryReader reader;

  Corpus(List<PairFile> files, Task task, Analyzer analyzer) throws IOException {
    Set<String> distinct = new LinkedHashSet<>();
    for (PairFile file : files) {
      for (PairFile.Pair pair : file.pairs()) {
        distinct.add(task.document(pair));
        answers
            .computeIfAbsent(task.query(pair), key -> new LinkedHashSet<>())
            .add(task.document(pair));
      }
    }
    documents = new ArrayList<>(distinct);
    // This policy keeps documents in order, so their ids are their places in the list.
    IndexWriterConfig config =
        new IndexWriterConfig(analyzer).setMergePolicy(new LogDocMergePolicy());
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (String document : documents) {
        writer.addDocument(List.of(new TextField(FIELD, document, Field.Store.NO)));
      }
      writer.forceMerge(1);
    }
    reader = DirectoryReader.open(directory);
  }

  Score score(String text, QueryBuilder queries) throws IOException {
    Set<String> right = answers.getOrDefault(text, Set.of());
    return Score.of(search(text, queries), doc -> right.contains(documents.get(doc)));
  }

  /** Returns what a query should find, and the first few documents that it does. */
  String explain(String text, QueryBuilder queries) throws IOException {
    List<String> found =
        Arrays.stream(search(text, queries)).limit(3).map(hit -> documents.get(hit.doc)).toList();
    return text + "\twants " + answers.get(text) + "\tfinds " + found;
  }

  private ScoreDoc[] search(String text, QueryBuilder queries) throws IOException {
    Query query = queries.createBooleanQuery(FIELD, text);
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    int count = query == null ? 0 : searcher.count(query);
    return count == 0 ? new ScoreDoc[0] : searcher.search(query, count).scoreDocs;
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, directory);
  }
}
