package dev.translit.datagen.model;

import java.util.ArrayList;
import java.util.List;

/** Logistic regression by Newton's method, in arithmetic that every JDK rounds alike. */
final class LogisticRegression {
  private static final int ROUNDS = 25;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Case(float[] evidence, boolean positive, double weight) {}

  private final float[] prior;
  private final double ridge;
  private final int size;
  private final List<Case> cases = new ArrayList<>();

  /** Takes how firmly the weights keep to their prior. The first is the bias, which is free. */
  LogisticRegression(float[] prior, double ridge) {
    this.ridge = ridge;
    this.prior = prior;
    size = prior.length;
  }

  void add(float[] evidence, boolean positive, double weight) {
    cases.add(new Case(evidence, positive, weight));
  }

  float[] fit() {
    float[] weights = new float[size];
    for (int round = 0; round < ROUNDS; round++) {
      // Each row of the Hessian, followed by its part of the gradient.
      double[][] system = new double[size][size + 1];
      for (int i = 1; i < size; i++) {
        system[i][i] = ridge;
        system[i][size] = ridge * (prior[i] - weights[i]);
      }
      for (Case example : cases) {
        float[] x = example.evidence;
        double p = 1 / (1 + StrictMath.exp(-dot(weights, x)));
        for (int i = 0; i < size; i++) {
          system[i][size] += example.weight * ((example.positive ? 1 : 0) - p) * x[i];
          for (int j = 0; j < size; j++) {
            system[i][j] += example.weight * p * (1 - p) * x[i] * x[j];
          }
        }
      }
      eliminate(system);
      for (int i = 0; i < size; i++) {
        weights[i] += (float) (system[i][size] / system[i][i]);
      }
    }
    return weights;
  }

  /** Gauss-Jordan elimination, which needs no pivoting on a positive definite matrix. */
  private void eliminate(double[][] system) {
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = 0; row < size; row++) {
        double factor = row == pivot ? 0 : system[row][pivot] / system[pivot][pivot];
        for (int column = pivot; column <= size; column++) {
          system[row][column] -= factor * system[pivot][column];
        }
      }
    }
  }

  static double dot(float[] weights, float[] evidence) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * (double) evidence[i];
    }
    return sum;
  }
}
