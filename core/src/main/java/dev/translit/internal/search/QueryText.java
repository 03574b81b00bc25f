package dev.translit.internal.search;

import dev.translit.internal.index.Folding;
import dev.translit.internal.index.WordReader.Kind;
import dev.translit.internal.search.words.Word;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The text of a query, cut into words. Each word becomes one clause, but is looked up with its
 * neighbours in view: two may be joined in a document, compete for one word of it, or support each
 * other.
 *
 * <p>A run of Han characters is seldom one word, and a Korean name is two. Such a run is cut into
 * pieces, so that a document may hold them apart or in another order, and is also looked up whole.
 *
 * @param text the text as it was typed
 * @param runs the runs that were cut
 * @param isPrefix whether the last word is still being typed
 * @param fuzziness the typos that the user allows, or null for none
 */
public record QueryText(
    String text,
    List<Word> words,
    List<Run> runs,
    boolean isPrefix,
    List<Synonym> synonyms,
    @Nullable Fuzziness fuzziness) {
  /** The words after this many match only in their own script. */
  public static final int MAX_SPELLED_WORDS = 32;

  /** The words {@code [from, to)}, which were typed as one. */
  public record Run(int from, int to) {}

  /** A text that may stand for the words {@code [from, to)}. */
  public record Synonym(int from, int to, String replacement) {}

  /** The settings of Lucene's {@code FuzzyQuery}, with the edits of each word. */
  public record Fuzziness(List<Integer> maxEdits, int prefixLength, boolean transpositions) {}

  /** Cuts a text into words. */
  public static QueryText of(String text) {
    List<Word> words = new ArrayList<>();
    List<Run> runs = new ArrayList<>();
    for (Word word : Word.allOf(text)) {
      int from = words.size();
      cut(word, words);
      if (words.size() > from + 1) {
        runs.add(new Run(from, words.size()));
      }
    }
    return new QueryText(text, List.copyOf(words), List.copyOf(runs), false, List.of(), null);
  }

  /** Cuts into pieces of two characters. A family name comes first, and may be one. */
  private static void cut(Word word, List<Word> into) {
    String text = word.text();
    int length = text.codePointCount(0, text.length());
    Script script = Unicode.script(text.codePointAt(0));
    boolean koreanName = script == Script.HANGUL && length == 3 && text.charAt(0) >= '가';
    if (length < 3 || !(script == Script.HAN || koreanName)) {
      into.add(word);
      return;
    }
    for (int from = 0, to; from < text.length(); from = to) {
      int left = text.codePointCount(from, text.length());
      to = text.offsetByCodePoints(from, length == 3 && from == 0 ? 1 : left == 3 ? 3 : 2);
      // Folding seldom changes the length of such text, and offsets only have to stay in order.
      int start = Math.min(word.start() + from, word.end());
      int end = to == text.length() ? word.end() : Math.min(word.start() + to, word.end());
      into.add(new Word(text.substring(from, to), Kind.CLUSTER, start, end));
    }
  }

  /** Returns this text with its last word still being typed. */
  public QueryText asPrefix() {
    return new QueryText(text, words, runs, true, synonyms, fuzziness);
  }

  /** Returns this text, in which the words {@code [from, to)} also match as another text does. */
  public QueryText withSynonym(int from, int to, String replacement) {
    Objects.checkFromToIndex(from, to, size());
    List<Synonym> more = new ArrayList<>(synonyms);
    more.add(new Synonym(from, to, replacement));
    return new QueryText(text, words, runs, isPrefix, List.copyOf(more), fuzziness);
  }

  /** Returns this text, whose words also match the terms that a {@code FuzzyQuery} would. */
  public QueryText withTypos(
      ToIntFunction<String> maxEdits, int prefixLength, boolean transpositions) {
    List<Integer> edits = words.stream().map(word -> maxEdits.applyAsInt(word.text())).toList();
    return new QueryText(
        text, words, runs, isPrefix, synonyms, new Fuzziness(edits, prefixLength, transpositions));
  }

  /** Returns the number of words. */
  public int size() {
    return words.size();
  }

  /** Returns a word, folded. */
  public String word(int index) {
    return words.get(index).text();
  }

  /** Returns where a word begins in the text. */
  public int startOffset(int index) {
    return words.get(index).start();
  }

  /** Returns where a word ends in the text. */
  public int endOffset(int index) {
    return words.get(index).end();
  }

  /** Returns whether a word is the one still being typed. */
  public boolean isPrefix(int index) {
    return isPrefix && index == words.size() - 1;
  }

  /** Returns how many typos the user allows a word. Numbers and prefixes have none. */
  public int maxEdits(int index) {
    return fuzziness == null || isPrefix(index) || words.get(index).kind() == Kind.NUMBER
        ? 0
        : fuzziness.maxEdits.get(index);
  }

  /** Returns the words {@code [from, to)} as one. */
  public String join(int from, int to) {
    return Word.join(words.subList(from, to));
  }

  /** Returns whether at most an apostrophe stands between a word and the one before it. */
  public boolean touchesPrevious(int index) {
    int end = words.get(index - 1).end();
    int gap = words.get(index).start() - end;
    return gap == 0 || (gap == 1 && Folding.isApostrophe(text.charAt(end)));
  }

  /** The words follow from the text, and each clause asks, so they are left out. */
  @Override
  public int hashCode() {
    return Objects.hash(text, isPrefix, synonyms, fuzziness);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QueryText that
        && text.equals(that.text)
        && isPrefix == that.isPrefix
        && synonyms.equals(that.synonyms)
        && Objects.equals(fuzziness, that.fuzziness);
  }

  @Override
  public String toString() {
    return isPrefix ? text + "*" : text;
  }
}
