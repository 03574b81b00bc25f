package dev.translit.internal.search.lookup;

import dev.translit.internal.index.Clusters;
import dev.translit.internal.search.dictionary.Guide;
import dev.translit.internal.search.dictionary.Guide.State;
import dev.translit.internal.search.dictionary.TrieNode;
import dev.translit.internal.search.spelling.Affixes;
import dev.translit.internal.search.spelling.Affixes.Endings;
import dev.translit.internal.unicode.Script;
import dev.translit.internal.unicode.Unicode;
import java.io.IOException;
import java.util.List;

/** Walks the word terms: for a word alone, joined or split, with a clitic or with an ending. */
final class WordWalker extends Walker {
  /** An ending is looked for only after a spelling this likely, and this long. */
  private static final float MIN_STEM_COMPLETENESS = 0.002f;

  private static final int MIN_STEM_LENGTH = 3;
  private static final int MAX_TERMS = 6;

  /** The node that the route's terms lie below. */
  private final TrieNode words;

  /** What the first term has before the text, or nothing. */
  private final String clitic;

  private WordWalker(Task task, TrieNode words, String clitic) {
    super(task);
    this.words = words;
    this.clitic = clitic;
  }

  /** Searches for a word, bare and behind each of some clitics. */
  static void search(
      Task task, TermIndex index, TrieNode root, JoinedWords word, List<String> clitics)
      throws IOException {
    TrieNode words = root.then(task.route().mark());
    if (words == null) {
      return;
    }
    TermSequence none = TermSequence.empty(index);
    new WordWalker(task, words, "").begin(word, none, task.widths());
    for (String clitic : word.text().length() < MIN_STEM_LENGTH ? List.<String>of() : clitics) {
      new WordWalker(task, words, clitic).begin(word, none, task.widths().forPart());
    }
  }

  private void begin(JoinedWords word, TermSequence none, BeamWidths widths) throws IOException {
    TrieNode from = words.then(clitic);
    State start = from == null ? null : start(word, widths);
    if (from != null && start != null) {
      walk(word, none, from, from.length(), start);
    }
  }

  /** Walks the terms below a node. Their first {@code skipped} chars are no part of the text. */
  private void walk(
      JoinedWords joined, TermSequence before, TrieNode from, int skipped, State start)
      throws IOException {
    boolean afterNumber = from.length() == skipped && endsInDigit(before.text());
    task.walk()
        .walk(
            from,
            start,
            (node, state) -> {
              // Two numbers are not one.
              if (before.isDead()
                  || (afterNumber && Unicode.is(node.text().charAt(skipped), Unicode.DIGIT))) {
                return false;
              }
              visit(joined, before, node, skipped, state);
              return true;
            });
  }

  private void visit(
      JoinedWords joined, TermSequence before, TrieNode node, int skipped, State state)
      throws IOException {
    boolean typing = joined.word().isPrefix();
    if (state.completeness() > 0) {
      String text = before.text().concat(node.text(skipped));
      if (node.isTerm()) {
        propose(joined, before, node, text, Penalty.NONE, 0);
      }
      if (typing) {
        propose(joined, before, node, text, Penalty.UNFINISHED, 0);
      }
      for (JoinedWords longer : continuations(joined, text, state)) {
        State next = start(longer, widthsAfterJoin(longer, before));
        if (next != null) {
          walk(longer, before, node, skipped, next);
        }
      }
    }
    if (!typing && state.likelihood() >= MIN_STEM_COMPLETENESS) {
      findEndings(joined, before, node, skipped, state);
    }
    // A guess that needs both a clitic and a space is not worth the walk.
    if (node.isTerm() && (clitic.isEmpty() || !route.isPruned()) && before.size() + 1 < MAX_TERMS) {
      State spaced = state.afterSpace();
      if (spaced != null
          && !Clusters.isUnspaced(node.text().codePointAt(0))
          && spaced.nextLetter(0) != Guide.NONE) {
        TermSequence longer = before.thenSpace(node, node.text(skipped));
        if (longer.occurs()) {
          walk(joined, longer, words, words.length(), spaced);
        }
      }
    }
  }

  /**
   * Words that are both split and joined are believed only in a likely spelling. The last word of a
   * name that is written as one, such as 김민수, has the support of those before it.
   */
  private BeamWidths widthsAfterJoin(JoinedWords joined, TermSequence before) {
    if (before.size() > 0) {
      return task.widths().forPart();
    }
    return joined.covered() == task.query().size() ? BeamWidths.WEAK : task.widths();
  }

  private void findEndings(
      JoinedWords joined, TermSequence before, TrieNode stem, int skipped, State state)
      throws IOException {
    Script script = Unicode.script(stem.letter());
    int length = before.text().length() + stem.length() - skipped;
    if (length < (script == Script.HANGUL ? 1 : MIN_STEM_LENGTH)
        || !(route.isPruned() || route instanceof Route.OwnScript)) {
      return;
    }
    for (Endings endings : Affixes.endings(script)) {
      if (completeness(state, endings.replaced()) < MIN_STEM_COMPLETENESS) {
        continue;
      }
      for (String ending : endings.written()) {
        TrieNode term = stem.then(ending);
        if (term != null && term.isTerm()) {
          String text = before.text() + stem.text(skipped) + endings.replaced();
          // A Korean particle is a word of its own, and stays out of the highlight.
          int particle = script == Script.HANGUL ? ending.length() : 0;
          propose(joined, before, term, text, Penalty.ENDING, particle);
        }
      }
    }
  }

  private static float completeness(State from, String letters) {
    State state = from;
    for (int i = 0; i < letters.length() && state != null; i++) {
      state = state.follow(letters.charAt(i));
    }
    return state == null ? 0 : state.completeness();
  }

  private void propose(
      JoinedWords joined, TermSequence before, TrieNode last, String text, Penalty end, int ending)
      throws IOException {
    boolean open = end == Penalty.UNFINISHED;
    TermSequence terms = before.then(last, "");
    if (!joined.isWhole() || !(open ? before : terms).occurs()) {
      return;
    }
    String term = last.text();
    int width =
        before.size() + (Clusters.isUnspaced(term.codePointAt(0)) ? Clusters.count(term) : 1);
    Pattern pattern = new Pattern(terms.terms(), open, width, ending);
    List<Penalty> penalties = List.of(clitic.isEmpty() ? Penalty.NONE : Penalty.CLITIC, end);
    task.sink().accept(new Proposal(joined, pattern, text, before.spaces(), penalties));
  }
}
