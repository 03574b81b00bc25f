package dev.translit.lucene.internal.field;

import dev.translit.internal.search.QueryText;
import dev.translit.internal.search.SearchOptions;
import java.util.Objects;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;

/** Makes the field's queries, each of which counts as one clause. Thread-safe. */
public final class FieldQueries {
  /** A phrase holds postings for each of its words, and its search recurses as deep. */
  private static final int MAX_PHRASE_WORDS = 1024;

  private final SearchOptions options;

  private final LookupCache cache;

  /** Takes a field's options. */
  public FieldQueries(SearchOptions options) {
    this(options, LookupCache.DEFAULT);
  }

  /** Takes a field's options, and a host's own cache. */
  public FieldQueries(SearchOptions options, LookupCache cache) {
    this.options = options;
    this.cache = cache;
  }

  /** Returns the query for one word of a text. */
  public Query word(String field, QueryText text, int index) {
    Objects.checkIndex(index, text.size());
    return new TextQuery(field, text, new TextQuery.Word(index), options, cache);
  }

  /** Returns the query for all the words of a text in a row. */
  public Query phrase(String field, QueryText text, int slop) {
    if (slop < 0) {
      throw new IllegalArgumentException("[slop] must be 0 or more, not " + slop);
    }
    if (text.size() > MAX_PHRASE_WORDS) {
      throw new IndexSearcher.TooManyClauses(
          "a phrase may have " + MAX_PHRASE_WORDS + " words, not " + text.size() + "; shorten it");
    }
    return new TextQuery(field, text, new TextQuery.Phrase(slop), options, cache);
  }
}
