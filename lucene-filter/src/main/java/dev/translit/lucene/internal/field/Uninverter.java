package dev.translit.lucene.internal.field;

import dev.translit.internal.index.FieldTerms;
import dev.translit.internal.search.dictionary.PackedTrie;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.packed.PackedInts;
import org.apache.lucene.util.packed.PackedLongValues;
import org.jspecify.annotations.Nullable;

/**
 * Builds {@link DocumentTerms}, a slice at a time. It reads the postings of one batch of documents
 * into a list for each, so that its working memory does not grow with the segment. Between slices
 * it holds nothing of a reader. Not thread-safe.
 */
final class Uninverter {
  /** A token is the document's token before it, its position and kind, and its term. */
  private static final int INTS_PER_TOKEN = 3;

  private static final int PAGE_SIZE = 2048;

  private final PackedTrie trie;
  private final long batchTokens;
  private final PairFilter neighbours;
  private final PackedLongValues.Builder starts =
      PackedLongValues.monotonicBuilder(PAGE_SIZE, PackedInts.COMPACT);
  private final PackedLongValues.Builder termIds =
      PackedLongValues.packedBuilder(PAGE_SIZE, PackedInts.COMPACT);

  /** The batch: a segment, its first document, and each one's last token or 0. */
  private int segment;

  private int firstDoc;
  private int[] lastTokens = {};
  private int[] tokens = new int[INTS_PER_TOKEN];
  private int size = INTS_PER_TOKEN;

  /**
   * The term that the batch has reached. A timeout may make it read one twice, which is harmless.
   */
  private final BytesRefBuilder next = new BytesRefBuilder();

  /** Creates one whose working memory is about so many bytes. */
  Uninverter(PackedTrie trie, List<Segment> segments, long batchBytes) throws IOException {
    this.trie = trie;
    batchTokens =
        Math.max(1, Math.min(1 << 26, batchBytes / ((INTS_PER_TOKEN + 1) * Integer.BYTES)));
    neighbours = new PairFilter(pairs(segments));
    starts.add(0);
  }

  /** Returns the least memory that the result will take. */
  static long leastBytes(List<Segment> segments) throws IOException {
    return PairFilter.bytes(pairs(segments));
  }

  private static long pairs(List<Segment> segments) throws IOException {
    long positions = 0;
    for (Segment each : segments) {
      positions += each.terms().getSumTotalTermFreq() - each.terms().getDocCount();
    }
    return positions;
  }

  long bytes() {
    return neighbours.bytes()
        + starts.ramBytesUsed()
        + termIds.ramBytesUsed()
        + (long) Integer.BYTES * (tokens.length + lastTokens.length);
  }

  /** Reads about so many terms and positions, and returns the result if none is left. */
  @Nullable DocumentTerms advance(List<Segment> segments, long maxWork) throws IOException {
    for (long left = maxWork; segment < segments.size(); ) {
      Terms terms = segments.get(segment).terms();
      int maxDoc = segments.get(segment).leaf().reader().maxDoc();
      if (lastTokens.length == 0) {
        long docs = batchTokens * maxDoc / Math.max(maxDoc, terms.getSumTotalTermFreq());
        lastTokens = new int[(int) Math.min(maxDoc - firstDoc, Math.max(1, docs))];
      }
      left = read(terms.iterator(), left);
      if (left < 0) {
        return null;
      }
      endBatch();
      if (firstDoc == maxDoc) {
        segment++;
        firstDoc = 0;
      }
    }
    return new DocumentTerms(starts.build(), termIds.build(), neighbours);
  }

  /** Reads the batch's postings, and returns the work that is left; under 0 if it had to stop. */
  private long read(TermsEnum terms, long maxWork) throws IOException {
    long left = maxWork;
    PostingsEnum postings = null;
    int endDoc = firstDoc + lastTokens.length;
    for (BytesRef term =
            terms.seekCeil(next.get()) == TermsEnum.SeekStatus.END ? null : terms.term();
        term != null;
        term = terms.next()) {
      next.copyBytes(term);
      if (left-- <= 0) {
        return -1;
      }
      postings = terms.postings(postings, PostingsEnum.POSITIONS);
      int doc = firstDoc == 0 ? postings.nextDoc() : postings.advance(firstDoc);
      int id = doc < endDoc ? trie.id(term.utf8ToString()) : -1;
      int bigram = term.length > 0 && term.bytes[term.offset] == FieldTerms.PAIR ? 1 : 0;
      for (; doc < endDoc && id >= 0; doc = postings.nextDoc()) {
        for (int i = postings.freq(); i > 0; i--, left--) {
          add(doc - firstDoc, postings.nextPosition() << 1 | bigram, id);
        }
      }
    }
    return Math.max(0, left);
  }

  private void add(int doc, int place, int id) {
    tokens = ArrayUtil.grow(tokens, size + INTS_PER_TOKEN);
    tokens[size] = lastTokens[doc];
    tokens[size + 1] = place;
    tokens[size + 2] = id;
    lastTokens[doc] = size;
    size += INTS_PER_TOKEN;
  }

  private void endBatch() {
    long[] document = {};
    for (int last : lastTokens) {
      int count = 0;
      int previous = -1;
      for (int token = last; token != 0; token = tokens[token]) {
        document = ArrayUtil.grow(document, count + 1);
        document[count++] = Integer.toUnsignedLong(tokens[token + 1]) << 31 | tokens[token + 2];
        if (tokens[token + 2] != previous) {
          previous = tokens[token + 2];
          termIds.add(previous);
        }
      }
      starts.add(termIds.size());
      addNeighbours(document, count);
    }
    firstDoc += lastTokens.length;
    lastTokens = new int[0];
    size = INTS_PER_TOKEN;
    next.clear();
  }

  /** Pairs each token with those of its kind, word or bigram, at the next position. */
  private void addNeighbours(long[] document, int count) {
    Arrays.sort(document, 0, count);
    for (int i = 0; i < count; i++) {
      long wanted = (document[i] >>> 31) + 2;
      for (int j = i + 1; j < count && document[j] >>> 31 <= wanted; j++) {
        if (document[j] >>> 31 == wanted) {
          neighbours.add(id(document[i]), id(document[j]));
        }
      }
    }
  }

  private static int id(long token) {
    return (int) token & Integer.MAX_VALUE;
  }
}
