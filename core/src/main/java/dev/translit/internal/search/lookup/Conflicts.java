package dev.translit.internal.search.lookup;

import dev.translit.internal.index.Clusters;
import dev.translit.internal.index.FieldTerms;
import dev.translit.internal.search.QueryText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Finds the candidates that two words of a query might both claim in a document. Each word of a
 * document answers one word of the query, but only these need their positions read to see to that.
 */
final class Conflicts {
  /** Each word of a group reads the postings of all, so groups stay this small. */
  private static final int MAX_GROUP = 8;

  private final NavigableMap<String, List<Candidate>> byTerm = new TreeMap<>();
  private final Map<Integer, List<Candidate>> byLetter = new HashMap<>();
  private final Set<Candidate> contested = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The group of each word, named by one of its words. */
  private final int[] groups = IntStream.range(0, QueryText.MAX_SPELLED_WORDS).toArray();

  private Conflicts() {}

  /** Returns the candidates, with those that another word might claim marked. */
  static List<Candidate> mark(List<Candidate> candidates) {
    List<Candidate> early =
        candidates.stream().filter(c -> c.to() <= QueryText.MAX_SPELLED_WORDS).toList();
    Conflicts conflicts = new Conflicts();
    early.forEach(conflicts::add);
    early.forEach(candidate -> conflicts.check(candidate, early));
    return candidates.stream()
        .map(
            candidate ->
                conflicts.contested.contains(candidate)
                    ? candidate.inConflict(conflicts.groups[candidate.from()])
                    : candidate)
        .toList();
  }

  private void add(Candidate candidate) {
    if (!isPairs(candidate)) {
      for (String term : candidate.pattern().terms()) {
        byTerm.computeIfAbsent(term, key -> new ArrayList<>()).add(candidate);
      }
    }
    if (Clusters.isUnspaced(candidate.text().codePointAt(0))) {
      candidate
          .text()
          .codePoints()
          .forEach(c -> byLetter.computeIfAbsent(c, key -> new ArrayList<>()).add(candidate));
    }
  }

  private void check(Candidate candidate, List<Candidate> all) {
    List<String> terms = candidate.pattern().terms();
    for (int i = 0; i < terms.size() && !isPairs(candidate); i++) {
      String term = terms.get(i);
      boolean open = candidate.pattern().open() && i == terms.size() - 1;
      for (List<Candidate> others :
          byTerm.subMap(term, true, open ? term + Character.MAX_VALUE : term, true).values()) {
        others.forEach(other -> compete(candidate, other));
      }
    }
    // Where two texts overlap, one holds the first letter of the other.
    for (Candidate other : byLetter.getOrDefault(candidate.text().codePointAt(0), List.of())) {
      if (isPairs(candidate) || isPairs(other)) {
        compete(candidate, other);
      }
    }
    // A romanization shares its position with a word that we cannot name.
    if (!isPairs(candidate) && FieldTerms.isInternal(terms.get(0).charAt(0))) {
      all.forEach(other -> compete(candidate, other));
    }
  }

  private static boolean isPairs(Candidate candidate) {
    return candidate.pattern().terms().get(0).charAt(0) == FieldTerms.PAIR;
  }

  private void compete(Candidate a, Candidate b) {
    if (!covers(a, b) && !covers(b, a) && unite(groups[a.from()], groups[b.from()])) {
      contested.add(a);
      contested.add(b);
    }
  }

  private boolean unite(int one, int other) {
    if (one == other) {
      return true;
    }
    if (Arrays.stream(groups).filter(g -> g == one || g == other).count() > MAX_GROUP) {
      return false;
    }
    Arrays.setAll(groups, word -> groups[word] == other ? one : groups[word]);
    return true;
  }

  private static boolean covers(Candidate a, Candidate b) {
    return a.from() <= b.from() && b.to() <= a.to();
  }
}
