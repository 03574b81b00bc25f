package dev.translit.elasticsearch.field;

import dev.translit.lucene.server.field.StockQueries;
import dev.translit.lucene.server.field.TranslitField;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.queries.intervals.IntervalsSource;
import org.apache.lucene.queries.spans.SpanMultiTermQueryWrapper.SpanRewriteMethod;
import org.apache.lucene.queries.spans.SpanQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.util.BytesRef;
import org.elasticsearch.common.unit.Fuzziness;
import org.elasticsearch.index.analysis.AnalyzerScope;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.fielddata.FieldDataContext;
import org.elasticsearch.index.fielddata.IndexFieldData;
import org.elasticsearch.index.mapper.BlockLoader;
import org.elasticsearch.index.mapper.BlockSourceReader;
import org.elasticsearch.index.mapper.TextFieldMapper.TextFieldType;
import org.elasticsearch.index.mapper.TextSearchInfo;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.index.similarity.SimilarityProvider;
import org.jspecify.annotations.Nullable;

/**
 * Answers Elasticsearch's own queries on a {@code translit} field. It is a kind of {@code text}, so
 * that Kibana offers it and a highlighter takes it under a wildcard.
 */
final class TranslitFieldType extends TextFieldType {
  /**
   * Fixes the norms that the ranking reads. It also makes the server refuse {@code
   * combined_fields}, which would look for tokens in the index and find nothing.
   */
  private static final SimilarityProvider SIMILARITY =
      new SimilarityProvider(TranslitField.TYPE, new BM25Similarity());

  private final TranslitField field;
  private final TextSearchInfo searchInfo;

  TranslitFieldType(TranslitField field, Map<String, String> meta) {
    super(field.name(), true, field.luceneType().stored(), meta);
    this.field = field;
    NamedAnalyzer analyzer =
        new NamedAnalyzer(field.searchAnalyzerName(), AnalyzerScope.INDEX, field.searchAnalyzer());
    searchInfo = new TextSearchInfo(field.luceneType(), SIMILARITY, analyzer, analyzer);
  }

  TranslitField field() {
    return field;
  }

  private StockQueries queries(@Nullable SearchExecutionContext context) {
    return field.queries(context == null ? null : context.searcher());
  }

  private StockQueries expensive(String kind, @Nullable SearchExecutionContext context) {
    return queries(context).expensive(kind, context == null || context.allowExpensiveQueries());
  }

  @Override
  public TextSearchInfo getTextSearchInfo() {
    return searchInfo;
  }

  @Override
  public Query termQuery(Object value, SearchExecutionContext context) {
    return queries(context).term(value);
  }

  @Override
  public Query termQueryCaseInsensitive(Object value, SearchExecutionContext context) {
    return queries(context).term(value);
  }

  @Override
  public Query termsQuery(Collection<?> values, SearchExecutionContext context) {
    return queries(context).terms(values);
  }

  @Override
  public Query prefixQuery(
      String value, RewriteMethod method, boolean ignoreCase, SearchExecutionContext context) {
    return expensive("prefix", context).prefix(value);
  }

  @Override
  public Query fuzzyQuery(
      Object value,
      Fuzziness fuzziness,
      int prefixLength,
      int maxExpansions,
      boolean transpositions,
      SearchExecutionContext context,
      RewriteMethod method) {
    return expensive("fuzzy", context)
        .fuzzy(value, fuzziness::asDistance, prefixLength, transpositions);
  }

  @Override
  public Query phraseQuery(
      TokenStream tokens, int slop, boolean increments, SearchExecutionContext context)
      throws IOException {
    return queries(context).phrase(tokens, slop, false);
  }

  @Override
  public Query multiPhraseQuery(
      TokenStream tokens, int slop, boolean increments, SearchExecutionContext context)
      throws IOException {
    return queries(context).phrase(tokens, slop, false);
  }

  @Override
  public Query phrasePrefixQuery(
      TokenStream tokens, int slop, int maxExpansions, SearchExecutionContext context)
      throws IOException {
    return queries(context).phrase(tokens, slop, true);
  }

  @Override
  public Query wildcardQuery(
      String value, RewriteMethod method, boolean ignoreCase, SearchExecutionContext context) {
    return normalizedWildcardQuery(value, method, context);
  }

  @Override
  public Query normalizedWildcardQuery(
      String value, RewriteMethod method, SearchExecutionContext context) {
    return queries(context).overWords(super.normalizedWildcardQuery(value, method, context));
  }

  @Override
  public Query regexpQuery(
      String value,
      int syntax,
      int flags,
      int maxStates,
      RewriteMethod method,
      SearchExecutionContext context) {
    return queries(context)
        .overWords(super.regexpQuery(value, syntax, flags, maxStates, method, context));
  }

  @Override
  public Query rangeQuery(
      @Nullable Object lower,
      @Nullable Object upper,
      boolean withLower,
      boolean withUpper,
      SearchExecutionContext context) {
    return super.rangeQuery(
        queries(context).lowerBound(lower), upper, withLower, withUpper, context);
  }

  @Override
  public SpanQuery spanPrefixQuery(
      String value, SpanRewriteMethod method, SearchExecutionContext context) {
    throw field.noIntervals();
  }

  @Override
  public IntervalsSource termIntervals(BytesRef term, SearchExecutionContext context) {
    throw field.noIntervals();
  }

  @Override
  public IntervalsSource prefixIntervals(BytesRef prefix, SearchExecutionContext context) {
    throw field.noIntervals();
  }

  @Override
  public IntervalsSource fuzzyIntervals(
      String term, int edits, int prefix, boolean transpositions, SearchExecutionContext context) {
    throw field.noIntervals();
  }

  @Override
  public IntervalsSource wildcardIntervals(BytesRef pattern, SearchExecutionContext context) {
    throw field.noIntervals();
  }

  @Override
  public IntervalsSource regexpIntervals(BytesRef pattern, SearchExecutionContext context) {
    throw field.noIntervals();
  }

  @Override
  public IntervalsSource rangeIntervals(
      BytesRef from,
      BytesRef to,
      boolean withFrom,
      boolean withTo,
      SearchExecutionContext context) {
    throw field.noIntervals();
  }

  @Override
  public IndexFieldData.Builder fielddataBuilder(FieldDataContext context) {
    throw field.noFielddata();
  }

  /** ES|QL reads the values from the source, since no keyword field stands in for this one. */
  @Override
  public BlockLoader blockLoader(BlockLoaderContext context) {
    return new BlockSourceReader.BytesRefsBlockLoader(
        new SourceValues(context.sourcePaths(name())), BlockSourceReader.lookupFromNorms(name()));
  }

  @Override
  public boolean canUseSyntheticSourceDelegateForLoading() {
    return false;
  }

  @Override
  public boolean canUseSyntheticSourceDelegateForQuerying() {
    return false;
  }

  @Override
  public boolean canUseSyntheticSourceDelegateForQueryingEquality(String value) {
    return false;
  }
}
