package dev.translit.lucene.internal.field;

import org.apache.lucene.util.ArrayUtil;

/** A Bloom filter of pairs of ids. Each pair sets four bits of one long, so a test reads one. */
final class PairFilter {
  /** Many pairs of a text are repeats, so this errs in a few tests of a hundred at most. */
  private static final int PAIRS_PER_LONG = 14;

  private static final int BITS_PER_PAIR = 4;

  private final long[] blocks;

  /** Creates a filter for up to about so many pairs, repeats included. */
  PairFilter(long pairs) {
    blocks = new long[(int) (bytes(pairs) / Long.BYTES)];
  }

  static long bytes(long pairs) {
    return Long.BYTES * Math.min(1 + pairs / PAIRS_PER_LONG, ArrayUtil.MAX_ARRAY_LENGTH);
  }

  long bytes() {
    return (long) Long.BYTES * blocks.length;
  }

  void add(int first, int second) {
    long hash = hash(first, second);
    blocks[block(hash)] |= bits(hash);
  }

  boolean mayContain(int first, int second) {
    long hash = hash(first, second);
    return (bits(hash) & ~blocks[block(hash)]) == 0;
  }

  /** Multiplies by the golden ratio and folds, twice, so that each bit depends on both ids. */
  private static long hash(int first, int second) {
    long hash = (long) first << Integer.SIZE | second;
    for (int round = 0; round < 2; round++) {
      hash *= 0x9E3779B97F4A7C15L;
      hash ^= hash >>> Integer.SIZE;
    }
    return hash;
  }

  private int block(long hash) {
    return (int) (((hash >>> Integer.SIZE) * blocks.length) >>> Integer.SIZE);
  }

  private static long bits(long hash) {
    long bits = 0;
    for (int i = 0; i < BITS_PER_PAIR; i++) {
      bits |= 1L << (hash >>> (6 * i));
    }
    return bits;
  }
}
