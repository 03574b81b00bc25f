package dev.translit.internal.search.words;

import dev.translit.internal.index.Romanizations;
import dev.translit.internal.search.han.HanSounds;
import dev.translit.internal.search.model.Alphabet;
import dev.translit.internal.search.model.CommonWords;
import dev.translit.internal.search.model.PairModel;
import dev.translit.internal.search.model.Spellings;
import dev.translit.internal.search.model.Spellings.Guess;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A word as the learned models see it. Each model has Latin on one side, so two other alphabets
 * meet through their likeliest Latin spellings. Keeps its work. Not thread-safe.
 */
final class ModelWord {
  private static final int GUESSES = 2;
  private static final int HAN_READINGS = 2;

  /** How many Latin spellings may stand for a word when it meets a third alphabet. */
  static final int PIVOTS = GUESSES + HAN_READINGS;

  /** What a Latin spelling's distance from the likeliest counts for. */
  private static final float PIVOT_WEIGHT = 0.5f;

  /** Both models err when two are chained. */
  private static final float PIVOT_PENALTY = 1;

  /** In one script, another spelling is more often another word. */
  private static final float SOUND_ALIKE_PENALTY = 2.5f;

  /** A Latin spelling, the penalty for going through it, and whether a dictionary gave it. */
  private record Pivot(ModelWord latin, float penalty, boolean reading) {}

  private record Target(Alphabet alphabet, int style) {}

  private final String text;
  private final boolean prefix;
  private final Alphabet alphabet;
  private final int style;
  private final Map<Target, Optional<Spellings>> spellings = new HashMap<>();
  private @Nullable List<Pivot> pivots;

  ModelWord(String text, Alphabet alphabet, boolean prefix) {
    this.text = text;
    this.alphabet = alphabet;
    this.prefix = prefix;
    style = alphabet.styleOf(text.charAt(0));
  }

  /** Returns null for a word that has no letters, or letters of several alphabets. */
  static @Nullable ModelWord of(String word, boolean prefix, Romanizations romanizations) {
    Alphabet alphabet = Alphabet.of(word);
    String text = alphabet == Alphabet.ROMANIZED ? romanizations.plain(word) : word;
    return alphabet == null || text.isEmpty() ? null : new ModelWord(text, alphabet, prefix);
  }

  Alphabet alphabet() {
    return alphabet;
  }

  /** Returns about how much memory its work holds. */
  long bytes() {
    long bytes = 0;
    for (Optional<Spellings> kept : spellings.values()) {
      bytes += kept.isPresent() ? kept.get().bytes() : 0;
    }
    for (Pivot pivot : pivots == null ? List.<Pivot>of() : pivots) {
      bytes += pivot.latin.bytes();
    }
    return bytes;
  }

  /** Returns whether the word is of one script with those of an alphabet and style. */
  boolean isOf(Alphabet other, int otherStyle) {
    return alphabet == other && style == otherStyle && other != Alphabet.ROMANIZED;
  }

  boolean sharesScriptWith(ModelWord other) {
    return isOf(other.alphabet, other.style);
  }

  /**
   * Returns the word's spellings in an alphabet, or null.
   *
   * @param pivot which Latin spelling to go through; only the first exists where none is needed
   */
  @Nullable Spellings spellings(Alphabet to, int toStyle, int pivot) {
    if (alphabet != Alphabet.LATIN && to != Alphabet.LATIN) {
      return pivot < pivots().size() ? pivots().get(pivot).latin.spellings(to, toStyle, 0) : null;
    }
    if (pivot > 0) {
      return null;
    }
    return spellings
        .computeIfAbsent(new Target(to, toStyle), target -> Optional.ofNullable(spell(target)))
        .orElse(null);
  }

  private @Nullable Spellings spell(Target to) {
    if (alphabet != Alphabet.LATIN) {
      return PairModel.of(alphabet).toLatin(text, prefix);
    }
    // Our romanizations are Latin letters, so their model also relates two Latin spellings.
    Alphabet model = to.alphabet == Alphabet.LATIN ? Alphabet.ROMANIZED : to.alphabet;
    return PairModel.of(model).fromLatin(text, to.style, prefix);
  }

  /** Returns the Latin spellings through which the word reaches a third alphabet. */
  List<String> latinSpellings() {
    return pivots().stream().map(pivot -> pivot.latin.text).toList();
  }

  private List<Pivot> pivots() {
    if (pivots == null) {
      Spellings latin = spellings(Alphabet.LATIN, 0, 0);
      List<Guess> guesses = latin == null ? List.of() : latin.best(GUESSES);
      List<Pivot> found = new ArrayList<>();
      for (Guess guess : guesses) {
        float behind = guesses.get(0).logProbability() - guess.logProbability();
        found.add(
            new Pivot(
                new ModelWord(guess.text(), Alphabet.LATIN, prefix), PIVOT_WEIGHT * behind, false));
      }
      if (alphabet == Alphabet.HAN) {
        // The model knows how foreign names are transcribed, and the dictionaries how 東京 is read.
        for (HanSounds.Reading reading : HanSounds.latin(text, HAN_READINGS)) {
          ModelWord read = new ModelWord(reading.text(), Alphabet.LATIN, prefix);
          found.add(new Pivot(read, PIVOT_WEIGHT * reading.cost(), true));
        }
      }
      pivots = found;
    }
    return pivots;
  }

  /**
   * Returns the log-odds that two words are one; or any figure under a floor that they are under.
   *
   * @param screen whether a hopeless pair may be turned down on an estimate
   */
  float logOdds(ModelWord other, float floor, boolean screen) {
    boolean latin = alphabet == Alphabet.LATIN;
    if (latin != (other.alphabet == Alphabet.LATIN)) {
      return LogOdds.asGuess(direct(other, floor, screen));
    }
    float penalty = sharesScriptWith(other) ? SOUND_ALIKE_PENALTY : PIVOT_PENALTY;
    // No model spells 東京 from its sound, so a dictionary's reading counts in one direction.
    float read =
        sharesScriptWith(other)
            ? LogOdds.NEVER
            : Math.max(
                indirect(other, true, floor, screen), other.indirect(this, true, floor, screen));
    // Otherwise the mean of both directions, so that the figure is the same from either side.
    float there =
        LogOdds.asGuess(indirect(other, false, 2 * (floor + penalty) - LogOdds.EQUAL, screen));
    float back =
        (there + LogOdds.EQUAL) / 2 - penalty < floor
            ? LogOdds.EQUAL
            : LogOdds.asGuess(other.indirect(this, false, LogOdds.NEVER, false));
    return Math.max(LogOdds.asGuess(read), (there + back) / 2) - penalty;
  }

  private float direct(ModelWord other, float floor, boolean screen) {
    boolean latin = alphabet == Alphabet.LATIN;
    Spellings there = spellings(other.alphabet, other.style, 0);
    Spellings back = other.spellings(alphabet, style, 0);
    if (there == null
        || back == null
        || !ChatDigits.areLettersOf(latin ? text : other.text, latin ? other.text : text)) {
      return LogOdds.NEVER;
    }
    float logOdds =
        PairModel.of(latin ? other.alphabet : alphabet).logOdds(there, back, floor, screen);
    if (logOdds < floor) {
      return logOdds;
    }
    return logOdds
        - (latin
            ? CommonWords.penalty(other.text, back, there)
            : CommonWords.penalty(text, there, back));
  }

  private float indirect(ModelWord other, boolean readings, float floor, boolean screen) {
    if (readings && alphabet != Alphabet.HAN) {
      return LogOdds.NEVER;
    }
    if (alphabet == Alphabet.LATIN) {
      return direct(new ModelWord(other.text, Alphabet.ROMANIZED, prefix), floor, screen);
    }
    float best = LogOdds.NEVER;
    for (Pivot pivot : pivots()) {
      if (pivot.reading == readings) {
        best = Math.max(best, pivot.latin.direct(other, floor, screen) - pivot.penalty);
      }
    }
    return best;
  }
}
