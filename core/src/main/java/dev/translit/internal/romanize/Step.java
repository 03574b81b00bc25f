package dev.translit.internal.romanize;

import dev.translit.internal.unicode.Composition;
import dev.translit.internal.unicode.Unicode;

/**
 * A char's usual spelling, and where it does not hold. Each reason that two chars in a row may have
 * to leave the {@link Shortcut} is a bit, which the first {@link #gives} and the second {@link
 * #minds}, so one AND tests them all. Immutable.
 */
public final class Step extends Spelling {
  /** The first is the start of a word, and the second has a rule for that. */
  static final long START = 1;

  /** The second is the end of a word, and the first has a rule for that. */
  static final long END = 1 << 1;

  /** The second may need a syllable separator or tone marks. */
  static final long SYLLABLE = 1 << 2;

  /** The second is a mark, which normalization may move before one in the first. */
  private static final long MARKS = 1 << 3;

  /** The first is a capital with a long spelling, and the second is not a small letter. */
  private static final long CAPITALS = 1 << 4;

  /** The two may be a word with a reading of its own. */
  private static final long WORD = 1 << 5;

  /** A script's index and its inverse lie here, swapped in the first, so two scripts clash. */
  private static final int SCRIPTS = 6;

  private static final int SCRIPT_BITS = Integer.bitCount(Unicode.SCRIPT);

  /** The {@link Sieve}'s bits for the second's rules lie here, and then those for the first's. */
  private static final int RULES = SCRIPTS + 2 * SCRIPT_BITS;

  private static final int RULE_BITS = (Long.SIZE - RULES) / 2;

  /** A char that needs its romanizer. */
  public static final Step NONE = new Step(EMPTY, -1, -1, false, false);

  /** A char that needs its romanizer, and that changes the profile of the text around it. */
  public static final Step EXCLUSIVE = new Step(EMPTY, -1, -1, false, false);

  final long gives;
  final long minds;

  /** 1 if it belongs to the unit before it, and else 0. */
  final int attaches;

  /** 1 if a consonant after it belongs to its unit, and else 0. */
  final int joins;

  private Step(Spelling spelling, long gives, long minds, boolean attaches, boolean joins) {
    super(spelling.text, spelling.replacesVowel != 0, spelling.carriesVowel != 0);
    this.gives = gives;
    this.minds = minds;
    this.attaches = attaches ? 1 : 0;
    this.joins = joins ? 1 : 0;
  }

  /** Returns the step of an ASCII char that parts words. */
  public static Step gap(char c) {
    return new Step(new Spelling(String.valueOf(c)), START | SYLLABLE, END, false, false);
  }

  /** Returns whether a char's step is a {@link #gap}, given that it has one. */
  static boolean isGap(char c) {
    return c < 0x80 && !Unicode.is(c, Unicode.LETTER);
  }

  /** Returns the step of a kana that is spelled the same beside all others with a step. */
  static Step mora(char c, Spelling spelling) {
    return of(c, spelling, 0, 0, false, false);
  }

  /** Returns the step of a syllable, whose spelling may be known only where it is {@code alone}. */
  static Step syllable(char c, Spelling spelling, boolean alone) {
    return of(c, spelling, alone ? WORD : 0, WORD | SYLLABLE, false, false);
  }

  /** Returns the step of a letter of an alphabet. */
  static Step letter(char c, Alphabet alphabet) {
    Letter letter = alphabet.letter(c);
    if (letter.plain == null || letter.transparent || letter.letterCase == Letter.EITHER_CASE) {
      return NONE;
    }
    boolean capital = letter.letterCase == Unicode.UPPER;
    Spelling spelling = capital ? letter.plain.capitalized() : letter.plain;
    // A word that is all ASCII stays as it is, whatever the rules say.
    if (c < 0x80 && !spelling.text.equals(String.valueOf(c))) {
      return NONE;
    }
    long gives = gives(letter, alphabet) | (capital && spelling.length > 1 ? CAPITALS | END : 0);
    long minds = minds(letter, alphabet) | (letter.letterCase == Unicode.LOWER ? 0 : CAPITALS);
    return of(c, spelling, gives, minds, false, false);
  }

  /** Returns the step of a letter or sign of an abugida. */
  static Step akshara(char c, Alphabet alphabet, boolean joinsConjuncts) {
    Letter letter = alphabet.letter(c);
    Spelling spelling = letter.plain;
    if (spelling == null
        || letter.transparent
        || (letter.attached ? spelling.isSilent() : spelling.replacesVowel != 0)) {
      return NONE;
    }
    long minds = minds(letter, alphabet) | (letter.attached ? START : 0);
    boolean joins = joinsConjuncts && spelling.isVirama();
    return of(c, spelling, gives(letter, alphabet), minds, letter.attached, joins);
  }

  private static Step of(
      char c, Spelling spelling, long gives, long minds, boolean attaches, boolean joins) {
    long script = Unicode.properties(c) & Unicode.SCRIPT;
    long inverse = script ^ Unicode.SCRIPT;
    long mark = Unicode.is(c, Unicode.COMBINING) ? MARKS : 0;
    long hasMark = Composition.base(c) == c ? mark : MARKS;
    return spelling.length > MAX_INLINE
        ? NONE
        : new Step(
            spelling,
            gives | hasMark | ((inverse | (script << SCRIPT_BITS)) << SCRIPTS),
            minds | mark | ((script | (inverse << SCRIPT_BITS)) << SCRIPTS),
            attaches,
            joins);
  }

  private static long gives(Letter letter, Alphabet alphabet) {
    return rules(letter.passes, letter.triggersAfter)
        | (letter.isTriggered(0, alphabet.edgePasses) ? END : 0);
  }

  private static long minds(Letter letter, Alphabet alphabet) {
    return rules(letter.triggersBefore, letter.passes)
        | (letter.isTriggered(alphabet.edgePasses, 0) ? START : 0);
  }

  private static long rules(long ofSecond, long ofFirst) {
    return (fold(ofSecond) | (fold(ofFirst) << RULE_BITS)) << RULES;
  }

  /** Lets tests share bits, which only sends more words the long way. */
  private static long fold(long tests) {
    return (tests | (tests >>> RULE_BITS) | (tests >>> (2 * RULE_BITS))) & ((1L << RULE_BITS) - 1);
  }
}
