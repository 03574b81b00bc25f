package dev.translit.lucene;

import dev.translit.internal.romanize.Output;
import dev.translit.internal.unicode.Unicode;

/**
 * Decides which source offset each offset of romanized text stands for.
 *
 * <p>Lucene asks one function for both the start and the end of a token. So a unit's source is
 * passed right after the first letter of its output: a token that starts at that letter or before
 * starts at the source, and one that ends anywhere later, before a separator say, covers all of it.
 */
final class OffsetMap {
  private static final int WORD = Unicode.LETTER | Unicode.DIGIT | Unicode.MARK;

  private final Corrections corrections = new Corrections();

  /** The length of silent letters that begin a word, which belong to the token after them. */
  private int deferred;

  private char lastWritten;

  /** Records the units {@code [first, last)} of the romanization of {@code source}. */
  void add(char[] source, Output out, int first, int last) {
    char[] chars = out.chars();
    int start = out.sourceStart(first);
    int from = out.outputStart(first);
    int firstChar = from;
    for (int unit = first; unit < last; unit++) {
      int same = deferred == 0 ? oneToOne(out, unit, last, start, from) : 0;
      if (same > 0) {
        corrections.copy(same);
        unit += same;
        start += same;
        from += same;
      }
      int end = out.sourceEnd(unit);
      // A unit with no source, such as a separator or the tail of ½, goes with the one before.
      if (unit + 1 < last && out.sourceEnd(unit + 1) == end) {
        continue;
      }
      int to = out.outputEnd(unit);
      if (to == from) {
        char before = from > firstChar ? chars[from - 1] : lastWritten;
        addSilent(source, start, end, before);
      } else if (end - start == 1 && deferred == 0 && (to - from == 1 || isWord(chars[from]))) {
        corrections.copy(1);
        corrections.change(to - from - 1);
      } else {
        addWords(source, start, end, chars, from, to);
      }
      start = end;
      from = to;
    }
    lastWritten = from > firstChar ? chars[from - 1] : lastWritten;
    corrections.flush();
  }

  /** Maps the end of the output to the end of the source, where a field's next value starts. */
  void finish() {
    corrections.change(-deferred);
    deferred = 0;
    corrections.flush();
  }

  int correct(int offset) {
    return corrections.correct(offset);
  }

  /** Counts the units from {@code unit} on that turn one char into one, short of the last such. */
  private static int oneToOne(Output out, int unit, int last, int start, int from) {
    int count = 0;
    while (unit + count < last
        && out.sourceEnd(unit + count) == start + count + 1
        && out.outputEnd(unit + count) == from + count + 1) {
      count++;
    }
    return count - 1;
  }

  private void addSilent(char[] source, int start, int end, char before) {
    boolean beginsWord =
        start < end
            && !isWord(before)
            && Unicode.is(Character.codePointAt(source, start, end), Unicode.LETTER);
    if (deferred > 0 || beginsWord) {
      deferred += end - start;
    } else {
      corrections.change(start - end);
    }
  }

  /** Gives each word of the output one source character while they last, and the last the rest. */
  private void addWords(char[] source, int start, int end, char[] chars, int from, int to) {
    int done = from;
    int word = nextWord(chars, from, from, to);
    word = word == to ? from : word;
    for (int i = start; i < end; ) {
      int next = nextWord(chars, from, word + 1, to);
      int taken = next == to ? end - i : Character.charCount(Character.codePointAt(source, i, end));
      corrections.change(word - done);
      corrections.copy(1);
      corrections.change(1 - taken - deferred);
      deferred = 0;
      i += taken;
      done = word + 1;
      word = next;
    }
    corrections.change(to - done);
  }

  private static int nextWord(char[] chars, int from, int index, int to) {
    int i = index;
    while (i < to && !(isWord(chars[i]) && (i == from || !isWord(chars[i - 1])))) {
      i++;
    }
    return i;
  }

  private static boolean isWord(char c) {
    return (Unicode.properties(c) & WORD) != 0;
  }
}
