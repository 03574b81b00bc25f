package dev.translit.internal.search.lookup;

import dev.translit.internal.search.dictionary.Pruning;
import dev.translit.internal.search.model.Alphabet;
import java.util.Set;

/** How unlikely a spelling may be before a walk turns back, for each kind of walk. */
@SuppressWarnings("ImmutableEnumChecker") // a Pruning is immutable
enum BeamWidths {
  /** For sure spellings that are unfinished, inside a text or behind a clitic. */
  SURE_PART(new Pruning(0.3f, 1.1f, 11), new Pruning(0, 0.8f, 11), new Pruning(1.5f, 1.1f, 9)),
  /** For the sure spellings of a word. */
  SURE(new Pruning(2.8f, 1.15f, 14), new Pruning(2.4f, 0.9f, 13), new Pruning(3, 1.3f, 11)),
  /** For weak spellings inside a text, behind a clitic, or both split and joined. */
  WEAK_PART(new Pruning(3, 1.2f, 13), new Pruning(2, 0.9f, 13), new Pruning(1.5f, 1.3f, 11)),
  /** For a word still being typed. A few letters with a typo would begin half of the terms. */
  WEAK_PREFIX(new Pruning(5.6f, 1.2f, 16), new Pruning(5.5f, 1, 16), Pruning.NONE),
  /** For the weak spellings of a word: wide enough to forgive a typo. */
  WEAK(new Pruning(6.8f, 1.2f, 17), new Pruning(5.5f, 1, 16), Pruning.NONE),
  /** For weak spellings that have support. Few terms have, so the walk can be wider still. */
  SUPPORTED(new Pruning(9.3f, 1.2f, 16), new Pruning(5.5f, 1, 16), Pruning.NONE);

  /** Returns the widths for a word that is still being typed. */
  BeamWidths forPrefix() {
    return this == WEAK || this == SUPPORTED ? WEAK_PREFIX : this;
  }

  /** The widths suit this threshold. A stricter one needs fewer proposals. */
  private static final float USUAL_FLOOR = -5.3f;

  private static final float SLACK_PER_LOG_ODDS = 0.4f;
  private static final float MAX_SLACK = 2;

  // How much wider a narrow walk is where even the right one is not very likely: into
  // Latin letters, into an alphabet that has many letters for one sound, and through two models.
  private static final float TO_LATIN = 0.7f;
  private static final float TO_MANY_LETTERS = 2.2f;
  private static final float THROUGH_LATIN = 4.7f;

  /** The alphabets whose models are seldom in doubt. The others have many letters, or less data. */
  private static final Set<Alphabet> PREDICTABLE =
      Set.of(
          Alphabet.CYRILLIC,
          Alphabet.GREEK,
          Alphabet.HEBREW,
          Alphabet.ARABIC,
          Alphabet.KANA,
          Alphabet.HANGUL,
          Alphabet.HAN);

  private final Pruning letters;

  /** A Han character is two symbols, and has many homophones. */
  private final Pruning han;

  /** The costs of dictionary readings are relative to the likeliest. */
  private final Pruning readings;

  BeamWidths(Pruning letters, Pruning han, Pruning readings) {
    this.letters = letters;
    this.han = han;
    this.readings = readings;
  }

  /** Returns the widths for a text that is only part of a word. */
  BeamWidths forPart() {
    return this == SURE || this == SURE_PART ? SURE_PART : WEAK_PART;
  }

  /** Returns the pruning of a model's walk, in a query that keeps log-odds down to a floor. */
  Pruning ofModel(Alphabet alphabet, boolean fromLatin, float floor) {
    boolean narrow = this == SURE || (fromLatin && (this == SURE_PART || this == WEAK_PART));
    float doubt = narrow ? doubt(alphabet, fromLatin) : 0;
    return (alphabet == Alphabet.HAN ? han : letters).wider(slack(floor) + doubt);
  }

  private static float doubt(Alphabet alphabet, boolean fromLatin) {
    if (alphabet == Alphabet.LATIN) {
      return TO_LATIN;
    }
    if (!fromLatin) {
      return THROUGH_LATIN;
    }
    return PREDICTABLE.contains(alphabet) ? 0 : TO_MANY_LETTERS;
  }

  Pruning ofReadings(float floor) {
    return readings.wider(slack(floor));
  }

  private float slack(float floor) {
    float least = this == WEAK || this == WEAK_PREFIX || this == SUPPORTED ? -MAX_SLACK : 0;
    return Math.max(least, Math.min(MAX_SLACK, SLACK_PER_LOG_ODDS * (USUAL_FLOOR - floor)));
  }
}
