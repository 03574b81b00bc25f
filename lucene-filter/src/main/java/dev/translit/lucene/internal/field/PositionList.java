package dev.translit.lucene.internal.field;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Documents and positions in memory, which can be read as postings. */
final class PositionList {
  /** With fewer than one in so many documents, sorting beats a bit set. */
  private static final int SPARSE = 1024;

  private long[] places = {};
  private int size;

  void add(int doc, int position) {
    places = ArrayUtil.grow(places, size + 1);
    places[size++] = (long) doc << Integer.SIZE | position;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int size() {
    return size;
  }

  void sort() {
    Arrays.sort(places, 0, size);
  }

  /** Sorts places whose positions do not matter, which is quicker. */
  void sortDocs(int maxDoc) {
    if (size < maxDoc / SPARSE) {
      sort();
      return;
    }
    BitSet docs = new BitSet(maxDoc);
    for (int i = 0; i < size; i++) {
      docs.set(docAt(i));
    }
    size = 0;
    for (int doc = docs.nextSetBit(0); doc >= 0; doc = docs.nextSetBit(doc + 1)) {
      add(doc, 0);
    }
  }

  private int docAt(int index) {
    return (int) (places[index] >>> Integer.SIZE);
  }

  /** Returns the places, which must be in order. */
  PostingsEnum postings() {
    return new PostingsEnum() {
      private int doc = -1;

      /** The current document's places are {@code [first, end)}. */
      private int first;

      private int end;
      private int next;

      @Override
      public int docID() {
        return doc;
      }

      @Override
      public int nextDoc() {
        return moveTo(end);
      }

      @Override
      public int advance(int target) {
        int found = Arrays.binarySearch(places, end, size, ((long) target << Integer.SIZE) - 1);
        return moveTo(-found - 1);
      }

      private int moveTo(int index) {
        first = index;
        next = index;
        end = index;
        doc = index == size ? NO_MORE_DOCS : docAt(index);
        while (end < size && docAt(end) == doc) {
          end++;
        }
        return doc;
      }

      @Override
      public long cost() {
        return size;
      }

      @Override
      public int freq() {
        return end - first;
      }

      @Override
      public int nextPosition() {
        return (int) places[next++];
      }

      @Override
      public int startOffset() {
        return -1;
      }

      @Override
      public int endOffset() {
        return -1;
      }

      @Override
      public @Nullable BytesRef getPayload() {
        return null;
      }
    };
  }
}
