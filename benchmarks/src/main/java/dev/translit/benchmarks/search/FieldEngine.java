package dev.translit.benchmarks.search;

import dev.translit.lucene.TranslitAnalyzer;
import dev.translit.lucene.TranslitQueryBuilder;
import dev.translit.lucene.TranslitSettings;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.openjdk.jmh.annotations.Mode;

/** The field, and its queries. */
record FieldEngine(Analyzer analyzer, TranslitQueryBuilder queries) implements Engine {
  FieldEngine(TranslitSettings settings) {
    this(TranslitAnalyzer.forField(settings), new TranslitQueryBuilder(settings));
  }

  @Override
  public Query query(String text, Mode mode) {
    Query query =
        switch (mode) {
          case OR -> queries.createBooleanQuery(LineIndex.FIELD, text, Occur.SHOULD);
          case AND -> queries.createBooleanQuery(LineIndex.FIELD, text, Occur.MUST);
          case PREFIX -> queries.createPrefixQuery(LineIndex.FIELD, text);
        };
    return Objects.requireNonNullElseGet(query, MatchNoDocsQuery::new);
  }

  @Override
  public void close() {
    analyzer.close();
  }
}
