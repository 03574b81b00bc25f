package dev.translit.internal.search.lookup;

import dev.translit.internal.search.QueryText;
import dev.translit.internal.search.lookup.Candidate.Strength;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;

/**
 * When a spelling that is not sure matches all the same. {@code peter} is a weak spelling of Пётр,
 * so it finds Пётр Чайковский only in {@code peter tchaikovsky}, whose other word is sure there.
 *
 * <p>A spelling that is likely enough to support others is an anchor. The rule looks at the query
 * and one document, and at nothing else.
 */
public final class Support {
  /** Only words this near in the query support each other, so a long query stays linear. */
  private static final int REACH = 3;

  /** The least sum of the log-odds of two words, of which neither is sure. */
  private static final float LEAST_PAIR = -7;

  // The least log-odds of an anchor. A word of another script mostly goes through two models, and
  // is given more room, and a number matches only itself; three Latin letters or an unfinished word
  // are in many documents.
  private static final float LEAST_ANCHOR = -3.5f;
  private static final float LEAST_LATIN_ANCHOR = -2.7f;
  private static final float LEAST_UNFINISHED_ANCHOR = -1.4f;
  private static final float LEAST_SHORT_ANCHOR = 0;
  private static final int SHORT = 3;

  /** After so many finished words, an unfinished one can count on their support. */
  private static final int ENOUGH_WORDS = 2;

  private Support() {}

  /** Returns whether a document that has one candidate makes another believable. */
  public static boolean supports(Candidate other, Candidate weak) {
    return (anchors(other, weak.lead()) || (anchors(weak, other.lead()) && !other.longShot()))
        && (other.isSure() || other.logOdds() + weak.logOdds() >= LEAST_PAIR);
  }

  /** Returns whether the second step seeks a word in the documents that have a candidate. */
  static boolean anchors(Candidate candidate, int word) {
    return candidate.anchor()
        && (candidate.from() != word || candidate.to() != word + 1)
        && candidate.from() <= word + REACH
        && candidate.to() > word - REACH;
  }

  /** Returns whether a weak candidate needs no support where it is all of a document's field. */
  public static boolean isWholeQuery(Candidate candidate, int words) {
    return candidate.strength() == Strength.WEAK && candidate.to() - candidate.from() == words;
  }

  /** Returns the least log-odds at which a spelling of some words is an anchor. */
  static float leastAnchor(JoinedWords words) {
    String text = words.text();
    if (words.word().isPrefix()) {
      return isShort(text) ? Float.POSITIVE_INFINITY : LEAST_UNFINISHED_ANCHOR;
    }
    Script script = Unicode.script(text.codePointAt(0));
    if (script != Script.LATIN) {
      return LEAST_ANCHOR;
    }
    if (text.length() < SHORT) {
      return Float.POSITIVE_INFINITY;
    }
    return isShort(text) ? LEAST_SHORT_ANCHOR : LEAST_LATIN_ANCHOR;
  }

  /** Returns whether a text, if it is unfinished, begins too many words to tell anything. */
  static boolean isShort(String text) {
    return text.length() <= SHORT;
  }

  /** Returns whether an unfinished word is sought on a route only where it has support. */
  static boolean isNeeded(QueryText query, QueryTerm term, Route route) {
    return query.isPrefix(term.to() - 1)
        && (isShort(term.text()) || term.from() >= ENOUGH_WORDS)
        && route.leavesScript();
  }
}
