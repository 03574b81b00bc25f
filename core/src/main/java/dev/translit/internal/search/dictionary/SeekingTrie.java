package dev.translit.internal.search.dictionary;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The trie of a dictionary that is not in memory. It seeks only where it is asked about, and
 * remembers all that each seek shows, since the walks of one query cross often.
 */
public final class SeekingTrie extends TrieNode {
  private static final SeekingTrie[] NO_CHILDREN = {};
  private static final int[] NO_LETTERS = {};

  private final SortedTerms terms;
  private final @Nullable SeekingTrie parent;

  /** The first term that begins so. */
  private final String first;

  /** No sibling has a letter from this one up to its own. */
  private int gapFrom;

  /** The children that are known, in order. */
  private SeekingTrie[] children = NO_CHILDREN;

  /** Their letters, apart, since a node may have thousands to search. */
  private int[] letters = NO_LETTERS;

  private int size;

  /** No child has this letter or a later one. */
  private int noneFrom = Guide.NONE;

  private SeekingTrie(SortedTerms terms, @Nullable SeekingTrie parent, String first, int gapFrom) {
    super(parent, parent == null ? 0 : first.codePointAt(parent.length()));
    this.terms = terms;
    this.parent = parent;
    this.first = first;
    this.gapFrom = gapFrom;
  }

  /** Returns the empty prefix, which all terms share. */
  public static TrieNode root(SortedTerms terms) {
    return new SeekingTrie(terms, null, "", 0);
  }

  @Override
  public boolean isTerm() {
    return first.length() == length();
  }

  @Override
  boolean knows(int from) {
    int index = indexOf(from);
    return from >= noneFrom || (index < size && children[index].gapFrom <= from);
  }

  @Override
  public int nextLetter(int from) throws IOException {
    if (from >= noneFrom) {
      return Guide.NONE;
    }
    int index = indexOf(from);
    return index < size && children[index].gapFrom <= from ? letters[index] : seek(from);
  }

  @Override
  TrieNode child(int next) {
    int index = indexOf(next);
    return children[index];
  }

  private int indexOf(int from) {
    if (size == 0 && !isTerm()) {
      children = new SeekingTrie[] {new SeekingTrie(terms, this, first, 0)};
      letters = new int[] {children[0].letter()};
      size = 1;
    }
    int found = Arrays.binarySearch(letters, 0, size, from);
    return found < 0 ? -found - 1 : found;
  }

  private int seek(int from) throws IOException {
    if (from > Character.MAX_CODE_POINT) {
      return Guide.NONE;
    }
    boolean surrogate = from >= Character.MIN_SURROGATE && from <= Character.MAX_SURROGATE;
    String next = Character.toString(surrogate ? Character.MAX_SURROGATE + 1 : from);
    String term = terms.ceiling(first.substring(0, length()).concat(next));
    // A term that parts ways earlier also shows what the shorter prefixes lack.
    int gap = from;
    for (SeekingTrie node = this; node != null; node = node.parent) {
      if (term != null && term.regionMatches(0, first, 0, node.length())) {
        int added = node.add(term, gap);
        return node == this ? added : Guide.NONE;
      }
      node.noneFrom = Math.min(node.noneFrom, gap);
      gap = node.letter() + 1;
    }
    return Guide.NONE;
  }

  private int add(String term, int gap) {
    int added = term.codePointAt(length());
    int index = indexOf(added);
    if (index < size && letters[index] == added) {
      children[index].gapFrom = Math.min(children[index].gapFrom, gap);
    } else {
      if (size == children.length) {
        children = Arrays.copyOf(children, 2 * size + 2);
        letters = Arrays.copyOf(letters, children.length);
      }
      System.arraycopy(letters, index, letters, index + 1, size - index);
      letters[index] = added;
      System.arraycopy(children, index, children, index + 1, size++ - index);
      children[index] = new SeekingTrie(terms, this, term, gap);
    }
    return added;
  }
}
