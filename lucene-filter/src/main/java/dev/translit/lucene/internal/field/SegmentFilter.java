package dev.translit.lucene.internal.field;

import dev.translit.internal.search.dictionary.PackedTrie.IdRange;
import dev.translit.internal.search.lookup.Pattern;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a merged dictionary tells of one of its segments without a seek. Thread-safe.
 *
 * @param firstDoc the number that the dictionary gives the segment's first document
 * @param ids the terms that have been looked up, which the segments of a search share
 */
record SegmentFilter(
    MergedDictionary merged, int segment, long firstDoc, Map<String, Integer> ids) {
  /** Returns the id of a term that the segment may have, or -1 if it does not. */
  private int id(String term) {
    Integer id = ids.get(term);
    if (id == null) {
      id = merged.trie().id(term);
      ids.put(term, id);
    }
    return (merged.trie().bits(id) & MergedDictionary.bit(segment)) == 0 ? -1 : id;
  }

  /** Returns the ids that a pattern may begin with in the segment, or null if there are none. */
  @Nullable IdRange ids(Pattern pattern) throws IOException {
    String first = pattern.terms().get(0);
    if (pattern.closed() == 0) {
      return merged.trie().idsBelow(first);
    }
    int id = id(first);
    return id < 0 ? null : new IdRange(id, id);
  }

  /** Returns false if the segment lacks a term of a pattern. */
  boolean mayHave(Pattern pattern) {
    for (int i = 0; i < pattern.closed(); i++) {
      if (id(pattern.terms().get(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
