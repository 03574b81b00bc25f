package dev.translit.lucene.server.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.translit.Translit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.ExitableDirectoryReader.ExitingReaderException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The queries that a server gets, on a Lucene index in the place of a shard. */
class ShardQueriesTest {
  private static final List<String> NAMES = List.of("Антон Чехов", "Михаил Чехов", "Лев Толстой");

  private final TranslitField field =
      new TranslitField(
          "name",
          FieldParameter::defaultValue,
          name -> null,
          new NodeServices(Path.of("config"), 1 << 20));
  private DirectoryReader reader;

  @BeforeEach
  void index() throws IOException {
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(field.indexAnalyzer()))) {
      for (String name : NAMES) {
        Document document = new Document();
        field.index(name, document::add);
        writer.addDocument(document);
      }
      reader = DirectoryReader.open(writer);
    }
  }

  @AfterEach
  void close() throws IOException {
    reader.close();
  }

  @Test
  void theDictionaryIsWalkedOnlyWhenATimeoutCanStopIt() throws IOException {
    IndexSearcher outOfTime = new IndexSearcher(ExitableDirectoryReader.wrap(reader, () -> true));
    Query query = field.queries(outOfTime).term("chekhov");
    assertSame(query, outOfTime.rewrite(query));
    assertThrows(ExitingReaderException.class, () -> outOfTime.search(query, 1));

    IndexSearcher shard = new IndexSearcher(reader);
    assertEquals(2, shard.count(field.queries(shard).term("chekhov")));
  }

  @Test
  void aHitsScoreIsItsSimilarityAndKeepsItAsAThreshold() throws IOException {
    IndexSearcher shard = new IndexSearcher(reader);
    Query all = new NameRequest("name", "Anton Chekhov", 0.0, null).toQuery(field, shard);
    ScoreDoc[] hits = shard.search(all, NAMES.size()).scoreDocs;
    assertEquals(2, hits.length);
    for (int rank = 0; rank < hits.length; rank++) {
      ScoreDoc hit = hits[rank];
      assertEquals((float) Translit.similarity("Anton Chekhov", NAMES.get(hit.doc)), hit.score);
      assertEquals(hit.score, shard.explain(all, hit.doc).getValue().floatValue());
      Double printed = Double.valueOf(Float.toString(hit.score));
      NameRequest atLeast = new NameRequest("name", "Anton Chekhov", printed, null);
      assertEquals(rank + 1, shard.count(atLeast.toQuery(field, shard)));
    }
  }
}
