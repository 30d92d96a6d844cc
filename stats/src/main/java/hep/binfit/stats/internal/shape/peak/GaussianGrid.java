package hep.binfit.stats.internal.shape.peak;

import org.apache.commons.numbers.combinatorics.Factorial;

/**
 * exp(-z^2 / 2) and its integrals over equal, narrow bins, to about 1e-14. It needs no error
 * function and one exponential in eight bins, and those are the dearest parts of a small fit.
 */
final class GaussianGrid {
  /** Hermite's two-point rule takes the curve and seven derivatives at each edge. */
  private static final int ORDER = 8;

  /** The rule's error, 2.2e-19 h^17 times the 16th derivative, is small up to this h |z|. */
  private static final double STEEPEST = 1.9;

  /** Near 0, the 16th derivative is as large as it would be at this z. */
  private static final double NEAREST = 3.5;

  /** The recurrence must not start from a curve that has underflowed. */
  private static final double FURTHEST = 30;

  /** The recurrence starts afresh after so many bins, since rounding grows with their square. */
  private static final int RUN = 16;

  /** An upper edge's weight is h times the sum of WEIGHTS[m][j] (h z)^m h^(2 j). */
  private static final double[][] WEIGHTS = weights();

  private GaussianGrid() {}

  /** Returns the |z| up to which bins of this width are narrow: 0 if none is, or for NaN. */
  static double reach(double h) {
    return h > 0 && h * NEAREST < STEEPEST ? Math.min(FURTHEST, STEEPEST / h) : 0;
  }

  /** Fills in the curve at some edges, h apart, and the areas between them. */
  static void fill(double[] z, double h, double[] curve, double[] areas, int first, int last) {
    double a0 = coefficient(0, h);
    double a1 = coefficient(1, h);
    double a2 = coefficient(2, h);
    double a3 = coefficient(3, h);
    double a4 = coefficient(4, h);
    double a5 = coefficient(5, h);
    double a6 = coefficient(6, h);
    double a7 = coefficient(7, h);
    fillCurve(z, h, curve, first, last);
    double fromLowerEdge = 0;
    for (int j = first; j <= last; j++) {
      double u = h * z[j];
      double uu = u * u;
      double even = a0 + uu * (a2 + uu * (a4 + uu * a6));
      double odd = u * (a1 + uu * (a3 + uu * (a5 + uu * a7)));
      if (j > first) {
        areas[j - 1] = (z[j] - z[j - 1]) * (fromLowerEdge + curve[j] * (even + odd));
      }
      fromLowerEdge = curve[j] * (even - odd);
    }
  }

  /** From one edge to the next, the ratio of neighbours changes by the factor exp(-h^2). */
  private static void fillCurve(double[] z, double h, double[] curve, int first, int last) {
    double change = Math.exp(-h * h);
    for (int start = first; start <= last; start += RUN) {
      double value = Math.exp(-0.5 * z[start] * z[start]);
      double ratio = Math.exp(-h * (z[start] + 0.5 * h));
      int end = Math.min(last + 1, start + RUN);
      for (int j = start; j < end; j++) {
        curve[j] = value;
        value *= ratio;
        ratio *= change;
      }
    }
  }

  private static double coefficient(int power, double h) {
    double sum = 0;
    for (int j = WEIGHTS[power].length - 1; j >= 0; j--) {
      sum = sum * h * h + WEIGHTS[power][j];
    }
    return sum;
  }

  /**
   * The rule of order n gives derivative k the weight h^(k+1) n! (2n-k-1)! / ((2n)! (n-k-1)!
   * (k+1)!). That derivative is, but for its sign, the curve times Hermite's polynomial He_k(z),
   * whose coefficient of z^m, with k = m + 2 j, is (-1/2)^j k! / (m! j!).
   */
  private static double[][] weights() {
    double[][] weights = new double[ORDER][];
    for (int m = 0; m < ORDER; m++) {
      weights[m] = new double[(ORDER + 1 - m) / 2];
      for (int j = 0; j < weights[m].length; j++) {
        int k = m + 2 * j;
        double rule =
            factorials(ORDER, 2 * ORDER - k - 1) / factorials(2 * ORDER, ORDER - k - 1) / (k + 1);
        weights[m][j] = rule * Math.pow(-0.5, j) / factorials(m, j);
      }
    }
    return weights;
  }

  private static double factorials(int first, int second) {
    return Factorial.doubleValue(first) * Factorial.doubleValue(second);
  }
}
