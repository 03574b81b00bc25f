package dev.translit.lucene.internal.field;

import dev.translit.internal.search.lookup.Candidate;
import java.io.IOException;
import java.util.stream.Collectors;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.AttributeSource;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link TextQuery} is rewritten to: a word or phrase, with the candidates of one index.
 *
 * <p>It scores by itself. It is a {@link MultiTermQuery} because that is how the older highlighters
 * ask a query for its terms, and because the clause limit then counts it once.
 */
final class ClauseQuery extends MultiTermQuery {
  private static final int CANDIDATES_SHOWN = 5;

  private static final RewriteMethod NO_REWRITE = new NoRewrite();

  private final String label;
  private final Clause clause;
  private final LookupCache cache;
  private int hash;

  ClauseQuery(String field, String label, Clause clause, LookupCache cache) {
    super(field, NO_REWRITE);
    this.cache = cache;
    this.label = label;
    this.clause = clause;
  }

  /** Lucene 9 calls the first method, and Lucene 10 the second. */
  @SuppressWarnings({"MissingOverride", "UnusedMethod", "UnusedVariable", "EffectivelyPrivate"})
  private static final class NoRewrite extends RewriteMethod {
    public Query rewrite(IndexReader reader, MultiTermQuery query) {
      return query;
    }

    public Query rewrite(IndexSearcher searcher, MultiTermQuery query) {
      return query;
    }
  }

  Clause clause() {
    return clause;
  }

  String label() {
    return label;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    return PortableWeight.of(
        this,
        searcher,
        new ClauseWeight(
            this,
            cache.groups(searcher.getIndexReader(), field),
            boost,
            scoreMode == ScoreMode.TOP_SCORES));
  }

  @Override
  protected TermsEnum getTermsEnum(Terms terms, AttributeSource attributes) throws IOException {
    return new CandidateTerms(clause.candidates()).filter(terms.iterator());
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(field)) {
      visitor.consumeTermsMatching(
          this, field, () -> new CandidateTerms(clause.candidates()).automaton());
    }
  }

  @Override
  public String toString(@Nullable String defaultField) {
    String texts =
        clause.candidates().stream()
            .map(Candidate::text)
            .distinct()
            .limit(CANDIDATES_SHOWN)
            .collect(Collectors.joining(" "));
    return (field.equals(defaultField) ? "" : field + ":")
        + "translit("
        + label
        + ": "
        + texts
        + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClauseQuery that
        && field.equals(that.field)
        && label.equals(that.label)
        && clause.equals(that.clause);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = 31 * (31 * field.hashCode() + label.hashCode()) + clause.hashCode();
    }
    return hash;
  }
}
