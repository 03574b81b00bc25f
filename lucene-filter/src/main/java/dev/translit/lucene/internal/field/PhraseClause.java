package dev.translit.lucene.internal.field;

import dev.translit.internal.search.lookup.Candidate;
import dev.translit.internal.search.lookup.Expansions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * A phrase: a candidate for each word, one after the other. The slop is that of Lucene's {@code
 * PhraseQuery}, where each cluster of a text without spaces counts as a word.
 *
 * @param byWord the candidates that cover each word
 * @param supporters the candidates that support any of those
 */
record PhraseClause(
    List<List<Candidate>> byWord, List<Candidate> supporters, int slop, List<String> limits)
    implements Clause {
  /** The words share this many spans in one document, which bounds the memory of a search. */
  private static final int MAX_SPANS = 1 << 17;

  static PhraseClause of(Expansions expansions, int slop) {
    List<List<Candidate>> byWord =
        expansions.byWord().stream()
            .map(list -> list.stream().filter(Candidate::inOrder).toList())
            .toList();
    return new PhraseClause(
        byWord,
        DocumentSupport.supporters(byWord.stream().flatMap(List::stream), byWord),
        slop,
        expansions.limits().stream().flatMap(List::stream).distinct().toList());
  }

  @Override
  public List<Candidate> candidates() {
    return byWord.stream().flatMap(List::stream).distinct().toList();
  }

  @Override
  public @Nullable Matcher matcher(SegmentTerms terms, float boost) throws IOException {
    List<CandidatePostings> words = new ArrayList<>();
    for (List<Candidate> candidates : byWord) {
      CandidatePostings postings = terms.open(candidates, MAX_SPANS / byWord.size());
      if (postings.isEmpty()) {
        return null;
      }
      words.add(postings);
    }
    return new PhraseMatcher(
        words, new DocumentSupport(terms, supporters, words.size()), slop, boost);
  }

  private static final class PhraseMatcher implements Matcher {
    private final List<CandidatePostings> words;
    private final DocumentSupport support;
    private final int slop;
    private final float boost;
    private final DocIdSetIterator approximation;
    private List<Phrases.Phrase> phrases = List.of();

    PhraseMatcher(List<CandidatePostings> words, DocumentSupport support, int slop, float boost) {
      this.support = support;
      this.boost = boost;
      this.words = words;
      this.slop = slop;
      approximation = words.size() == 1 ? words.get(0) : ConjunctionUtils.intersectIterators(words);
    }

    @Override
    public DocIdSetIterator approximation() {
      return approximation;
    }

    @Override
    public boolean matches() throws IOException {
      List<List<Span>> starting = new ArrayList<>();
      for (CandidatePostings postings : words) {
        int word = starting.size();
        List<Span> spans = postings.spans(approximation.docID());
        spans.removeIf(span -> span.firstWord() != word);
        starting.add(support.filter(spans, approximation.docID()));
      }
      phrases = Phrases.find(starting, slop);
      return !phrases.isEmpty();
    }

    @Override
    public float score(int length) {
      Phrases.Phrase best = phrases.get(0);
      int width = best.spans().stream().mapToInt(span -> span.end() - span.start()).sum();
      return boost * words.size() * Ranking.score(best.closeness(), length - width, words.size());
    }

    @Override
    public List<Candidate> matched() {
      return phrases.get(0).spans().stream().map(Span::candidate).toList();
    }

    @Override
    public List<Span> spans() {
      List<Span> all = phrases.stream().flatMap(phrase -> phrase.spans().stream()).toList();
      return Highlights.apart(all);
    }

    @Override
    public float maxScore(int upTo) {
      float closest = 0;
      for (CandidatePostings postings : words) {
        closest = Math.max(closest, postings.closest());
      }
      return boost * words.size() * Ranking.score(closest, 0, words.size());
    }
  }
}
