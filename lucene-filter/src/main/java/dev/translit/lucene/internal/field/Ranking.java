package dev.translit.lucene.internal.field;

import dev.translit.internal.search.QueryText;
import org.apache.lucene.util.SmallFloat;

/**
 * The score of one matching word: 1, plus a share for closeness and a smaller one for a short
 * document. All the shares of a query add up to less than 1, so more words always rank first. No
 * statistic of the index counts, and a score is the same on any shard.
 */
final class Ranking {
  static final int MAX_WORDS = QueryText.MAX_SPELLED_WORDS;

  private static final float SHORTNESS_WEIGHT = 0.05f;

  /** A document with this many other positions is half as short as one with none. */
  private static final float HALF_SHORT = 6;

  private Ranking() {}

  /** Returns the score of a word of a query, in a document that has other positions too. */
  static float score(float closeness, int otherPositions, int queryWords) {
    float shortness = HALF_SHORT / (HALF_SHORT + Math.max(0, otherPositions));
    return 1 + ((1 - SHORTNESS_WEIGHT) * closeness + SHORTNESS_WEIGHT * shortness) / queryWords;
  }

  /** Returns the positions in a document, from the norm that Lucene's similarities store. */
  static int length(long norm) {
    return SmallFloat.byte4ToInt((byte) norm);
  }
}
