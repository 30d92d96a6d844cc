package hep.binfit.stats.internal.shape.smooth;

import java.util.Arrays;

/** Polynomials in t, of which none has a higher degree than their number less 1. */
@FunctionalInterface
interface Basis {
  /** Fills in each polynomial's value. */
  void evaluate(double t, double[] values);

  /** The powers of t. */
  static void powers(double t, double[] values) {
    values[0] = 1;
    for (int k = 1; k < values.length; k++) {
      values[k] = t * values[k - 1];
    }
  }

  /** Chebyshev's polynomials of the first kind. */
  static void chebyshev(double t, double[] values) {
    values[0] = 1;
    for (int k = 1; k < values.length; k++) {
      values[k] = k == 1 ? t : 2 * t * values[k - 1] - values[k - 2];
    }
  }

  /** C(N, k) u^k (1 - u)^(N - k) with u = (1 + t) / 2, by raising the degree step by step. */
  static void bernstein(double t, double[] values) {
    Arrays.fill(values, 0);
    values[0] = 1;
    for (int degree = 1; degree < values.length; degree++) {
      for (int k = degree; k >= 0; k--) {
        values[k] = 0.5 * ((1 - t) * values[k] + (k == 0 ? 0 : (1 + t) * values[k - 1]));
      }
    }
  }

  /** Returns the polynomials whose coefficients of the powers of t are the rows. */
  static Basis of(double[][] rows) {
    return (t, values) -> {
      for (int k = 0; k < values.length; k++) {
        double sum = 0;
        for (int m = rows[k].length - 1; m >= 0; m--) {
          sum = sum * t + rows[k][m];
        }
        values[k] = sum;
      }
    };
  }
}
