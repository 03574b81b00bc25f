package dev.translit.lucene.server.field;

import dev.translit.internal.index.FieldTerms;
import dev.translit.internal.search.QueryText;
import dev.translit.lucene.internal.field.FieldQueries;
import dev.translit.lucene.server.field.AnalyzedText.Word;
import java.io.IOException;
import java.util.Collection;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * What a server's own queries ask of a field type. A value is a token of the field's search
 * analyzer, or else ordinary text, as from a {@code prefix} query or another analyzer.
 */
public final class StockQueries {
  private final String field;
  private final FieldQueries queries;
  private final QueryReader reader;
  private final @Nullable IndexSearcher shard;

  StockQueries(
      String field, FieldQueries queries, QueryReader reader, @Nullable IndexSearcher shard) {
    this.field = field;
    this.queries = queries;
    this.reader = reader;
    this.shard = shard;
  }

  /** Finds a word, or the words of an ordinary text as a phrase. */
  public Query term(Object value) {
    String text = string(value);
    Word word = AnalyzedText.resolve(text);
    if (word != null) {
      return deferred(word, whole -> queries.word(field, whole, word.index()));
    }
    // An aggregation that analyzes documents anew looks up each term before it shows it.
    if (!text.isEmpty() && FieldTerms.isInternal(text.charAt(0))) {
      throw TranslitField.unsupported(
          field, "[significant_text] and terms that start with a control character", "text");
    }
    return phrase(reader.read(text), 0);
  }

  /** Finds any of some values, with a constant score. */
  public Query terms(Collection<?> values) {
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    for (Object value : values) {
      any.add(term(value), Occur.SHOULD);
    }
    return new ConstantScoreQuery(any.build());
  }

  /** Finds a word that is still being typed. */
  public Query prefix(String value) {
    if (value.isEmpty()) {
      return new FieldExistsQuery(field);
    }
    Word word = AnalyzedText.resolve(value);
    if (word == null) {
      return phrase(reader.read(value).asPrefix(), 0);
    }
    word.text().markLastWordAsPrefix();
    return deferred(word, text -> queries.word(field, text, word.index()));
  }

  /**
   * Finds a word despite typos, or all the words of an ordinary text.
   *
   * @param maxEdits how many typos a word may have
   */
  public Query fuzzy(
      Object value, ToIntFunction<String> maxEdits, int prefixLength, boolean transpositions) {
    UnaryOperator<QueryText> withTypos =
        text -> text.withTypos(maxEdits, prefixLength, transpositions);
    Word word = AnalyzedText.resolve(string(value));
    if (word != null) {
      return deferred(word, text -> queries.word(field, withTypos.apply(text), word.index()));
    }
    QueryText text = withTypos.apply(reader.read(string(value)));
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (int i = 0; i < text.size(); i++) {
      all.add(deferred(queries.word(field, text, i)), Occur.MUST);
    }
    return all.build();
  }

  /** Finds the words of a stream in order, the last of them as a prefix if {@code isPrefix}. */
  public Query phrase(TokenStream tokens, int slop, boolean isPrefix) throws IOException {
    TermToBytesRefAttribute term = tokens.getAttribute(TermToBytesRefAttribute.class);
    PositionIncrementAttribute increment = tokens.addAttribute(PositionIncrementAttribute.class);
    StringJoiner words = new StringJoiner(" ");
    int gaps = 0;
    tokens.reset();
    while (tokens.incrementToken()) {
      String token = term.getBytesRef().utf8ToString();
      Word word = AnalyzedText.resolve(token);
      if (word != null) {
        QueryText text = word.text().words();
        return phrase(isPrefix ? text.asPrefix() : text, slop);
      }
      if (increment.getPositionIncrement() == 0) {
        throw new IllegalArgumentException(
            "a phrase on field ["
                + field
                + "] cannot use an [analyzer] that stacks terms; name the analyzer in the field's"
                + " [search_analyzer] instead");
      }
      gaps += words.length() == 0 ? 0 : increment.getPositionIncrement() - 1;
      words.add(token);
    }
    QueryText text = reader.read(words.toString());
    return phrase(
        isPrefix ? text.asPrefix() : text, (int) Math.min(Integer.MAX_VALUE, (long) slop + gaps));
  }

  /** Returns these queries, if the cluster allows a kind that is expensive on any field. */
  public StockQueries expensive(String kind, boolean allowed) {
    if (!allowed) {
      throw new IllegalArgumentException(
          "["
              + kind
              + "] queries on field ["
              + field
              + "] are refused while [search.allow_expensive_queries] is false; use [match]");
    }
    return this;
  }

  /** Returns a server's wildcard or regexp query, kept away from the internal terms. */
  public Query overWords(Query pattern) {
    return WordPatternQuery.of(pattern);
  }

  /** Returns a range's lower bound, raised above the internal terms, which sort first. */
  public Object lowerBound(@Nullable Object bound) {
    return bound == null || string(bound).compareTo(" ") < 0 ? " " : bound;
  }

  /** Finds any word of a text. */
  Query anyWord(String value) {
    QueryText text = reader.readWithoutSynonyms(value);
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    for (int i = 0; i < text.size(); i++) {
      any.add(deferred(queries.word(field, text, i)), Occur.SHOULD);
    }
    return any.build();
  }

  private Query deferred(Query query) {
    return new DeferredQuery(field, () -> query, query.hashCode(), shard);
  }

  /** Leaves open whether the text ends in a prefix: {@code abdul rah} may begin one word. */
  private Query deferred(Word word, Function<QueryText, Query> query) {
    AnalyzedText text = word.text();
    Query complete = query.apply(text.words());
    Query typing = query.apply(text.words().asPrefix());
    return new DeferredQuery(
        field, () -> text.endsInPrefix() ? typing : complete, complete.hashCode(), shard);
  }

  private Query phrase(QueryText text, int slop) {
    return switch (text.size()) {
      case 0 -> new MatchNoDocsQuery("the text has no words");
      case 1 -> deferred(queries.word(field, text, 0));
      default -> deferred(queries.phrase(field, text, slop));
    };
  }

  private static String string(Object value) {
    return value instanceof BytesRef bytes ? bytes.utf8ToString() : value.toString();
  }
}
