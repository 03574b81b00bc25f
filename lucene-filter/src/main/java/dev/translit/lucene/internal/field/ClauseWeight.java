package dev.translit.lucene.internal.field;

import dev.translit.internal.search.lookup.Candidate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesUtils;
import org.apache.lucene.search.TwoPhaseIterator;
import org.jspecify.annotations.Nullable;

/** Scores, explains and highlights a {@link ClauseQuery}. */
final class ClauseWeight implements PortableWeight.Delegate {
  /** About what it takes to tell whether a document matches, in simple operations. */
  private static final float MATCH_COST = 20;

  private final ClauseQuery query;
  private final float boost;
  private final boolean topScores;
  private final Map<LeafReaderContext, SegmentFilter> filters = new HashMap<>();

  ClauseWeight(ClauseQuery query, List<SegmentGroup> groups, float boost, boolean topScores) {
    this.query = query;
    this.boost = boost;
    this.topScores = topScores;
    groups.forEach(group -> group.addFilters(filters));
  }

  @Override
  public PortableWeight.@Nullable Scoring scoring(LeafReaderContext context) throws IOException {
    SegmentTerms terms =
        SegmentTerms.of(context.reader(), query.getField(), filters.get(context), topScores);
    Clause.Matcher matcher = query.clause().matcher(terms, boost);
    return matcher == null ? null : new ClauseScoring(matcher, terms);
  }

  /** Returns a matcher that stands on a document, or null if that does not match. */
  private Clause.@Nullable Matcher matcherOn(SegmentTerms terms, int doc) throws IOException {
    Clause.Matcher matcher = query.clause().matcher(terms, boost);
    return matcher != null && matcher.approximation().advance(doc) == doc && matcher.matches()
        ? matcher
        : null;
  }

  @Override
  public Explanation explain(LeafReaderContext context, int doc) throws IOException {
    String subject = query.getField() + ":" + query.label();
    SegmentTerms terms = SegmentTerms.ofDocument(context.reader(), query.getField(), doc);
    Clause.Matcher matcher = matcherOn(terms, doc);
    List<Explanation> details = new ArrayList<>();
    for (String limit : query.clause().limits()) {
      details.add(Explanation.noMatch("limit reached: " + limit));
    }
    if (matcher == null) {
      return Explanation.noMatch(
          "no spelling of " + subject + " is sure or supported, and free to match", details);
    }
    int length = terms.length(doc);
    for (Candidate candidate : matcher.matched()) {
      details.add(
          Explanation.match(
              (float) candidate.similarity(),
              "similarity of "
                  + candidate.text()
                  + (candidate.longShot() ? ", as initials or in another keyboard layout" : "")));
    }
    details.add(Explanation.match(length, "length of the field"));
    if (boost != 1) {
      details.add(Explanation.match(boost, "boost"));
    }
    return Explanation.match(
        matcher.score(length),
        subject + ", computed as 1 a word plus shares for closeness and shortness from:",
        details);
  }

  @Override
  public @Nullable Matches matches(LeafReaderContext context, int doc) throws IOException {
    Clause.Matcher matcher =
        matcherOn(SegmentTerms.ofDocument(context.reader(), query.getField(), doc), doc);
    if (matcher == null) {
      return null;
    }
    List<Span> spans = matcher.spans();
    return MatchesUtils.forField(query.getField(), () -> new Highlights(query, spans));
  }

  private static final class ClauseScoring implements PortableWeight.Scoring {
    private final Clause.Matcher matcher;
    private final SegmentTerms terms;
    private final TwoPhaseIterator matches;

    ClauseScoring(Clause.Matcher matcher, SegmentTerms terms) {
      this.matcher = matcher;
      this.terms = terms;
      matches =
          new TwoPhaseIterator(matcher.approximation()) {
            @Override
            public boolean matches() throws IOException {
              return matcher.matches();
            }

            @Override
            public float matchCost() {
              return MATCH_COST;
            }
          };
    }

    @Override
    public TwoPhaseIterator matches() {
      return matches;
    }

    @Override
    public float score() throws IOException {
      return matcher.score(terms.length(matches.approximation().docID()));
    }

    @Override
    public int advanceShallow(int target) throws IOException {
      return matcher.advanceShallow(target);
    }

    @Override
    public float maxScore(int upTo) throws IOException {
      return matcher.maxScore(upTo);
    }

    @Override
    public void skipBelow(float score) {
      matcher.skipBelow(score);
    }
  }
}
