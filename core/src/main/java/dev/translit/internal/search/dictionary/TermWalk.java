package dev.translit.internal.search.dictionary;

import dev.translit.internal.search.dictionary.Guide.State;
import java.io.IOException;

/**
 * Intersects a term dictionary with a {@link Guide}, as Lucene's {@code AutomatonTermsEnum} does
 * with an automaton: at each dead end it skips to the next string that the guide would accept.
 */
public final class TermWalk {
  private static final int STEPS_BETWEEN_CHECKS = 1024;

  /** Receives each prefix of a term that the guide accepts, once and in order. */
  public interface Visitor {
    /**
     * Visits a prefix, after which the guide is in {@code state}.
     *
     * @return whether to go on to the longer prefixes
     */
    boolean visit(TrieNode node, State state) throws IOException;
  }

  /** Throws if the search has been cancelled or is out of time. */
  public interface Timeout {
    void check() throws IOException;
  }

  private final float minLikelihood;
  private final Timeout timeout;
  private int stepsLeft;

  /** Creates a walk with no limit. */
  public TermWalk() {
    this(Integer.MAX_VALUE, 0, () -> {});
  }

  /**
   * Creates a walk that gives up after it has tried so many prefixes, over all its calls.
   *
   * @param minLikelihood the {@linkplain State#likelihood likelihood} under which it turns back
   */
  public TermWalk(int maxSteps, float minLikelihood, Timeout timeout) {
    stepsLeft = maxSteps;
    this.minLikelihood = minLikelihood;
    this.timeout = timeout;
  }

  /** Returns whether it has given up, and so has missed the terms that sort last. */
  public boolean gaveUp() {
    return stepsLeft <= 0;
  }

  /** Walks the terms that begin with {@code root}, whose letters the guide does not see. */
  public void walk(TrieNode root, State state, Visitor visitor) throws IOException {
    boolean refused = false;
    for (int from = 0; stepsLeft > 0; ) {
      if (--stepsLeft % STEPS_BETWEEN_CHECKS == 0) {
        timeout.check();
      }
      // Where the dictionary's next letter is known, the guide need only say yes or no.
      int letter = root.knows(from) ? root.nextLetter(from) : from;
      if (letter != Guide.NONE && (refused || !root.knows(from))) {
        int wanted = state.nextLetter(letter);
        letter = wanted == Guide.NONE ? wanted : root.nextLetter(wanted);
      }
      if (letter == Guide.NONE) {
        return;
      }
      State next = state.follow(letter);
      refused = next == null && !root.isSparse();
      if (next != null && (minLikelihood == 0 || next.likelihood() >= minLikelihood)) {
        TrieNode child = root.child(letter);
        if (visitor.visit(child, next)) {
          walk(child, next, visitor);
        }
      }
      from = letter + 1;
    }
  }
}
