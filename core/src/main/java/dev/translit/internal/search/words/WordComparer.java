package dev.translit.internal.search.words;

import dev.translit.internal.engine.Options;
import dev.translit.internal.index.Romanizations;
import dev.translit.internal.search.model.Alphabet;
import dev.translit.internal.search.model.Spellings;
import dev.translit.internal.search.spelling.Lattice;
import dev.translit.internal.search.spelling.Speller;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compares one folded word with many texts, and says where to look for them. The figure is the best
 * that any rule or model gives, and the same from either side. Not thread-safe.
 */
public final class WordComparer {
  /** How many guides {@link #spellings} may have for one alphabet. */
  public static final int PIVOTS = ModelWord.PIVOTS;

  /**
   * What all words of a query share.
   *
   * @param soundAlikes whether words of one script are compared by their sound
   * @param floor log-odds under which the exact figure does not matter
   * @param screens whether a hopeless pair may be turned down on an estimate, as befits a search
   */
  public record Context(
      Options options,
      Romanizations romanizations,
      boolean soundAlikes,
      float floor,
      boolean screens) {
    /** Creates a context for one thread. */
    public Context(Options options, boolean soundAlikes, float floor, boolean screens) {
      this(options, new Romanizations(options), soundAlikes, floor, screens);
    }

    /** Returns whether a text is of scripts that may be matched with other ones. */
    boolean crosses(String text) {
      Script script = Unicode.script(text.codePointAt(0));
      return script == Script.LATIN || !script.hasLetters() || options.scripts().contains(script);
    }
  }

  private record Comparison(String text, float floor) {}

  private static final int BYTES_PER_ENTRY = 80;

  private static final Set<Alphabet> READ_DIRECTLY =
      Set.of(Alphabet.LATIN, Alphabet.HAN, Alphabet.KANA, Alphabet.HANGUL);

  private final String word;
  private final boolean prefix;
  private final Context context;
  private final @Nullable ModelWord model;
  private final Map<Comparison, Float> compared = new HashMap<>();
  private @Nullable List<Lattice> readings;

  /** Takes a word that is not empty; a {@code prefix} is compared with beginnings of words. */
  public WordComparer(String word, boolean prefix, Context context) {
    this.word = word;
    this.prefix = prefix;
    this.context = context;
    model = context.crosses(word) ? ModelWord.of(word, prefix, context.romanizations) : null;
  }

  /** Returns the word. */
  public String word() {
    return word;
  }

  /** Returns about how much memory its work holds. */
  public long bytes() {
    long entries = compared.size();
    for (Lattice lattice : readings == null ? List.<Lattice>of() : readings) {
      entries += lattice.size();
    }
    return BYTES_PER_ENTRY * entries + (model == null ? 0 : model.bytes());
  }

  /** Returns whether the word is still being typed. */
  public boolean isPrefix() {
    return prefix;
  }

  /** Returns the log-odds that a folded text is this word. */
  public float logOdds(String text) {
    return logOdds(text, context.floor);
  }

  /** Returns the same; or any figure under a floor that they are under, which is quicker. */
  public float logOdds(String text, float floor) {
    return text.equals(word)
        ? LogOdds.IDENTICAL
        : compared.computeIfAbsent(new Comparison(text, floor), key -> compare(text, floor));
  }

  private float compare(String text, float floor) {
    float best = best(Spellers.WITHIN_SCRIPT, text);
    if (best >= LogOdds.EQUAL || !context.crosses(word) || !context.crosses(text)) {
      return best;
    }
    if (Spellers.needReadings(word) || Spellers.needReadings(text)) {
      best = Math.max(best, best(Spellers.READINGS, text));
    }
    return Math.max(best, modelled(ModelWord.of(text, prefix, context.romanizations), floor));
  }

  /** Returns the log-odds that a word of a script with no model, so romanized, is this word. */
  public float logOddsOfRomanized(String romanized, float floor) {
    return modelled(new ModelWord(romanized, Alphabet.ROMANIZED, prefix), floor);
  }

  private float modelled(@Nullable ModelWord other, float floor) {
    return model == null || other == null || (!context.soundAlikes && model.sharesScriptWith(other))
        ? LogOdds.NEVER
        : model.logOdds(other, floor, context.screens);
  }

  private float best(List<Speller> spellers, String text) {
    float best = LogOdds.NEVER;
    for (Speller speller : spellers) {
      best = Math.max(best, speller.logOdds(word, text, prefix, context.options.lang()));
    }
    return best;
  }

  /** Returns what some spellers make of the word. */
  public List<Lattice> lattices(List<Speller> spellers) {
    List<Lattice> lattices = new ArrayList<>();
    for (Speller speller : spellers) {
      lattices.addAll(speller.spell(word, prefix, context.options.lang()));
    }
    return lattices;
  }

  /** Returns the Han texts that are read as the word, or the word's readings if it is one. */
  public List<Lattice> readings() {
    if (readings == null) {
      readings = read();
    }
    return readings;
  }

  private List<Lattice> read() {
    if (model == null || READ_DIRECTLY.contains(model.alphabet())) {
      return lattices(Spellers.READINGS);
    }
    List<Lattice> lattices = new ArrayList<>();
    for (String latin : model.latinSpellings()) {
      lattices.addAll(new WordComparer(latin, prefix, context).lattices(Spellers.READINGS));
    }
    return lattices;
  }

  /** Returns one of the models' ways to spell the word in an alphabet, or null. */
  public @Nullable Spellings spellings(Alphabet alphabet, int style, int pivot) {
    if (model == null || (!context.soundAlikes && model.isOf(alphabet, style))) {
      return null;
    }
    // A word with no model is not compared with its own script, which its romanization hides.
    boolean blind = alphabet == Alphabet.ROMANIZED && model.alphabet() == alphabet;
    return blind && !context.soundAlikes ? null : model.spellings(alphabet, style, pivot);
  }
}
