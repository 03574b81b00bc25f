package dev.translit.lucene.internal.field;

import dev.translit.internal.search.dictionary.SeekingTrie;
import dev.translit.internal.search.dictionary.SortedTerms;
import dev.translit.internal.search.dictionary.TrieNode;
import dev.translit.internal.search.lookup.Pattern;
import dev.translit.internal.search.lookup.TermIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.ReaderSlice;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The terms of one field in segments of about one size, so that a query walks them once. A refresh
 * adds a small segment, and so changes only the dictionary of the small ones. It belongs to one
 * search, and is not thread-safe.
 */
final class SegmentGroup implements TermIndex {
  /** A group's largest segment has at most this many times the terms of its smallest. */
  private static final int SPREAD = 8;

  /** Fewer terms are not worth a dictionary in memory. */
  private static final int MIN_MERGED_TERMS = 1024;

  /** What seeking has shown grows with each step, so after so many checks a walk starts afresh. */
  private static final int CHECKS_PER_SEEKING_TRIE = 64;

  private final List<Segment> segments;
  private final MergedDictionaries dictionaries;
  private final List<IndexReader.CacheHelper> cores = new ArrayList<>();
  private final MergedDictionaries.@Nullable Key key;
  private @Nullable MergedDictionary merged;
  private @Nullable SequenceFinder sequences;
  private @Nullable SupportedTerms supported;
  private int checks;
  private @Nullable TrieNode root;

  private SegmentGroup(String field, List<Segment> segments, MergedDictionaries dictionaries) {
    this.segments = segments;
    this.dictionaries = dictionaries;
    long size = 0;
    for (Segment segment : segments) {
      IndexReader.CacheHelper core = segment.leaf().reader().getCoreCacheHelper();
      if (core != null) {
        cores.add(core);
      }
      size += segment.size();
    }
    key =
        cores.size() < segments.size() || size < MIN_MERGED_TERMS
            ? null
            : new MergedDictionaries.Key(
                field, cores.stream().map(IndexReader.CacheHelper::getKey).toList());
    merged = key == null ? null : dictionaries.get(key);
  }

  /** Groups the segments that have a field, the largest first. */
  static List<SegmentGroup> of(IndexReader reader, String field, MergedDictionaries dictionaries)
      throws IOException {
    List<Segment> all = new ArrayList<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      // A reader that hides the field from this user has no terms, and so gets no dictionary.
      Terms terms = leaf.reader().terms(field);
      if (terms != null) {
        all.add(new Segment(leaf, terms, Math.max(0, terms.size())));
      }
    }
    all.sort(Comparator.comparingLong(segment -> -segment.size()));
    List<SegmentGroup> groups = new ArrayList<>();
    for (int from = 0, to; from < all.size(); from = to) {
      long largest = all.get(from).size();
      to = from + 1;
      while (to < all.size()
          && (largest < MIN_MERGED_TERMS || all.get(to).size() * SPREAD >= largest)) {
        to++;
      }
      groups.add(new SegmentGroup(field, all.subList(from, to), dictionaries));
    }
    return groups;
  }

  /** Does this search's share of building the group's dictionary, if it lacks one. */
  void buildDictionary() throws IOException {
    if (key != null) {
      dictionaries.build(key, segments, cores);
      merged = dictionaries.get(key);
    }
  }

  /** Adds the filter of each segment, if the group has a dictionary. */
  void addFilters(Map<LeafReaderContext, SegmentFilter> filters) {
    Map<String, Integer> ids = new ConcurrentHashMap<>();
    long firstDoc = 0;
    for (int i = 0; merged != null && i < segments.size(); i++) {
      LeafReaderContext leaf = segments.get(i).leaf();
      filters.put(leaf, new SegmentFilter(merged, i, firstDoc, ids));
      firstDoc += leaf.reader().maxDoc();
    }
  }

  @Override
  public TrieNode root() throws IOException {
    if (root == null) {
      root = merged != null ? merged.trie().root() : SeekingTrie.root(seeker());
    }
    return root;
  }

  private SortedTerms seeker() throws IOException {
    ReaderSlice[] slices = new ReaderSlice[segments.size()];
    Arrays.setAll(slices, i -> new ReaderSlice(0, 0, i));
    Terms[] each = segments.stream().map(Segment::terms).toArray(Terms[]::new);
    TermsEnum terms = (each.length == 1 ? each[0] : new MultiTerms(each, slices)).iterator();
    BytesRefBuilder bytes = new BytesRefBuilder();
    return target -> {
      bytes.copyChars(target);
      boolean past = terms.seekCeil(bytes.get()) == TermsEnum.SeekStatus.END;
      return past ? null : terms.term().utf8ToString();
    };
  }

  @Override
  public void checkTimeout() throws IOException {
    // A host's reader checks for a timeout or a cancellation when it makes an iterator.
    segments.get(0).terms().iterator();
    if (merged == null && ++checks % CHECKS_PER_SEEKING_TRIE == 0) {
      root = null;
    }
  }

  @Override
  public TrieNode termsBeside(List<Pattern> patterns) throws IOException {
    if (supported == null && merged != null && merged.documents() != null) {
      supported = new SupportedTerms(merged.trie(), merged.documents(), segments);
    }
    return supported == null ? root() : supported.root(patterns);
  }

  @Override
  public Occurrences occurrences(TrieNode term) {
    if (sequences == null) {
      sequences = new SequenceFinder(segments, merged);
    }
    return sequences.occurrences(term);
  }
}
