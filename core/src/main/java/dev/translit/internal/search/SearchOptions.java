package dev.translit.internal.search;

import dev.translit.internal.engine.Options;
import dev.translit.internal.search.words.LogOdds;
import java.util.OptionalDouble;

/**
 * How the field's queries match.
 *
 * @param field the options that the field was indexed with
 * @param minSimilarity the least similarity of a match, if the user has set one
 */
public record SearchOptions(Options field, Looseness looseness, OptionalDouble minSimilarity) {
  /** Returns these options with another looseness. */
  public SearchOptions withLooseness(Looseness looseness) {
    return new SearchOptions(field, looseness, minSimilarity);
  }

  /** Returns these options with another least similarity, from 0 to 1. */
  public SearchOptions withMinSimilarity(double minSimilarity) {
    return new SearchOptions(field, looseness, OptionalDouble.of(minSimilarity));
  }

  /** Returns the least similarity of a match: the user's, or else that of the looseness. */
  public double leastSimilarity() {
    return minSimilarity.orElse(
        switch (looseness) {
          case LOW -> 0.2;
          case NORMAL -> 0.005;
          case HIGH -> 0.001;
        });
  }

  /** Returns the least log-odds of a spelling that matches with no support. */
  public float sureLogOdds() {
    return minSimilarity.isPresent()
        ? leastLogOdds()
        : LogOdds.ofSimilarity(looseness == Looseness.HIGH ? 0.05 : 0.2);
  }

  /** Returns the least log-odds of a match. */
  public float leastLogOdds() {
    return Math.max(-Float.MAX_VALUE, LogOdds.ofSimilarity(leastSimilarity()));
  }
}
