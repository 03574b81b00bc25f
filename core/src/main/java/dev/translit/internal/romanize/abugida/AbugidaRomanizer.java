package dev.translit.internal.romanize.abugida;

import dev.translit.internal.data.Table;
import dev.translit.internal.romanize.Output;
import dev.translit.internal.romanize.Romanizer;
import dev.translit.internal.romanize.Spelling;
import dev.translit.internal.romanize.Step;
import dev.translit.internal.romanize.alphabet.Alphabet;
import dev.translit.internal.romanize.alphabet.Letter;
import dev.translit.internal.romanize.alphabet.LetterSteps;
import dev.translit.internal.romanize.alphabet.Rule;
import dev.translit.internal.unicode.Unicode;
import java.util.function.BiConsumer;

/**
 * Romanizes the Brahmic scripts, whose consonants carry an "a" until a sign says otherwise: नमस्ते
 * is namaste. The rules are those of an {@link Alphabet}, with two signs in their outputs: a last
 * {@code +} adds the inherent vowel, and a first {@code -} takes it from the letter before.
 *
 * <pre>
 * क    k+     # a consonant
 * ि    -i     # a vowel sign
 * ्    -      # the virama
 * ꦿ    -r+    # a medial consonant
 * इ    i      # anything else: a vowel letter, a final consonant, punctuation
 * </pre>
 *
 * <p>A unit is an akshara: a letter or conjunct with its signs. With {@code @conjuncts apart} a
 * virama ends it, for scripts in which it closes a syllable or even a word. With {@code @schwa
 * spoken} the inherent vowel is left out where {@link SchwaDeletion} finds it silent. The character
 * that {@code @tsheg} names parts syllables, and gives the syllable separator.
 */
public final class AbugidaRomanizer implements Romanizer {
  private static final int[] ALL_WRITTEN = {};

  private final Alphabet alphabet;
  private final boolean joinsConjuncts;
  private final boolean deletesSchwa;
  private final int tsheg;

  /** Compiles a table of kind {@code abugida}. */
  public AbugidaRomanizer(Table table) {
    alphabet = new Alphabet(table, true);
    joinsConjuncts = !table.value("conjuncts", "").equals("apart");
    deletesSchwa = table.value("schwa", "").equals("spoken");
    String mark = table.value("tsheg", "");
    tsheg = mark.isEmpty() ? -1 : mark.charAt(0);
  }

  @Override
  public void romanize(char[] text, int start, int end, Output out) {
    int[] silent = deletesSchwa ? SchwaDeletion.find(alphabet, text, start, end, out) : ALL_WRITTEN;
    long previous = alphabet.edgePasses;
    int unitStart = start;
    // The inherent vowel is written at once and taken back by a sign, which needs no branch.
    int openVowel = 0;
    boolean inConjunct = false;
    boolean findsUnits = out.isMapped() || tsheg >= 0;
    for (int i = start, next; i < end; i = next) {
      int c = Character.codePointAt(text, i, end);
      Letter letter = alphabet.letter(c);
      next = i + Character.charCount(c);
      Spelling to = letter.plain;
      boolean attached = letter.attached;
      long following = letter.triggersAfter == 0 ? 0 : alphabet.passesAt(text, next, end);
      if (letter.isTriggered(previous, following)) {
        Rule rule = alphabet.find(letter, previous, following, text, start, i, end);
        if (rule != null) {
          to = rule.to;
          next = alphabet.endOf(rule, text, next, end);
          letter = alphabet.letter(Character.codePointBefore(text, next, start));
        }
      }
      previous = letter.transparent ? previous : letter.passes;
      if ((to == null || to.isSilent()) && attached) {
        continue;
      }
      Spelling known = to == null ? Spelling.EMPTY : to;
      out.retract(openVowel & known.replacesVowel);
      openVowel = known.carriesVowel;
      if (findsUnits) {
        if (!attached && !(inConjunct && openVowel != 0) && i > unitStart) {
          endUnit(text, i, c, out);
        }
        inConjunct = joinsConjuncts && known.isVirama();
      }
      if (to == null) {
        next = out.unmapped(text, i, end);
        unitStart = next;
      } else {
        out.append(to);
      }
      if (deletesSchwa && silent[i - start] != 0) {
        out.retract(openVowel);
        openVowel = 0;
      }
    }
    if (unitStart < end) {
      out.commit(end);
    }
  }

  @Override
  public void listSpellings(int letter, BiConsumer<String, String> rows) {
    alphabet.listSpellings(letter, rows);
  }

  @Override
  public Step step(char c) {
    return deletesSchwa || tsheg >= 0
        ? Step.NONE
        : LetterSteps.akshara(c, alphabet, joinsConjuncts);
  }

  /** Ends the akshara before the code point {@code c}, which is at {@code index}. */
  private void endUnit(char[] text, int index, int c, Output out) {
    out.commit(index);
    if (text[index - 1] == tsheg && Unicode.is(c, Unicode.LETTER | Unicode.DIGIT)) {
      out.separate();
    }
  }
}
