package dev.translit.lucene.internal;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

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
    int arrow = arrow(rule, 0);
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
    } else if (isQuoted(from) || isQuoted(to)) {
      throw new IllegalArgumentException(
          "quotes on one side only; quote both, or write a literal quote as \\\"");
    }
    if (from.isEmpty()) {
      throw new IllegalArgumentException("the text to replace is empty");
    }
    return new MappingRule(unescape(from), unescape(to));
  }

  /** Cuts a trimmed line into rules, at the first comma after each arrow that another follows. */
  static List<String> split(String line) {
    List<String> rules = new ArrayList<>();
    int lastArrow = line.lastIndexOf(ARROW);
    int start = 0;
    for (int arrow = arrow(line, 0); arrow >= 0; arrow = arrow(line, start)) {
      int value = skipBlanks(line, arrow + ARROW.length());
      int from = line.startsWith(",,", value) ? value + 1 : afterQuotes(line, value);
      int comma = unescapedIndex(line, ',', from);
      if (comma < 0 || comma > lastArrow) {
        break;
      }
      rules.add(line.substring(start, comma));
      start = skipBlanks(line, comma + 1);
    }
    rules.add(line.substring(start));
    return rules;
  }

  /**
   * Returns a trimmed line up to its comment. The rules {@code # => x} and {@code x => #1} stay.
   */
  static String withoutComment(String line) {
    if (line.startsWith("#") && !line.startsWith(ARROW, skipBlanks(line, 1))) {
      return "";
    }
    int arrow = arrow(line, 0);
    if (arrow >= 0) {
      int value = skipBlanks(line, arrow + ARROW.length());
      for (int i = afterQuotes(line, value); i < line.length() - 1; i++) {
        if (line.charAt(i) == '#'
            && isBlank(line.charAt(i - 1))
            && (i > value || isBlank(line.charAt(i + 1)))) {
          return trim(line.substring(0, i));
        }
      }
    }
    return line;
  }

  /** Returns where the arrow of the rule that begins at {@code start} stands, or -1. */
  private static int arrow(String text, int start) {
    int first = text.indexOf(ARROW, start + 1);
    int afterKey = skipBlanks(text, afterQuotes(text, start));
    return afterKey > start && text.startsWith(ARROW, afterKey) ? afterKey : first;
  }

  /** Returns the end of the quoted text that begins at {@code start}, or else {@code start}. */
  private static int afterQuotes(String text, int start) {
    int close = text.startsWith("\"", start) ? unescapedIndex(text, '"', start + 1) : -1;
    return close < 0 ? start : close + 1;
  }

  private static int unescapedIndex(String text, char wanted, int start) {
    for (int i = start; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      if (text.charAt(i) == wanted) {
        return i;
      }
    }
    return -1;
  }

  private static int skipBlanks(String text, int start) {
    int i = start;
    while (i < text.length() && isBlank(text.charAt(i))) {
      i++;
    }
    return i;
  }

  static String trim(String text) {
    int start = skipBlanks(text, 0);
    int end = text.length();
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || BLANKS.indexOf(c) >= 0;
  }

  private static boolean isQuoted(String side) {
    return side.length() > 1
        && side.startsWith("\"")
        && side.endsWith("\"")
        && (afterQuotes(side, 0) == side.length() || !side.contains(ARROW));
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
