package dev.translit.opensearch.field;

import dev.translit.lucene.server.field.StockQueries;
import dev.translit.lucene.server.field.TranslitField;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.queries.intervals.IntervalsSource;
import org.apache.lucene.queries.spans.SpanMultiTermQueryWrapper.SpanRewriteMethod;
import org.apache.lucene.queries.spans.SpanQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.jspecify.annotations.Nullable;
import org.opensearch.Version;
import org.opensearch.common.unit.Fuzziness;
import org.opensearch.index.analysis.AnalyzerScope;
import org.opensearch.index.analysis.NamedAnalyzer;
import org.opensearch.index.fielddata.IndexFieldData;
import org.opensearch.index.mapper.TextFieldMapper.TextFieldType;
import org.opensearch.index.mapper.TextSearchInfo;
import org.opensearch.index.query.IntervalMode;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.index.similarity.SimilarityProvider;
import org.opensearch.search.lookup.SearchLookup;

/**
 * Answers OpenSearch's own queries on a {@code translit} field. It is a kind of {@code text}, so
 * that Dashboards offers it and a highlighter takes it under a wildcard.
 */
final class TranslitFieldType extends TextFieldType {
  /** Fixes the norms that the ranking reads. */
  private static final SimilarityProvider SIMILARITY =
      new SimilarityProvider(TranslitField.TYPE, new BM25Similarity());

  private final TranslitField field;

  TranslitFieldType(TranslitField field, Map<String, String> meta) {
    super(field.name(), true, field.luceneType().stored(), searchInfo(field), meta);
    this.field = field;
    setIndexAnalyzer(
        new NamedAnalyzer("_" + TranslitField.TYPE, AnalyzerScope.INDEX, field.indexAnalyzer()));
  }

  private static TextSearchInfo searchInfo(TranslitField field) {
    NamedAnalyzer analyzer =
        new NamedAnalyzer(field.searchAnalyzerName(), AnalyzerScope.INDEX, field.searchAnalyzer());
    return new TextSearchInfo(field.luceneType(), SIMILARITY, analyzer, analyzer);
  }

  TranslitField field() {
    return field;
  }

  private StockQueries queries(@Nullable QueryShardContext context) {
    return field.queries(context == null ? null : context.searcher());
  }

  private StockQueries expensive(String kind, @Nullable QueryShardContext context) {
    return queries(context).expensive(kind, context == null || context.allowExpensiveQueries());
  }

  /**
   * OpenSearch 3 runs {@code combined_fields} on the family {@code text}, where it would look for
   * tokens in the index and find nothing. It refuses this family, which Dashboards also offers.
   */
  @Override
  public String familyTypeName() {
    return Version.CURRENT.major < 3 ? super.familyTypeName() : "match_only_text";
  }

  @Override
  public Query termQuery(Object value, QueryShardContext context) {
    return queries(context).term(value);
  }

  @Override
  public Query termQueryCaseInsensitive(Object value, QueryShardContext context) {
    return queries(context).term(value);
  }

  @Override
  public Query termsQuery(List<?> values, QueryShardContext context) {
    return queries(context).terms(values);
  }

  @Override
  public Query prefixQuery(
      String value, RewriteMethod method, boolean ignoreCase, QueryShardContext context) {
    return expensive("prefix", context).prefix(value);
  }

  @Override
  public Query fuzzyQuery(
      Object value,
      Fuzziness fuzziness,
      int prefixLength,
      int maxExpansions,
      boolean transpositions,
      RewriteMethod method,
      QueryShardContext context) {
    return expensive("fuzzy", context)
        .fuzzy(value, fuzziness::asDistance, prefixLength, transpositions);
  }

  /** OpenSearch 2 also calls this one. */
  @Override
  public Query fuzzyQuery(
      Object value,
      Fuzziness fuzziness,
      int prefixLength,
      int maxExpansions,
      boolean transpositions,
      QueryShardContext context) {
    return expensive("fuzzy", context)
        .fuzzy(value, fuzziness::asDistance, prefixLength, transpositions);
  }

  @Override
  public Query phraseQuery(
      TokenStream tokens, int slop, boolean increments, QueryShardContext context)
      throws IOException {
    return queries(context).phrase(tokens, slop, false);
  }

  @Override
  public Query multiPhraseQuery(
      TokenStream tokens, int slop, boolean increments, QueryShardContext context)
      throws IOException {
    return queries(context).phrase(tokens, slop, false);
  }

  @Override
  public Query phrasePrefixQuery(
      TokenStream tokens, int slop, int maxExpansions, QueryShardContext context)
      throws IOException {
    return queries(context).phrase(tokens, slop, true);
  }

  @Override
  public Query wildcardQuery(
      String value, RewriteMethod method, boolean ignoreCase, QueryShardContext context) {
    return normalizedWildcardQuery(value, method, context);
  }

  @Override
  public Query normalizedWildcardQuery(
      String value, RewriteMethod method, QueryShardContext context) {
    return queries(context).overWords(super.normalizedWildcardQuery(value, method, context));
  }

  @Override
  public Query regexpQuery(
      String value,
      int syntax,
      int flags,
      int maxStates,
      RewriteMethod method,
      QueryShardContext context) {
    return queries(context)
        .overWords(super.regexpQuery(value, syntax, flags, maxStates, method, context));
  }

  @Override
  public Query rangeQuery(
      @Nullable Object lower,
      @Nullable Object upper,
      boolean withLower,
      boolean withUpper,
      QueryShardContext context) {
    return super.rangeQuery(
        queries(context).lowerBound(lower), upper, withLower, withUpper, context);
  }

  @Override
  public SpanQuery spanPrefixQuery(
      String value, SpanRewriteMethod method, QueryShardContext context) {
    throw field.noIntervals();
  }

  @Override
  public IntervalsSource intervals(
      String text, int maxGaps, IntervalMode mode, NamedAnalyzer analyzer, boolean prefix) {
    throw field.noIntervals();
  }

  @Override
  public IndexFieldData.Builder fielddataBuilder(String index, Supplier<SearchLookup> lookup) {
    throw field.noFielddata();
  }
}
