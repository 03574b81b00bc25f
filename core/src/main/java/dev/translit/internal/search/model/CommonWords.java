package dev.translit.internal.search.model;

import dev.translit.internal.data.Row;
import dev.translit.internal.data.Table;
import java.util.HashMap;
import java.util.Map;

/**
 * The frequent words of each language. In a text не is nearly always the negation, so it matches
 * the ways in which не is romanized, and is no loose spelling of Nike.
 */
public final class CommonWords {
  /** A spelling is a usual romanization if the logarithm of its probability is at least this. */
  private static final float USUAL = -3;

  private static final Map<String, Float> COMMONNESS = new HashMap<>();

  static {
    for (Row row : Table.load("search/common-words.txt").rows()) {
      Float commonness = Float.valueOf(row.cell(0));
      row.from(1).forEach(word -> COMMONNESS.put(word, commonness));
    }
  }

  private CommonWords() {}

  /**
   * Returns what to take off the log-odds that a word is a Latin one: at most the logarithm of how
   * much more frequent it is than a name, and nothing for a usual romanization.
   *
   * @param toLatin the word's spellings in Latin letters
   * @param latin the spellings of the Latin word
   */
  public static float penalty(String word, Spellings toLatin, Spellings latin) {
    Float commonness = COMMONNESS.get(word);
    if (commonness == null || toLatin.isPrefix()) {
      return 0;
    }
    float romanized = toLatin.logProbability(latin.source(), false, USUAL - commonness);
    return Math.max(0, Math.min(commonness, USUAL - romanized));
  }
}
