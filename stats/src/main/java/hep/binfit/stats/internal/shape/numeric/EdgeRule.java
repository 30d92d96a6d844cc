package hep.binfit.stats.internal.shape.numeric;

import hep.binfit.stats.internal.math.KronrodRule;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import java.util.stream.IntStream;

/**
 * Integrates over a bin the polynomial through a function's values at the ten nearest edges. Bins
 * share their edges, so that costs one value each. The polynomial through eight gives the error.
 */
final class EdgeRule {
  static final int NODES = 10;

  /** A bin's error may be this share of its integral. That of the rule which is used is smaller. */
  private static final double TOLERANCE = 1e-8;

  /**
   * A function that is costly to call, and whose derivatives come from differences, may have this
   * much more.
   */
  private static final double LENIENCE = 100;

  // In a far tail the error may be OF_LARGEST of the largest value, but never more than IN_TAILS of
  // the bin's own.
  private static final double OF_LARGEST = 1e-11;
  private static final double IN_TAILS = 1e-3;

  /** Bins whose edges lie alike within this, in their widths, share their weights. */
  private static final double SAME = 1e-11;

  private static final KronrodRule EXACT = new KronrodRule(1);

  /** The weights for equal bins, by the place of the bin's lower edge among the nodes. */
  private static final Weights[] OF_EQUAL_BINS =
      IntStream.range(0, NODES - 1)
          .mapToObj(
              place ->
                  new Weights(
                      IntStream.range(0, NODES).mapToDouble(j -> j - place).toArray(), place))
          .toArray(Weights[]::new);

  /** For each cell, the first of its edges. */
  final int[] firsts;

  private final Weights[] weights;
  private final double lenience;

  /** Takes one-dimensional cells with at least {@link #NODES} edges. */
  EdgeRule(Cells cells, boolean lenient) {
    lenience = lenient ? LENIENCE : 1;
    double[] edges = cells.edges(0);
    firsts = new int[cells.size()];
    weights = new Weights[firsts.length];
    double[] nodes = new double[NODES];
    for (int i = 0; i < firsts.length; i++) {
      int lower = cells.indices(0)[i];
      firsts[i] = centered(lower, NODES, edges.length);
      double perWidth = 1 / cells.width(i, 0);
      for (int j = 0; j < NODES; j++) {
        nodes[j] = (edges[firsts[i] + j] - edges[lower]) * perWidth;
      }
      int place = lower - firsts[i];
      weights[i] =
          OF_EQUAL_BINS[place].suit(nodes)
              ? OF_EQUAL_BINS[place]
              : i > 0 && weights[i - 1].suit(nodes)
                  ? weights[i - 1]
                  : new Weights(nodes.clone(), place);
    }
  }

  /** Returns the weights that give a cell's mean value. */
  double[] weights(int cell) {
    return weights[cell].ofMean;
  }

  /** Returns a cell's mean value, or NaN if the function is not smooth enough there. */
  double mean(int cell, double[] values, double largest) {
    double[] ofMean = weights[cell].ofMean;
    double[] ofError = weights[cell].ofError;
    double mean = 0;
    double error = 0;
    for (int j = 0; j < NODES; j++) {
      double value = values[firsts[cell] + j];
      mean += ofMean[j] * value;
      error += ofError[j] * value;
    }
    return Double.isFinite(mean) && allows(error, mean, largest) ? mean : Double.NaN;
  }

  /** Tells whether an error is small enough for a value. */
  boolean allows(double error, double value, double largest) {
    double size = Math.abs(value);
    return Math.abs(error) <= lenience * (TOLERANCE * size + OF_LARGEST * largest)
        && Math.abs(error) <= IN_TAILS * size;
  }

  /** Returns the first of so many consecutive edges around a bin. */
  private static int centered(int lower, int count, int edges) {
    return Math.max(0, Math.min(edges - count, lower + 1 - count / 2));
  }

  /** The weights of nodes that are measured from a bin's lower edge, in its width. */
  private static final class Weights {
    final double[] ofMean;
    final double[] ofError;
    private final double[] nodes;

    Weights(double[] nodes, int place) {
      this.nodes = nodes;
      ofMean = lagrange(0, NODES);
      int first = centered(place, NODES - 2, NODES);
      ofError = Vectors.along(ofMean, -1, lagrange(first, first + NODES - 2));
    }

    boolean suit(double[] others) {
      for (int j = 0; j < NODES; j++) {
        if (Math.abs(others[j] - nodes[j]) > SAME) {
          return false;
        }
      }
      return true;
    }

    /** Returns the integrals from 0 to 1 of Lagrange's polynomials for some of the nodes. */
    private double[] lagrange(int from, int to) {
      double[] integrals = new double[NODES];
      for (int j = from; j < to; j++) {
        double[] terms = EXACT.weights.clone();
        double divisor = 1;
        for (int other = from; other < to; other++) {
          if (other != j) {
            divisor *= nodes[j] - nodes[other];
            for (int q = 0; q < terms.length; q++) {
              terms[q] *= EXACT.positions[0][q] - nodes[other];
            }
          }
        }
        integrals[j] = Vectors.sum(terms) / divisor;
      }
      return integrals;
    }
  }
}
