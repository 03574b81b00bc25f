package dev.translit.lucene.server.field;

import dev.translit.lucene.internal.field.FieldValues;
import dev.translit.lucene.internal.field.PortableWeight;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/**
 * Finds the documents with a value that is similar to a name as a whole. Another query proposes
 * them, and each of their values is then compared with the name. The score is the best similarity.
 */
final class NameQuery extends Query {
  /** The most chars in a name. A longer value is not kept for comparing. */
  static final int MAX_LENGTH = FieldValues.MAX_LENGTH;

  private final String field;
  private final String name;
  private final double minSimilarity;
  private final Query candidates;

  NameQuery(String field, String name, double minSimilarity, Query candidates) {
    this.field = field;
    this.name = name;
    this.minSimilarity = minSimilarity;
    this.candidates = candidates;
  }

  String field() {
    return field;
  }

  String name() {
    return name;
  }

  double minSimilarity() {
    return minSimilarity;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A query that is done rewriting returns itself.
  public Query rewrite(IndexSearcher searcher) throws IOException {
    Query rewritten = candidates.rewrite(searcher);
    return rewritten == candidates ? this : new NameQuery(field, name, minSimilarity, rewritten);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    Weight proposing = searcher.createWeight(candidates, ScoreMode.COMPLETE_NO_SCORES, 1);
    return PortableWeight.of(
        this,
        searcher,
        new NameWeight(this, proposing, new SharedComparer(name, minSimilarity), boost));
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(field)) {
      candidates.visit(visitor.getSubVisitor(Occur.MUST, this));
    }
  }

  @Override
  public String toString(String defaultField) {
    String prefix = field.equals(defaultField) ? "" : field + ":";
    return prefix + "similarity(" + name + ") >= " + minSimilarity;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NameQuery that
        && field.equals(that.field)
        && name.equals(that.name)
        && Double.compare(minSimilarity, that.minSimilarity) == 0
        && candidates.equals(that.candidates);
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), field, name, minSimilarity, candidates);
  }
}
