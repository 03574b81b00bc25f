package dev.translit.internal.search.dictionary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedTrieTest {
  private static final List<String> LETTERS = List.of("a", "b", "d", "я", "北", "ｱ", "𠮷", "𠮟");

  private final Random random = new Random(1);
  private final NavigableMap<String, Integer> terms =
      new TreeMap<>(Comparator.comparing(term -> term.codePoints().toArray(), Arrays::compare));

  private String text() {
    StringBuilder text = new StringBuilder();
    random.ints(1 + random.nextInt(8), 0, LETTERS.size()).forEach(i -> text.append(LETTERS.get(i)));
    return text.toString();
  }

  private PackedTrie build(int size) {
    while (terms.size() < size) {
      terms.put(text(), 1 + random.nextInt(Character.MAX_VALUE));
    }
    TrieBuilder builder = new TrieBuilder();
    terms.forEach(builder::add);
    return builder.build();
  }

  private static List<String> list(TrieNode node) throws IOException {
    List<String> found = new ArrayList<>(node.isTerm() ? List.of(node.text()) : List.of());
    for (int letter = node.nextLetter(0);
        letter != Guide.NONE;
        letter = node.nextLetter(letter + 1)) {
      found.addAll(list(node.child(letter)));
    }
    return found;
  }

  /** The largest has children that lie too far back for an address of one char. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 50, 40_000})
  void itHoldsTheTermsAndTheirBits(int size) throws IOException {
    PackedTrie trie = build(size);
    assertEquals(List.copyOf(terms.keySet()), list(trie.root()));
    TrieNode root = trie.root();
    for (int i = 0; i < 5000; i++) {
      String text = text();
      TrieNode node = root.then(text);
      assertEquals(terms.getOrDefault(text, 0), trie.bits(text), text);
      PackedTrie.IdRange below = trie.idsBelow(text.substring(0, text.offsetByCodePoints(0, 1)));
      String other = terms.ceilingKey(text());
      if (other != null) {
        assertEquals(
            other.codePointAt(0) == text.codePointAt(0),
            below != null && below.first() <= trie.id(other) && trie.id(other) <= below.last());
      }
      assertEquals(trie.id(text), node != null && node.isTerm() ? PackedTrie.id(node) : -1, text);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 30, 1000})
  void itCanBeLimitedToSomeTerms(int oneIn) throws IOException {
    PackedTrie trie = build(20_000);
    List<String> some = terms.keySet().stream().filter(term -> random.nextInt(oneIn) == 0).toList();
    assertEquals(some, list(trie.root(some.stream().mapToInt(trie::id).sorted().toArray())));
  }
}
