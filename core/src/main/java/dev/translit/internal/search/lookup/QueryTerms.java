package dev.translit.internal.search.lookup;

import dev.translit.internal.index.LookAlikes;
import dev.translit.internal.index.Romanizations;
import dev.translit.internal.index.WordReader.Kind;
import dev.translit.internal.search.QueryText;
import dev.translit.internal.search.QueryText.Run;
import dev.translit.internal.search.QueryText.Synonym;
import dev.translit.internal.search.lookup.QueryTerm.Reach;
import dev.translit.internal.search.spelling.KeyboardLayouts;
import dev.translit.internal.search.words.Word;
import dev.translit.internal.search.words.WordComparer;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists the texts to look up for a query: each word, and other ways to read some of them. */
final class QueryTerms {
  /** The pieces of a longer run are parts of a sentence or of a foreign name, and not names. */
  private static final int MAX_PIECES_OF_NAME = 2;

  /** A longer text is not looked up whole. */
  private static final int MAX_JOINED = 48;

  private final QueryText query;
  private final List<Word> words;
  private final Set<QueryTerm> terms = new LinkedHashSet<>();

  private QueryTerms(QueryText query) {
    this.query = query;
    words = query.words();
  }

  /** Returns the terms, with or without those of other keyboard layouts. */
  static List<QueryTerm> of(QueryText query, boolean layouts, WordComparer.Context context) {
    QueryTerms terms = new QueryTerms(query);
    terms.addWords();
    int spelled = Math.min(query.words().size(), QueryText.MAX_SPELLED_WORDS);
    for (int from = 0, to; from < spelled; from = to) {
      to = terms.endOfChunk(from);
      terms.addTouching(from, to);
      terms.addLookAlikes(from, to);
      if (layouts) {
        terms.addLayouts(from, to, context.options().lang());
      }
      terms.addMapped(from, to, context.romanizations());
    }
    for (Synonym synonym : query.synonyms()) {
      String text = Word.join(Word.allOf(synonym.replacement()));
      terms.add(synonym.from(), synonym.to(), text, Reach.ANY_SPELLING, Penalty.SYNONYM);
    }
    return List.copyOf(terms.terms);
  }

  private void add(int from, int to, String text, Reach reach, Penalty penalty) {
    if (!text.isEmpty() && from < to && (to - from == 1 || text.length() <= MAX_JOINED)) {
      boolean late = from >= QueryText.MAX_SPELLED_WORDS;
      terms.add(new QueryTerm(from, to, text, late ? Reach.OWN_SCRIPT : reach, penalty));
    }
  }

  private void addWords() {
    int next = 0;
    for (Run run : query.runs()) {
      addEach(next, run.from(), Reach.ANY_SPELLING, Penalty.NONE);
      boolean name = run.to() - run.from() <= MAX_PIECES_OF_NAME;
      addEach(run.from(), run.to(), name ? Reach.ANY_SPELLING : Reach.OWN_SCRIPT, Penalty.PIECE);
      add(run.from(), run.to(), query.join(run.from(), run.to()), Reach.ANY_SPELLING, Penalty.NONE);
      next = run.to();
    }
    addEach(next, words.size(), Reach.ANY_SPELLING, Penalty.NONE);
  }

  private void addEach(int from, int to, Reach reach, Penalty penalty) {
    for (int i = from; i < to; i++) {
      String text = words.get(i).text();
      add(i, i + 1, text, reach, penalty);
      if (reach == Reach.ANY_SPELLING && penalty == Penalty.NONE && isShortChineseName(text)) {
        add(i, i + 1, "" + text.charAt(1) + text.charAt(0), Reach.READINGS, Penalty.TURNED);
      }
    }
  }

  /** Two characters are not cut apart, yet 姚明 is also written Ming Yao. */
  private static boolean isShortChineseName(String text) {
    return text.length() == 2 && text.chars().allMatch(c -> Unicode.script(c) == Script.HAN);
  }

  /** Returns the first word after the next white space. */
  private int endOfChunk(int from) {
    int to = from + 1;
    while (to < words.size() && chunkEnd(words.get(to - 1).end()) > words.get(to).start()) {
      to++;
    }
    return to;
  }

  private int chunkEnd(int offset) {
    int end = offset;
    while (end < query.text().length()
        && end < offset + MAX_JOINED
        && !isSpace(query.text().charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00A0' || c == '\u3000';
  }

  /** Returns the words {@code [from, to)} as typed, with the punctuation that clings to them. */
  private String typed(int from, int to) {
    int start = words.get(from).start();
    int least = from == 0 ? 0 : words.get(from - 1).end();
    while (start > least && !isSpace(query.text().charAt(start - 1))) {
      start--;
    }
    return query.text().substring(start, chunkEnd(words.get(to - 1).end()));
  }

  /** Words that only a digit, an apostrophe or another script parts may be one: 7abibi, 霞ヶ関. */
  private void addTouching(int chunkStart, int chunkEnd) {
    for (int from = chunkStart, to; from < chunkEnd; from = to) {
      to = from + 1;
      while (to < chunkEnd && query.touchesPrevious(to)) {
        to++;
      }
      if (to > from + 1) {
        add(from, to, query.join(from, to), Reach.ANY_SPELLING, Penalty.NONE);
        // A walk joins single words only, so it cannot go on from Hai to p'ing in Hai-p'ing.
        if (to - from < chunkEnd - chunkStart
            && words.subList(chunkStart, chunkEnd).stream()
                .allMatch(word -> word.kind() == Kind.WORD)) {
          add(
              chunkStart,
              chunkEnd,
              query.join(chunkStart, chunkEnd),
              Reach.ANY_SPELLING,
              Penalty.JOINED);
        }
      }
    }
  }

  /** A code, which has digits or capitals, may be typed in the letters of another alphabet. */
  private void addLookAlikes(int from, int to) {
    boolean digits = words.subList(from, to).stream().anyMatch(word -> word.kind() == Kind.NUMBER);
    for (int i = from; i < to; i++) {
      Word word = words.get(i);
      String typed = query.text().substring(word.start(), word.end());
      if (word.kind() == Kind.WORD
          && (digits || typed.chars().allMatch(c -> Unicode.is(c, Unicode.UPPER)))) {
        for (Script script : LookAlikes.SCRIPTS) {
          String twin = LookAlikes.write(word.text(), script);
          if (twin != null && !twin.equals(word.text())) {
            add(i, i + 1, twin, Reach.OWN_SCRIPT, Penalty.LOOK_ALIKE);
          }
        }
      }
    }
  }

  private void addMapped(int from, int to, Romanizations romanizations) {
    for (int i = from; i < to; i++) {
      Word word = words.get(i);
      String typed = query.text().substring(word.start(), word.end());
      add(i, i + 1, romanizations.mapped(typed, word.text()), Reach.OWN_SCRIPT, Penalty.MAPPED);
    }
  }

  private void addLayouts(int from, int to, String lang) {
    String typed = typed(from, to);
    if (typed.length() <= MAX_JOINED) {
      for (String retyped : KeyboardLayouts.retype(typed, lang)) {
        add(from, to, Word.join(Word.allOf(retyped)), Reach.LONG_SHOT, Penalty.NONE);
      }
    }
  }
}
