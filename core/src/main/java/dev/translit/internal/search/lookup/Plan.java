package dev.translit.internal.search.lookup;

import dev.translit.internal.engine.Options;
import dev.translit.internal.index.WordReader;
import dev.translit.internal.index.WordReader.Kind;
import dev.translit.internal.search.QueryText;
import dev.translit.internal.search.QueryText.Fuzziness;
import dev.translit.internal.search.model.Alphabet;
import dev.translit.internal.search.spelling.Affixes;
import dev.translit.internal.search.spelling.StandardSpellings;
import dev.translit.internal.search.words.Spellers;
import dev.translit.internal.search.words.WordComparer;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lists the walks that look up a text in a dictionary: one for each route that can find any. */
final class Plan {
  /**
   * One walk of a dictionary.
   *
   * @param clitics what may stand before the word in a term
   * @param bigrams whether it also searches inside text without spaces
   */
  record Walk(QueryTerm term, Route route, List<String> clitics, boolean bigrams) {}

  private final QueryText query;
  private final Options options;
  private final boolean longShots;
  private final IndexedScripts indexed;
  private final QueryTerm term;
  private final List<Walk> walks = new ArrayList<>();

  private Plan(
      QueryText query, Options options, boolean longShots, IndexedScripts indexed, QueryTerm term) {
    this.query = query;
    this.options = options;
    this.longShots = longShots;
    this.indexed = indexed;
    this.term = term;
  }

  static List<Walk> of(
      QueryText query, Options options, boolean longShots, IndexedScripts indexed, QueryTerm term) {
    Plan plan = new Plan(query, options, longShots, indexed, term);
    plan.addAll();
    return plan.walks;
  }

  private void addAll() {
    int first = term.text().codePointAt(0);
    boolean unspaced = WordReader.kindOf(first) == Kind.CLUSTER;
    switch (term.reach()) {
      case LONG_SHOT -> add(new Route.LongShot(List.of()), unspaced);
      case READINGS -> add(new Route.HanReadings(), false);
      case OWN_SCRIPT -> addOwnScript(Unicode.script(first), unspaced);
      case ANY_SPELLING -> {
        addOwnScript(Unicode.script(first), unspaced);
        addStandards();
        addModels();
        addDictionaries();
      }
    }
  }

  private void add(Route route, boolean bigrams) {
    walks.add(new Walk(term, route, List.of(), bigrams));
  }

  private void addOwnScript(Script script, boolean unspaced) {
    walks.add(new Walk(term, new Route.OwnScript(), Affixes.prefixes(script), unspaced));
    Fuzziness fuzziness = query.fuzziness();
    int edits = query.maxEdits(term.from());
    if (fuzziness != null && edits > 0 && term.text().equals(query.word(term.from()))) {
      add(new Route.Typos(edits, fuzziness.prefixLength(), fuzziness.transpositions()), false);
    }
  }

  private boolean isSought(Script script) {
    return indexed.has(script) && (script == Script.LATIN || options.scripts().contains(script));
  }

  private void addStandards() {
    if (Unicode.isAscii(term.text().toCharArray(), 0, term.text().length())) {
      for (Script script : indexed.words()) {
        if (StandardSpellings.covers(script) && isSought(script)) {
          add(new Route.Standard(script), false);
        }
      }
      if (indexed.romanized()) {
        add(new Route.Romanized(), false);
      }
    }
  }

  private void addModels() {
    for (Alphabet alphabet : Alphabet.values()) {
      for (int style = 0; style < alphabet.styles(); style++) {
        List<Script> scripts = alphabet.scriptsOf(style);
        if (alphabet == Alphabet.ROMANIZED
            ? indexed.romanized()
            : scripts.stream().anyMatch(this::isSought)) {
          List<String> clitics = scripts.isEmpty() ? List.of() : Affixes.prefixes(scripts.get(0));
          boolean bigrams = !Collections.disjoint(scripts, indexed.bigrams());
          for (int pivot = 0; pivot < WordComparer.PIVOTS; pivot++) {
            walks.add(new Walk(term, new Route.Model(alphabet, style, pivot), clitics, bigrams));
          }
        }
      }
    }
  }

  private void addDictionaries() {
    if (isSought(Script.HAN)
        || isSought(Script.HIRAGANA)
        || isSought(Script.KATAKANA)
        || Spellers.needReadings(term.text())) {
      add(new Route.HanReadings(), true);
    }
    if (!options.rules().isEmpty()) {
      add(new Route.Mapped(), false);
    }
    if (longShots && isSought(Script.HANGUL)) {
      add(new Route.LongShot(List.of(Spellers.CHOSEONG)), true);
    }
    if (longShots && isSought(Script.HAN) && mayBeInitials()) {
      add(new Route.LongShot(List.of(Spellers.PINYIN_INITIALS)), true);
    }
  }

  /** Most words spell the initials of something, so one with a vowel must stand alone. */
  private boolean mayBeInitials() {
    return query.size() == 1 || term.text().chars().noneMatch(c -> "aeoy".indexOf(c) >= 0);
  }
}
