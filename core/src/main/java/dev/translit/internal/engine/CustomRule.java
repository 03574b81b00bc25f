package dev.translit.internal.engine;

import dev.translit.internal.unicode.Unicode;

/** One of {@link CustomRules}: its replacement, in each case that a word may ask for. */
final class CustomRule {
  private static final int CASED = Unicode.UPPER | Unicode.LOWER;

  private final int keyLength;
  private final boolean followsCase;
  private final char[] plain;
  private final char[] title;
  private final char[] capitals;

  CustomRule(int keyLength, String replacement, boolean followsCase) {
    this.keyLength = keyLength;
    this.followsCase = followsCase;
    plain = replacement.toCharArray();
    title = upperCase(plain, 1);
    capitals = upperCase(plain, plain.length);
  }

  int keyLength() {
    return keyLength;
  }

  /** Returns the replacement for the key at index {@code at} of {@code text[0, length)}. */
  char[] replacement(char[] text, int at, int length) {
    int keyEnd = at + keyLength;
    int first = nextCased(text, at, keyEnd);
    if (!followsCase || first == keyEnd || caseAt(text, first, keyEnd) == Unicode.LOWER) {
      return plain;
    }
    int second = nextCased(text, after(text, first, keyEnd), keyEnd);
    while (second < length
        && Unicode.is(Character.codePointAt(text, second, length), Unicode.MARK)) {
      second = after(text, second, length);
    }
    int neighbour = second == length ? 0 : caseAt(text, second, length);
    return (neighbour != 0 ? neighbour : caseBefore(text, at)) == Unicode.UPPER ? capitals : title;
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

  private static char[] upperCase(char[] text, int letters) {
    char[] upper = text.clone();
    int i = nextCased(text, 0, text.length);
    for (int done = 0; done < letters && i < text.length; done++) {
      i += Character.toChars(Unicode.toUpper(Character.codePointAt(text, i)), upper, i);
      i = nextCased(text, i, text.length);
    }
    return upper;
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
