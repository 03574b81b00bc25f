package dev.translit.internal.unicode;

import dev.translit.internal.data.Resources;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Character properties from our own generated table. The JDK's would change with its version, and
 * one cluster can mix JDKs.
 */
public final class Unicode {
  /** The bits of {@link #properties} that hold the {@link Script#index}. */
  public static final int SCRIPT = 0x7F;

  /** A letter of any kind. */
  public static final int LETTER = 1 << 7;

  /** An upper-case or title-case letter. */
  public static final int UPPER = 1 << 8;

  /** A lower-case letter. */
  public static final int LOWER = 1 << 9;

  /** A combining mark, spacing or not. */
  public static final int MARK = 1 << 10;

  /** A decimal digit. */
  public static final int DIGIT = 1 << 11;

  /** An invisible character that is ignored by default, such as a joiner or a bidi control. */
  public static final int IGNORABLE = 1 << 12;

  /** Has a combining class, so normalization may reorder it. */
  public static final int COMBINING = 1 << 13;

  /** May compose with the character before it. */
  public static final int COMPOSES = 1 << 14;

  /** Normalization replaces it; also set on surrogates, whose code point must be looked up. */
  public static final int DECOMPOSES = 1 << 15;

  private static final Script[] SCRIPTS = Script.values();
  private static final char[] BMP = new char[Character.MIN_SUPPLEMENTARY_CODE_POINT];
  private static final int[] RANGE_STARTS;
  private static final char[] RANGE_PROPERTIES;
  private static final int[] UPPERS;
  private static final int[] LOWERS;
  private static final int[] ZEROS;

  static {
    ByteBuffer data = Resources.bytes("generated/properties.bin");
    RANGE_STARTS = Resources.ints(data);
    RANGE_PROPERTIES = Resources.chars(data);
    UPPERS = Resources.ints(data);
    LOWERS = Resources.ints(data);
    ZEROS = Resources.ints(data);
    for (int i = 0; RANGE_STARTS[i] < BMP.length; i++) {
      int end = Math.min(RANGE_STARTS[i + 1], BMP.length);
      Arrays.fill(BMP, RANGE_STARTS[i], end, RANGE_PROPERTIES[i]);
    }
  }

  private Unicode() {}

  /** Returns the script and flags of one UTF-16 unit. */
  public static int properties(char c) {
    return BMP[c];
  }

  /** Returns the script and flags of a code point. */
  public static int properties(int codePoint) {
    return codePoint < BMP.length
        ? BMP[codePoint]
        : RANGE_PROPERTIES[floor(RANGE_STARTS, codePoint)];
  }

  /** Returns whether the code point has any of {@code flags}. */
  public static boolean is(int codePoint, int flags) {
    return (properties(codePoint) & flags) != 0;
  }

  /** Returns the script of a code point. */
  public static Script script(int codePoint) {
    return scriptIn(properties(codePoint));
  }

  /** Returns the script held in a result of {@link #properties}. */
  public static Script scriptIn(int properties) {
    return SCRIPTS[properties & SCRIPT];
  }

  /** Returns the simple lower-case mapping. */
  public static int toLower(int codePoint) {
    if (codePoint < 0x80) {
      return codePoint >= 'A' && codePoint <= 'Z' ? codePoint + ('a' - 'A') : codePoint;
    }
    int index = is(codePoint, UPPER) ? Arrays.binarySearch(UPPERS, codePoint) : -1;
    return index < 0 ? codePoint : LOWERS[index];
  }

  /**
   * Returns the first capital whose {@link #toLower} this is, if any. Too slow for running text.
   */
  public static int toUpper(int codePoint) {
    int lower = codePoint == 'ς' ? 'σ' : codePoint;
    for (int i = 0; i < LOWERS.length; i++) {
      if (LOWERS[i] == lower) {
        return UPPERS[i];
      }
    }
    return codePoint;
  }

  /** Returns the value of a {@link #DIGIT}. */
  public static int digitValue(int codePoint) {
    return codePoint - ZEROS[floor(ZEROS, codePoint)];
  }

  /** Returns whether {@code text[start, end)} is all ASCII. */
  public static boolean isAscii(char[] text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (text[i] >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a string is all ASCII. */
  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private static int floor(int[] sorted, int key) {
    int index = Arrays.binarySearch(sorted, key);
    return index >= 0 ? index : -index - 2;
  }
}
