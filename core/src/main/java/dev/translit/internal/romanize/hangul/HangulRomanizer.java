package dev.translit.internal.romanize.hangul;

import dev.translit.internal.data.Row;
import dev.translit.internal.data.Table;
import dev.translit.internal.romanize.Output;
import dev.translit.internal.romanize.Romanizer;
import dev.translit.internal.romanize.Spelling;
import dev.translit.internal.romanize.Step;
import dev.translit.internal.unicode.Unicode;
import java.util.function.BiConsumer;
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
  static final char FIRST_SYLLABLE = 0xAC00;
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

  private final @Nullable Spelling[] spellings = new Spelling[SIZE];
  private final @Nullable Spelling[] alone = new Spelling[SIZE];
  private final SoundChanges changes;
  private final WordRules words;

  /** The halves of each precomposed syllable: its initial and vowel, and its final if any. */
  private final Spelling[] openings = new Spelling[INITIALS * VOWELS];

  private final Spelling[] finals = new Spelling[FINALS];

  /** Compiles a table. */
  public HangulRomanizer(Table table) {
    for (Row row : table.rows()) {
      add(row, 0, spellings);
    }
    for (Row row : table.directives("alone")) {
      add(row, 1, alone);
    }
    changes = new SoundChanges(table.directives("change"));
    words = new WordRules(table);
    for (int i = 0; i < openings.length; i++) {
      openings[i] = new Spelling(jamo(FIRST_INITIAL + i / VOWELS).text.concat(vowel(i).text));
    }
    for (int i = 0; i < FINALS; i++) {
      finals[i] = i == 0 ? Spelling.EMPTY : jamo(NO_FINAL + i);
    }
  }

  private Spelling jamo(int c) {
    Spelling spelling = spellings[index((char) c)];
    return spelling == null ? Spelling.EMPTY : spelling;
  }

  private Spelling vowel(int opening) {
    return jamo(FIRST_VOWEL + opening % VOWELS);
  }

  private static void add(Row row, int from, @Nullable Spelling[] to) {
    for (int i = from; i < row.cells().size(); i += 2) {
      int index = row.cell(i).length() == 1 ? index(row.cell(i).charAt(0)) : -1;
      if (index < 0) {
        throw row.error(row.cell(i) + " is not one conjoining jamo");
      }
      to[index] = to[index] == null ? new Spelling(row.cell(i + 1)) : to[index];
    }
  }

  @Override
  public void romanize(char[] text, int start, int end, Output out) {
    SoundChanges.Change change = null;
    // The next initial as it is spoken, or -1 for as it is written.
    int initial = -1;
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
        int opening = (c - FIRST_SYLLABLE) / FINALS;
        int last = c - FIRST_SYLLABLE - opening * FINALS;
        if (change == null) {
          out.append(openings[initial < 0 ? opening : initial * VOWELS + opening % VOWELS]);
        } else {
          out.append(change.initial());
          out.append(vowel(opening));
        }
        i++;
        change = null;
        initial = -1;
        if (!changes.isEmpty() && i < end && isSyllable(text[i])) {
          int junction = words.junction(text, start, i, end);
          last = junction % FINALS;
          initial = junction / FINALS / VOWELS;
          change = changes.find(last, junction / FINALS);
        }
        out.append(change == null ? finals[last] : change.last());
        part = last == 0 ? VOWEL : FINAL;
      } else {
        part = part(c);
        i++;
        boolean lone = i == end || index(text[i]) < 0 || part(text[i]) != VOWEL;
        Spelling own = lone ? alone[index(c)] : null;
        out.append(own == null ? jamo(c) : own);
      }
      // Old syllables have no precomposed form: their remaining parts follow as jamo.
      while (i < end && index(text[i]) >= 0 && part(text[i]) == part + 1) {
        out.append(jamo(text[i++]));
        part++;
      }
      out.commit(i);
    }
  }

  /** Lists the spellings of a modern conjoining jamo. A syllable is written as its jamo are. */
  @Override
  public void listSpellings(int letter, BiConsumer<String, String> rows) {
    if (letter < FIRST_INITIAL || letter >= NO_FINAL + FINALS) {
      return;
    }
    String jamo = Character.toString(letter);
    rows.accept(jamo, jamo(letter).text);
    for (int last = 0; last < FINALS && !changes.isEmpty(); last++) {
      for (int opening = 0; opening < openings.length; opening++) {
        SoundChanges.Change change = changes.find(last, opening);
        if (change != null && letter == NO_FINAL + last) {
          rows.accept(jamo, change.last().text);
        } else if (change != null && letter == FIRST_INITIAL + opening / VOWELS) {
          rows.accept(jamo, change.initial().text);
        }
      }
    }
  }

  @Override
  public Step step(char c) {
    if (!isSyllable(c) || !changes.isEmpty()) {
      return Step.NONE;
    }
    int syllable = c - FIRST_SYLLABLE;
    String spelling = openings[syllable / FINALS].text.concat(finals[syllable % FINALS].text);
    return Step.syllable(c, new Spelling(spelling), false);
  }

  @Override
  public boolean isSeparated() {
    return changes.isEmpty();
  }

  static boolean isSyllable(char c) {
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
