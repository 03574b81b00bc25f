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
    long previous = alphabet.edgePasses;
    for (int i = start, next; i < end; i = next) {
      int c = Character.codePointAt(text, i, end);
      Letter letter = alphabet.letter(c);
      next = i + Character.charCount(c);
      char[] to = letter.plain;
      long passes = letter.transparent ? previous : letter.passes;
      long following = letter.triggersAfter == 0 ? 0 : passesAt(text, next, end);
      if (((previous & letter.triggersBefore) | (following & letter.triggersAfter)) != 0) {
        for (Rule rule : letter.rules) {
          int ruleEnd =
              rule.mayApply(previous, following)
                  ? alphabet.match(rule, text, start, i, next, end)
                  : -1;
          if (ruleEnd >= 0) {
            to = rule.to;
            next = ruleEnd;
            passes = alphabet.letter(Character.codePointBefore(text, next, start)).passes;
            break;
          }
        }
      }
      previous = passes;
      if (to == null) {
        next = out.unmapped(text, i, end);
        continue;
      }
      if (to.length == 1) {
        out.append(to[0]);
      } else {
        out.append(to);
      }
      if (letter.letterCase == Unicode.UPPER && to.length > 0) {
        int written = out.length() - to.length;
        boolean whole = to.length > 1 && isInCapitals(text, start, i, end);
        out.upperCase(written, whole ? out.length() : written + 1);
      }
      out.commit(next);
    }
  }

  private long passesAt(char[] text, int index, int end) {
    Letter letter = alphabet.following(text, index, end);
    return letter == null ? alphabet.edgePasses : letter.passes;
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
