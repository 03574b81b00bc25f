package dev.translit.lucene.internal.field;

import dev.translit.internal.search.QueryText;
import dev.translit.internal.search.SearchOptions;
import dev.translit.internal.search.lookup.Expansions;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.jspecify.annotations.Nullable;

/** A word or phrase in any spelling. It looks into the index when it is rewritten. */
final class TextQuery extends Query {
  /** Which part of the text a query is. */
  sealed interface Part {}

  /** One word. */
  record Word(int index) implements Part {}

  /** All the words, in a row. */
  record Phrase(int slop) implements Part {}

  private final String field;
  private final QueryText text;
  private final Part part;
  private final SearchOptions options;

  /** Where lookups are kept. It changes no result, and so is no part of the value. */
  private final LookupCache cache;

  TextQuery(String field, QueryText text, Part part, SearchOptions options, LookupCache cache) {
    this.cache = cache;
    this.field = Objects.requireNonNull(field);
    this.text = text;
    this.part = part;
    this.options = options;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    Terms terms = MultiTerms.getTerms(searcher.getIndexReader(), field);
    if (terms == null || text.size() == 0) {
      return new MatchNoDocsQuery("no terms for " + this);
    }
    if (!terms.hasPositions()) {
      throw new IllegalStateException(
          "the field ["
              + field
              + "] has no positions; index it as a TextField, with TranslitAnalyzer.forField");
    }
    Expansions expansions = cache.expand(searcher.getIndexReader(), field, text, options);
    Clause clause =
        part instanceof Word word
            ? WordClause.of(word.index, expansions)
            : PhraseClause.of(expansions, ((Phrase) part).slop);
    return clause.candidates().isEmpty() && clause.limits().isEmpty()
        ? new MatchNoDocsQuery("the index has no spelling of " + field + ":" + label())
        : new ClauseQuery(field, label(), clause, cache);
  }

  private String label() {
    if (part instanceof Word word) {
      return text.word(word.index)
          + (text.isPrefix(word.index) ? "*" : "")
          + (text.maxEdits(word.index) > 0 ? "~" + text.maxEdits(word.index) : "");
    }
    int slop = ((Phrase) part).slop;
    return '"' + text.toString() + '"' + (slop > 0 ? "~" + slop : "");
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(field)) {
      visitor.visitLeaf(this);
    }
  }

  @Override
  public String toString(@Nullable String defaultField) {
    return (field.equals(defaultField) ? "" : field + ":") + "translit(" + label() + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextQuery that
        && field.equals(that.field)
        && part.equals(that.part)
        && text.equals(that.text)
        && options.equals(that.options);
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), field, text, part, options.looseness().name());
  }
}
