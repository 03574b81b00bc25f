package dev.translit.internal.search.lookup;

import dev.translit.internal.search.words.LogOdds;
import java.util.Comparator;

/**
 * A text of the index that the words {@code [from, to)} of a query could mean.
 *
 * @param lead the word that the text begins with
 * @param inOrder whether it has those words in the order of the query
 * @param pattern how to find it in a document
 * @param text the text, folded
 * @param longShot whether it is initials or a wrong layout, which rank below every spelling
 * @param anchor whether other words are sought widely in the documents that have it
 * @param conflict the group of query words that might claim its place in a document, or {@link
 *     #ALONE}
 */
public record Candidate(
    int from,
    int to,
    int lead,
    boolean inOrder,
    Pattern pattern,
    String text,
    float logOdds,
    boolean longShot,
    Strength strength,
    boolean anchor,
    int conflict) {
  /** The conflict of a candidate that no other word could claim. */
  public static final int ALONE = -1;

  /** The closer first. A tie is settled by what the two are, and not by how they were found. */
  public static final Comparator<Candidate> BEST_FIRST =
      Comparator.<Candidate>comparingDouble(candidate -> -candidate.closeness())
          .thenComparingInt(candidate -> -candidate.pattern.width())
          .thenComparingInt(Candidate::from)
          .thenComparingInt(Candidate::to)
          .thenComparing(Candidate::text);

  /** The log-odds at which {@link #closeness} is 0. */
  private static final float FARTHEST = -10;

  private static final float LEAST_OF_A_SPELLING = 0.1f;

  /** In which documents a candidate counts. {@link Support} has the rule. */
  public enum Strength {
    /** In any. */
    SURE,
    /** Where it is supported, or is all of the query and all of the field. */
    WEAK,
    /** Where it is supported. It was sought only there. */
    SUPPORTED
  }

  Candidate inConflict(int group) {
    return new Candidate(
        from, to, lead, inOrder, pattern, text, logOdds, longShot, strength, anchor, group);
  }

  /** Returns whether it matches with no support. */
  public boolean isSure() {
    return strength == Strength.SURE;
  }

  /** Returns whether it stands for a word of the query. */
  public boolean covers(int word) {
    return from <= word && word < to;
  }

  /** Returns the similarity, from 0 to 1. */
  public double similarity() {
    return LogOdds.toSimilarity(logOdds);
  }

  /**
   * Returns what it ranks by, from 0 to 1. That is linear in the log-odds, so that words add up.
   */
  public float closeness() {
    return longShot
        ? 0
        : Math.max(LEAST_OF_A_SPELLING, (logOdds - FARTHEST) / (LogOdds.IDENTICAL - FARTHEST));
  }
}
