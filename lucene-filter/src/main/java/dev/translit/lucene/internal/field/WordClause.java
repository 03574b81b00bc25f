package dev.translit.lucene.internal.field;

import dev.translit.internal.search.lookup.Candidate;
import dev.translit.internal.search.lookup.Expansions;
import dev.translit.internal.search.words.Pairing;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * One word of a query, which matches with the closest of its candidates that a document has.
 *
 * <p>If another word could claim that candidate, the words of the document are first shared out
 * among the rivals. Each clause does so for itself, and all come to the same result.
 *
 * @param word which word it is
 * @param words how many the query has
 * @param rivals the candidates of all the words that compete, this one's too; or none
 * @param contested those of the other words that have a conflict
 * @param supporters the candidates that support any of these
 */
record WordClause(
    int word,
    int words,
    List<Candidate> candidates,
    List<Candidate> rivals,
    List<Candidate> contested,
    List<Candidate> supporters,
    List<String> limits)
    implements Clause {
  static WordClause of(int word, Expansions expansions) {
    List<List<Candidate>> byWord = expansions.byWord();
    List<Candidate> candidates = byWord.get(word);
    Set<Integer> groups = new HashSet<>();
    candidates.forEach(candidate -> groups.add(candidate.conflict()));
    groups.remove(Candidate.ALONE);
    Set<Candidate> rivals = new LinkedHashSet<>();
    if (!groups.isEmpty()) {
      for (List<Candidate> others : byWord) {
        if (others.stream().anyMatch(other -> groups.contains(other.conflict()))) {
          rivals.addAll(others);
        }
      }
    }
    return new WordClause(
        word,
        byWord.size(),
        candidates,
        List.copyOf(rivals),
        rivals.stream()
            .filter(rival -> rival.conflict() != Candidate.ALONE && !rival.covers(word))
            .toList(),
        DocumentSupport.supporters(Stream.concat(candidates.stream(), rivals.stream()), byWord),
        expansions.limits().get(word));
  }

  @Override
  public @Nullable Matcher matcher(SegmentTerms terms, float boost) throws IOException {
    Scores scores =
        (candidate, length) ->
            boost
                * Ranking.score(candidate.closeness(), length - candidate.pattern().width(), words);
    CandidatePostings postings = terms.open(candidates, scores);
    return postings.isEmpty() ? null : new WordMatcher(terms, postings, scores);
  }

  private final class WordMatcher implements Matcher {
    private final CandidatePostings postings;
    private final Scores scores;
    private final DocumentSupport support;
    private final LazyPostings claims;
    private final LazyPostings rivalPostings;
    private Candidate match = candidates.get(0);

    WordMatcher(SegmentTerms terms, CandidatePostings postings, Scores scores) {
      this.scores = scores;
      this.postings = postings;
      claims = new LazyPostings(terms, contested, 1);
      // No more spans of one candidate can be of use than there are words.
      rivalPostings = new LazyPostings(terms, rivals, Math.min(words, Ranking.MAX_WORDS));
      support = new DocumentSupport(terms, supporters, words);
    }

    @Override
    public DocIdSetIterator approximation() {
      return postings;
    }

    @Override
    public boolean matches() throws IOException {
      Candidate best = postings.best(candidate -> support.counts(candidate, postings.docID()));
      if (best != null && best.conflict() != Candidate.ALONE && isClaimed()) {
        best = share();
      }
      match = best == null ? match : best;
      return best != null;
    }

    /** Returns whether the document has a contested candidate of another word. Few do. */
    private boolean isClaimed() throws IOException {
      return claims.has(postings.docID(), rival -> true);
    }

    private @Nullable Candidate share() throws IOException {
      List<Span> found = counted(rivalPostings.spans(postings.docID()));
      List<Span> spans =
          found.stream().filter(span -> found.stream().noneMatch(span::isPieceOf)).toList();
      List<Span> shared = Pairing.best(spans);
      // The closest that the others leave free, as if rivals in other documents did not exist.
      return spans.stream()
          .filter(span -> covers(span) && shared.stream().noneMatch(other -> takes(other, span)))
          .map(Span::candidate)
          .min(Candidate.BEST_FIRST)
          .orElse(null);
    }

    private List<Span> counted(List<Span> spans) throws IOException {
      return support.filter(spans, postings.docID());
    }

    private boolean covers(Span span) {
      return span.firstWord() <= word && word < span.endWord();
    }

    /** Returns whether the span of another word is in the way of one of this word. */
    private boolean takes(Span other, Span span) {
      boolean joined = span.firstWord() <= other.firstWord() && other.endWord() <= span.endWord();
      return !covers(other) && !joined && other.start() < span.end() && span.start() < other.end();
    }

    @Override
    public float score(int length) {
      return scores.of(match, length);
    }

    @Override
    public List<Candidate> matched() {
      return List.of(match);
    }

    @Override
    public List<Span> spans() throws IOException {
      return Highlights.choose(counted(postings.spans(postings.docID())), match);
    }

    @Override
    public int advanceShallow(int target) throws IOException {
      return postings.advanceShallow(target);
    }

    @Override
    public float maxScore(int upTo) throws IOException {
      return postings.maxScore(upTo);
    }

    @Override
    public void skipBelow(float score) {
      postings.skipBelow(score);
    }
  }
}
