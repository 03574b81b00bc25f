package dev.translit.lucene.internal.field;

import dev.translit.internal.search.dictionary.PackedTrie;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a group of segments, in memory. Immutable.
 *
 * @param trie the terms, each with a {@linkplain #bit bit} for the segments that have it
 * @param documents which terms stand together, or null while that is unfinished or does not fit
 */
record MergedDictionary(PackedTrie trie, @Nullable DocumentTerms documents) {
  /** Returns the bit that a segment's terms have in the trie. Past sixteen, segments share them. */
  static int bit(int segment) {
    return 1 << (segment % Character.SIZE);
  }

  long bytes() {
    return trie.bytes() + (documents == null ? 0 : documents.bytes());
  }
}
