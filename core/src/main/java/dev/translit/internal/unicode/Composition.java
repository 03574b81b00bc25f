package dev.translit.internal.unicode;

import dev.translit.internal.data.Resources;
import java.nio.ByteBuffer;

/** The generated data behind {@link Normalizer}: combining classes and (de)compositions. */
public final class Composition {
  private static final int SYLLABLE = 0xAC00;
  private static final int SYLLABLES = 11172;
  private static final int LEADING = 0x1100;
  private static final int LEADINGS = 19;
  private static final int VOWEL = 0x1161;
  private static final int VOWELS = 21;
  private static final int TRAILING = 0x11A7;
  private static final int TRAILINGS = 28;

  private static final ByteBuffer DATA = Resources.bytes("generated/composition.bin");
  private static final Mapping CLASSES = new Mapping(DATA);
  private static final Mapping CANONICAL = new Mapping(DATA);
  private static final Mapping COMPATIBLE = new Mapping(DATA);

  /** For each second character of a pair: first, composite, first, composite... */
  private static final Mapping PAIRS = new Mapping(DATA);

  private Composition() {}

  /** Returns the first character of the canonical decomposition, or the argument if it has none. */
  public static int base(int codePoint) {
    int index = CANONICAL.find(codePoint);
    return index < 0 ? codePoint : CANONICAL.values[CANONICAL.starts[index]];
  }

  static int combiningClass(int codePoint) {
    return Unicode.is(codePoint, Unicode.COMBINING) ? CLASSES.values[CLASSES.find(codePoint)] : 0;
  }

  /** Returns the primary composite of two characters, or -1. */
  static int compose(int first, int second) {
    if (within(first, LEADING, LEADINGS) && within(second, VOWEL, VOWELS)) {
      return SYLLABLE + ((first - LEADING) * VOWELS + second - VOWEL) * TRAILINGS;
    }
    if (within(first, SYLLABLE, SYLLABLES) && within(second, TRAILING + 1, TRAILINGS - 1)) {
      return (first - SYLLABLE) % TRAILINGS == 0 ? first + second - TRAILING : -1;
    }
    int index = PAIRS.find(second);
    if (index >= 0) {
      for (int i = PAIRS.starts[index]; i < PAIRS.starts[index + 1]; i += 2) {
        if (PAIRS.values[i] == first) {
          return PAIRS.values[i + 1];
        }
      }
    }
    return -1;
  }

  /**
   * Writes the full decomposition into {@code into} and returns the new length. Hangul syllables
   * stay whole, since nothing reorders within them.
   */
  static int decompose(int codePoint, boolean compatible, int[] into, int length) {
    Mapping mapping = CANONICAL;
    int index = CANONICAL.find(codePoint);
    if (index < 0 && compatible && Unicode.is(codePoint, Unicode.DECOMPOSES)) {
      mapping = COMPATIBLE;
      index = COMPATIBLE.find(codePoint);
    }
    if (index < 0) {
      into[length] = codePoint;
      return length + 1;
    }
    int end = length;
    for (int i = mapping.starts[index]; i < mapping.starts[index + 1]; i++) {
      end = decompose(mapping.values[i], compatible, into, end);
    }
    return end;
  }

  /** Writes the canonical decomposition, of Hangul too, and returns its length. */
  static int decomposeFully(int codePoint, int[] into) {
    if (!within(codePoint, SYLLABLE, SYLLABLES)) {
      return decompose(codePoint, false, into, 0);
    }
    int index = codePoint - SYLLABLE;
    into[0] = LEADING + index / TRAILINGS / VOWELS;
    into[1] = VOWEL + index / TRAILINGS % VOWELS;
    into[2] = TRAILING + index % TRAILINGS;
    return into[2] == TRAILING ? 2 : 3;
  }

  private static boolean within(int codePoint, int first, int count) {
    return codePoint >= first && codePoint < first + count;
  }

  /** Sorted code points, each with a slice of {@code values}. */
  static final class Mapping {
    final int[] starts;
    final int[] values;

    /** A bit for each key, and the keys before each long of bits: a lookup needs no search. */
    private final long[] bits;

    private final char[] ranks;

    Mapping(ByteBuffer data) {
      int[] keys = Resources.ints(data);
      starts = Resources.ints(data);
      values = Resources.ints(data);
      bits = new long[keys[keys.length - 1] / Long.SIZE + 1];
      ranks = new char[bits.length];
      for (int i = keys.length - 1; i >= 0; i--) {
        bits[keys[i] / Long.SIZE] |= 1L << keys[i];
        ranks[keys[i] / Long.SIZE] = (char) i;
      }
    }

    /** Returns the index of a key, or -1. */
    int find(int codePoint) {
      int word = codePoint / Long.SIZE;
      long bit = 1L << codePoint;
      if (word >= bits.length || (bits[word] & bit) == 0) {
        return -1;
      }
      return ranks[word] + Long.bitCount(bits[word] & (bit - 1));
    }
  }
}
