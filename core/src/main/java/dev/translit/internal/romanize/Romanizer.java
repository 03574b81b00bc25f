package dev.translit.internal.romanize;

import dev.translit.internal.unicode.Script;
import java.util.function.BiConsumer;

/**
 * Romanizes one kind of writing system from a table. Implementations are immutable and shared by
 * all threads, allocate nothing per call, take linear time, and accept any sequence of characters.
 */
public interface Romanizer {
  /**
   * Romanizes one run, {@code text[start, end)}, which is not empty and is normalized.
   *
   * <p>A run holds the script's own characters (its digits and punctuation too), the shared marks
   * and joiners after them, and any apostrophe, quote or middle dot between two of them. Nothing
   * outside the run may be read, so a word gives the same result wherever it stands.
   *
   * <p>Call {@link Output#commit} after each letter or syllable, the last time with {@code end},
   * and pass what the table lacks to {@link Output#unmapped}.
   */
  void romanize(char[] text, int start, int end, Output out);

  /**
   * Like {@link #romanize}, for a run right after an ASCII digit, which it may read at {@code start
   * - 1}. A Japanese counter depends on its number.
   */
  default void romanizeAfterDigit(char[] text, int start, int end, Output out) {
    romanize(text, start, end, out);
  }

  /** Tells the {@link FastPath} how {@link #romanize} would write a char, if that is simple. */
  default Step step(char c) {
    return Step.NONE;
  }

  /**
   * Lists what it may write for a letter, alone or with the letters after it, in any context. Each
   * row is those letters and their output. A romanizer that does not go letter by letter lists
   * none.
   */
  default void listSpellings(int letter, BiConsumer<String, String> rows) {}

  /** Returns whether a run goes on into another script, as a Japanese word does. */
  default boolean continuesInto(Script script) {
    return false;
  }

  /** Returns whether a run is parted from the letters beside it by the syllable separator. */
  default boolean isSeparated() {
    return false;
  }
}
