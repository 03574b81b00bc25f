package dev.translit.internal.romanize;

import dev.translit.internal.data.Table;
import dev.translit.internal.unicode.Unicode;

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
  private static final char INHERENT_VOWEL = 'a';
  private static final int[] ALL_WRITTEN = {};

  private final Alphabet alphabet;
  private final boolean joinsConjuncts;
  private final boolean deletesSchwa;
  private final int tsheg;

  /** Compiles a table of kind {@code abugida}. */
  public AbugidaRomanizer(Table table) {
    alphabet = new Alphabet(table);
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
    boolean vowelDue = false;
    boolean inConjunct = false;
    for (int i = start; i < end; ) {
      int c = Character.codePointAt(text, i, end);
      Letter letter = alphabet.letter(c);
      int next = i + Character.charCount(c);
      char[] to = letter.plain;
      long following = letter.triggersAfter == 0 ? 0 : alphabet.passesAt(text, next, end);
      for (Rule rule : letter.rules) {
        int ruleEnd =
            rule.mayApply(previous, following)
                ? alphabet.match(rule, text, start, i, next, end)
                : -1;
        if (ruleEnd >= 0) {
          to = rule.to;
          next = ruleEnd;
          letter = alphabet.letter(Character.codePointBefore(text, next, start));
          break;
        }
      }
      previous = letter.transparent ? previous : letter.passes;
      boolean attached = Unicode.is(c, Unicode.MARK | Unicode.IGNORABLE);
      if (attached && (to == null || to.length == 0)) {
        i = next;
        continue;
      }
      boolean replaces = to != null && replacesVowel(to);
      boolean carries = to != null && carriesVowel(to);
      if (vowelDue && !replaces) {
        out.append(INHERENT_VOWEL);
      }
      if (!attached && !(inConjunct && carries) && i > unitStart) {
        out.commit(i);
        if (text[i - 1] == tsheg && Unicode.is(c, Unicode.LETTER | Unicode.DIGIT)) {
          out.separate();
        }
      }
      if (to == null) {
        next = out.unmapped(text, i, end);
        unitStart = next;
      } else {
        out.append(to, replaces ? 1 : 0, carries ? to.length - 1 : to.length);
      }
      vowelDue = carries && !(deletesSchwa && silent[i - start] != 0);
      inConjunct = joinsConjuncts && replaces && to != null && to.length == 1;
      i = next;
    }
    if (vowelDue) {
      out.append(INHERENT_VOWEL);
    }
    if (unitStart < end) {
      out.commit(end);
    }
  }

  /** Returns whether an output takes the inherent vowel from the letter before. */
  static boolean replacesVowel(char[] to) {
    return to.length > 0 && to[0] == '-';
  }

  /** Returns whether an output ends in the inherent vowel. */
  static boolean carriesVowel(char[] to) {
    return to.length > 0 && to[to.length - 1] == '+';
  }
}
