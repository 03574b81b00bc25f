package dev.translit.lucene.internal.field;

import dev.translit.internal.index.FieldTerms;
import dev.translit.internal.search.lookup.Candidate;
import dev.translit.internal.search.lookup.Pattern;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.ImpactsDISI;
import org.apache.lucene.search.MaxScoreCache;
import org.jspecify.annotations.Nullable;

/** The documents of a segment that have all the terms of one candidate, and its spans in them. */
final class PatternPostings {
  final Candidate candidate;
  final DocIdSetIterator docs;
  final float maxScore;

  /** Where {@link #docs} stands, or a later document up to which it is not wanted. */
  int doc = -1;

  /** For a frequent term, what tells the shortest document in each block of its postings. */
  final @Nullable ImpactsDISI blocks;

  private final List<PostingsEnum> terms;
  private final int maxSpans;
  private final List<Span> spans = new ArrayList<>(0);
  private int spansOf = -1;

  PatternPostings(Candidate candidate, List<PostingsEnum> terms, int maxSpans, Scores scores) {
    maxScore = scores.of(candidate, 0);
    this.maxSpans = maxSpans;
    this.candidate = candidate;
    this.terms = terms;
    docs = terms.size() == 1 ? terms.get(0) : ConjunctionUtils.intersectIterators(terms);
    blocks = null;
  }

  /** Takes a candidate of one term, whose blocks can be skipped. It has no spans. */
  PatternPostings(Candidate candidate, ImpactsEnum term, Scores scores) {
    maxScore = scores.of(candidate, 0);
    maxSpans = 0;
    this.candidate = candidate;
    terms = List.of(term);
    blocks = new ImpactsDISI(term, new MaxScoreCache(term, scores.byNorm(candidate)));
    docs = blocks;
  }

  /** Returns whether the current document has the terms in a row. */
  boolean matches() throws IOException {
    return terms.size() == 1 || !spans().isEmpty();
  }

  /** Returns the spans in the current document. The terms must have been opened with positions. */
  List<Span> spans() throws IOException {
    if (spansOf != doc) {
      spansOf = doc;
      readSpans();
    }
    return spans;
  }

  private void readSpans() throws IOException {
    spans.clear();
    int[] positions = new int[terms.size()];
    int[] read = new int[terms.size()];
    PostingsEnum first = terms.get(0);
    for (int left = first.freq(); left > 0 && spans.size() < maxSpans; left--) {
      int start = first.nextPosition();
      boolean inRow = true;
      for (int i = 1; i < terms.size() && inRow; i++) {
        for (; positions[i] < start + i && read[i] < terms.get(i).freq(); read[i]++) {
          positions[i] = terms.get(i).nextPosition();
        }
        inRow = positions[i] == start + i;
      }
      if (inRow) {
        spans.add(new Span(candidate, start, first.startOffset(), endOffset()));
      }
    }
  }

  private int endOffset() throws IOException {
    PostingsEnum last = terms.get(terms.size() - 1);
    int end = last.endOffset();
    Pattern pattern = candidate.pattern();
    String term = pattern.terms().get(terms.size() - 1);
    if (end < 0) {
      return end;
    }
    if (pattern.open() && term.charAt(0) == FieldTerms.PAIR) {
      // Only the first cluster of the pair is part of the match.
      return Math.min(end, last.startOffset() + term.length() - 2);
    }
    return Math.max(last.startOffset() + 1, end - pattern.ending());
  }
}
