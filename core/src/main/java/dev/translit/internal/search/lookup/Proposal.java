package dev.translit.internal.search.lookup;

import java.util.List;

/**
 * A text that a walk has found, and what is to be said against it.
 *
 * @param text the text, without any affix
 * @param spaces how many the document has inside the text
 * @param penalties those that the walk has met, but for spaces
 */
record Proposal(
    JoinedWords words, Pattern pattern, String text, int spaces, List<Penalty> penalties) {
  boolean has(Penalty penalty) {
    return penalties.contains(penalty);
  }
}
