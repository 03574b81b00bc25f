package dev.translit.internal.search.lookup;

import dev.translit.internal.index.FieldTerms;
import dev.translit.internal.search.dictionary.EditDistanceGuide;
import dev.translit.internal.search.dictionary.Guide;
import dev.translit.internal.search.dictionary.Pruning;
import dev.translit.internal.search.model.Alphabet;
import dev.translit.internal.search.model.Spellings;
import dev.translit.internal.search.spelling.Lattice;
import dev.translit.internal.search.spelling.LatticeGuide;
import dev.translit.internal.search.spelling.Speller;
import dev.translit.internal.search.spelling.StandardSpellings;
import dev.translit.internal.search.words.LogOdds;
import dev.translit.internal.search.words.Spellers;
import dev.translit.internal.search.words.WordComparer;
import dev.translit.internal.unicode.Script;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way from the words of a query into a dictionary. */
sealed interface Route {
  /** The log-odds of initials and of a wrong layout: a similarity of about 0.15. */
  float LONG_SHOT = -1.7f;

  /** Returns a guide to a word's spellings, or null if this route has none. */
  @Nullable Guide guide(WordComparer word, BeamWidths widths, float floor);

  /** Returns the log-odds that a text on this route is the word; under a floor, any figure. */
  default float logOdds(WordComparer word, String text, float floor) {
    return word.logOdds(text, floor);
  }

  /** Returns what the terms on this route begin with. */
  default String mark() {
    return "";
  }

  /** Returns whether it guesses, so that a wider beam finds more. */
  default boolean isPruned() {
    return this instanceof Model || this instanceof HanReadings;
  }

  /** Returns whether it leads to the spellings of another script. */
  default boolean leavesScript() {
    return isPruned() || isStandard();
  }

  /** Returns whether it finds the words that we ourselves romanize as the query. */
  default boolean isStandard() {
    return this instanceof Standard || this instanceof Romanized;
  }

  /** Returns whether its finds rank below every spelling. */
  default boolean isLongShot() {
    return this instanceof LongShot;
  }

  private static Lattice asTyped(String word) {
    Lattice lattice = new Lattice(1, 0);
    lattice.add(0, 1, word, 0);
    return lattice;
  }

  /** To the word as typed, and to its other spellings in its own script. */
  record OwnScript() implements Route {
    @Override
    public Guide guide(WordComparer word, BeamWidths widths, float floor) {
      List<Lattice> lattices = word.lattices(Spellers.WITHIN_SCRIPT);
      lattices.add(asTyped(word.word()));
      return new LatticeGuide(lattices);
    }
  }

  /** To the words of a script that one of our profiles romanizes as the query is typed. */
  record Standard(Script script) implements Route {
    @Override
    public @Nullable Guide guide(WordComparer word, BeamWidths widths, float floor) {
      return StandardSpellings.of(script).guide(word.word());
    }
  }

  /** To the words of a script with no model, whose romanization the index holds. */
  record Romanized() implements Route {
    @Override
    public Guide guide(WordComparer word, BeamWidths widths, float floor) {
      return new LatticeGuide(List.of(asTyped(word.word())), Pruning.NONE);
    }

    @Override
    public float logOdds(WordComparer word, String text, float floor) {
      return word.logOddsOfRomanized(text, floor);
    }

    @Override
    public String mark() {
      return FieldTerms.ROMANIZED;
    }
  }

  /** To the readings of Han characters, or from them. */
  record HanReadings() implements Route {
    @Override
    public @Nullable Guide guide(WordComparer word, BeamWidths widths, float floor) {
      List<Lattice> lattices = word.readings();
      return lattices.isEmpty() ? null : new LatticeGuide(lattices, widths.ofReadings(floor));
    }
  }

  /** To what a learned model writes in one alphabet. */
  record Model(Alphabet alphabet, int style, int pivot) implements Route {
    @Override
    public @Nullable Guide guide(WordComparer word, BeamWidths widths, float floor) {
      Spellings spellings = word.spellings(alphabet, style, pivot);
      return spellings == null
          ? null
          : spellings.guide(
              widths.ofModel(alphabet, Alphabet.of(word.word()) == Alphabet.LATIN, floor));
    }

    @Override
    public float logOdds(WordComparer word, String text, float floor) {
      return mark().isEmpty() ? word.logOdds(text, floor) : word.logOddsOfRomanized(text, floor);
    }

    @Override
    public String mark() {
      return alphabet == Alphabet.ROMANIZED ? FieldTerms.ROMANIZED : "";
    }
  }

  /** To the words that the field's own mappings write as the query does. */
  record Mapped() implements Route {
    @Override
    public Guide guide(WordComparer word, BeamWidths widths, float floor) {
      return new LatticeGuide(List.of(asTyped(word.word())));
    }

    @Override
    public float logOdds(WordComparer word, String text, float floor) {
      return LogOdds.EQUAL;
    }

    @Override
    public String mark() {
      return FieldTerms.MAPPED;
    }
  }

  /** To the words of which the query is the initials; with no speller, to the text itself. */
  record LongShot(List<Speller> spellers) implements Route {
    @Override
    public @Nullable Guide guide(WordComparer word, BeamWidths widths, float floor) {
      List<Lattice> lattices =
          spellers.isEmpty() ? List.of(asTyped(word.word())) : word.lattices(spellers);
      return lattices.isEmpty() ? null : new LatticeGuide(lattices);
    }

    @Override
    public float logOdds(WordComparer word, String text, float floor) {
      return LONG_SHOT;
    }
  }

  /** To the terms within the edits that the user allows, as a {@code FuzzyQuery} goes. */
  record Typos(int maxEdits, int prefixLength, boolean transpositions) implements Route {
    /** The log-odds of a word one edit away, and what each further edit costs. */
    private static final float ONE_EDIT = 1;

    private static final float EACH_EDIT = 3;

    @Override
    public EditDistanceGuide guide(WordComparer word, BeamWidths widths, float floor) {
      return new EditDistanceGuide(word.word(), maxEdits, prefixLength, transpositions);
    }

    @Override
    public float logOdds(WordComparer word, String text, float floor) {
      return ONE_EDIT - EACH_EDIT * (guide(word, BeamWidths.WEAK, floor).edits(text) - 1);
    }
  }
}
