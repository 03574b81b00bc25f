package dev.translit.internal.search.words;

/**
 * The scale on which words are compared: the natural logarithm of the odds that two are the same
 * name. Its top is kept for texts that are known to be equal, so that no guess outranks them.
 */
public final class LogOdds {
  /** The same text. */
  public static final float IDENTICAL = 10;

  /** From here on two texts are equal: they differ as ё and е do, or in their spaces. */
  public static final float EQUAL = 6.5f;

  /** Two texts that nothing relates. */
  public static final float NEVER = Float.NEGATIVE_INFINITY;

  /** Above this, a model's figures are squeezed so that they stay under {@link #EQUAL}. */
  public static final float SURE = 3.5f;

  /** The share of a penalty that applies to equal texts. */
  private static final float EQUAL_PENALTY = 0.2f;

  private LogOdds() {}

  /** Returns the similarity, from 0 to 1. */
  public static double toSimilarity(double logOdds) {
    return logOdds >= EQUAL ? 1 : 1 / (1 + StrictMath.exp(-logOdds));
  }

  /** Returns the least log-odds that have a similarity. */
  public static float ofSimilarity(double similarity) {
    return (float) Math.min(EQUAL, StrictMath.log(similarity / (1 - similarity)));
  }

  /** Subtracts a penalty, such as that for a space. Equal texts stay equal, but rank lower. */
  public static float less(float logOdds, float penalty) {
    return logOdds >= EQUAL
        ? Math.max(EQUAL, logOdds - EQUAL_PENALTY * penalty)
        : logOdds - penalty;
  }

  /** Maps any log-odds to those of a guess, keeping their order. */
  public static float asGuess(float logOdds) {
    float excess = logOdds - SURE;
    float room = EQUAL - SURE;
    return excess <= 0 ? logOdds : SURE + room * excess / (room + excess);
  }
}
