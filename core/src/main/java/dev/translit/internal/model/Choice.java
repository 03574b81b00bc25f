package dev.translit.internal.model;

import dev.translit.internal.data.Row;
import dev.translit.internal.data.Table;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A choice between a few outcomes by weighted clues: a log-linear classifier.
 *
 * <pre>
 * &#64;outcomes k s c
 * _     k:12 s:-3   # the clue that always holds
 * _h    c:41        # before h
 * </pre>
 *
 * <p>Weights are tenths of a natural logarithm.
 */
public final class Choice {
  /** What a weight in a file is divided by. */
  public static final int SCALE = 10;

  private final List<String> outcomes;

  /** An open-addressed table of the clues' hashes, a tenth the size of a map of their strings. */
  private final long[] hashes;

  /** For each slot, where its clue's weights begin. */
  private final int[] starts;

  /** For each clue: how many outcomes it weighs, then outcome, weight, outcome, weight... */
  private final byte[] weights;

  /** Compiles a table. */
  public Choice(Table table) {
    outcomes = List.copyOf(table.directives("outcomes").get(0).from(1));
    hashes = new long[Integer.highestOneBit(3 * table.rows().size() + 1)];
    starts = new int[hashes.length];
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Row row : table.rows()) {
      long hash = hash(row.cell(0));
      int slot = slot(hash);
      hashes[slot] = hash;
      starts[slot] = bytes.size();
      bytes.write(row.from(1).size());
      for (String cell : row.from(1)) {
        int colon = cell.lastIndexOf(':');
        bytes.write(outcomes.indexOf(cell.substring(0, colon)));
        bytes.write(Byte.parseByte(cell.substring(colon + 1)));
      }
    }
    weights = bytes.toByteArray();
  }

  /** Returns the outcomes, in the order of their scores. */
  public List<String> outcomes() {
    return outcomes;
  }

  /** Returns each outcome's summed weight. */
  public double[] scores(List<String> clues) {
    double[] scores = new double[outcomes.size()];
    for (String clue : clues) {
      add(clue, scores);
    }
    return scores;
  }

  /** Adds the weights of one more clue. */
  public void add(String clue, double[] scores) {
    int slot = slot(hash(clue));
    if (hashes[slot] != 0) {
      for (int i = starts[slot] + 1, end = i + 2 * weights[starts[slot]]; i < end; i += 2) {
        scores[weights[i]] += weights[i + 1] / (double) SCALE;
      }
    }
  }

  /** Returns the slot that holds a hash, or else the free one where it belongs. */
  private int slot(long hash) {
    int slot = (int) (hash >>> 40) & (hashes.length - 1);
    while (hashes[slot] != 0 && hashes[slot] != hash) {
      slot = (slot + 1) & (hashes.length - 1);
    }
    return slot;
  }

  private static long hash(String clue) {
    long hash = 1;
    for (int i = 0; i < clue.length(); i++) {
      hash = (hash + clue.charAt(i)) * Beam.HASH_MULTIPLIER;
    }
    return hash;
  }

  /** Turns scores into probabilities, in place. */
  public static double[] toProbabilities(double[] scores) {
    return toProbabilities(scores, Math::exp);
  }

  /** The same with a given exponential function. */
  public static double[] toProbabilities(double[] scores, DoubleUnaryOperator exp) {
    double max = Double.NEGATIVE_INFINITY;
    for (double score : scores) {
      max = Math.max(max, score);
    }
    double sum = 0;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = exp.applyAsDouble(scores[i] - max);
      sum += scores[i];
    }
    for (int i = 0; i < scores.length; i++) {
      scores[i] /= sum;
    }
    return scores;
  }
}
