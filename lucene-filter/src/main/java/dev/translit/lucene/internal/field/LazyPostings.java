package dev.translit.lucene.internal.field;

import dev.translit.internal.search.dictionary.PackedTrie.IdRange;
import dev.translit.internal.search.lookup.Candidate;
import dev.translit.internal.search.lookup.Pattern;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.lucene.util.IntsRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The candidates of other words, which a word asks about in a few of its documents. If the
 * documents' terms are in memory, those mostly give the answer, and postings are opened only for
 * positions. Documents must be asked about in order. Not thread-safe.
 */
final class LazyPostings {
  /** In longer documents, reading all their terms costs more than opening postings. */
  private static final int MAX_MEAN_LENGTH = 32;

  /** A candidate that is a prefix, by its index. */
  private record Prefix(IdRange ids, int candidate) {}

  private final SegmentTerms terms;
  private final List<Candidate> candidates;
  private final int maxSpans;
  private final boolean inMemory;
  private @Nullable CandidatePostings opened;
  private final BitSet isOpen = new BitSet();

  /** For each other candidate, the id of its first term and under that its index; sorted. */
  private long[] byFirstTerm = {};

  private final List<Prefix> prefixes = new ArrayList<>();

  /** The last document that was asked about, its terms, and the candidates that begin with one. */
  private int doc = -1;

  private final IntsRefBuilder ids = new IntsRefBuilder();
  private final IntsRefBuilder begun = new IntsRefBuilder();

  LazyPostings(SegmentTerms terms, List<Candidate> candidates, int maxSpans) {
    this.terms = terms;
    this.candidates = candidates;
    this.maxSpans = maxSpans;
    SegmentFilter filter = terms.filter();
    DocumentTerms documents = filter == null ? null : filter.merged().documents();
    inMemory = documents != null && documents.meanLength() <= MAX_MEAN_LENGTH;
  }

  /** Returns whether a document has a wanted candidate. */
  boolean has(int target, Predicate<Candidate> wanted) throws IOException {
    CandidatePostings postings = moveTo(target);
    for (int i = 0; i < begun.length(); i++) {
      Candidate candidate = candidates.get(begun.intAt(i));
      if (wanted.test(candidate)) {
        if (candidate.pattern().terms().size() == 1) {
          return true;
        }
        open(begun.intAt(i), postings);
      }
    }
    return postings.reaches(target) && postings.best(wanted::test) != null;
  }

  /** Returns the spans in a document. */
  List<Span> spans(int target) throws IOException {
    CandidatePostings postings = moveTo(target);
    for (int i = 0; i < begun.length(); i++) {
      open(begun.intAt(i), postings);
    }
    return postings.spans(target);
  }

  private void open(int candidate, CandidatePostings into) throws IOException {
    if (!isOpen.get(candidate)) {
      isOpen.set(candidate);
      into.addAll(terms.open(List.of(candidates.get(candidate)), maxSpans));
    }
  }

  private CandidatePostings moveTo(int target) throws IOException {
    if (opened == null) {
      opened = terms.open(inMemory ? List.of() : candidates, maxSpans);
      if (inMemory) {
        lookUpIds(Objects.requireNonNull(terms.filter()));
      }
    }
    if (inMemory && doc != target) {
      doc = target;
      findBegun();
    }
    return opened;
  }

  private void lookUpIds(SegmentFilter filter) throws IOException {
    long[] keys = new long[candidates.size()];
    int size = 0;
    for (int i = 0; i < keys.length; i++) {
      Pattern pattern = candidates.get(i).pattern();
      IdRange range = filter.ids(pattern);
      if (range != null && pattern.closed() == 0) {
        prefixes.add(new Prefix(range, i));
      } else if (range != null) {
        keys[size++] = (long) range.first() << Integer.SIZE | i;
      }
    }
    byFirstTerm = Arrays.copyOf(keys, size);
    Arrays.sort(byFirstTerm);
  }

  private void findBegun() {
    ids.clear();
    begun.clear();
    terms.addTermsOf(doc, ids);
    for (int i = 0; i < ids.length(); i++) {
      int id = ids.intAt(i);
      for (int at = -Arrays.binarySearch(byFirstTerm, ((long) id << Integer.SIZE) - 1) - 1;
          at < byFirstTerm.length && byFirstTerm[at] >>> Integer.SIZE == id;
          at++) {
        begun.append((int) byFirstTerm[at]);
      }
    }
    if (!prefixes.isEmpty()) {
      Arrays.sort(ids.ints(), 0, ids.length());
    }
    for (Prefix prefix : prefixes) {
      int at = Arrays.binarySearch(ids.ints(), 0, ids.length(), prefix.ids.first());
      if (at >= 0 || (-at - 1 < ids.length() && ids.intAt(-at - 1) <= prefix.ids.last())) {
        begun.append(prefix.candidate);
      }
    }
  }
}
