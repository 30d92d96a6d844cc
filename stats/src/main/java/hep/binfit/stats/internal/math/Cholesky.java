package hep.binfit.stats.internal.math;

import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * The factor L of a positive definite matrix L L'. A fit tries many that are not, so unlike a
 * library's it fails without an exception, and it judges each pivot relative to its own diagonal
 * element, which makes it indifferent to the parameters' units.
 */
public final class Cholesky {
  /** A pivot below this share of its diagonal element is lost in rounding. */
  public static final double SINGULAR = 1e-13;

  private static final double LEAST_RIDGE = 1e-12;
  private static final double RIDGE_GROWTH = 1e3;

  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Returns the factor, or null if the matrix is not positive definite. */
  public static @Nullable Cholesky of(double[][] matrix) {
    return of(matrix, 0);
  }

  /** Returns the factor of the matrix with its diagonal raised by a share, and 1 in place of 0. */
  public static @Nullable Cholesky of(double[][] matrix, double ridge) {
    double[][] lower = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      double[] row = new double[i + 1];
      lower[i] = row;
      double diagonal = ridge > 0 && matrix[i][i] == 0 ? 1 : matrix[i][i] * (1 + ridge);
      for (int j = 0; j <= i; j++) {
        double[] other = lower[j];
        double sum = (j < i ? matrix[i][j] : diagonal) - Vectors.dot(row, other, 0, j);
        if (j < i) {
          row[j] = sum / other[j];
        } else if (sum > SINGULAR * diagonal && sum > 0 && sum < Double.POSITIVE_INFINITY) {
          row[i] = Math.sqrt(sum);
        } else {
          return null;
        }
      }
    }
    return new Cholesky(lower);
  }

  /**
   * Returns the factor with the least ridge that gives one. If none does, all its results are NaN.
   */
  public static Cholesky regularized(double[][] matrix) {
    Cholesky factor = of(matrix);
    for (double ridge = LEAST_RIDGE;
        factor == null && ridge < RIDGE_GROWTH;
        ridge *= RIDGE_GROWTH) {
      factor = of(matrix, ridge);
    }
    if (factor != null) {
      return factor;
    }
    double[] undefined = new double[matrix.length];
    Arrays.fill(undefined, Double.NaN);
    return new Cholesky(Collections.nCopies(matrix.length, undefined).toArray(new double[0][]));
  }

  /**
   * Returns the factor of the matrix with one more row, whose own part of the diagonal is a pivot.
   */
  public Cholesky extended(double[] row, double pivot) {
    double[][] longer = Arrays.copyOf(lower, lower.length + 1);
    longer[lower.length] = Arrays.copyOf(forward(row), longer.length);
    longer[lower.length][lower.length] = Math.sqrt(pivot);
    return new Cholesky(longer);
  }

  /** Returns a row of L. */
  public double[] row(int i) {
    return Arrays.copyOf(lower[i], lower.length);
  }

  /** Returns L^-1 b. */
  public double[] forward(double[] b) {
    double[] x = new double[lower.length];
    int first = 0;
    while (first < x.length && b[first] == 0) {
      first++;
    }
    for (int i = first; i < x.length; i++) {
      x[i] = (b[i] - Vectors.dot(lower[i], x, first, i)) / lower[i][i];
    }
    return x;
  }

  /** Multiplies a matrix of long rows by L^-1. */
  public void forwardInPlace(double[][] rows) {
    for (int i = 0; i < lower.length; i++) {
      double[] row = rows[i];
      for (int k = 0; k < i; k++) {
        Vectors.addTo(row, -lower[i][k], rows[k]);
      }
      double diagonal = lower[i][i];
      for (int j = 0; j < row.length; j++) {
        row[j] /= diagonal;
      }
    }
  }

  /** Returns L'^-1 b. */
  public double[] backward(double[] b) {
    double[] x = b.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] /= lower[i][i];
      double[] row = lower[i];
      double known = x[i];
      for (int k = 0; k < i; k++) {
        x[k] -= row[k] * known;
      }
    }
    return x;
  }

  /** Returns the matrix's inverse times b. */
  public double[] solve(double[] b) {
    return backward(forward(b));
  }

  /** Returns the matrix's inverse. */
  public double[][] inverse() {
    double[][] inverse = new double[lower.length][];
    for (int i = 0; i < inverse.length; i++) {
      double[] unit = new double[inverse.length];
      unit[i] = 1;
      inverse[i] = solve(unit);
    }
    return inverse;
  }
}
