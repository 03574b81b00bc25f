package dev.translit.internal.search.dictionary;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Accepts the texts within some edits of a word. Its completeness is 1 / (1 + edits). */
public final class EditDistanceGuide implements Guide {
  private final int[] word;
  private final int maxEdits;
  private final int prefixLength;
  private final boolean transpositions;

  /** Takes the settings of Lucene's {@code FuzzyQuery}. */
  public EditDistanceGuide(String word, int maxEdits, int prefixLength, boolean transpositions) {
    this.word = word.codePoints().toArray();
    this.maxEdits = maxEdits;
    this.prefixLength = Math.min(prefixLength, this.word.length);
    this.transpositions = transpositions;
  }

  @Override
  public State start() {
    int[] distances = new int[word.length + 1];
    Arrays.setAll(distances, i -> i);
    return new Row(null, distances, -1, 0);
  }

  /** Returns how many edits away a text is that it accepts. */
  public int edits(String text) {
    State state = start();
    for (int letter : text.codePoints().toArray()) {
      state = Objects.requireNonNull(state.follow(letter));
    }
    return ((Row) state).distances[word.length];
  }

  /** A row of the table of distances: from the letters so far to each beginning of the word. */
  private final class Row implements State {
    private final @Nullable Row above;
    private final int[] distances;
    private final int last;
    private final int length;

    Row(@Nullable Row above, int[] distances, int last, int length) {
      this.above = above;
      this.distances = distances;
      this.last = last;
      this.length = length;
    }

    @Override
    public @Nullable State follow(int letter) {
      if (letter <= ' ' || (length < prefixLength && letter != word[length])) {
        return null;
      }
      int[] next = new int[distances.length];
      next[0] = distances[0] + 1;
      int least = next[0];
      for (int i = 1; i < next.length; i++) {
        int replaced = distances[i - 1] + (word[i - 1] == letter ? 0 : 1);
        next[i] = Math.min(replaced, 1 + Math.min(distances[i], next[i - 1]));
        if (transpositions
            && above != null
            && i > 1
            && word[i - 1] == last
            && word[i - 2] == letter) {
          next[i] = Math.min(next[i], above.distances[i - 2] + 1);
        }
        least = Math.min(least, next[i]);
      }
      return least > maxEdits ? null : new Row(this, next, letter, length + 1);
    }

    @Override
    public int nextLetter(int from) {
      if (length >= prefixLength && Arrays.stream(distances).anyMatch(d -> d < maxEdits)) {
        return Math.max(from, ' ' + 1);
      }
      return Arrays.stream(word).filter(c -> c >= from && follow(c) != null).min().orElse(NONE);
    }

    @Override
    public float likelihood() {
      return 1;
    }

    @Override
    public float completeness() {
      int edits = distances[word.length];
      return edits > maxEdits || length < prefixLength ? 0 : 1f / (1 + edits);
    }

    @Override
    public @Nullable State afterSpace() {
      return null;
    }
  }
}
