package dev.translit.internal.search.lookup;

import java.util.List;

/**
 * Terms at consecutive positions.
 *
 * @param open whether the last stands for every term that begins so
 * @param width the positions that the text spans
 * @param ending how many chars at the end of the last term are no part of the match
 */
public record Pattern(List<String> terms, boolean open, int width, int ending) {
  /** Returns how many of its terms stand only for themselves. */
  public int closed() {
    return terms.size() - (open ? 1 : 0);
  }

  /** Returns those terms. */
  public List<String> closedTerms() {
    return terms.subList(0, closed());
  }
}
