package dev.translit.internal.search.lookup;

/**
 * A folded text to look up for the words {@code [from, to)} of a query.
 *
 * @param penalty what it costs beside the words as they stand
 */
record QueryTerm(int from, int to, String text, Reach reach, Penalty penalty) {
  /** How far from the text a search goes. */
  enum Reach {
    /** To every spelling, in every script. */
    ANY_SPELLING,
    /** To the readings of its Han characters, and not to the text itself. */
    READINGS,
    /** To the spellings in its own script. */
    OWN_SCRIPT,
    /** Nowhere. The text is itself a long shot, and ranks below every spelling. */
    LONG_SHOT
  }
}
