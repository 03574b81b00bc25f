package dev.translit.lucene.internal.field;

import org.apache.lucene.util.IntsRefBuilder;
import org.apache.lucene.util.packed.PackedLongValues;

/**
 * The postings of a group of segments, turned round as far as a lookup needs them: the terms of
 * each document, and which terms are neighbours anywhere. Terms are ids of the group's trie, and
 * documents are numbered through the segments. It does not change once it is built.
 *
 * @param starts where the terms of each document begin, and then where the last one's end
 */
record DocumentTerms(PackedLongValues starts, PackedLongValues termIds, PairFilter neighbours) {
  long bytes() {
    return starts.ramBytesUsed() + termIds.ramBytesUsed() + neighbours.bytes();
  }

  /** Returns how many terms a document has on average. */
  long meanLength() {
    return termIds.size() / Math.max(1, starts.size() - 1);
  }

  /** Appends the terms of a document. */
  void addTerms(long doc, IntsRefBuilder into) {
    for (long i = starts.get(doc), end = starts.get(doc + 1); i < end; i++) {
      into.append((int) termIds.get(i));
    }
  }
}
