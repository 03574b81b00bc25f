package dev.translit.testing;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Seeded text for property tests. Lucene's own random strings rarely put two letters of one script
 * side by side, so they miss context rules. The alphabets come from the JDK, not from our tables.
 */
public final class RandomText {
  private static final int[] SHARED_MARKS = {
    0x300, 0x301, 0x306, 0x308, 0x30C, 0x323, 0x327, 0x345
  };

  /** Bidi controls, joiners, variation selectors, a soft hyphen, a BOM and a keycap. */
  private static final int[] INVISIBLE = {
    0x200E, 0x200F, 0x202B, 0x202C, 0x2067, 0x2069, 0x61C, 0x200B, 0x200C, 0x200D, 0xFE0F, 0xE0100,
    0xAD, 0xFEFF, 0x20E3
  };

  private static final int[] SYMBOLS =
      "'’\"·-.,!?09az€½⑴™ﬁＡｶﾞーゝ々ـʼ…、。«»\u3099\u064E\u0651\u00A0😀❤".codePoints().toArray();

  /** A script's first letters are its everyday ones. */
  private static final int EVERYDAY = 96;

  private static final Map<UnicodeScript, int[]> LETTERS = new EnumMap<>(UnicodeScript.class);
  private static final Map<UnicodeScript, int[]> MARKS = new EnumMap<>(UnicodeScript.class);

  static {
    Map<UnicodeScript, StringBuilder> letters = new EnumMap<>(UnicodeScript.class);
    Map<UnicodeScript, StringBuilder> marks = new EnumMap<>(UnicodeScript.class);
    for (int c = 0; c < 0x20100; c++) {
      if (Character.isLetter(c) || isMark(c)) {
        (isMark(c) ? marks : letters)
            .computeIfAbsent(UnicodeScript.of(c), script -> new StringBuilder())
            .appendCodePoint(c);
      }
    }
    letters.forEach((script, text) -> LETTERS.put(script, text.codePoints().toArray()));
    marks.forEach((script, text) -> MARKS.put(script, text.codePoints().toArray()));
  }

  private final Random random;
  private final List<UnicodeScript> scripts = new ArrayList<>();

  /** Creates a generator of text in the scripts with the given Unicode names. */
  public RandomText(Random random, List<String> scriptNames) {
    this.random = random;
    for (String name : scriptNames) {
      scripts.add(UnicodeScript.forName(name));
    }
  }

  /** Returns a word of one script: a letter, then letters and marks. */
  public String word() {
    return word(pick(scripts), 1 + random.nextInt(8));
  }

  /** Returns at least {@code length} chars of one script, with no space. */
  public String run(int length) {
    return word(pick(scripts), length);
  }

  /** Returns at least {@code length} chars of words with spaces between them. */
  public String words(int length) {
    StringBuilder text = new StringBuilder(word());
    while (text.length() < length) {
      text.append(' ').append(word());
    }
    return text.toString();
  }

  /**
   * Returns at least {@code length} chars of words run together with stray marks, invisible
   * characters, symbols, lone surrogates and any other code point.
   */
  public String messy(int length) {
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      switch (random.nextInt(12)) {
        case 0 -> text.appendCodePoint(pick(MARKS.getOrDefault(pick(scripts), SHARED_MARKS)));
        case 1 -> text.appendCodePoint(pick(random.nextBoolean() ? INVISIBLE : SHARED_MARKS));
        case 2 -> text.appendCodePoint(pick(SYMBOLS));
        case 3 -> text.appendCodePoint(anyCodePoint());
        case 4, 5 -> text.append(' ');
        default -> text.append(word());
      }
    }
    return text.toString();
  }

  private int anyCodePoint() {
    return switch (random.nextInt(4)) {
      case 0 -> Character.MIN_SURROGATE + random.nextInt(0x800);
      case 1 -> random.nextInt(0x20000);
      default -> random.nextInt(0x3400);
    };
  }

  private String word(UnicodeScript script, int length) {
    int[] letters = LETTERS.getOrDefault(script, SYMBOLS);
    StringBuilder word = new StringBuilder();
    while (word.length() < length) {
      word.appendCodePoint(letter(script, letters));
      while (random.nextInt(MARKS.containsKey(script) ? 3 : 20) == 0) {
        word.appendCodePoint(pick(MARKS.getOrDefault(script, SHARED_MARKS)));
      }
    }
    return word.toString();
  }

  private int letter(UnicodeScript script, int[] letters) {
    boolean large = script == UnicodeScript.HAN || script == UnicodeScript.HANGUL;
    return large || random.nextInt(4) == 0
        ? pick(letters)
        : letters[random.nextInt(Math.min(EVERYDAY, letters.length))];
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private int pick(int[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
