package hep.binfit.stats.internal.math;

import java.util.Arrays;

/** The 7-point Gauss-Kronrod rule with its embedded 3-point Gauss rule, on the unit cube. */
public final class KronrodRule {
  private static final double[] NODES = {
    0, 0.43424374934680254, 0.7745966692414834, 0.9604912687080203
  };
  private static final double[] KRONROD = {
    0.45091653865847414, 0.40139741477596225, 0.26848808986833345, 0.10465622602646726
  };
  private static final double[] GAUSS = {8.0 / 9, 0, 5.0 / 9, 0};

  /** For each axis, each node's position between 0 and 1. */
  public final double[][] positions;

  /** Each node's weight. They sum to 1. */
  public final double[] weights;

  /** For each axis, the weights less those with the Gauss rule along that axis. */
  public final double[][] errorWeights;

  public KronrodRule(int dimension) {
    int size = (int) Math.pow(7, dimension);
    positions = new double[dimension][size];
    weights = new double[size];
    errorWeights = new double[dimension][size];
    Arrays.fill(weights, 1);
    for (int node = 0; node < size; node++) {
      int rest = node;
      for (int d = 0; d < dimension; d++) {
        int place = rest % 7 - 3;
        rest /= 7;
        int k = Math.abs(place);
        positions[d][node] = 0.5 + 0.5 * Math.signum((double) place) * NODES[k];
        weights[node] *= 0.5 * KRONROD[k];
        errorWeights[d][node] = 1 - GAUSS[k] / KRONROD[k];
      }
      for (int d = 0; d < dimension; d++) {
        errorWeights[d][node] *= weights[node];
      }
    }
  }

  public int size() {
    return weights.length;
  }

  /** Returns the weighted sum of the values that start at an offset. */
  public static double apply(double[] weights, double[] values, int offset) {
    double sum = 0;
    for (int node = 0; node < weights.length; node++) {
      sum += weights[node] * values[offset + node];
    }
    return sum;
  }
}
