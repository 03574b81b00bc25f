package dev.translit.internal.match;

import java.util.Arrays;

/** The terms of a batch of {@link Tokens}: for each token a list with no repeats, reused. */
public final class Terms {
  /** Ends a token's list. */
  public static final int END = -1;

  private final Chars text = new Chars();
  private final int[] firsts = new int[Tokens.CAPACITY];
  private int[] nexts = new int[0];
  private int[] starts = new int[0];
  private int[] lengths = new int[0];
  private float[] weights = new float[0];
  private int size;

  /** Creates an empty collection. */
  public Terms() {}

  /** Returns a token's first term, or {@link #END}. */
  public int first(int token) {
    return firsts[token];
  }

  /** Returns the same token's next term, or {@link #END}. */
  public int next(int term) {
    return nexts[term];
  }

  /** Returns the buffer that holds all terms. */
  public char[] chars() {
    return text.array;
  }

  /** Returns where a term begins in {@link #chars}. */
  public int start(int term) {
    return starts[term];
  }

  /** Returns a term's length. */
  public int length(int term) {
    return lengths[term];
  }

  /** Returns how much a match on a term counts, above 0 and at most 1. */
  public float weight(int term) {
    return weights[term];
  }

  void reset(int tokens) {
    Arrays.fill(firsts, 0, tokens, END);
    text.clear();
    size = 0;
  }

  /** Gives a term, unless it is empty, to each token of {@code [first, end)} that lacks it. */
  void add(int first, int end, Chars term, float weight) {
    if (term.length > 0) {
      int start = text.length;
      text.append(term);
      for (int token = first; token < end; token++) {
        link(token, start, term.length, weight);
      }
    }
  }

  private void link(int token, int start, int length, float weight) {
    int last = END;
    for (int term = firsts[token]; term != END; term = nexts[term]) {
      if (lengths[term] == length && equal(starts[term], start, length)) {
        return;
      }
      last = term;
    }
    if (size == nexts.length) {
      nexts = Arrays.copyOf(nexts, 2 * size + 16);
      starts = Arrays.copyOf(starts, nexts.length);
      lengths = Arrays.copyOf(lengths, nexts.length);
      weights = Arrays.copyOf(weights, nexts.length);
    }
    nexts[size] = END;
    starts[size] = start;
    lengths[size] = length;
    weights[size] = weight;
    if (last == END) {
      firsts[token] = size++;
    } else {
      nexts[last] = size++;
    }
  }

  private boolean equal(int a, int b, int length) {
    return Arrays.equals(text.array, a, a + length, text.array, b, b + length);
  }
}
