package dev.translit.internal.engine;

/** One of {@link CustomRules}: its replacement, in each case that a word may ask for. */
final class CustomRule {
  private final int keyLength;
  private final char[] asWritten;
  private final char[] title;
  private final char[] capitals;

  CustomRule(int keyLength, String replacement, boolean followsCase) {
    this.keyLength = keyLength;
    asWritten = replacement.toCharArray();
    title = followsCase ? inCase(replacement, Casing.TITLE) : asWritten;
    capitals = followsCase ? inCase(replacement, Casing.CAPITALS) : asWritten;
  }

  int keyLength() {
    return keyLength;
  }

  /** Returns the replacement for the key at index {@code at} of {@code text[0, length)}. */
  char[] replacement(char[] text, int at, int length) {
    return switch (Casing.of(text, at, at + keyLength, length)) {
      case AS_WRITTEN -> asWritten;
      case TITLE -> title;
      case CAPITALS -> capitals;
    };
  }

  private static char[] inCase(String text, Casing casing) {
    char[] chars = text.toCharArray();
    casing.apply(chars, 0, chars.length);
    return chars;
  }
}
