package hep.binfit.stats.internal.math;

import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * The factor L of a positive definite matrix L L'. A fit tries many that are not, so unlike a
 * library's it fails without an exception, and it judges each pivot relative to its own diagonal
 * element, which makes it indifferent to the parameters' units. The zeros with which a row begins
 * stay zeros and cost nothing, so parameters that each touch a few neighbouring bins are cheap.
 */
public final class Cholesky {
  /** A pivot below this share of its diagonal element is lost in rounding. */
  public static final double SINGULAR = 1e-13;

  private static final double LEAST_RIDGE = 1e-12;
  private static final double RIDGE_GROWTH = 1e3;
  private static final double MOST_RIDGE = 1e3;

  /** Each row from its first element that is not 0 to the diagonal. */
  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Returns the factor, or null if the matrix is not positive definite. */
  public static @Nullable Cholesky of(Symmetric matrix) {
    return of(matrix, 0);
  }

  /** Returns the factor of the matrix with its diagonal raised by a share, and 1 in place of 0. */
  public static @Nullable Cholesky of(Symmetric matrix, double ridge) {
    Cholesky factor = new Cholesky(new double[matrix.size()][]);
    for (int i = 0; i < matrix.size(); i++) {
      double diagonal = ridge > 0 && matrix.diagonal(i) == 0 ? 1 : matrix.diagonal(i) * (1 + ridge);
      double[] row = factor.newRow(matrix.rows[i], i + 1 - matrix.rows[i].length, i);
      double pivot = diagonal - Vectors.dot(row, 0, row, 0, row.length - 1);
      if (!(pivot > SINGULAR * diagonal && pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
        return null;
      }
      row[row.length - 1] = Math.sqrt(pivot);
    }
    return factor;
  }

  /**
   * Returns the factor with the least ridge that gives one. If none does, all its results are NaN.
   */
  public static Cholesky regularized(Symmetric matrix) {
    Cholesky factor = of(matrix);
    for (double ridge = LEAST_RIDGE; factor == null && ridge < MOST_RIDGE; ridge *= RIDGE_GROWTH) {
      factor = of(matrix, ridge);
    }
    if (factor != null) {
      return factor;
    }
    double[] undefined = {Double.NaN};
    return new Cholesky(Collections.nCopies(matrix.size(), undefined).toArray(new double[0][]));
  }

  /**
   * Returns the factor of the matrix with one more row, whose own part of the diagonal is a pivot.
   */
  public Cholesky extended(double[] elements, double pivot) {
    Cholesky longer = new Cholesky(Arrays.copyOf(lower, lower.length + 1));
    double[] row = longer.newRow(elements, 0, lower.length);
    row[row.length - 1] = Math.sqrt(pivot);
    return longer;
  }

  /** Returns a row of L. */
  double[] row(int i) {
    double[] row = new double[lower.length];
    System.arraycopy(lower[i], 0, row, first(i), lower[i].length);
    return row;
  }

  /** Returns L^-1 b. */
  public double[] forward(double[] b) {
    double[] x = Arrays.copyOf(b, lower.length);
    substitute(x, 0, Vectors.leadingZeros(x, x.length), x.length);
    return x;
  }

  /** Multiplies a matrix of long rows by L^-1. */
  public void forwardInPlace(double[][] rows) {
    for (int i = 0; i < lower.length; i++) {
      double[] row = rows[i];
      for (int k = first(i); k < i; k++) {
        Vectors.addTo(row, -lower[i][k - first(i)], rows[k]);
      }
      double diagonal = lower[i][lower[i].length - 1];
      for (int j = 0; j < row.length; j++) {
        row[j] /= diagonal;
      }
    }
  }

  /** Returns L'^-1 b. */
  public double[] backward(double[] b) {
    double[] x = b.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double known = x[i] / row[row.length - 1];
      x[i] = known;
      for (int k = 0, first = first(i); k < row.length - 1; k++) {
        x[first + k] -= row[k] * known;
      }
    }
    return x;
  }

  /** Returns the matrix's inverse times b. */
  public double[] solve(double[] b) {
    return backward(forward(b));
  }

  private int first(int i) {
    return i + 1 - lower[i].length;
  }

  /** Sets row i but for its diagonal element, given the matrix's elements from an offset on. */
  private double[] newRow(double[] elements, int offset, int i) {
    int first = offset + Vectors.leadingZeros(elements, i - offset);
    lower[i] = Arrays.copyOfRange(elements, first - offset, i + 1 - offset);
    substitute(lower[i], first, first, i);
    return lower[i];
  }

  /**
   * Solves L x = b in place from one element to another, where x starts with the element at an
   * offset. Rows that meet only zeros are passed over.
   */
  private void substitute(double[] x, int offset, int from, int to) {
    int reached = from;
    for (int j = from; j < to; j++) {
      double[] row = lower[j];
      int start = Math.max(from, first(j));
      if (start < reached || x[j - offset] != 0) {
        x[j - offset] =
            (x[j - offset] - Vectors.dot(row, start - first(j), x, start - offset, j - start))
                / row[row.length - 1];
        reached = j + 1;
      }
    }
  }
}
