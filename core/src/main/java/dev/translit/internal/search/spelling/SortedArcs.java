package dev.translit.internal.search.spelling;

import dev.translit.internal.search.spelling.Lattice.Arc;
import java.util.Arrays;
import java.util.List;

/** The arcs that leave one state, by their first letters. A syllable may have thousands. */
final class SortedArcs {
  /** The letter of an arc that spells nothing. */
  static final int EMPTY = -1;

  final Arc[] arcs;
  final int[] letters;
  final float[] costs;

  /** A bit for each letter, by its low bits, which tells most of the others apart at once. */
  private final long[] present;

  SortedArcs(List<Arc> unsorted) {
    long[] keys = new long[unsorted.size()];
    for (int i = 0; i < keys.length; i++) {
      String text = unsorted.get(i).text();
      keys[i] = ((long) (text.isEmpty() ? EMPTY : text.codePointAt(0)) << Integer.SIZE) | i;
    }
    Arrays.sort(keys);
    arcs = new Arc[keys.length];
    letters = new int[keys.length];
    costs = new float[keys.length];
    present = new long[Integer.highestOneBit(1 + keys.length / 2)];
    for (int i = 0; i < keys.length; i++) {
      arcs[i] = unsorted.get((int) keys[i]);
      letters[i] = (int) (keys[i] >> Integer.SIZE);
      costs[i] = arcs[i].cost();
      present[(letters[i] >> 6) & (present.length - 1)] |= 1L << letters[i];
    }
  }

  /** Returns false if no arc begins with a letter. */
  boolean mayHave(int letter) {
    return (present[(letter >> 6) & (present.length - 1)] & 1L << letter) != 0;
  }

  /** Returns the index of the first arc whose letter is not before one. */
  int ceiling(int letter) {
    return ceiling(letters, letter);
  }

  /** Returns the same in sorted letters. They may repeat, so {@code binarySearch} will not do. */
  static int ceiling(int[] letters, int letter) {
    int low = 0;
    for (int high = letters.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (letters[middle] < letter) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
