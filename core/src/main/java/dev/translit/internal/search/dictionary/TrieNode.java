package dev.translit.internal.search.dictionary;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A prefix that some terms of a dictionary share. It belongs to one search, and one thread. */
public abstract sealed class TrieNode permits PackedTrie.Node, SeekingTrie {
  private final @Nullable TrieNode parent;
  private final int letter;
  private final int length;
  private @Nullable String text;

  TrieNode(@Nullable TrieNode parent, int letter) {
    this.parent = parent;
    this.letter = letter;
    length = parent == null ? 0 : parent.length + Character.charCount(letter);
  }

  /** Returns whether it is a whole term. */
  public abstract boolean isTerm();

  /** Returns the first letter, {@code from} or later, that a term has next; or Guide.NONE. */
  public abstract int nextLetter(int from) throws IOException;

  /** Returns the child for the letter that {@link #nextLetter} has just returned. */
  abstract TrieNode child(int next);

  /** Returns whether {@link #nextLetter} can answer without reading the index. */
  abstract boolean knows(int from);

  /** Returns whether it is known to have so few children that a walk had best try each. */
  boolean isSparse() {
    return false;
  }

  /** Returns the node that is longer by a letter, or null if no term goes on so. */
  public final @Nullable TrieNode then(int next) throws IOException {
    return nextLetter(next) == next ? child(next) : null;
  }

  /** Returns the node that is longer by a text, or null if no term goes on so. */
  public final @Nullable TrieNode then(String more) throws IOException {
    TrieNode node = this;
    for (int i = 0; i < more.length() && node != null; ) {
      int next = more.codePointAt(i);
      node = node.then(next);
      i += Character.charCount(next);
    }
    return node;
  }

  /** Returns its text. */
  public final String text() {
    if (text == null) {
      char[] chars = new char[length];
      for (TrieNode node = this; node.parent != null; node = node.parent) {
        Character.toChars(node.letter, chars, node.parent.length);
      }
      text = new String(chars);
    }
    return text;
  }

  /** Returns its text without the first chars. */
  public final String text(int skipped) {
    return text().substring(skipped);
  }

  /** Returns its length in chars. */
  public final int length() {
    return length;
  }

  /** Returns its last code point. */
  public final int letter() {
    return letter;
  }
}
