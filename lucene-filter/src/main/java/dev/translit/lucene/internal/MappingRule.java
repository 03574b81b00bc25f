package dev.translit.lucene.internal;

import java.util.HexFormat;

/**
 * One rule in the syntax of the {@code mapping} char filter: {@code ĉ => cx} as the servers write
 * it, or {@code "ĉ" => "cx"} as Lucene and Solr do.
 */
record MappingRule(String from, String to) {
  static final String ARROW = "=>";

  /** What editors and spreadsheets leave around a rule, beside ASCII spaces and controls. */
  private static final String BLANKS = "\u00A0\u3000\uFEFF";

  /** Parses a trimmed rule, or throws an IllegalArgumentException that says what is wrong. */
  static MappingRule parse(String rule) {
    int arrow = arrow(rule);
    if (arrow < 0) {
      throw new IllegalArgumentException(
          rule.startsWith(ARROW)
              ? "nothing stands before the arrow; write a space as \\u0020"
              : "expected a rule of the form from => to");
    }
    String from = trim(rule.substring(0, arrow));
    String to = trim(rule.substring(arrow + ARROW.length()));
    if (isQuoted(from) && isQuoted(to)) {
      from = from.substring(1, from.length() - 1);
      to = to.substring(1, to.length() - 1);
    } else if (to.indexOf(ARROW) > 0) {
      throw new IllegalArgumentException(
          "more than one arrow; give each rule by itself, or write a literal arrow as =\\>");
    } else if (to.startsWith("\"") && from.startsWith("\"") && from.length() > 1) {
      throw new IllegalArgumentException(
          "unbalanced quotes; quote both sides, or write a literal quote as \\\"");
    }
    if (from.isEmpty()) {
      throw new IllegalArgumentException("the text to replace is empty");
    }
    return new MappingRule(unescape(from), unescape(to));
  }

  /** Returns where the arrow that parts a rule's sides stands, or -1. */
  static int arrow(String rule) {
    int afterQuote = rule.indexOf(ARROW, Math.max(1, closingQuote(rule)));
    return afterQuote >= 0 ? afterQuote : rule.indexOf(ARROW, 1);
  }

  /** Returns where the quote that a text begins with is closed, or -1. */
  static int closingQuote(String text) {
    if (text.startsWith("\"")) {
      for (int i = 1; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
        if (text.charAt(i) == '"') {
          return i;
        }
      }
    }
    return -1;
  }

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || BLANKS.indexOf(c) >= 0;
  }

  private static boolean isQuoted(String side) {
    return side.length() > 1 && side.startsWith("\"") && side.endsWith("\"");
  }

  private static String unescape(String side) {
    StringBuilder plain = new StringBuilder(side.length());
    for (int i = 0; i < side.length(); ) {
      char c = side.charAt(i++);
      if (c != '\\') {
        plain.append(c);
      } else if (i == side.length()) {
        throw new IllegalArgumentException(
            "a backslash escapes nothing; write a backslash as \\\\ and a space as \\u0020");
      } else if (side.charAt(i) == 'u') {
        plain.append(codeUnit(side, i + 1));
        i += 5;
      } else {
        char escaped = side.charAt(i++);
        int control = "ntrbf".indexOf(escaped);
        plain.append(control < 0 ? escaped : "\n\t\r\b\f".charAt(control));
      }
    }
    String text = plain.toString();
    if (text.codePoints().anyMatch(c -> c <= 0xFFFF && Character.isSurrogate((char) c))) {
      throw new IllegalArgumentException("half of a surrogate pair; write both halves");
    }
    return text;
  }

  private static char codeUnit(String side, int start) {
    try {
      return (char) HexFormat.fromHexDigits(side, start, start + 4);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("\\u takes four hex digits, as in \\u0020", e);
    }
  }
}
