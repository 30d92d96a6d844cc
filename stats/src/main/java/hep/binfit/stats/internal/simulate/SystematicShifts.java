package hep.binfit.stats.internal.simulate;

import hep.binfit.stats.toys.RandomStream;
import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** Gaussian shifts of some bins with a given covariance, which may be singular. */
public final class SystematicShifts {
  private final int[] bins;

  /** Independent patterns of shifts, each for one standard deviation. */
  private final double[][] modes;

  /** Takes a matrix with a row for each of these bins, or else for every bin of the data. */
  public SystematicShifts(double[][] covariance, int[] bins) {
    this.bins = bins;
    int[] rows = new int[bins.length];
    Arrays.setAll(rows, i -> covariance.length == bins.length ? i : bins[i]);
    double[] sigmas = Arrays.stream(rows).mapToDouble(r -> Math.sqrt(covariance[r][r])).toArray();
    // Correlations keep their digits where a spectrum falls by many powers of ten.
    double[][] correlation = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j <= i; j++) {
        double scale = sigmas[i] * sigmas[j];
        correlation[i][j] = scale > 0 ? covariance[rows[i]][rows[j]] / scale : i == j ? 1 : 0;
        correlation[j][i] = correlation[i][j];
      }
    }
    EigenDecompositionSymmetric eigen =
        new EigenDecompositionSymmetric(new Array2DRowRealMatrix(correlation, false));
    modes = new double[rows.length][];
    for (int k = 0; k < modes.length; k++) {
      double size = Math.sqrt(Math.max(0, eigen.getEigenvalue(k)));
      double[] mode = eigen.getEigenvector(k).toArray();
      Arrays.setAll(mode, i -> size * sigmas[i] * mode[i]);
      modes[k] = mode;
    }
  }

  /** Returns the expectations of all bins, shifted. */
  public double[] shifted(double[] expected, RandomStream random) {
    double[] shifted = expected.clone();
    for (double[] mode : modes) {
      double sigmas = random.gaussian();
      for (int i = 0; i < bins.length; i++) {
        shifted[bins[i]] += sigmas * mode[i];
      }
    }
    return shifted;
  }
}
