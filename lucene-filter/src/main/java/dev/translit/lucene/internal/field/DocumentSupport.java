package dev.translit.lucene.internal.field;

import dev.translit.internal.search.lookup.Candidate;
import dev.translit.internal.search.lookup.Support;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Tells which candidates count in the documents of a segment, by the rule of {@link Support}. */
final class DocumentSupport {
  private final SegmentTerms terms;
  private final LazyPostings supporters;
  private final int words;

  DocumentSupport(SegmentTerms terms, List<Candidate> supporters, int words) {
    this.terms = terms;
    this.supporters = new LazyPostings(terms, supporters, 1);
    this.words = words;
  }

  /** Returns those of a query's candidates that support any of some. */
  static List<Candidate> supporters(Stream<Candidate> supported, List<List<Candidate>> byWord) {
    // Whatever supports a candidate supports the closest of its kind.
    Map<List<Object>, Candidate> closest = new HashMap<>();
    supported
        .filter(weak -> !weak.isSure())
        .forEach(
            weak ->
                closest.merge(
                    List.of(weak.from(), weak.to(), weak.lead(), weak.strength()),
                    weak,
                    BinaryOperator.maxBy(Comparator.comparingDouble(Candidate::logOdds))));
    List<Candidate> supporters = new ArrayList<>();
    for (int word = 0; word < byWord.size() && !closest.isEmpty(); word++) {
      for (Candidate other : byWord.get(word)) {
        if (other.from() == word
            && closest.values().stream().anyMatch(weak -> Support.supports(other, weak))) {
          supporters.add(other);
        }
      }
    }
    return supporters;
  }

  /** Returns whether a candidate counts in a document, which is not before the last one asked. */
  boolean counts(Candidate candidate, int doc) throws IOException {
    if (candidate.isSure()
        || (Support.isWholeQuery(candidate, words)
            && terms.length(doc) <= candidate.pattern().width())) {
      return true;
    }
    return supporters.has(doc, other -> Support.supports(other, candidate));
  }

  /** Returns the spans that count. */
  List<Span> filter(List<Span> spans, int doc) throws IOException {
    List<Span> kept = new ArrayList<>(spans.size());
    for (Span span : spans) {
      if (counts(span.candidate(), doc)) {
        kept.add(span);
      }
    }
    return kept;
  }
}
