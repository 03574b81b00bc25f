package dev.translit.lucene.internal.field;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.translit.internal.search.lookup.Candidate;
import dev.translit.internal.search.lookup.Pattern;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRefBuilder;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Opens the postings of candidates in one segment, for all its documents or for one. */
final class SegmentTerms {
  /** A term that occurs so seldom is read ahead, which costs less than an iterator of its own. */
  private static final int MAX_RARE = 32;

  /** Of the terms that share a prefix, those in so few documents are read ahead and merged. */
  private static final int MAX_MERGED_DOCS = 128;

  private static final int MAX_HIGHLIGHTS = 10_000;
  private static final int ALL_DOCS = -1;

  /** A dictionary is read fastest in its order. */
  private static final Comparator<Candidate> BY_TERM =
      Comparator.comparing(candidate -> candidate.pattern().terms().get(0));

  private final Terms terms;
  private final @Nullable NumericDocValues norms;
  private final @Nullable SegmentFilter filter;
  private final int maxDoc;
  private final int onlyDoc;
  private final boolean topScores;

  /** The iterators that read ahead: one without positions, and one with them. */
  private final @Nullable PostingsEnum[] reusable = new PostingsEnum[2];

  private @Nullable TermsEnum lastDictionary;

  private SegmentTerms(
      LeafReader reader,
      String field,
      @Nullable SegmentFilter filter,
      int onlyDoc,
      boolean topScores)
      throws IOException {
    terms = Terms.getTerms(reader, field);
    norms = reader.getNormValues(field);
    maxDoc = onlyDoc == ALL_DOCS ? reader.maxDoc() : onlyDoc + 1;
    this.filter = filter;
    this.onlyDoc = onlyDoc;
    this.topScores = topScores;
  }

  /** Returns terms that serve all documents, of which only the best may be wanted. */
  static SegmentTerms of(
      LeafReader reader, String field, @Nullable SegmentFilter filter, boolean topScores)
      throws IOException {
    return new SegmentTerms(reader, field, filter, ALL_DOCS, topScores);
  }

  /** Returns terms that serve one document, with offsets. */
  static SegmentTerms ofDocument(LeafReader reader, String field, int doc) throws IOException {
    return new SegmentTerms(reader, field, null, doc, false);
  }

  /** Returns the positions in a document that is not before the last one asked; 0 with no norms. */
  int length(int doc) throws IOException {
    return norms != null && norms.advanceExact(doc) ? Ranking.length(norms.longValue()) : 0;
  }

  @Nullable SegmentFilter filter() {
    return filter;
  }

  /** Appends the ids of a document's terms, which the filter must know. */
  void addTermsOf(int doc, IntsRefBuilder ids) {
    SegmentFilter known = Objects.requireNonNull(filter);
    Objects.requireNonNull(known.merged().documents()).addTerms(known.firstDoc() + doc, ids);
  }

  /** Opens some candidates to tell which a document has, and for one document also where. */
  CandidatePostings open(List<Candidate> candidates, Scores scores) throws IOException {
    return open(candidates, onlyDoc == ALL_DOCS ? 1 : MAX_HIGHLIGHTS, scores, topScores);
  }

  /** Opens some candidates to read up to {@code maxSpans} spans of each in a document. */
  CandidatePostings open(List<Candidate> candidates, int maxSpans) throws IOException {
    return open(candidates, maxSpans, (candidate, length) -> Float.MAX_VALUE, false);
  }

  private CandidatePostings open(
      List<Candidate> candidates, int maxSpans, Scores scores, boolean top) throws IOException {
    List<Candidate> present = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (filter == null || filter.mayHave(candidate.pattern())) {
        present.add(candidate);
      }
    }
    present.sort(BY_TERM);
    // A host's reader checks for a timeout when it makes an iterator, so each list gets its own.
    TermsEnum dictionary =
        lastDictionary == null || present.size() > 1 ? terms.iterator() : lastDictionary;
    lastDictionary = dictionary;
    List<PatternPostings> opened = new ArrayList<>();
    for (Candidate candidate : present) {
      boolean positions = maxSpans > 1 || candidate.pattern().terms().size() > 1;
      int flags =
          onlyDoc != ALL_DOCS
              ? PostingsEnum.OFFSETS
              : positions ? PostingsEnum.POSITIONS : PostingsEnum.NONE;
      boolean skips = top && !positions;
      for (List<PostingsEnum> row : openRows(dictionary, candidate.pattern(), flags, skips)) {
        opened.add(
            skips && row.get(0) instanceof ImpactsEnum frequent
                ? new PatternPostings(candidate, frequent, scores)
                : new PatternPostings(candidate, row, maxSpans, scores));
      }
    }
    return new CandidatePostings(opened, maxDoc);
  }

  /** Returns the postings of each row of terms that a pattern stands for. */
  private List<List<PostingsEnum>> openRows(
      TermsEnum dictionary, Pattern pattern, int flags, boolean skips) throws IOException {
    List<String> fixed = pattern.closedTerms();
    List<PostingsEnum> row = openAll(dictionary, fixed, flags, skips);
    if (row.size() < fixed.size()) {
      return List.of();
    }
    if (!pattern.open()) {
      return List.of(row);
    }
    List<List<PostingsEnum>> rows = new ArrayList<>();
    for (PostingsEnum last :
        openPrefix(dictionary, pattern.terms().get(fixed.size()), flags, skips)) {
      row = rows.isEmpty() ? row : openAll(dictionary, fixed, flags, skips);
      row.add(last);
      rows.add(row);
    }
    return rows;
  }

  /** Returns an iterator of its own for the current term, which may have to skip blocks. */
  private static PostingsEnum iterator(TermsEnum dictionary, int flags, boolean skips)
      throws IOException {
    return skips ? dictionary.impacts(PostingsEnum.FREQS) : dictionary.postings(null, flags);
  }

  /** Returns the postings of some terms, up to the first that is missing. */
  private List<PostingsEnum> openAll(
      TermsEnum dictionary, List<String> row, int flags, boolean skips) throws IOException {
    List<PostingsEnum> postings = new ArrayList<>(row.size() + 1);
    for (String term : row) {
      if (!dictionary.seekExact(new BytesRef(term))) {
        break;
      }
      if (onlyDoc != ALL_DOCS || dictionary.totalTermFreq() > MAX_RARE) {
        postings.add(iterator(dictionary, flags, skips));
      } else {
        PositionList rare = new PositionList();
        read(dictionary, flags, rare);
        postings.add(rare.postings());
      }
    }
    return postings;
  }

  /** Returns the postings of the terms with a prefix, the rare ones merged into one. */
  private List<PostingsEnum> openPrefix(TermsEnum dictionary, String text, int flags, boolean skips)
      throws IOException {
    BytesRef prefix = new BytesRef(text);
    List<PostingsEnum> postings = new ArrayList<>();
    PositionList rare = new PositionList();
    PostingsEnum reused = null;
    for (BytesRef term =
            dictionary.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : dictionary.term();
        term != null && StringHelper.startsWith(term, prefix);
        term = dictionary.next()) {
      if (onlyDoc != ALL_DOCS) {
        reused = dictionary.postings(reused, PostingsEnum.NONE);
        if (reused.advance(onlyDoc) == onlyDoc) {
          postings.add(dictionary.postings(null, flags));
        }
      } else if (dictionary.docFreq() > MAX_MERGED_DOCS) {
        postings.add(iterator(dictionary, flags, skips));
      } else {
        read(dictionary, flags, rare);
      }
    }
    if (!rare.isEmpty()) {
      if (flags == PostingsEnum.NONE) {
        rare.sortDocs(maxDoc);
      } else {
        rare.sort();
      }
      postings.add(rare.postings());
    }
    return postings;
  }

  private void read(TermsEnum dictionary, int flags, PositionList into) throws IOException {
    boolean positions = flags != PostingsEnum.NONE;
    PostingsEnum postings = dictionary.postings(reusable[positions ? 1 : 0], flags);
    reusable[positions ? 1 : 0] = postings;
    for (int doc = postings.nextDoc(); doc != NO_MORE_DOCS; doc = postings.nextDoc()) {
      for (int left = positions ? postings.freq() : 1; left > 0; left--) {
        into.add(doc, positions ? postings.nextPosition() : 0);
      }
    }
  }
}
