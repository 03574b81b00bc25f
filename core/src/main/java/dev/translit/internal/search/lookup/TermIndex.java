package dev.translit.internal.search.lookup;

import dev.translit.internal.search.dictionary.TrieNode;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms of a field in some documents, as one search sees them. Not thread-safe. */
public interface TermIndex {
  /** Returns the root of its dictionary. */
  TrieNode root() throws IOException;

  /** Returns where a term of the dictionary occurs. */
  Occurrences occurrences(TrieNode term);

  /**
   * Returns the root of a dictionary that has at least the terms of the documents with one of some
   * patterns. The fewer other terms it has, the quicker it is to walk.
   */
  default TrieNode termsBeside(List<Pattern> patterns) throws IOException {
    return root();
  }

  /** Throws if the search has been cancelled or is out of time. */
  void checkTimeout() throws IOException;

  /** The places of a sequence of terms. There is at least one. */
  interface Occurrences {
    /**
     * Returns those that have a term right after the sequence; or null if none has. It only saves a
     * walk from dead ends, so it may err on the side of yes.
     */
    @Nullable Occurrences followedBy(TrieNode term) throws IOException;
  }
}
