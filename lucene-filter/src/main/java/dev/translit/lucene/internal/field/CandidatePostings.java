package dev.translit.lucene.internal.field;

import dev.translit.internal.search.lookup.Candidate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.MaxScoreCache;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/** The documents of a segment that have the terms of any of some candidates: a heap of postings. */
final class CandidatePostings extends DocIdSetIterator {
  /** A block has about this many documents of the candidates, so that most lack the closest. */
  private static final int DOCS_PER_BLOCK = 8;

  private static final int MIN_BLOCK = 128;

  private PatternPostings[] heap;
  private final int maxDoc;
  private final long cost;
  private final long blockSize;
  private final List<PatternPostings> current = new ArrayList<>();
  private int size;
  private int doc = -1;
  private float closest;
  private int blockStart;

  CandidatePostings(List<PatternPostings> patterns, int maxDoc) {
    heap = patterns.toArray(new PatternPostings[0]);
    size = heap.length;
    this.maxDoc = maxDoc;
    cost = patterns.stream().mapToLong(pattern -> pattern.docs.cost()).sum();
    blockSize = Math.max(MIN_BLOCK, DOCS_PER_BLOCK * (maxDoc / Math.max(1, cost)));
    patterns.forEach(pattern -> closest = Math.max(closest, pattern.candidate.closeness()));
  }

  /** Takes in the patterns of another that has not moved. Only the documents count after that. */
  void addAll(CandidatePostings other) {
    heap = ArrayUtil.grow(heap, size + other.size);
    for (int i = 0; i < other.size; i++) {
      // It stands before every document, so it rises to the top.
      int at = size++;
      for (; at > 0; at = (at - 1) / 2) {
        heap[at] = heap[(at - 1) / 2];
      }
      heap[at] = other.heap[i];
      doc = -1;
    }
  }

  boolean isEmpty() {
    return heap.length == 0;
  }

  /** Returns the closeness of the best candidate. */
  float closest() {
    return closest;
  }

  /** Begins a block at a document, and returns its last one. No earlier one may be asked for. */
  int advanceShallow(int target) throws IOException {
    blockStart = target;
    // A rare term shows its next document at little cost. A frequent one has bounds of its own.
    while (size > 0 && heap[0].doc < target - 1) {
      moveTop(heap[0].blocks == null ? heap[0].docs.advance(target) : target - 1);
    }
    return size == 0 || target + blockSize >= maxDoc ? NO_MORE_DOCS : (int) (target + blockSize);
  }

  /** Returns a bound on the scores from the start of the block up to a document. */
  float maxScore(int upTo) throws IOException {
    return maxScore(0, upTo, 0);
  }

  private float maxScore(int index, int upTo, float others) throws IOException {
    if (index >= size || heap[index].doc > upTo) {
      return others;
    }
    PatternPostings pattern = heap[index];
    float own = pattern.maxScore;
    if (own > others && pattern.blocks != null) {
      MaxScoreCache bounds = pattern.blocks.getMaxScoreCache();
      bounds.advanceShallow(Math.max(blockStart, pattern.doc));
      own = bounds.getMaxScore(upTo);
    }
    return maxScore(2 * index + 2, upTo, maxScore(2 * index + 1, upTo, Math.max(own, others)));
  }

  /** Leaves out the candidates, and the blocks of frequent ones, that cannot score this much. */
  void skipBelow(float score) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      PatternPostings pattern = heap[i];
      if (pattern.maxScore >= score) {
        heap[kept++] = pattern;
      }
      if (pattern.blocks != null) {
        pattern.blocks.setMinCompetitiveScore(score);
      }
    }
    size = kept;
    for (int i = size / 2; i >= 0 && size > 0; i--) {
      siftDown(i);
    }
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    while (size > 0 && heap[0].doc < target) {
      DocIdSetIterator top = heap[0].docs;
      moveTop(top.docID() == target - 1 ? top.nextDoc() : top.advance(target));
    }
    doc = size == 0 ? NO_MORE_DOCS : heap[0].doc;
    return doc;
  }

  private void moveTop(int to) {
    heap[0].doc = to;
    if (to == NO_MORE_DOCS) {
      heap[0] = heap[--size];
    }
    siftDown(0);
  }

  private void siftDown(int from) {
    PatternPostings moved = heap[from];
    int i = from;
    for (int child = 2 * i + 1; child < size; child = 2 * i + 1) {
      if (child + 1 < size && heap[child + 1].doc < heap[child].doc) {
        child++;
      }
      if (heap[child].doc >= moved.doc) {
        break;
      }
      heap[i] = heap[child];
      i = child;
    }
    heap[i] = moved;
  }

  @Override
  public long cost() {
    return cost;
  }

  private List<PatternPostings> current() {
    current.clear();
    collect(0);
    return current;
  }

  private void collect(int index) {
    if (index < size && heap[index].doc == doc) {
      current.add(heap[index]);
      collect(2 * index + 1);
      collect(2 * index + 2);
    }
  }

  /** Says whether a candidate is wanted. */
  interface Filter {
    boolean accepts(Candidate candidate) throws IOException;
  }

  /** Returns the closest of the wanted candidates that the current document has, or null. */
  @Nullable Candidate best(Filter filter) throws IOException {
    Candidate best = null;
    for (PatternPostings pattern : current()) {
      if ((best == null || Candidate.BEST_FIRST.compare(pattern.candidate, best) < 0)
          && filter.accepts(pattern.candidate)
          && pattern.matches()) {
        best = pattern.candidate;
      }
    }
    return best;
  }

  /** Moves to a document that is not behind this iterator, and says if it has the terms of any. */
  boolean reaches(int target) throws IOException {
    return (doc < target ? advance(target) : doc) == target;
  }

  /** Returns the spans in a document that is not behind this iterator. */
  List<Span> spans(int target) throws IOException {
    List<Span> spans = new ArrayList<>();
    if (reaches(target)) {
      for (PatternPostings pattern : current()) {
        spans.addAll(pattern.spans());
      }
    }
    // The order of the heap depends on other documents, and a tie must not.
    spans.sort(Span.ORDER);
    return spans;
  }
}
