package dev.translit.internal.search.lookup;

import dev.translit.internal.index.WordReader.Kind;
import dev.translit.internal.search.QueryText;
import dev.translit.internal.search.dictionary.Guide.State;
import dev.translit.internal.search.dictionary.TermWalk;
import dev.translit.internal.search.words.Word;
import dev.translit.internal.search.words.WordComparer;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the two kinds of walker share: a route's guides, and which words may be joined. */
abstract sealed class Walker permits WordWalker, BigramWalker {
  /** The next word is looked for only after a spelling this likely. */
  private static final float MIN_COMPLETENESS = 0.003f;

  private static final int MAX_JOINED_WORDS = 5;
  private static final int MAX_JOINED_LENGTH = 24;

  /** Takes what a walk finds. */
  interface Sink {
    void accept(Proposal proposal) throws IOException;
  }

  /** One walk, at one width. */
  record Task(
      QueryText query, Guides guides, Route route, BeamWidths widths, TermWalk walk, Sink sink) {}

  final Task task;
  final Route route;

  Walker(Task task) {
    this.task = task;
    route = task.route();
  }

  /** Returns where the last of some words starts, or null if the route has nothing for it. */
  final @Nullable State start(JoinedWords words, BeamWidths widths) {
    return task.guides()
        .start(words.word(), route, words.word().isPrefix() ? widths.forPrefix() : widths);
  }

  /** Returns the ways to go on with another word, after a text that completes some. */
  final List<JoinedWords> continuations(JoinedWords words, String text, State state) {
    if (words.word().isPrefix()
        || words.size() == MAX_JOINED_WORDS
        || text.length() > MAX_JOINED_LENGTH
        || route.isLongShot()
        || route instanceof Route.Typos
        || words.endWord() > QueryText.MAX_SPELLED_WORDS
        || state.completeness() < MIN_COMPLETENESS) {
      return List.of();
    }
    List<JoinedWords> longer = new ArrayList<>(1);
    if (!words.isWhole() || words.isInOrder()) {
      join(words, words.to(), text, longer);
    }
    // These names are written family name first, and typed either way.
    Script script = Unicode.script(text.codePointAt(0));
    if (words.size() == 1 && (script == Script.HAN || script == Script.HANGUL)) {
      join(words, words.from() - 1, text, longer);
      join(words, words.from() - 2, text, longer);
    }
    return longer;
  }

  private void join(JoinedWords words, int next, String text, List<JoinedWords> into) {
    QueryText query = task.query();
    if (next >= 0 && next < query.size()) {
      Word word = query.words().get(next);
      if (word.kind() != Kind.NUMBER || !endsInDigit(text)) {
        WordComparer comparer = task.guides().comparer(word.text(), query.isPrefix(next));
        into.add(new JoinedWords(words, comparer, next, next + 1, text.length()));
      }
    }
  }

  static boolean endsInDigit(String text) {
    return !text.isEmpty() && Unicode.is(text.charAt(text.length() - 1), Unicode.DIGIT);
  }
}
