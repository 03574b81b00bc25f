package dev.translit.internal.search.lookup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.Translit;
import dev.translit.internal.engine.Options;
import dev.translit.internal.search.Looseness;
import dev.translit.internal.search.QueryText;
import dev.translit.internal.search.SearchOptions;
import dev.translit.internal.search.dictionary.SeekingTrie;
import dev.translit.internal.search.dictionary.TrieNode;
import dev.translit.internal.search.lookup.Candidate.Strength;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The lookup by itself, on documents of words with spaces between them. */
class LookupTest {
  private static final SearchOptions DEFAULTS =
      new SearchOptions(Options.of("auto"), Looseness.NORMAL, OptionalDouble.empty());

  private record Documents(List<List<String>> words) implements TermIndex {
    static Documents of(String... texts) {
      return new Documents(Stream.of(texts).map(text -> List.of(text.split(" "))).toList());
    }

    @Override
    public TrieNode root() {
      TreeSet<String> terms = new TreeSet<>();
      words.forEach(terms::addAll);
      return SeekingTrie.root(terms::ceiling);
    }

    @Override
    public Occurrences occurrences(TrieNode term) {
      return row(List.of(term.text()));
    }

    private Occurrences row(List<String> terms) {
      return next -> {
        List<String> longer = Stream.concat(terms.stream(), Stream.of(next.text())).toList();
        return words.stream().anyMatch(text -> Collections.indexOfSubList(text, longer) >= 0)
            ? row(longer)
            : null;
      };
    }

    @Override
    public TrieNode termsBeside(List<Pattern> patterns) {
      return new Documents(
              words.stream()
                  .filter(text -> patterns.stream().anyMatch(p -> text.containsAll(p.terms())))
                  .toList())
          .root();
    }

    @Override
    public void checkTimeout() {}
  }

  private static Expansions expand(QueryText query, SearchOptions options, TermIndex index)
      throws IOException {
    return Lookup.expand(query, options, new Guides(options), List.of(index));
  }

  /** Returns the texts that are found for the first word, each with its greatest strength. */
  private static Map<String, Strength> first(String query, SearchOptions options, String... texts)
      throws IOException {
    Map<String, Strength> found = new HashMap<>();
    for (Candidate candidate :
        expand(QueryText.of(query), options, Documents.of(texts)).byWord().get(0)) {
      found.putIfAbsent(candidate.text(), candidate.strength());
    }
    return found;
  }

  @Test
  void aLikelySpellingIsSureInEveryScript() throws IOException {
    assertEquals(
        Map.of("robert", Strength.SURE, "роберт", Strength.SURE, "רוברט", Strength.SURE),
        first("robert", DEFAULTS, "robert", "роберт", "רוברט", "москва", "albert"));
  }

  @Test
  void aWeakSpellingIsSoughtOnlyBesideAnotherWord() throws IOException {
    String query = "peter kropotkin";
    assertEquals(Set.of("пётр"), first(query, DEFAULTS, "пётр кропоткин").keySet());
    Map<String, Strength> apart = first(query, DEFAULTS, "пётр столыпин", "иван кропоткин");
    assertFalse(apart.containsValue(Strength.SURE) || apart.containsValue(Strength.SUPPORTED));
  }

  @Test
  void aThresholdMakesSureWhateverReachesIt() throws IOException {
    double similarity = Translit.similarity("vladumur", "владимир");
    assertEquals(
        Map.of("владимир", Strength.SURE),
        first("vladumur x", DEFAULTS.withMinSimilarity(similarity / 2), "владимир"));
    assertEquals(
        Map.of(), first("vladumur x", DEFAULTS.withMinSimilarity(similarity * 1.2), "владимир"));
  }

  @Test
  void aWordIsFoundAcrossASpaceOnlyWhereItsPiecesStandInARow() throws IOException {
    assertEquals(Set.of("newyork"), first("newyork", DEFAULTS, "new york").keySet());
    assertEquals(Set.of(), first("newyork", DEFAULTS, "york new").keySet());
  }

  @Test
  void theCapDropsTheLeastLikelyAndSaysSo() throws IOException {
    List<String> texts = new ArrayList<>(List.of("zz", "zy"));
    for (char a = 'a'; a < 'y'; a++) {
      for (char b = 'a'; b < 'y'; b++) {
        texts.addAll(List.of("" + a + b + "zz", "zz" + a + b, "z" + a + b + "z", a + "zz" + b));
      }
    }
    QueryText query = QueryText.of("zz").withTypos(word -> 2, 0, true);
    Expansions found = expand(query, DEFAULTS, Documents.of(texts.toArray(String[]::new)));
    List<String> kept = found.byWord().get(0).stream().map(Candidate::text).toList();
    assertEquals(CandidateCollector.MAX_CANDIDATES, kept.size());
    assertEquals(List.of("zz", "zy"), kept.subList(0, 2));
    assertTrue(found.limits().get(0).get(0).startsWith("only the closest"));
  }
}
