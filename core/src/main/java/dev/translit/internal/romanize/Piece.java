package dev.translit.internal.romanize;

import org.jspecify.annotations.Nullable;

/** What an arc of a {@link SyllableAutomaton} reads and writes, up to the end of a syllable. */
final class Piece extends Spelling {
  /** In an arc's output, the moment at which its char is read. */
  static final String READ = "\1";

  /** In an arc's output, the end of a syllable. */
  static final String BREAK = "\2";

  /** The chars that it reads. */
  final int reads;

  final boolean endsSyllable;

  /** What the arc does in the next syllable. */
  final @Nullable Piece rest;

  private Piece(String output, boolean endsSyllable, @Nullable Piece rest) {
    super(output.replace(READ, ""));
    reads = output.length() - length;
    this.endsSyllable = endsSyllable;
    this.rest = rest;
  }

  /** Parses an arc's output. */
  static Piece of(String output) {
    int end = output.indexOf(BREAK);
    if (end < 0) {
      return new Piece(output, false, null);
    }
    String rest = output.substring(end + 1);
    return new Piece(output.substring(0, end), true, rest.isEmpty() ? null : of(rest));
  }
}
