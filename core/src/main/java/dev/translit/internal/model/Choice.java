package dev.translit.internal.model;

import dev.translit.internal.data.Row;
import dev.translit.internal.data.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** For each clue: outcome, weight, outcome, weight... */
  private final Map<String, byte[]> weights = new HashMap<>();

  /** Compiles a table. */
  public Choice(Table table) {
    outcomes = List.copyOf(table.directives("outcomes").get(0).from(1));
    for (Row row : table.rows()) {
      byte[] pairs = new byte[2 * row.from(1).size()];
      int length = 0;
      for (String cell : row.from(1)) {
        int colon = cell.lastIndexOf(':');
        pairs[length++] = (byte) outcomes.indexOf(cell.substring(0, colon));
        pairs[length++] = Byte.parseByte(cell.substring(colon + 1));
      }
      weights.put(row.cell(0), pairs);
    }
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
    byte[] pairs = weights.get(clue);
    for (int i = 0; pairs != null && i < pairs.length; i += 2) {
      scores[pairs[i]] += pairs[i + 1] / (double) SCALE;
    }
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
