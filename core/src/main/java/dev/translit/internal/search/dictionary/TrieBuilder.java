package dev.translit.internal.search.dictionary;

import static dev.translit.internal.search.dictionary.PackedTrie.BRANCH;
import static dev.translit.internal.search.dictionary.PackedTrie.MAX_LABEL;
import static dev.translit.internal.search.dictionary.PackedTrie.NEAR;
import static dev.translit.internal.search.dictionary.PackedTrie.PAGE_SIZE;
import static dev.translit.internal.search.dictionary.PackedTrie.TERM;
import static dev.translit.internal.search.dictionary.PackedTrie.WIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Builds a {@link PackedTrie} from terms in order. A node is written once no later term can reach
 * it, so building takes little more memory than the result. Not thread-safe.
 */
public final class TrieBuilder {
  /** A node on the path of the last term. */
  private static final class Open {
    int depth;
    int bits;

    /** A letter and an address for each child. */
    int[] children = new int[8];

    int size;
  }

  private final List<char[]> pages = new ArrayList<>();
  private final List<Open> path = new ArrayList<>();
  private int open;
  private char[] page = {};
  private int address;
  private String last = "";

  /** Creates a builder with no terms. */
  public TrieBuilder() {
    push(0, 0);
  }

  /**
   * Adds a term that comes after the last one by code points. One longer than any word of the field
   * is cut short.
   *
   * @param bits up to sixteen, of which one at least is set
   */
  public void add(String term, int bits) {
    String kept = term;
    if (term.length() > MAX_LABEL) {
      kept =
          term.substring(0, MAX_LABEL - (Character.isLowSurrogate(term.charAt(MAX_LABEL)) ? 1 : 0));
    }
    int shared = mismatch(last, kept);
    if (shared < kept.length()) {
      closeBelow(Character.isLowSurrogate(kept.charAt(shared)) ? shared - 1 : shared);
      push(kept.length(), bits);
      last = kept;
    }
  }

  /** Returns the memory that the trie holds so far. */
  public long bytes() {
    return PackedTrie.bytes(pages.size());
  }

  /** Returns the trie. No term may be added afterwards. */
  public PackedTrie build() {
    closeBelow(0);
    int root = write(path.get(0), 0);
    return new PackedTrie(pages.toArray(new char[0][]), root);
  }

  private void push(int depth, int bits) {
    if (open == path.size()) {
      path.add(new Open());
    }
    Open node = path.get(open++);
    node.depth = depth;
    node.bits = bits;
    node.size = 0;
  }

  /** Writes the nodes that lie deeper than the place where the next term parts from the last. */
  private void closeBelow(int depth) {
    while (path.get(open - 1).depth > depth) {
      Open node = path.get(--open);
      int above = Math.max(depth, path.get(open - 1).depth);
      int letter = last.codePointAt(above);
      int written = write(node, above + Character.charCount(letter));
      if (path.get(open - 1).depth < above) {
        push(above, 0);
      }
      Open parent = path.get(open - 1);
      if (parent.size == parent.children.length) {
        parent.children = Arrays.copyOf(parent.children, 2 * parent.size);
      }
      parent.children[parent.size++] = letter;
      parent.children[parent.size++] = written;
    }
  }

  private int write(Open node, int labelStart) {
    int start = address;
    boolean wide =
        node.size > 0
            && (!Character.isBmpCodePoint(node.children[node.size - 2])
                || start - node.children[1] > NEAR);
    int flags = (node.bits == 0 ? 0 : TERM) | (node.size == 0 ? 0 : BRANCH) | (wide ? WIDE : 0);
    writeChar(flags | (node.depth - labelStart));
    for (int i = labelStart; i < node.depth; i++) {
      writeChar(last.charAt(i));
    }
    if (node.bits != 0) {
      writeChar(node.bits);
    }
    if (node.size > 0) {
      writeValue(node.size / 2, wide);
    }
    for (int i = 0; i < node.size; i += 2) {
      writeValue(node.children[i], wide);
    }
    for (int i = 1; i < node.size; i += 2) {
      writeValue(node.children[i] - start + NEAR, wide);
    }
    return start;
  }

  private void writeValue(int value, boolean wide) {
    if (wide) {
      writeChar(value >>> Character.SIZE);
    }
    writeChar(value);
  }

  private void writeChar(int value) {
    if (address % PAGE_SIZE == 0) {
      page = new char[PAGE_SIZE];
      pages.add(page);
    }
    page[address++ % PAGE_SIZE] = (char) value;
  }

  private static int mismatch(String a, String b) {
    int i = 0;
    for (int end = Math.min(a.length(), b.length()); i < end && a.charAt(i) == b.charAt(i); ) {
      i++;
    }
    return i;
  }
}
