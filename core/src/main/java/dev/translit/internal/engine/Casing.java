package dev.translit.internal.engine;

import dev.translit.internal.unicode.Unicode;

/** The case that a word asks of the text that replaces some of its letters. */
enum Casing {
  AS_WRITTEN,
  TITLE,
  CAPITALS;

  private static final int CASED = Unicode.UPPER | Unicode.LOWER;

  /**
   * Returns the case of {@code text[start, end)}, within a text of {@code length} chars. A capital
   * stands in capitals if the next letter is one, or at the end of a word if the last was.
   */
  static Casing of(char[] text, int start, int end, int length) {
    int first = nextCased(text, start, end);
    if (first == end || caseAt(text, first, end) == Unicode.LOWER) {
      return AS_WRITTEN;
    }
    int next = nextCased(text, after(text, first, end), end);
    while (next < length && Unicode.is(Character.codePointAt(text, next, length), Unicode.MARK)) {
      next = after(text, next, length);
    }
    int following = next == length ? 0 : caseAt(text, next, length);
    int neighbour = following != 0 ? following : caseBefore(text, start);
    return neighbour == Unicode.UPPER ? CAPITALS : TITLE;
  }

  /** Puts {@code text[start, end)} in this case. */
  void apply(char[] text, int start, int end) {
    int i = this == AS_WRITTEN ? end : nextCased(text, start, end);
    while (i < end) {
      i += Character.toChars(Unicode.toUpper(Character.codePointAt(text, i, end)), text, i);
      i = this == TITLE ? end : nextCased(text, i, end);
    }
  }

  private static int caseBefore(char[] text, int index) {
    for (int i = index; i > 0; ) {
      int c = Character.codePointBefore(text, i);
      if (!Unicode.is(c, Unicode.MARK)) {
        return Unicode.properties(c) & CASED;
      }
      i -= Character.charCount(c);
    }
    return 0;
  }

  private static int nextCased(char[] text, int start, int end) {
    int i = start;
    while (i < end && caseAt(text, i, end) == 0) {
      i = after(text, i, end);
    }
    return i;
  }

  private static int caseAt(char[] text, int index, int end) {
    return Unicode.properties(Character.codePointAt(text, index, end)) & CASED;
  }

  private static int after(char[] text, int index, int end) {
    return index + Character.charCount(Character.codePointAt(text, index, end));
  }
}
