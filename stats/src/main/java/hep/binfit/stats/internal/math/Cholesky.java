package hep.binfit.stats.internal.math;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The factor L of a positive definite matrix L L'. A fit tries many that are not, so unlike a
 * library's it fails without an exception, and it judges each pivot relative to its own diagonal
 * element, which makes it indifferent to the parameters' units.
 */
public final class Cholesky {
  /** A pivot below this share of its diagonal element is lost in rounding. */
  public static final double SINGULAR = 1e-13;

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
        double sum = j < i ? matrix[i][j] : diagonal;
        for (int k = 0; k < j; k++) {
          sum -= row[k] * other[k];
        }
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

  /** Returns the factor with the least ridge that gives one; that of 1, if there are NaNs. */
  public static Cholesky regularized(double[][] matrix) {
    Cholesky factor = of(matrix);
    for (double ridge = 1e-12; factor == null && ridge < 1e3; ridge *= 1e3) {
      factor = of(matrix, ridge);
    }
    return factor != null ? factor : regularized(new double[matrix.length][matrix.length]);
  }

  /** Returns a row of L. */
  public double[] row(int i) {
    return Arrays.copyOf(lower[i], lower.length);
  }

  /** Returns L^-1 b. */
  public double[] forward(double[] b) {
    double[] x = new double[lower.length];
    for (int i = 0; i < x.length; i++) {
      double sum = b[i];
      for (int k = 0; k < i; k++) {
        sum -= lower[i][k] * x[k];
      }
      x[i] = sum / lower[i][i];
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
      for (int k = 0; k < i; k++) {
        x[k] -= lower[i][k] * x[i];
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
