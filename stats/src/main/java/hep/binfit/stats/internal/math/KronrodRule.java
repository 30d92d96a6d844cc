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
    this(dimension, NODES, KRONROD, GAUSS);
  }

  /** Returns the 15-point rule with its embedded 7-point one, in one dimension. */
  public static KronrodRule fine() {
    return new KronrodRule(
        1,
        new double[] {
          0,
          0.20778495500789848,
          0.4058451513773972,
          0.5860872354676911,
          0.7415311855993945,
          0.8648644233597691,
          0.9491079123427585,
          0.9914553711208126
        },
        new double[] {
          0.20948214108472782,
          0.20443294007529889,
          0.19035057806478542,
          0.1690047266392679,
          0.14065325971552592,
          0.10479001032225019,
          0.06309209262997856,
          0.022935322010529224
        },
        new double[] {
          0.4179591836734694,
          0,
          0.3818300505051189,
          0,
          0.27970539148927664,
          0,
          0.1294849661688697,
          0
        });
  }

  /** Takes the nodes from the middle outwards, with the two rules' weights. */
  private KronrodRule(int dimension, double[] nodes, double[] kronrod, double[] gauss) {
    int points = 2 * nodes.length - 1;
    int size = (int) Math.pow(points, dimension);
    positions = new double[dimension][size];
    weights = new double[size];
    errorWeights = new double[dimension][size];
    Arrays.fill(weights, 1);
    for (int node = 0; node < size; node++) {
      int rest = node;
      for (int d = 0; d < dimension; d++) {
        int place = rest % points - points / 2;
        rest /= points;
        int k = Math.abs(place);
        positions[d][node] = 0.5 + 0.5 * Math.signum((double) place) * nodes[k];
        weights[node] *= 0.5 * kronrod[k];
        errorWeights[d][node] = 1 - gauss[k] / kronrod[k];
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
