package dev.translit.internal.search.dictionary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.translit.internal.search.dictionary.Guide.State;
import dev.translit.internal.search.model.Alphabet;
import dev.translit.internal.search.model.Spellings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermWalkTest {
  private int seeks;

  private static NavigableSet<String> dictionary(String letters) {
    Random random = new Random(1);
    NavigableSet<String> terms = new TreeSet<>();
    for (int i = 0; i < 30_000; i++) {
      StringBuilder term = new StringBuilder();
      random
          .ints(1 + random.nextInt(6), 0, letters.length())
          .forEach(letter -> term.append(letters.charAt(letter)));
      terms.add(term.toString());
    }
    return terms;
  }

  private List<String> walk(NavigableSet<String> terms, Guide guide) throws IOException {
    List<String> found = new ArrayList<>();
    SortedTerms counting =
        target -> {
          seeks++;
          return terms.ceiling(target);
        };
    new TermWalk()
        .walk(
            SeekingTrie.root(counting),
            guide.start(),
            (prefix, state) -> {
              if (prefix.isTerm() && state.completeness() > 0) {
                found.add(prefix.text());
              }
              return true;
            });
    return found;
  }

  private static boolean accepts(Guide guide, String term) {
    State state = guide.start();
    for (int i = 0; i < term.length() && state != null; i++) {
      state = state.follow(term.charAt(i));
    }
    return state != null && state.completeness() > 0;
  }

  @ParameterizedTest
  @CsvSource({"CYRILLIC, авгеийнорст", "HANGUL, 가나반바번아이인일", "HAN, 一万东中伊依凡北南范"})
  void itFindsWhatAScanWouldWithFewSeeks(Alphabet alphabet, String letters) throws IOException {
    NavigableSet<String> terms = dictionary(letters);
    Guide guide = Spellings.of("ivan", Alphabet.LATIN, alphabet).guide(new Pruning(6, 1, 14));
    List<String> found = walk(terms, guide);
    assertEquals(terms.stream().filter(term -> accepts(guide, term)).toList(), found);
    assertTrue(found.size() > 1, found::toString);
    assertTrue(seeks < terms.size() / 10, seeks + " seeks");
  }

  @Test
  void editDistance() throws IOException {
    NavigableSet<String> terms =
        new TreeSet<>(List.of("act", "at", "cat", "coat", "cut", "dog", "tac"));
    assertEquals(
        List.of("act", "at", "cat", "coat", "cut"),
        walk(terms, new EditDistanceGuide("cat", 1, 0, true)));
    assertEquals(
        List.of("at", "cat", "coat", "cut"),
        walk(terms, new EditDistanceGuide("cat", 1, 0, false)));
    assertEquals(
        List.of("cat", "coat", "cut"), walk(terms, new EditDistanceGuide("cat", 2, 1, true)));
  }
}
