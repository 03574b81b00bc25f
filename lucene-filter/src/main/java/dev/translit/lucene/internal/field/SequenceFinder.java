package dev.translit.lucene.internal.field;

import dev.translit.internal.search.dictionary.PackedTrie;
import dev.translit.internal.search.dictionary.TrieNode;
import dev.translit.internal.search.lookup.TermIndex.Occurrences;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether terms stand in a row in some segments. Nearly all that a walk asks about do not, as
 * the merged dictionary shows at once; the rest take postings. Not thread-safe.
 */
final class SequenceFinder {
  private final List<SegmentPositions> segments;
  private final @Nullable MergedDictionary merged;

  SequenceFinder(List<Segment> segments, @Nullable MergedDictionary merged) {
    this.segments = segments.stream().map(each -> new SegmentPositions(each.terms())).toList();
    this.merged = merged;
  }

  Occurrences occurrences(TrieNode first) {
    return new Sequence(null, first, bits(first));
  }

  private int bits(TrieNode term) {
    return merged == null ? -1 : merged.trie().bits(PackedTrie.id(term));
  }

  /** Some terms in a row. A segment is asked only if the earlier ones have no answer. */
  private final class Sequence implements Occurrences {
    private final @Nullable Sequence previous;
    private final TrieNode last;

    /** The segments that have all the terms. */
    private final int bits;

    private @Nullable PositionList @Nullable [] found;

    Sequence(@Nullable Sequence previous, TrieNode last, int bits) {
      this.previous = previous;
      this.last = last;
      this.bits = bits;
    }

    @Override
    public @Nullable Occurrences followedBy(TrieNode term) throws IOException {
      DocumentTerms documents = merged == null ? null : merged.documents();
      if (documents != null
          && !documents.neighbours().mayContain(PackedTrie.id(last), PackedTrie.id(term))) {
        return null;
      }
      Sequence longer = new Sequence(this, term, bits & bits(term));
      // The filter will do for two terms. In a longer row its few errors would multiply.
      if (documents != null && previous == null) {
        return longer.bits == 0 ? null : longer;
      }
      for (int segment = 0; segment < segments.size(); segment++) {
        if ((longer.bits & MergedDictionary.bit(segment)) != 0 && !longer.in(segment).isEmpty()) {
          return longer;
        }
      }
      return null;
    }

    /**
     * Returns where a sequence of two terms or more ends in a segment. If the row before its last
     * term is too frequent to list, as 哈哈哈 can be, only the last two terms are checked.
     */
    private PositionList in(int segment) throws IOException {
      found = found == null ? new PositionList[segments.size()] : found;
      PositionList list = found[segment];
      if (list == null) {
        Sequence before = Objects.requireNonNull(previous);
        SegmentPositions positions = segments.get(segment);
        PositionList earlier = before.previous == null ? null : before.in(segment);
        if (earlier == null || earlier.size() >= SegmentPositions.MAX_PLACES) {
          list = positions.follow(before.last.text(), last.text());
        } else {
          list = earlier.isEmpty() ? earlier : positions.follow(earlier.postings(), last.text());
        }
        found[segment] = list;
      }
      return list;
    }
  }
}
