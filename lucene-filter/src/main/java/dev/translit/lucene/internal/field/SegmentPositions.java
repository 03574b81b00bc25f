package dev.translit.lucene.internal.field;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Finds where terms follow one another in one segment. Not thread-safe. */
final class SegmentPositions {
  /** A list of places ends once it has so many. */
  static final int MAX_PLACES = 4096;

  private static final int MAX_KNOWN = 2048;

  private final Terms terms;
  private @Nullable TermsEnum dictionary;

  /** A search tries the same terms in many rows, and seeks each once. */
  private final Map<String, Optional<TermState>> known = new HashMap<>();

  private @Nullable PostingsEnum first;
  private @Nullable PostingsEnum next;

  SegmentPositions(Terms terms) {
    this.terms = terms;
  }

  private TermsEnum dictionary() throws IOException {
    if (dictionary == null || known.size() >= MAX_KNOWN) {
      // A host's reader checks for a timeout or a cancellation when it makes an iterator.
      dictionary = terms.iterator();
      known.clear();
    }
    return dictionary;
  }

  private Optional<TermState> find(String term) throws IOException {
    Optional<TermState> state = known.get(term);
    if (state == null) {
      TermsEnum seeker = dictionary();
      state =
          seeker.seekExact(new BytesRef(term)) ? Optional.of(seeker.termState()) : Optional.empty();
      known.put(term, state);
    }
    return state;
  }

  private PostingsEnum open(String term, TermState state, @Nullable PostingsEnum reuse)
      throws IOException {
    TermsEnum seeker = dictionary();
    seeker.seekExact(new BytesRef(term), state);
    return seeker.postings(reuse, PostingsEnum.POSITIONS);
  }

  /** Returns the places of a term that come right after another one. */
  PositionList follow(String term, String other) throws IOException {
    Optional<TermState> state = find(term);
    if (state.isEmpty() || find(other).isEmpty()) {
      return new PositionList();
    }
    first = open(term, state.get(), first);
    return follow(first, other);
  }

  /** Returns the places of a term that come right after some places. */
  PositionList follow(PostingsEnum places, String term) throws IOException {
    PositionList kept = new PositionList();
    Optional<TermState> state = find(term);
    if (state.isEmpty()) {
      return kept;
    }
    PostingsEnum postings = open(term, state.get(), next);
    next = postings;
    for (int doc = places.nextDoc(); doc != NO_MORE_DOCS && kept.size() < MAX_PLACES; ) {
      int other = postings.docID() < doc ? postings.advance(doc) : postings.docID();
      if (other == doc) {
        keepFollowed(places, postings, kept);
        doc = places.nextDoc();
      } else {
        doc = other == NO_MORE_DOCS ? other : places.advance(other);
      }
    }
    return kept;
  }

  private static void keepFollowed(PostingsEnum places, PostingsEnum next, PositionList kept)
      throws IOException {
    int left = next.freq();
    int following = -1;
    for (int i = places.freq(); i > 0 && kept.size() < MAX_PLACES; i--) {
      int position = places.nextPosition();
      for (; following < position + 1 && left > 0; left--) {
        following = next.nextPosition();
      }
      if (following == position + 1) {
        kept.add(places.docID(), following);
      }
    }
  }
}
