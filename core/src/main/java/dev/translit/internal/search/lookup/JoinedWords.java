package dev.translit.internal.search.lookup;

import dev.translit.internal.search.words.WordComparer;
import org.jspecify.annotations.Nullable;

/**
 * The words of a query that one text of the index spells, in the order that it has them: {@code bei
 * jing} for 北京, or {@code honda keisuke} for 本田圭佑 whichever was typed first.
 *
 * @param previous the words before the last one, or null
 * @param word the last one
 * @param from the first of the query's words that the last one stands for
 * @param to the word after them
 * @param start where the last one begins in the text
 */
record JoinedWords(@Nullable JoinedWords previous, WordComparer word, int from, int to, int start) {
  int size() {
    return previous == null ? 1 : 1 + previous.size();
  }

  JoinedWords first() {
    return previous == null ? this : previous.first();
  }

  int firstWord() {
    return previous == null ? from : Math.min(from, previous.firstWord());
  }

  int endWord() {
    return previous == null ? to : Math.max(to, previous.endWord());
  }

  /** Returns how many words of the query they stand for. */
  int covered() {
    return to - from + (previous == null ? 0 : previous.covered());
  }

  /** Returns whether no word is missing between the first and the last. */
  boolean isWhole() {
    return covered() == endWord() - firstWord();
  }

  boolean isInOrder() {
    return previous == null || (previous.to == from && previous.isInOrder());
  }

  String text() {
    return previous == null ? word.word() : previous.text() + word.word();
  }
}
