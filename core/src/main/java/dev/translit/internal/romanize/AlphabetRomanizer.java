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
    Letter previous = null;
    for (int i = start; i < end; ) {
      int c = Character.codePointAt(text, i, end);
      Letter letter = alphabet.letter(c);
      int next = i + Character.charCount(c);
      char[] to = letter.plain;
      Letter last = letter;
      if (letter.rules.length > 0) {
        Letter following = alphabet.following(text, next, end);
        for (Rule rule : letter.rules) {
          int ruleEnd =
              rule.mayApply(previous, following)
                  ? alphabet.match(rule, text, start, i, next, end)
                  : -1;
          if (ruleEnd >= 0) {
            to = rule.to;
            next = ruleEnd;
            last = alphabet.letter(Character.codePointBefore(text, next, start));
            break;
          }
        }
      }
      previous = last.transparent ? previous : last;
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

  /** A capital stands in capitals if the next letter is one, or at the end if the last was. */
  private boolean isInCapitals(char[] text, int start, int at, int end) {
    Letter following = alphabet.following(text, Alphabet.after(text, at, end), end);
    if (following != null && following.letterCase != 0) {
      return following.letterCase == Unicode.UPPER;
    }
    int previous = alphabet.previous(text, start, at);
    return previous >= start && alphabet.letterAt(text, previous, end).letterCase == Unicode.UPPER;
  }
}
