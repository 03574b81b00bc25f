package dev.translit.internal.search.lookup;

import dev.translit.internal.search.QueryText;
import dev.translit.internal.search.SearchOptions;
import dev.translit.internal.search.lookup.Candidate.Strength;
import dev.translit.internal.search.lookup.Plan.Walk;
import dev.translit.internal.search.spelling.StandardSpellings;
import dev.translit.internal.search.words.LogOdds;
import dev.translit.internal.search.words.WordComparer;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import org.jspecify.annotations.Nullable;

/** Judges proposals: gives each its log-odds, and says in which documents it counts. */
final class ProposalScorer {
  /** Each of some joined words must be this like its own piece, so that none is swallowed. */
  private static final float MIN_PIECE_LOG_ODDS = -5;

  /** Words that one text spells together support each other, and are sure from here on. */
  private static final float JOINED_SURE = -3.5f;

  private final QueryText query;
  private final Guides guides;
  private final float floor;
  private final float sure;

  ProposalScorer(QueryText query, SearchOptions options, Guides guides) {
    this.query = query;
    this.guides = guides;
    floor = options.leastLogOdds();
    sure = options.sureLogOdds();
  }

  /**
   * Returns the candidate that a proposal makes, or null if it is too unlikely.
   *
   * @param everywhere whether the walk covers all documents, and not only those with support
   */
  @Nullable Candidate judge(Proposal proposal, Walk walk, boolean everywhere) {
    JoinedWords words = proposal.words();
    Route route = walk.route();
    boolean standard = route.isStandard();
    if ((route instanceof Route.Standard own
            && !StandardSpellings.of(own.script()).romanizes(proposal.text(), words.text()))
        || (route instanceof Route.Typos && Walker.endsInDigit(proposal.text()))) {
      return null;
    }
    boolean whole = words.covered() == query.size();
    boolean canBeSure = sure <= floor || (everywhere && canBeSure(proposal, route));
    if (everywhere && !canBeSure && !whole) {
      return null;
    }
    // What is weak here is sought again where it has support.
    float least =
        everywhere && route.isPruned() && !whole
            ? Math.max(floor, Math.min(sure, Support.leastAnchor(words)))
            : floor;
    float logOdds = logOdds(proposal, walk, least);
    if (standard && sure > floor) {
      logOdds = Math.max(logOdds, floor);
    } else if (logOdds < least
        || (words.size() > 1 && !standard && !needsEachWord(proposal, route))) {
      return null;
    }
    boolean isSure =
        logOdds >= sure
            || (words.size() > 1 && logOdds >= JOINED_SURE)
            || standard
            || route.isLongShot()
            || route instanceof Route.Typos
            || isFamilyName(proposal);
    return new Candidate(
        words.firstWord(),
        words.endWord(),
        words.first().from(),
        words.isInOrder(),
        proposal.pattern(),
        proposal.text(),
        logOdds,
        route.isLongShot(),
        !everywhere ? Strength.SUPPORTED : isSure && canBeSure ? Strength.SURE : Strength.WEAK,
        everywhere && !route.isLongShot() && logOdds >= Support.leastAnchor(words),
        Candidate.ALONE);
  }

  /**
   * One cluster of a text, or the first letters of a word in another script, are in too many
   * documents to match by themselves in a query that has more to go by.
   */
  private boolean canBeSure(Proposal proposal, Route route) {
    JoinedWords words = proposal.words();
    boolean vague =
        proposal.has(Penalty.ONE_CLUSTER)
            || (proposal.has(Penalty.UNFINISHED) && Support.isShort(words.text()));
    return !vague || words.covered() == query.size() || !route.leavesScript();
  }

  /** A Chinese or Korean family name is one syllable, so its usual spelling must be found. */
  private static boolean isFamilyName(Proposal proposal) {
    Script script = Unicode.script(proposal.text().codePointAt(0));
    return proposal.has(Penalty.ONE_CLUSTER) && (script == Script.HAN || script == Script.HANGUL);
  }

  /** Returns the log-odds of a proposal; or any figure under {@code least}, if they are. */
  private float logOdds(Proposal proposal, Walk walk, float least) {
    Route route = walk.route();
    if (route.isLongShot()) {
      return Route.LONG_SHOT;
    }
    JoinedWords words = proposal.words();
    String text = proposal.text();
    float penalty =
        walk.term().penalty().cost()
            + Penalty.JOINED.cost() * (words.size() - 1)
            + Penalty.SPLIT.cost() * proposal.spaces();
    for (Penalty each : proposal.penalties()) {
      penalty += each.cost();
    }
    boolean unfinished = proposal.has(Penalty.UNFINISHED);
    boolean affixed = !unfinished && (proposal.has(Penalty.CLITIC) || proposal.has(Penalty.ENDING));
    // After a space the positions of all the terms that begin so must be read, which a weak guess
    // is not worth.
    float needed = unfinished && proposal.spaces() > 0 ? Math.max(0, least) : least;
    WordComparer comparer = guides.comparer(words.text(), words.word().isPrefix());
    if (isFamilyName(proposal)) {
      float own = penalty - Penalty.INSIDE_TEXT.cost() - Penalty.ONE_CLUSTER.cost();
      float spelled = route.logOdds(comparer, text, own);
      return spelled < own ? LogOdds.NEVER : LogOdds.less(spelled, penalty);
    }
    float spelled = route.logOdds(comparer, text, Math.min(LogOdds.SURE, needed + penalty));
    float logOdds = LogOdds.less(spelled, penalty);
    if (affixed && logOdds >= LogOdds.EQUAL) {
      // With an affix, even the text as typed is only likely to be the name.
      return LogOdds.asGuess(logOdds) - Penalty.ENDING.cost();
    }
    return logOdds < needed ? LogOdds.NEVER : logOdds;
  }

  /**
   * Returns whether each of some joined words is like its own piece of the text, and the text more
   * like all of them than like all but the first or the last.
   */
  private boolean needsEachWord(Proposal proposal, Route route) {
    JoinedWords words = proposal.words();
    String text = proposal.text();
    int end = text.length();
    for (JoinedWords last = words; last != null; last = last.previous()) {
      if (last.start() >= end
          || route.logOdds(last.word(), text.substring(last.start(), end), MIN_PIECE_LOG_ODDS)
              < MIN_PIECE_LOG_ODDS) {
        return false;
      }
      end = last.start();
    }
    String joined = words.text();
    boolean prefix = words.word().isPrefix();
    String withoutFirst = joined.substring(words.first().word().word().length());
    String withoutLast = joined.substring(0, joined.length() - words.word().word().length());
    float all = route.logOdds(guides.comparer(joined, prefix), text, floor);
    float under = Math.min(all, LogOdds.SURE);
    return all >= LogOdds.EQUAL
        || (all > route.logOdds(guides.comparer(withoutFirst, prefix), text, under)
            && (prefix || all > route.logOdds(guides.comparer(withoutLast, false), text, under)));
  }
}
