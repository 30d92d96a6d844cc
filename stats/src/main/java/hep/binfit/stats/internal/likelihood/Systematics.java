package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;

/** A checked systematic covariance. It may be singular, as a normalisation error's is. */
public final class Systematics {
  /** A matrix printed with six digits is symmetric and semi-definite only to about this. */
  private static final double ROUNDING = 1e-5;

  private final double[][] matrix;

  public Systematics(double[][] covariance) {
    matrix = Vectors.copy(covariance);
    for (int i = 0; i < matrix.length; i++) {
      if (matrix[i].length != matrix.length) {
        throw new BadInputException(
            "the covariance has "
                + Numbers.counted(matrix.length, "row")
                + ", but row "
                + (i + 1)
                + " has "
                + Numbers.counted(matrix[i].length, "number")
                + "; give a square matrix");
      }
    }
    for (int i = 0; i < matrix.length; i++) {
      for (int j = i; j >= 0; j--) {
        check(i, j);
      }
    }
    if (Cholesky.of(Symmetric.of(matrix), ROUNDING * Math.sqrt(matrix.length)) == null) {
      throw notPositive("some combination of the bins has a negative variance");
    }
  }

  /** Returns the rows and columns of the bins used, out of so many in all. */
  double[][] of(int[] bins, int size) {
    if (matrix.length != size && matrix.length != bins.length) {
      throw new BadInputException(
          "the covariance has "
              + Numbers.counted(matrix.length, "row")
              + "; give one for each of the "
              + size
              + " bins"
              + (bins.length == size ? "" : ", or of the " + bins.length + " used"));
    }
    int[] sorted = bins.clone();
    Arrays.sort(sorted);
    int[] rows = new int[bins.length];
    Arrays.setAll(
        rows, i -> matrix.length == size ? bins[i] : Arrays.binarySearch(sorted, bins[i]));
    double[][] part = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        part[i][j] = matrix[rows[i]][rows[j]];
      }
    }
    return part;
  }

  private void check(int i, int j) {
    String place = "row " + (i + 1) + ", column " + (j + 1);
    if (!Double.isFinite(matrix[i][j] + matrix[j][i])) {
      throw new BadInputException(
          "the covariance is not finite at " + place + "; mend that number");
    }
    double most = Math.sqrt(matrix[i][i] * matrix[j][j]);
    if (Math.abs(matrix[i][j] - matrix[j][i]) > ROUNDING * most) {
      throw new BadInputException(
          "the covariance is not symmetric at "
              + place
              + "; give the whole matrix, not a triangle");
    }
    if (matrix[i][i] < 0 || Math.abs(matrix[i][j]) > (1 + 10 * ROUNDING) * most) {
      throw notPositive(
          (i == j ? "the variance is negative at " : "the correlation is beyond 1 at ") + place);
    }
  }

  private static BadInputException notPositive(String cause) {
    return new BadInputException(
        "the covariance is not positive definite: " + cause + "; check its signs and digits");
  }
}
