package dev.translit.internal.search.lookup;

import dev.translit.internal.index.FieldTerms;
import dev.translit.internal.search.dictionary.Guide;
import dev.translit.internal.search.dictionary.Guide.State;
import dev.translit.internal.search.dictionary.TrieNode;
import java.io.IOException;
import java.util.List;

/**
 * Walks text without spaces, which is indexed as bigrams of clusters. From 北 it goes on to the
 * clusters that some bigram puts after it, such as 京, for as long as the guide accepts them and
 * some document has them all in a row.
 */
final class BigramWalker extends Walker {
  /** Fewer typed letters begin too much of a text in another script. They only begin its words. */
  private static final int MIN_PREFIX_LENGTH = 4;

  /** The node that all bigrams lie below. */
  private final TrieNode bigrams;

  /**
   * A cluster that the walk has reached.
   *
   * @param seconds the node that its bigrams lie below
   * @param paired whether the last term of the sequence has it as its second
   */
  private record Cluster(String text, TrieNode seconds, boolean paired) {}

  private BigramWalker(Task task, TrieNode bigrams) {
    super(task);
    this.bigrams = bigrams;
  }

  static void search(Task task, TermIndex index, TrieNode root, JoinedWords word)
      throws IOException {
    TrieNode bigrams = root.then(FieldTerms.PAIR);
    if (bigrams == null
        || (word.word().isPrefix()
            && word.text().length() < MIN_PREFIX_LENGTH
            && task.route().isPruned())) {
      return;
    }
    BigramWalker walker = new BigramWalker(task, bigrams);
    State start = walker.start(word, task.widths().forPart());
    if (start != null) {
      walker.anyCluster(word, TermSequence.empty(index), start);
    }
  }

  /** Tries each cluster of the dictionary: as the first, or as the first after a space. */
  private void anyCluster(JoinedWords words, TermSequence before, State start) throws IOException {
    task.walk()
        .walk(
            bigrams,
            start,
            (node, state) -> {
              TrieNode seconds = node.then(FieldTerms.PAIR);
              if (seconds != null) {
                afterCluster(words, before, new Cluster(node.text(1), seconds, false), state);
              }
              return true;
            });
  }

  /** Goes on from a cluster, given the bigrams of those before it. */
  private void afterCluster(JoinedWords words, TermSequence before, Cluster cluster, State state)
      throws IOException {
    boolean guesses = route.isPruned();
    if (state.completeness() > 0) {
      if (!before.occurs()) {
        return;
      }
      String text = before.text().concat(cluster.text);
      if (words.isWhole() && (cluster.paired || before.size() == 0 || !guesses)) {
        propose(words, before, cluster, text);
      }
      // A word as typed is found by itself, so only guesses are joined.
      for (JoinedWords longer :
          guesses ? continuations(words, text, state) : List.<JoinedWords>of()) {
        State next = start(longer, task.widths().forPart());
        if (next != null) {
          nextCluster(longer, before, cluster, next);
        }
      }
    }
    nextCluster(words, before, cluster, state);
    // After a space any cluster may follow, which scans all bigrams. So a model's walk goes on only
    // once a bigram has matched.
    TrieNode divided = cluster.paired || !guesses ? cluster.seconds.then(FieldTerms.DIVIDER) : null;
    State spaced = divided == null ? null : state.afterSpace();
    if (divided != null && spaced != null && spaced.nextLetter(0) != Guide.NONE) {
      TermSequence longer = before.thenSpace(divided, cluster.text);
      if (longer.occurs()) {
        anyCluster(words, longer, spaced);
      }
    }
  }

  private void nextCluster(JoinedWords words, TermSequence before, Cluster cluster, State from)
      throws IOException {
    task.walk()
        .walk(
            cluster.seconds,
            from,
            (node, state) -> {
              if (node.isTerm() && before.occurs()) {
                String next = node.text(cluster.seconds.length());
                TrieNode first = bigrams.then(next);
                TrieNode seconds = first == null ? null : first.then(FieldTerms.PAIR);
                if (seconds != null) {
                  TermSequence longer = before.then(node, cluster.text);
                  afterCluster(words, longer, new Cluster(next, seconds, true), state);
                }
              }
              return !before.isDead();
            });
  }

  private void propose(JoinedWords words, TermSequence before, Cluster cluster, String text)
      throws IOException {
    TermSequence terms = cluster.paired ? before : before.then(cluster.seconds, "");
    Pattern pattern = new Pattern(terms.terms(), !cluster.paired, before.size() + 1, 0);
    List<Penalty> penalties = Penalty.inside(text, before.size() + 1);
    task.sink().accept(new Proposal(words, pattern, text, before.spaces(), penalties));
  }
}
