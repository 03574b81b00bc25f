package dev.translit.internal.search.dictionary;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A term dictionary in memory: a radix trie, packed into pages of chars. Each term has sixteen bits
 * of the builder's own. Immutable.
 *
 * <p>A node is a header, its label (the chars after the letter that leads to it), the bits if it is
 * a term, and if it has children: their number, their letters and their addresses. Each of those is
 * one char, an address counting from {@link #NEAR} chars before the node; in a wide node each is
 * two. A term's id is the address of its node. A node lies after all that is below it, so the ids
 * under a prefix are a range.
 */
public final class PackedTrie {
  static final int TERM = 1 << 15;
  static final int BRANCH = 1 << 14;
  static final int WIDE = 1 << 13;

  /** The rest of a header is the length of the label. */
  static final int MAX_LABEL = WIDE - 1;

  static final int NEAR = Character.MAX_VALUE;

  /** Up to so many children, a walk tries each in place of asking its guide for the next. */
  private static final int SPARSE = 64;

  static final int PAGE_BITS = 12;
  static final int PAGE_SIZE = 1 << PAGE_BITS;

  /** The ids from one to another, both included. */
  public record IdRange(int first, int last) {}

  private final char[][] pages;
  private final int root;

  PackedTrie(char[][] pages, int root) {
    this.pages = pages;
    this.root = root;
  }

  /** Returns the empty prefix, for one search. */
  public TrieNode root() {
    return new Node(null, 0, root, root + 1, null, 0, 0);
  }

  /** Returns the same in a dictionary of some terms alone, given their ids in ascending order. */
  public TrieNode root(int[] ids) {
    return new Node(null, 0, root, root + 1, ids, 0, ids.length);
  }

  /** Returns the id of a term that was reached from one of its roots. */
  public static int id(TrieNode term) {
    return ((Node) term).address;
  }

  /** Returns the id of a term, or -1 if there is no such term. */
  public int id(String term) {
    int address = root;
    for (int i = 0; ; ) {
      int header = charAt(address);
      int place = address + 1;
      for (int end = place + (header & MAX_LABEL); place < end; ) {
        if (i == term.length() || term.charAt(i++) != charAt(place++)) {
          return -1;
        }
      }
      if (i == term.length() || (header & BRANCH) == 0) {
        return i == term.length() && (header & TERM) != 0 ? address : -1;
      }
      place += (header & TERM) == 0 ? 0 : 1;
      int width = (header & WIDE) == 0 ? 1 : 2;
      int count = valueAt(place, width, 0);
      int letter = term.codePointAt(i);
      int child = ceiling(place + width, width, 0, count, letter);
      if (child == count || valueAt(place + width, width, child) != letter) {
        return -1;
      }
      address = address - NEAR + valueAt(place + width, width, count + child);
      i += Character.charCount(letter);
    }
  }

  /** Returns the ids of the terms that begin with a text, or null if none does. */
  public @Nullable IdRange idsBelow(String prefix) throws IOException {
    Node last = (Node) root().then(prefix);
    if (last == null) {
      return null;
    }
    Node first = last;
    for (int letter = first.nextLetter(0); letter != Guide.NONE; letter = first.nextLetter(0)) {
      first = first.child(letter);
    }
    return new IdRange(first.address, last.address);
  }

  /** Returns the bits of a term, or 0 if there is no such term. */
  public int bits(String term) {
    return bits(id(term));
  }

  /** Returns the same, given an id or -1. */
  public int bits(int id) {
    return id < 0 ? 0 : charAt(id + 1 + (charAt(id) & MAX_LABEL));
  }

  /** Returns a number that is greater than every id. */
  public int endOfIds() {
    return root + 1;
  }

  /** Returns the memory that it holds. */
  public long bytes() {
    return bytes(pages.length);
  }

  static long bytes(int pages) {
    return pages * (Character.BYTES * PAGE_SIZE + 24L);
  }

  private char charAt(int address) {
    return pages[address >>> PAGE_BITS][address & (PAGE_SIZE - 1)];
  }

  private int intAt(int address) {
    return charAt(address) << Character.SIZE | charAt(address + 1);
  }

  /** Reads an entry of an array, whose entries take one char or two. */
  private int valueAt(int array, int width, int index) {
    return width == 1 ? charAt(array + index) : intAt(array + 2 * index);
  }

  /** Returns the first index in {@code [from, to)} of a sorted array that reaches a value. */
  private int ceiling(int array, int width, int from, int to, int value) {
    int low = from;
    for (int high = to; low < high; ) {
      int middle = (low + high) >>> 1;
      if (valueAt(array, width, middle) < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A place in a node's label, or at its end. */
  final class Node extends TrieNode {
    private final int address;
    private final int header;
    private final int place;
    private final int labelEnd;
    private final int count;
    private final int letters;
    private final int width;

    /** The terms that it is limited to, if any. Those below it are {@code [firstId, endId)}. */
    private final int @Nullable [] ids;

    private final int firstId;
    private final int endId;

    /** The child that was found last. A walk asks for them in order. */
    private int index;

    /** The first of its ids, or of a later child's. */
    private int indexId;

    private Node(
        @Nullable TrieNode parent,
        int letter,
        int address,
        int place,
        int @Nullable [] ids,
        int firstId,
        int endId) {
      super(parent, letter);
      this.address = address;
      this.place = place;
      this.ids = ids;
      this.firstId = firstId;
      this.endId = endId;
      indexId = firstId;
      header = charAt(address);
      labelEnd = address + 1 + (header & MAX_LABEL);
      int children = labelEnd + ((header & TERM) == 0 ? 0 : 1);
      width = (header & WIDE) == 0 ? 1 : 2;
      count = place < labelEnd || (header & BRANCH) == 0 ? 0 : valueAt(children, width, 0);
      letters = children + width;
    }

    @Override
    public boolean isTerm() {
      return place == labelEnd
          && (header & TERM) != 0
          && (ids == null || ids[endId - 1] == address);
    }

    @Override
    boolean knows(int from) {
      return true;
    }

    @Override
    boolean isSparse() {
      return count <= SPARSE || (ids != null && endId - firstId <= SPARSE);
    }

    @Override
    public int nextLetter(int from) {
      if (place < labelEnd) {
        char c = charAt(place);
        int only = Character.isHighSurrogate(c) ? Character.toCodePoint(c, charAt(place + 1)) : c;
        return only >= from ? only : Guide.NONE;
      }
      if (from == 0) {
        index = 0;
      } else if (index < count && letterAt(index) < from) {
        index++;
        if (index < count && letterAt(index) < from) {
          index = ceiling(letters, width, index + 1, count, from);
        }
      } else if (index > 0 && letterAt(index - 1) >= from) {
        index = ceiling(letters, width, 0, index, from);
      }
      if (ids != null && index < count) {
        indexId = index == 0 ? firstId : idAfter(ids, addressOf(index - 1));
        if (indexId == endId) {
          index = count;
        } else if (ids[indexId] > addressOf(index)) {
          int wanted = ids[indexId] - address + NEAR;
          index = ceiling(letters + width * count, width, index + 1, count, wanted);
        }
      }
      return index < count ? letterAt(index) : Guide.NONE;
    }

    private int letterAt(int child) {
      return valueAt(letters, width, child);
    }

    private int addressOf(int child) {
      return address - NEAR + valueAt(letters, width, count + child);
    }

    /**
     * Returns where the ids that are greater than one begin. That is mostly near the last place.
     */
    private int idAfter(int[] kept, int id) {
      int low = indexId > firstId && kept[indexId - 1] > id ? firstId : indexId;
      int high = low;
      for (int step = 1; high < endId && kept[high] <= id; step *= 2) {
        low = high + 1;
        high = Math.min(endId, high + step);
      }
      int found = Arrays.binarySearch(kept, low, high, id);
      return found < 0 ? -found - 1 : found + 1;
    }

    @Override
    Node child(int next) {
      if (place < labelEnd) {
        int after = place + Character.charCount(next);
        return new Node(this, next, address, after, ids, firstId, endId);
      }
      int child = addressOf(index);
      return ids == null
          ? new Node(this, next, child, child + 1, null, 0, 0)
          : new Node(this, next, child, child + 1, ids, indexId, idAfter(ids, child));
    }
  }
}
