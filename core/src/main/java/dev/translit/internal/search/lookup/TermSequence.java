package dev.translit.internal.search.lookup;

import dev.translit.internal.search.dictionary.TrieNode;
import dev.translit.internal.search.lookup.TermIndex.Occurrences;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The terms that a walk has passed. Whether a document has them in a row takes postings to tell,
 * and most sequences end in the dictionary, so that is left open until it is asked.
 */
final class TermSequence {
  private final TermIndex index;
  private final @Nullable TermSequence previous;
  private final @Nullable TrieNode term;
  private final int size;
  private final String text;
  private final int spaces;
  private boolean asked;
  private @Nullable Occurrences occurrences;

  private TermSequence(
      TermIndex index,
      @Nullable TermSequence previous,
      @Nullable TrieNode term,
      String text,
      int spaces) {
    this.index = index;
    this.previous = previous;
    this.term = term;
    this.text = text;
    this.spaces = spaces;
    size = previous == null ? 0 : previous.size + 1;
  }

  static TermSequence empty(TermIndex index) {
    return new TermSequence(index, null, null, "", 0);
  }

  /** Returns it with one more term of the dictionary, which spells some more of the text. */
  TermSequence then(TrieNode next, String spelled) {
    return new TermSequence(index, this, next, text.concat(spelled), spaces);
  }

  /** Returns it with one more term, after which the document has a space. */
  TermSequence thenSpace(TrieNode next, String spelled) {
    return new TermSequence(index, this, next, text.concat(spelled), spaces + 1);
  }

  /** Returns the number of its terms. */
  int size() {
    return size;
  }

  /** Returns what its terms spell. */
  String text() {
    return text;
  }

  /** Returns how many spaces the document has inside that text. */
  int spaces() {
    return spaces;
  }

  /** Returns whether some document has its terms in a row. */
  boolean occurs() throws IOException {
    return size < 2 || occurrences() != null;
  }

  /** Returns whether it is already known that no document has. */
  boolean isDead() {
    return asked ? occurrences == null : previous != null && previous.isDead();
  }

  private @Nullable Occurrences occurrences() throws IOException {
    if (!asked && term != null) {
      Occurrences before = previous == null || size == 1 ? null : previous.occurrences();
      occurrences =
          size == 1 ? index.occurrences(term) : before == null ? null : before.followedBy(term);
      asked = true;
    }
    return occurrences;
  }

  List<String> terms() {
    String[] terms = new String[size];
    for (TermSequence sequence = this; sequence.previous != null; sequence = sequence.previous) {
      terms[sequence.size - 1] = Objects.requireNonNull(sequence.term).text();
    }
    return List.of(terms);
  }
}
