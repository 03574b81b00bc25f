package dev.translit.internal.search.spelling;

import dev.translit.internal.search.dictionary.Guide;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Accepts the texts whose letters can be written, one after the other, as a Latin word. Unlike a
 * {@link Lattice} it allows any number of letters that are not written, such as ь or a virama. A
 * state has a bit for each offset of the word that the letters so far can reach.
 */
final class StandardGuide implements Guide {
  static final int MAX_LENGTH = Long.SIZE - 2;

  /** Some letters that may be written as the part {@code [start, end)} of the word. */
  record Step(String letters, int start, int end) {
    int letter() {
      return letters.codePointAt(0);
    }
  }

  private final Step[] steps;
  private final int[] firstLetters;

  /** A bit for each offset at which a text may end. */
  private final long ends;

  StandardGuide(List<Step> unsorted, long ends) {
    steps = unsorted.toArray(new Step[0]);
    Arrays.sort(steps, Comparator.comparingInt(Step::letter));
    firstLetters = new int[steps.length];
    Arrays.setAll(firstLetters, i -> steps[i].letter());
    this.ends = ends;
  }

  @Override
  public State start() {
    return new Offsets(1, List.of());
  }

  private final class Offsets implements State {
    private long reached;

    /** What is left of the steps of several letters that have begun. */
    private List<Step> begun;

    Offsets(long reached, List<Step> begun) {
      this.reached = reached;
      this.begun = begun;
    }

    private boolean reaches(int offset) {
      return (reached & 1L << offset) != 0;
    }

    @Override
    public @Nullable State follow(int letter) {
      Offsets next = null;
      for (int i = SortedArcs.ceiling(firstLetters, letter);
          i < steps.length && firstLetters[i] == letter;
          i++) {
        if (reaches(steps[i].start)) {
          next = next == null ? new Offsets(0, List.of()) : next;
          next.take(steps[i]);
        }
      }
      for (int i = 0; i < begun.size(); i++) {
        if (begun.get(i).letter() == letter) {
          next = next == null ? new Offsets(0, List.of()) : next;
          next.take(begun.get(i));
        }
      }
      return next;
    }

    private void take(Step step) {
      int taken = Character.charCount(step.letter());
      if (taken == step.letters.length()) {
        reached |= 1L << step.end;
      } else {
        begun = begun.isEmpty() ? new ArrayList<>() : begun;
        begun.add(new Step(step.letters.substring(taken), step.start, step.end));
      }
    }

    @Override
    public int nextLetter(int from) {
      int i = SortedArcs.ceiling(firstLetters, from);
      while (i < steps.length && !reaches(steps[i].start)) {
        i++;
      }
      int next = i < steps.length ? firstLetters[i] : NONE;
      for (Step step : begun) {
        next = step.letter() >= from ? Math.min(next, step.letter()) : next;
      }
      return next;
    }

    @Override
    public float likelihood() {
      return 1;
    }

    @Override
    public float completeness() {
      return (reached & ends) == 0 ? 0 : 1;
    }

    @Override
    public @Nullable State afterSpace() {
      return null;
    }
  }
}
