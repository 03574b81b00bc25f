package dev.translit.internal.search.lookup;

import dev.translit.internal.search.lookup.Candidate.Strength;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects the candidates of a query: the best for each pattern, and the best so many a word. */
final class CandidateCollector {
  /** The most candidates that one word of a query keeps. The manual states it. */
  static final int MAX_CANDIDATES = 2048;

  /** The sure before the weak, and then the closer. The cap drops from the end. */
  private static final Comparator<Candidate> KEPT_FIRST =
      Comparator.comparing((Candidate candidate) -> !candidate.isSure())
          .thenComparing(Candidate.BEST_FIRST);

  private record Key(
      int from, int to, int lead, boolean inOrder, Pattern pattern, Strength strength) {
    static Key of(Candidate c, Pattern pattern, Strength strength) {
      return new Key(c.from(), c.to(), c.lead(), c.inOrder(), pattern, strength);
    }
  }

  private final Map<Key, Candidate> candidates = new HashMap<>();
  private final BitSet capped = new BitSet();
  private int nextTrim = 4 * MAX_CANDIDATES;

  void add(Candidate candidate) {
    candidates.merge(
        Key.of(candidate, candidate.pattern(), candidate.strength()),
        candidate,
        (old, other) -> Candidate.BEST_FIRST.compare(other, old) < 0 ? other : old);
    if (candidates.size() >= nextTrim) {
      List<Candidate> kept = best();
      candidates.clear();
      kept.forEach(c -> candidates.put(Key.of(c, c.pattern(), c.strength()), c));
      nextTrim = kept.size() + 4 * MAX_CANDIDATES;
    }
  }

  /** Returns the candidates that are kept. */
  List<Candidate> best() {
    List<Candidate> sorted = new ArrayList<>(candidates.values());
    sorted.removeIf(this::isRedundant);
    sorted.sort(KEPT_FIRST.thenComparing(c -> c.pattern().terms().toString()));
    Map<Integer, Integer> counts = new HashMap<>();
    List<Candidate> kept = new ArrayList<>();
    for (Candidate candidate : sorted) {
      if (counts.merge(candidate.from(), 1, Integer::sum) <= MAX_CANDIDATES) {
        kept.add(candidate);
      } else {
        capped.set(candidate.from());
      }
    }
    return kept;
  }

  /** Returns whether a word has lost candidates to the cap. */
  boolean isCapped(int word) {
    return capped.get(word);
  }

  /** Returns whether another candidate matches wherever this one does, and ranks as well. */
  private boolean isRedundant(Candidate candidate) {
    Pattern pattern = candidate.pattern();
    if (hasAsGood(candidate, pattern)) {
      return true;
    }
    if (pattern.open() && pattern.terms().size() == 1 && pattern.width() == 1) {
      String term = pattern.terms().get(0);
      for (int end = 1; end < term.length(); end++) {
        if (hasAsGood(candidate, new Pattern(List.of(term.substring(0, end)), true, 1, 0))) {
          return true;
        }
      }
    }
    return false;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean hasAsGood(Candidate candidate, Pattern pattern) {
    for (Strength strength : EnumSet.range(Strength.SURE, candidate.strength())) {
      Candidate other = candidates.get(Key.of(candidate, pattern, strength));
      if (other != null && other != candidate && other.closeness() >= candidate.closeness()) {
        return true;
      }
    }
    return false;
  }
}
