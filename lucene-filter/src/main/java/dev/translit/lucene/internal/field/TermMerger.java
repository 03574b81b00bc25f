package dev.translit.lucene.internal.field;

import dev.translit.internal.search.dictionary.PackedTrie;
import dev.translit.internal.search.dictionary.TrieBuilder;
import java.io.IOException;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Merges the terms of some segments into a trie, a slice at a time. Between slices it holds nothing
 * of a reader, since a host's {@link Terms} belong to one search. Not thread-safe.
 */
final class TermMerger {
  private static final class Cursor {
    final TermsEnum terms;
    final int bit;
    BytesRef term;

    Cursor(TermsEnum terms, int bit) throws IOException {
      this.terms = terms;
      this.bit = bit;
      term = terms.term();
    }
  }

  private final TrieBuilder trie = new TrieBuilder();

  /** The last term that was begun. If a timeout cut it short, it is still to be added. */
  private final BytesRefBuilder last = new BytesRefBuilder();

  /** Adds up to so many terms, and returns the trie if none is left. */
  @Nullable PackedTrie advance(List<Segment> segments, int maxTerms) throws IOException {
    PriorityQueue<Cursor> queue = new PriorityQueue<>((a, b) -> a.term.compareTo(b.term));
    for (int i = 0; i < segments.size(); i++) {
      TermsEnum terms = segments.get(i).terms().iterator();
      if (terms.seekCeil(last.get()) != TermsEnum.SeekStatus.END) {
        queue.add(new Cursor(terms, MergedDictionary.bit(i)));
      }
    }
    for (int added = 0; added < maxTerms && !queue.isEmpty(); added++) {
      last.copyBytes(queue.element().term);
      int bits = 0;
      while (!queue.isEmpty() && queue.element().term.bytesEquals(last.get())) {
        Cursor cursor = queue.remove();
        bits |= cursor.bit;
        BytesRef next = cursor.terms.next();
        if (next != null) {
          cursor.term = next;
          queue.add(cursor);
        }
      }
      trie.add(last.get().utf8ToString(), bits);
    }
    return queue.isEmpty() ? trie.build() : null;
  }

  long bytes() {
    return trie.bytes();
  }
}
