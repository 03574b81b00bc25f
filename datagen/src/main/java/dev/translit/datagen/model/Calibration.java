package dev.translit.datagen.model;

import dev.translit.internal.search.dictionary.Pruning;
import dev.translit.internal.search.dictionary.SeekingTrie;
import dev.translit.internal.search.dictionary.TermWalk;
import dev.translit.internal.search.model.Alphabet;
import dev.translit.internal.search.model.PairModel;
import dev.translit.internal.search.model.Spellings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/**
 * Weighs a model's evidence so that it gives true log-odds. Each held-out word competes with its
 * near misses: the other words that a search for it would be offered from a dictionary.
 */
final class Calibration {
  private static final int DICTIONARY_SIZE = 20_000;

  /** Longer words have no near misses to learn from. */
  private static final int MAX_LETTERS = 10;

  /** About what the alphabets with much data learn. Those with little keep close to it. */
  private static final float[] PRIOR = {0, .5f, .28f, -.4f, -.19f, .18f, .05f, -.2f, -.05f, 0};

  private static final double RIDGE = 1000;

  private static final int MAX_QUERIES = 1_200;
  private static final Pruning PRUNING = new Pruning(8, 1.5f, 20);

  /** A true pair less likely than this in both directions is a translation or another name. */
  private static final float UNRELATED = -28;

  /** For each query, the evidence for its true word, and then for each near miss. */
  private final List<List<float[]>> contests = new ArrayList<>();

  private final double nearMissWeight;

  Calibration(Alphabet alphabet, PairModel model, List<Example> examples) throws IOException {
    List<Example> shuffled = new ArrayList<>(examples);
    shuffled.removeIf(example -> example.latin().length() > MAX_LETTERS);
    Collections.shuffle(shuffled, new Random(0));
    TreeSet<String> dictionary = new TreeSet<>();
    Set<String> known = new HashSet<>();
    for (Example example : shuffled) {
      known.add(example.word() + ' ' + example.latin());
      if (dictionary.size() < DICTIONARY_SIZE) {
        dictionary.add(example.word());
      }
    }
    nearMissWeight = DICTIONARY_SIZE / (double) dictionary.size();
    for (Example example : shuffled) {
      Spellings word = example.heldOut() ? model.toLatin(example.word(), false) : null;
      Spellings query =
          word == null
              ? null
              : model.fromLatin(example.latin(), alphabet.styleOf(example.word().charAt(0)), false);
      if (word == null || query == null || contests.size() == MAX_QUERIES) {
        continue;
      }
      List<float[]> contest = new ArrayList<>(List.of(model.evidence(query, word)));
      new TermWalk()
          .walk(
              SeekingTrie.root(dictionary::ceiling),
              query.guide(PRUNING).start(),
              (prefix, state) -> {
                String term = prefix.text();
                Spellings miss =
                    prefix.isTerm() && state.completeness() > 0 ? model.toLatin(term, false) : null;
                if (miss != null && !known.contains(term + ' ' + example.latin())) {
                  contest.add(model.evidence(query, miss));
                }
                return true;
              });
      contests.add(contest);
    }
  }

  /** Returns the weights that give the log-odds of a word found among so many names. */
  float[] fit(int names) {
    LogisticRegression regression = new LogisticRegression(PRIOR, RIDGE);
    for (List<float[]> contest : contests) {
      float[] truth = contest.get(0);
      if (truth[PairModel.FROM_LATIN] + truth[PairModel.TO_LATIN] > UNRELATED) {
        regression.add(truth, true, 1);
      }
      contest.subList(1, contest.size()).forEach(e -> regression.add(e, false, nearMissWeight));
    }
    float[] weights = regression.fit();
    weights[0] += (float) StrictMath.log(DICTIONARY_SIZE / (double) names);
    return weights;
  }

  /** Describes how well each way of using the evidence ranks the true word. */
  String report(float[] weights) {
    int from = PairModel.FROM_LATIN;
    int to = PairModel.TO_LATIN;
    return String.format(
        Locale.ROOT,
        "%d words, %.0f near misses each; median cost %.2f from Latin, %.2f to Latin;"
            + " MRR %.3f from Latin, %.3f to Latin, %.3f both, %.3f weighed",
        contests.size(),
        contests.stream().mapToInt(List::size).average().orElse(1) - 1,
        -median(from),
        -median(to),
        reciprocalRank(e -> e[from]),
        reciprocalRank(e -> e[to]),
        reciprocalRank(e -> e[from] + e[to]),
        reciprocalRank(e -> LogisticRegression.dot(weights, e)));
  }

  private double median(int figure) {
    double[] sorted = contests.stream().mapToDouble(c -> c.get(0)[figure]).sorted().toArray();
    return sorted[sorted.length / 2];
  }

  private double reciprocalRank(ToDoubleFunction<float[]> score) {
    double sum = 0;
    for (List<float[]> contest : contests) {
      double truth = score.applyAsDouble(contest.get(0));
      sum += 1.0 / contest.stream().filter(e -> score.applyAsDouble(e) >= truth).count();
    }
    return sum / contests.size();
  }
}
