package dev.translit.benchmarks.search;

import dev.translit.benchmarks.quality.Score;
import dev.translit.benchmarks.search.Engine.Mode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.apache.lucene.search.ScoreDoc;

/** What is asked, and how it is scored: by MRR@10, unless a task says otherwise. */
public enum Task {
  /** A full name in Latin letters, among people, places and works in another script. */
  NAMES("names", Mode.OR),
  /** The same with every word required. */
  NAMES_AND("names", Mode.AND),
  /** The same with one slip of the finger. */
  TYPOS("typos", Mode.OR),
  /** The same with half of its last word. */
  TYPING("typing", Mode.PREFIX),
  /** A name in its own script, among Latin ones. */
  BACK("back", Mode.OR),
  /** One word among many like it. */
  WORDS("words", Mode.OR),
  /** The same with every word required. */
  WORDS_AND("words", Mode.AND),
  /** A name in sentences, at a least similarity of 0.5, scored by the F1 of the set of hits. */
  NEWS("news", Mode.OR),
  /** The same with no setting. */
  NEWS_DEFAULT("news", Mode.OR),
  /** A name in one script that is not Latin, among those of another. */
  ACROSS("across", Mode.OR),
  /** Some words of a sentence, as people typed them in Latin letters. */
  ROMANIZED("romanized", Mode.OR),
  /** A question in the language and script of the passages. */
  PASSAGES("passages", Mode.OR),
  /** Chat spellings, brands, titles, loanwords and sister languages. */
  KINDS("kinds", Mode.OR),
  /** Whether two names are one, scored by the share of right answers. It needs no index. */
  SAME_NAME("", Mode.OR),
  /** The small pair files, asked for the rows that the models never saw. */
  PAIRS("", Mode.OR);

  /** The folder of the task's queries. */
  final String folder;

  final Mode mode;

  Task(String folder, Mode mode) {
    this.folder = folder;
    this.mode = mode;
  }

  boolean scoresTheSet() {
    return this == NEWS || this == NEWS_DEFAULT;
  }

  Score score(ScoreDoc[] hits, Set<Integer> right) {
    if (!scoresTheSet()) {
      return Score.of(hits, right::contains);
    }
    double found = (double) Arrays.stream(hits).filter(hit -> right.contains(hit.doc)).count();
    return new Score(2 * found / (hits.length + right.size()), hits.length - found);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
