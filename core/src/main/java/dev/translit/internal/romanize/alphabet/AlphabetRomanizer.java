package dev.translit.internal.romanize.alphabet;

import dev.translit.internal.data.Table;
import dev.translit.internal.romanize.Output;
import dev.translit.internal.romanize.Romanizer;
import dev.translit.internal.romanize.Spelling;
import dev.translit.internal.romanize.Step;
import dev.translit.internal.unicode.Unicode;
import java.util.function.BiConsumer;

/**
 * Romanizes alphabets and syllabaries letter by letter, by the context rules of an {@link
 * Alphabet}. Case follows the word: Щука is Shchuka and ЩУКА is SHCHUKA.
 */
public final class AlphabetRomanizer implements Romanizer {
  private final Alphabet alphabet;

  /** Compiles a table of kind {@code alphabet}. */
  public AlphabetRomanizer(Table table) {
    alphabet = new Alphabet(table, false);
  }

  @Override
  public void romanize(char[] text, int start, int end, Output out) {
    long previous = alphabet.edgePasses;
    for (int i = start, next; i < end; i = next) {
      int c = Character.codePointAt(text, i, end);
      Letter letter = alphabet.letter(c);
      next = i + Character.charCount(c);
      Spelling to = letter.plain;
      long passes = letter.transparent ? previous : letter.passes;
      long following = letter.triggersAfter == 0 ? 0 : alphabet.passesAt(text, next, end);
      if (letter.isTriggered(previous, following)) {
        Rule rule = alphabet.find(letter, previous, following, text, start, i, end);
        if (rule != null) {
          to = rule.to;
          if (rule.from.length > 1) {
            next = alphabet.endOf(rule, text, next, end);
            passes = alphabet.letter(Character.codePointBefore(text, next, start)).passes;
          }
        }
      }
      previous = passes;
      if (to == null) {
        next = out.unmapped(text, i, end);
        continue;
      }
      out.append(to);
      if ((letter.letterCase & Unicode.UPPER) != 0 && to.length > 0) {
        int written = out.length() - to.length;
        out.upperCase(written, written + capitals(letter, to.length, text, start, i, end));
      }
      out.commit(next);
    }
  }

  @Override
  public void listSpellings(int letter, BiConsumer<String, String> rows) {
    alphabet.listSpellings(letter, rows);
  }

  @Override
  public Step step(char c) {
    return LetterSteps.letter(c, alphabet);
  }

  /**
   * Returns how many chars of a capital's output are capitals: all of them if the next letter is
   * one, or at the end of the word if the last was.
   */
  private int capitals(Letter letter, int length, char[] text, int start, int at, int end) {
    if (length == 1 && letter.letterCase == Unicode.UPPER) {
      return 1;
    }
    Letter following = alphabet.following(text, Alphabet.after(text, at, end), end);
    int next = following == null ? 0 : following.letterCase;
    int before = alphabet.previous(text, start, at);
    boolean afterCapital =
        before >= start && alphabet.letterAt(text, before, end).letterCase == Unicode.UPPER;
    if (letter.letterCase == Letter.EITHER_CASE) {
      return afterCapital && next != Unicode.LOWER ? length : 0;
    }
    return next == Unicode.UPPER || (next != Unicode.LOWER && afterCapital) ? length : 1;
  }
}
