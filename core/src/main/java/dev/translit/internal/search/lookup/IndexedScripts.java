package dev.translit.internal.search.lookup;

import dev.translit.internal.index.FieldTerms;
import dev.translit.internal.index.WordReader;
import dev.translit.internal.search.dictionary.Guide;
import dev.translit.internal.search.dictionary.TrieNode;
import dev.translit.internal.search.model.Alphabet;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The scripts that a dictionary holds. No model or table is loaded for any other.
 *
 * @param words those that have words
 * @param bigrams those that have text without spaces
 * @param romanized whether it has the romanized words of a script with no model
 */
record IndexedScripts(Set<Script> words, Set<Script> bigrams, boolean romanized) {
  /** Past so many code points, it is quicker to ask the dictionary again. */
  private static final int MAX_SCAN = 256;

  static IndexedScripts of(TrieNode root) throws IOException {
    return new IndexedScripts(
        firstLetters(root),
        firstLetters(root.then(FieldTerms.PAIR)),
        root.then(FieldTerms.ROMANIZED) != null);
  }

  private static Set<Script> firstLetters(@Nullable TrieNode node) throws IOException {
    Set<Script> scripts = EnumSet.noneOf(Script.class);
    for (int letter = node == null ? Guide.NONE : node.nextLetter(0);
        node != null && letter != Guide.NONE;
        letter = node.nextLetter(endOfRun(letter))) {
      scripts.add(WordReader.scriptOfCluster(letter, Script.COMMON));
    }
    return scripts;
  }

  /** Returns a later code point, before which no other script begins. */
  private static int endOfRun(int letter) {
    Script script = Unicode.script(letter);
    Alphabet alphabet = Alphabet.of(script);
    boolean block =
        (alphabet == Alphabet.HAN || alphabet == Alphabet.HANGUL)
            && letter >= alphabet.firstLetter(0);
    int end = Math.max(letter, block ? alphabet.lastLetter(0) : 0) + 1;
    while (end < letter + MAX_SCAN && Unicode.script(end) == script) {
      end++;
    }
    return end;
  }

  boolean has(Script script) {
    return words.contains(script) || bigrams.contains(script);
  }
}
