package dev.translit.internal.romanize;

import dev.translit.internal.data.Row;
import dev.translit.internal.data.Table;
import dev.translit.internal.unicode.Unicode;
import org.jspecify.annotations.Nullable;

/**
 * Romanizes Hangul, one unit for each syllable, whether precomposed or spelled in jamo.
 *
 * <p>A row is pairs of a conjoining jamo and its spelling, and the first pair for a jamo counts.
 * {@code @alone} spells an initial that no vowel follows. A table with {@link SoundChanges} writes
 * whole words (종로 is {@code jongno}); any other parts its syllables ({@code jong ro}).
 */
public final class HangulRomanizer implements Romanizer {
  // The arithmetic of precomposed syllables: The Unicode Standard, section 3.12.
  static final char FIRST_INITIAL = 0x1100;
  static final char FIRST_VOWEL = 0x1161;
  static final char NO_FINAL = 0x11A7;
  static final int INITIALS = 19;
  static final int VOWELS = 21;
  static final int FINALS = 28;
  private static final char FIRST_SYLLABLE = 0xAC00;
  private static final int SYLLABLES = INITIALS * VOWELS * FINALS;

  private static final int JAMO = 0x100;
  private static final char EXTENDED_A = 0xA960;
  private static final int EXTENDED_A_SIZE = 0x20;
  private static final char EXTENDED_B = 0xD7B0;
  private static final int EXTENDED_B_SIZE = 0x50;
  private static final int SIZE = JAMO + EXTENDED_A_SIZE + EXTENDED_B_SIZE;

  /** The parts of a syllable, in their order. */
  private static final int INITIAL = 0;

  private static final int VOWEL = 1;
  private static final int FINAL = 2;

  private final char[] @Nullable [] spellings = new char[SIZE][];
  private final char[] @Nullable [] alone = new char[SIZE][];
  private final SoundChanges changes;

  /** Compiles a table. */
  public HangulRomanizer(Table table) {
    for (Row row : table.rows()) {
      add(row, 0, spellings);
    }
    for (Row row : table.directives("alone")) {
      add(row, 1, alone);
    }
    changes = new SoundChanges(table.directives("change"));
  }

  private static void add(Row row, int from, char[] @Nullable [] to) {
    for (int i = from; i < row.cells().size(); i += 2) {
      int index = row.cell(i).length() == 1 ? index(row.cell(i).charAt(0)) : -1;
      if (index < 0) {
        throw row.error(row.cell(i) + " is not one conjoining jamo");
      }
      to[index] = to[index] == null ? row.cell(i + 1).toCharArray() : to[index];
    }
  }

  @Override
  public void romanize(char[] text, int start, int end, Output out) {
    SoundChanges.Change change = null;
    for (int i = start; i < end; ) {
      char c = text[i];
      if (!isSyllable(c) && (index(c) < 0 || spellings[index(c)] == null)) {
        i = out.unmapped(text, i, end);
        continue;
      }
      if (i > start && isSeparated() && !Unicode.is(c, Unicode.IGNORABLE)) {
        out.separate();
      }
      int part;
      if (isSyllable(c)) {
        int syllable = c - FIRST_SYLLABLE;
        int last = syllable % FINALS;
        append(change == null ? spellings[syllable / (VOWELS * FINALS)] : change.initial(), out);
        append(spellings[FIRST_VOWEL - FIRST_INITIAL + syllable / FINALS % VOWELS], out);
        i++;
        change =
            i < end && isSyllable(text[i])
                ? changes.find(last, (text[i] - FIRST_SYLLABLE) / FINALS)
                : null;
        if (last != 0) {
          append(change == null ? spellings[NO_FINAL - FIRST_INITIAL + last] : change.last(), out);
        }
        part = last == 0 ? VOWEL : FINAL;
      } else {
        part = part(c);
        i++;
        boolean lone = i == end || index(text[i]) < 0 || part(text[i]) != VOWEL;
        append(lone && alone[index(c)] != null ? alone[index(c)] : spellings[index(c)], out);
      }
      // Old syllables have no precomposed form: their remaining parts follow as jamo.
      while (i < end && index(text[i]) >= 0 && part(text[i]) == part + 1) {
        append(spellings[index(text[i++])], out);
        part++;
      }
      out.commit(i);
    }
  }

  @Override
  public boolean isSeparated() {
    return changes.isEmpty();
  }

  private static void append(char @Nullable [] spelling, Output out) {
    if (spelling != null) {
      out.append(spelling);
    }
  }

  private static boolean isSyllable(char c) {
    return c >= FIRST_SYLLABLE && c < FIRST_SYLLABLE + SYLLABLES;
  }

  /** Returns a jamo's place in the table, or -1 for any other char. */
  private static int index(char c) {
    if (c >= FIRST_INITIAL && c < FIRST_INITIAL + JAMO) {
      return c - FIRST_INITIAL;
    }
    if (c >= EXTENDED_A && c < EXTENDED_A + EXTENDED_A_SIZE) {
      return JAMO + c - EXTENDED_A;
    }
    return c >= EXTENDED_B && c < EXTENDED_B + EXTENDED_B_SIZE
        ? JAMO + EXTENDED_A_SIZE + c - EXTENDED_B
        : -1;
  }

  private static int part(char jamo) {
    if (jamo >= EXTENDED_B) {
      return jamo <= 0xD7C6 ? VOWEL : FINAL;
    }
    if (jamo >= EXTENDED_A || jamo < FIRST_VOWEL - 1) {
      return INITIAL;
    }
    return jamo <= NO_FINAL ? VOWEL : FINAL;
  }
}
