package dev.translit.lucene.server.field;

import dev.translit.internal.search.QueryText;
import dev.translit.lucene.server.field.SynonymSource.Synonym;
import java.util.List;

/** Cuts a query on one field into words, adds the field's synonyms, and refuses too long a text. */
record QueryReader(String field, List<SynonymSource> sources) {
  static final int MAX_CHARS = 16_384;

  /** The servers' usual limit on clauses. */
  static final int MAX_WORDS = 1024;

  /** Each is searched in every spelling, as a word of the query is. */
  static final int MAX_SYNONYMS = 128;

  QueryText read(String text) {
    QueryText plain = readWithoutSynonyms(text);
    List<Synonym> synonyms =
        sources.stream()
            .flatMap(source -> source.find(plain).stream())
            .filter(synonym -> synonym.to() <= QueryText.MAX_SPELLED_WORDS)
            .distinct()
            .toList();
    checkAtMost(synonyms.size(), MAX_SYNONYMS, "synonyms");
    return withSynonyms(plain, synonyms);
  }

  QueryText readWithoutSynonyms(String text) {
    checkAtMost(text.length(), MAX_CHARS, "characters");
    QueryText plain = QueryText.of(text);
    checkAtMost(plain.size(), MAX_WORDS, "words");
    return plain;
  }

  private static QueryText withSynonyms(QueryText plain, List<Synonym> synonyms) {
    QueryText text = plain;
    for (Synonym synonym : synonyms) {
      text = text.withSynonym(synonym.from(), synonym.to(), synonym.replacement());
    }
    return text;
  }

  private void checkAtMost(int count, int limit, String what) {
    if (count > limit) {
      throw new IllegalArgumentException(
          "the query on field ["
              + field
              + "] has more than "
              + limit
              + " "
              + what
              + "; shorten it, or search a [text] field");
    }
  }
}
