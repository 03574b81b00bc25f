package dev.translit.lucene.internal.field;

import dev.translit.internal.search.lookup.Candidate;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/** What a word or a phrase has become in one index. An immutable value. */
interface Clause {
  /** Returns the candidates that can match. */
  List<Candidate> candidates();

  /** Returns the limits that the lookup reached, and so may have missed a spelling by. */
  List<String> limits();

  /** Returns a matcher for a segment, or null if none of its documents can match. */
  @Nullable Matcher matcher(SegmentTerms terms, float boost) throws IOException;

  /** Finds and scores the documents of one segment. */
  interface Matcher {
    /** Returns the documents that may match. */
    DocIdSetIterator approximation();

    /** Returns whether the current document matches. The methods below are for one that does. */
    boolean matches() throws IOException;

    /** Returns the score of a document of some length. */
    float score(int length);

    /** Returns the candidates that the score comes from. */
    List<Candidate> matched();

    /** Returns every span to highlight. The terms must be those of this one document. */
    List<Span> spans() throws IOException;

    /** Begins a block at a document, and returns its last one. */
    default int advanceShallow(int target) throws IOException {
      return DocIdSetIterator.NO_MORE_DOCS;
    }

    /** Returns a bound on the scores from the start of that block up to a document. */
    float maxScore(int upTo) throws IOException;

    /** Allows it to pass over the documents that cannot score this much. */
    default void skipBelow(float score) {}
  }
}
