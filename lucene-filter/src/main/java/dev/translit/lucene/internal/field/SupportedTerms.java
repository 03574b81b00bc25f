package dev.translit.lucene.internal.field;

import dev.translit.internal.search.dictionary.PackedTrie;
import dev.translit.internal.search.dictionary.TrieNode;
import dev.translit.internal.search.lookup.Pattern;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRefBuilder;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * Collects the terms of the documents that have some patterns. It belongs to one search, whose
 * words ask for many of the same patterns.
 */
final class SupportedTerms {
  /** Reading more ids than this, or than the dictionary has terms, costs more than it saves. */
  private static final int MAX_IDS = 1_000_000;

  private static final int MAX_KEPT_IDS = 200_000;

  /** A dictionary is read fastest in its order. */
  private static final Comparator<Pattern> BY_TERM =
      Comparator.comparing(pattern -> pattern.terms().get(0));

  private final PackedTrie trie;
  private final DocumentTerms documents;
  private final List<Segment> segments;
  private final @Nullable TermsEnum[] dictionaries;
  private final @Nullable PostingsEnum[] reusable;

  /** The ids of the patterns that were read first. */
  private final Map<Pattern, int[]> known = new HashMap<>();

  private final long maxIds;
  private int keptIds;

  SupportedTerms(PackedTrie trie, DocumentTerms documents, List<Segment> segments) {
    this.trie = trie;
    this.documents = documents;
    this.segments = segments;
    maxIds = Math.min(MAX_IDS, segments.stream().mapToLong(Segment::size).sum());
    dictionaries = new TermsEnum[segments.size()];
    reusable = new PostingsEnum[segments.size()];
  }

  /** Returns the dictionary of those terms, or the whole one if they are too many. */
  TrieNode root(List<Pattern> patterns) throws IOException {
    // A host's reader checks for a timeout or a cancellation when it makes an iterator.
    Arrays.fill(dictionaries, null);
    BitSet all = new BitSet(trie.endOfIds());
    long room = maxIds;
    for (Pattern pattern : patterns.stream().sorted(BY_TERM).toList()) {
      int[] ids = known.get(pattern);
      ids = ids == null ? read(pattern, room) : ids;
      if (ids == null || ids.length > room) {
        return trie.root();
      }
      room -= ids.length;
      if (keptIds + ids.length <= MAX_KEPT_IDS && known.put(pattern, ids) == null) {
        keptIds += ids.length;
      }
      for (int id : ids) {
        all.set(id);
      }
    }
    return trie.root(all.stream().toArray());
  }

  /** Returns the ids of a pattern's documents, with repeats; or null if they need more room. */
  private int @Nullable [] read(Pattern pattern, long room) throws IOException {
    List<String> closed = pattern.closedTerms();
    int bits = -1;
    for (String term : closed) {
      bits &= trie.bits(term);
    }
    IntsRefBuilder ids = new IntsRefBuilder();
    long firstDoc = 0;
    for (int i = 0; i < segments.size(); i++) {
      if ((bits & MergedDictionary.bit(i)) != 0) {
        boolean fits =
            closed.isEmpty()
                ? addPrefix(i, new BytesRef(pattern.terms().get(0)), firstDoc, ids, room)
                : addTerms(i, closed, firstDoc, ids, room);
        if (!fits) {
          return null;
        }
      }
      firstDoc += segments.get(i).leaf().reader().maxDoc();
    }
    return Arrays.copyOf(ids.ints(), ids.length());
  }

  private TermsEnum dictionary(int segment) throws IOException {
    TermsEnum dictionary = dictionaries[segment];
    if (dictionary == null) {
      dictionary = segments.get(segment).terms().iterator();
      dictionaries[segment] = dictionary;
    }
    return dictionary;
  }

  private PostingsEnum postings(int segment) throws IOException {
    PostingsEnum postings = dictionary(segment).postings(reusable[segment], PostingsEnum.NONE);
    reusable[segment] = postings;
    return postings;
  }

  /**
   * Adds the documents with all of some terms, in any order. Returns false if they need more room.
   */
  private boolean addTerms(
      int segment, List<String> terms, long firstDoc, IntsRefBuilder ids, long room)
      throws IOException {
    TermsEnum dictionary = dictionary(segment);
    List<PostingsEnum> all = new ArrayList<>();
    for (String term : terms) {
      if (!dictionary.seekExact(new BytesRef(term))) {
        return true;
      }
      all.add(all.isEmpty() ? postings(segment) : dictionary.postings(null, PostingsEnum.NONE));
    }
    return add(
        all.size() == 1 ? all.get(0) : ConjunctionUtils.intersectIterators(all),
        firstDoc,
        ids,
        room);
  }

  private boolean addPrefix(
      int segment, BytesRef prefix, long firstDoc, IntsRefBuilder ids, long room)
      throws IOException {
    TermsEnum terms = dictionary(segment);
    for (BytesRef term = terms.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : terms.term();
        term != null && StringHelper.startsWith(term, prefix);
        term = terms.next()) {
      if (!add(postings(segment), firstDoc, ids, room)) {
        return false;
      }
    }
    return true;
  }

  private boolean add(DocIdSetIterator docs, long firstDoc, IntsRefBuilder ids, long room)
      throws IOException {
    if (docs.cost() * documents.meanLength() > room) {
      return false;
    }
    while (ids.length() <= room && docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      documents.addTerms(firstDoc + docs.docID(), ids);
    }
    return ids.length() <= room;
  }
}
