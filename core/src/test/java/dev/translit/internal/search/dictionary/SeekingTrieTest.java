package dev.translit.internal.search.dictionary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class SeekingTrieTest {
  private static final List<String> LETTERS = List.of("a", "b", "d", "\uD7FF", "ｱ", "𠮷");

  private final Random random = new Random(1);
  private final NavigableSet<String> terms =
      new TreeSet<>(Comparator.comparing(term -> term.codePoints().toArray(), Arrays::compare));
  private int seeks;

  private String text() {
    StringBuilder text = new StringBuilder();
    random.ints(1 + random.nextInt(5), 0, LETTERS.size()).forEach(i -> text.append(LETTERS.get(i)));
    return text.toString();
  }

  private String ceiling(String target) {
    seeks++;
    return terms.ceiling(target);
  }

  @Test
  void itAnswersAsTheDictionaryWouldInAnyOrder() throws IOException {
    for (int round = 0; round < 50; round++) {
      terms.clear();
      for (int i = 0; i < round * 10; i++) {
        terms.add(text());
      }
      TrieNode root = SeekingTrie.root(this::ceiling);
      for (int i = 0; i < 500; i++) {
        String text = text();
        String first = terms.ceiling(text);
        TrieNode prefix = root.then(text);
        assertEquals(first != null && first.startsWith(text), prefix != null, text);
        assertEquals(terms.contains(text), prefix != null && prefix.isTerm(), text);
      }
    }
  }

  @Test
  void oneSeekShowsAllThatItPassedOver() throws IOException {
    terms.addAll(List.of("abba", "add", "dad"));
    TrieNode root = SeekingTrie.root(this::ceiling);
    assertNull(root.then("abbd"));
    int before = seeks;
    assertNull(root.then("abd"));
    assertNull(root.then("ac"));
    assertNotNull(root.then("add"));
    assertEquals(before, seeks);
  }
}
