package dev.translit.internal.search.lookup;

import java.util.List;

/**
 * What the words of a query have become in one index.
 *
 * @param byWord the candidates that cover each word, the sure ones first
 * @param limits for each word, the limits that its lookup reached; nearly always none
 */
public record Expansions(List<List<Candidate>> byWord, List<List<String>> limits) {
  private static final int BYTES_PER_WORD = 64;
  private static final int BYTES_PER_CANDIDATE = 160;
  private static final int BYTES_PER_TERM = 48;

  /** Returns about how much memory they hold. */
  public long bytes() {
    long bytes = 0;
    for (List<Candidate> candidates : byWord) {
      bytes += BYTES_PER_WORD;
      for (Candidate candidate : candidates) {
        bytes += BYTES_PER_CANDIDATE + (long) Character.BYTES * candidate.text().length();
        for (String term : candidate.pattern().terms()) {
          bytes += BYTES_PER_TERM + (long) Character.BYTES * term.length();
        }
      }
    }
    return bytes;
  }
}
