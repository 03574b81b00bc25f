package dev.translit.benchmarks.search;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.search.CollectorManager;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Lines of text in an index in a temporary folder. A document's id is its place among the lines.
 */
public final class LineIndex implements Closeable {
  /** The only field. */
  public static final String FIELD = "text";

  private static final int BUFFER_MB = 256;

  private final Path folder = Files.createTempDirectory("translit-benchmark");
  private final Directory directory = FSDirectory.open(folder);
  private final DirectoryReader reader;
  private final IndexSearcher searcher;

  /** Indexes lines, with positions and without storing them, in segments of equal size. */
  public LineIndex(List<String> lines, Analyzer analyzer, int segments) throws IOException {
    // This policy keeps documents in order, and with such a factor merges only when it is told to.
    LogDocMergePolicy inOrder = new LogDocMergePolicy();
    inOrder.setMergeFactor(Short.MAX_VALUE);
    IndexWriterConfig config =
        new IndexWriterConfig(analyzer)
            .setMergePolicy(inOrder)
            .setMergeScheduler(new SerialMergeScheduler())
            .setRAMBufferSizeMB(BUFFER_MB)
            .setMaxBufferedDocs(Math.max(2, (lines.size() + segments - 1) / segments));
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (String line : lines) {
        writer.addDocument(List.of(new TextField(FIELD, line, Field.Store.NO)));
      }
      writer.forceMerge(segments);
    }
    reader = DirectoryReader.open(directory);
    searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
  }

  /** Returns a searcher with no query cache. */
  public IndexSearcher searcher() {
    return searcher;
  }

  /** Returns the size of the index's files. */
  public long bytes() throws IOException {
    long size = 0;
    for (String name : directory.listAll()) {
      size += directory.fileLength(name);
    }
    return size;
  }

  /** Returns every hit, best first. */
  public ScoreDoc[] allHits(Query query) throws IOException {
    return searcher.search(
        query,
        new CollectorManager<AllHits, ScoreDoc[]>() {
          @Override
          public AllHits newCollector() {
            return new AllHits();
          }

          @Override
          public ScoreDoc[] reduce(Collection<AllHits> collectors) {
            return collectors.stream()
                .flatMap(collector -> collector.hits.stream())
                .sorted(Comparator.comparingDouble(hit -> -hit.score))
                .toArray(ScoreDoc[]::new);
          }
        });
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, directory);
    IOUtils.rm(folder);
  }

  private static final class AllHits extends SimpleCollector {
    final List<ScoreDoc> hits = new ArrayList<>();
    private @Nullable Scorable scorer;
    private int base;

    @Override
    protected void doSetNextReader(LeafReaderContext context) {
      base = context.docBase;
    }

    @Override
    public void setScorer(Scorable scorer) {
      this.scorer = scorer;
    }

    @Override
    public void collect(int doc) throws IOException {
      hits.add(new ScoreDoc(base + doc, Objects.requireNonNull(scorer).score()));
    }

    @Override
    public ScoreMode scoreMode() {
      return ScoreMode.COMPLETE;
    }
  }
}
