package dev.translit.internal.romanize;

import dev.translit.internal.data.Table;
import dev.translit.internal.unicode.Unicode;

/**
 * Romanizes alphabets and syllabaries letter by letter, by the context rules of an {@link
 * Alphabet}. Case follows the word: Щука is Shchuka and ЩУКА is SHCHUKA.
 */
public final class AlphabetRomanizer implements Romanizer {
  private final Alphabet alphabet;

  /** Compiles a table of kind {@code alphabet}. */
  public AlphabetRomanizer(Table table) {
    alphabet = new Alphabet(table);
  }

  @Override
  public void romanize(char[] text, int start, int end, Output out) {
    for (int i = start; i < end; ) {
      int c = Character.codePointAt(text, i, end);
      Letter letter = alphabet.letter(c);
      int next = i + Character.charCount(c);
      char[] to = letter.plain;
      for (Rule rule : letter.rules) {
        int ruleEnd = match(rule, text, start, i, next, end);
        if (ruleEnd >= 0) {
          to = rule.to;
          next = ruleEnd;
          break;
        }
      }
      if (to == null) {
        i = out.unmapped(text, i, end);
        continue;
      }
      int written = out.length();
      out.append(to);
      if (letter.letterCase == Unicode.UPPER && to.length > 0) {
        boolean whole = to.length > 1 && isInCapitals(text, start, i, end);
        out.upperCase(written, whole ? out.length() : written + 1);
      }
      out.commit(next);
      i = next;
    }
  }

  /** Returns where the rule's letters end if it applies to the letter at {@code [at, next)}. */
  private int match(Rule rule, char[] text, int start, int at, int next, int end) {
    int ruleEnd = next;
    for (int k = 1; k < rule.from.length; k++) {
      int i = skipForward(text, ruleEnd, end);
      if (i == end || letterAt(text, i, end).id != rule.from[k]) {
        return -1;
      }
      ruleEnd = after(text, i, end);
    }
    int i = at;
    for (Rule.Test test : rule.before) {
      i = previous(text, start, i);
      if (!test.accepts(i < start ? null : letterAt(text, i, end))) {
        return -1;
      }
    }
    i = ruleEnd;
    for (Rule.Test test : rule.after) {
      i = skipForward(text, i, end);
      if (!test.accepts(i == end ? null : letterAt(text, i, end))) {
        return -1;
      }
      i = i == end ? end : after(text, i, end);
    }
    return ruleEnd;
  }

  /** A capital stands in capitals if the next letter is one, or at the end if the last was. */
  private boolean isInCapitals(char[] text, int start, int at, int end) {
    int next = skipForward(text, after(text, at, end), end);
    int following = next == end ? 0 : letterAt(text, next, end).letterCase;
    if (following != 0) {
      return following == Unicode.UPPER;
    }
    int previous = previous(text, start, at);
    return previous >= start && letterAt(text, previous, end).letterCase == Unicode.UPPER;
  }

  private int skipForward(char[] text, int from, int end) {
    int i = from;
    while (i < end && letterAt(text, i, end).transparent) {
      i = after(text, i, end);
    }
    return i;
  }

  /** Returns where the letter before {@code from} begins, or less than {@code start}. */
  private int previous(char[] text, int start, int from) {
    for (int i = from; i > start; ) {
      int c = Character.codePointBefore(text, i, start);
      i -= Character.charCount(c);
      if (!alphabet.letter(c).transparent) {
        return i;
      }
    }
    return start - 1;
  }

  private Letter letterAt(char[] text, int index, int end) {
    return alphabet.letter(Character.codePointAt(text, index, end));
  }

  private static int after(char[] text, int index, int end) {
    return index + Character.charCount(Character.codePointAt(text, index, end));
  }
}
