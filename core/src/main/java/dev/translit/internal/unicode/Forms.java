package dev.translit.internal.unicode;

import dev.translit.internal.data.Resources;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;

/**
 * The four normalization forms and full case folding of whole strings, exactly as Unicode defines
 * them. The engine's {@link Normalizer} is faster, but leaves a few compatibility forms whole.
 */
public final class Forms {
  private static final ByteBuffer DATA = Resources.bytes("generated/forms.bin");

  /** The NFKD of each character whose NFD is another. */
  private static final Composition.Mapping COMPATIBLE = new Composition.Mapping(DATA);

  private static final Composition.Mapping FOLDED = new Composition.Mapping(DATA);

  private Forms() {}

  /** Returns the NFD of a text, or with {@code compatible} its NFKD. */
  public static String decompose(String text, boolean compatible) {
    String source = compatible ? map(text, COMPATIBLE) : text;
    StringBuilder decomposed = new StringBuilder(source.length());
    int[] parts = new int[Normalizer.MAX_EXPANSION];
    for (int c : source.codePoints().toArray()) {
      int count = Composition.decomposeFully(c, parts);
      for (int i = 0; i < count; i++) {
        decomposed.appendCodePoint(parts[i]);
      }
    }
    int[] points = decomposed.codePoints().toArray();
    for (int start = 0, end; start < points.length; start = end + 1) {
      end = start;
      while (end < points.length && Unicode.is(points[end], Unicode.COMBINING)) {
        end++;
      }
      if (end - start > 1) {
        sortMarks(points, start, end);
      }
    }
    return new String(points, 0, points.length);
  }

  /** Returns the NFC of a text, or with {@code compatible} its NFKC. */
  public static String compose(String text, boolean compatible) {
    return new Normalizer(Set.of()).normalize(decompose(text, compatible));
  }

  /** Returns the full case folding of a text: Straße and STRASSE both give strasse. */
  public static String foldCase(String text) {
    return map(text, FOLDED);
  }

  /**
   * Returns the NFC of a text without the diacritics on its letters. The marks that are a script's
   * own, such as Devanagari's vowel signs, are part of the spelling and stay.
   */
  public static String stripAccents(String text) {
    StringBuilder stripped = new StringBuilder(text.length());
    boolean onLetter = false;
    for (int c : decompose(text, false).codePoints().toArray()) {
      onLetter = Unicode.is(c, Unicode.MARK) ? onLetter : Unicode.is(c, Unicode.LETTER);
      if (!onLetter || !isDiacritic(c)) {
        stripped.appendCodePoint(c);
      }
    }
    return new Normalizer(Set.of()).normalize(stripped.toString());
  }

  /** The blocks of Combining Diacritical Marks, with Extended, Supplement and Half Marks. */
  private static boolean isDiacritic(int c) {
    return (c >= 0x0300 && c <= 0x036F)
        || (c >= 0x1AB0 && c <= 0x1AFF)
        || (c >= 0x1DC0 && c <= 0x1DFF)
        || (c >= 0xFE20 && c <= 0xFE2F);
  }

  private static String map(String text, Composition.Mapping mapping) {
    StringBuilder mapped = new StringBuilder(text.length());
    for (int c : text.codePoints().toArray()) {
      int index = mapping.find(c);
      if (index < 0) {
        mapped.appendCodePoint(c);
      } else {
        for (int i = mapping.starts[index]; i < mapping.starts[index + 1]; i++) {
          mapped.appendCodePoint(mapping.values[i]);
        }
      }
    }
    return mapped.toString();
  }

  /** Sorts by combining class, and then by place, which keeps equal classes in order. */
  private static void sortMarks(int[] points, int start, int end) {
    int[] marks = Arrays.copyOfRange(points, start, end);
    long[] order = new long[marks.length];
    Arrays.setAll(order, i -> ((long) Composition.combiningClass(marks[i]) << Integer.SIZE) | i);
    Arrays.sort(order);
    for (int i = 0; i < marks.length; i++) {
      points[start + i] = marks[(int) order[i]];
    }
  }
}
