package hep.binfit.stats.fit.internal.solver;

import hep.binfit.stats.internal.Vectors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear condition on a step d: normal . d is at least some number. */
final class Cut {
  final double[] normal;
  final double least;

  /** The wall that this is a tangent of, or null for a parameter's limit. */
  final @Nullable Wall wall;

  Cut(double[] normal, double least, @Nullable Wall wall) {
    this.normal = normal;
    this.least = least;
    this.wall = wall;
  }

  /**
   * Returns a matrix made steep across these cuts. Along them it is unchanged, so it gives the same
   * constrained step and covariance, but it is positive definite if it was so along them.
   *
   * @param scale a positive matrix whose diagonal gives the parameters' units
   */
  static double[][] stiffened(double[][] matrix, List<Cut> cuts, double[][] scale) {
    double[][] stiff = cuts.isEmpty() ? matrix : Vectors.copy(matrix);
    for (Cut cut : cuts) {
      double length = 0;
      for (int s = 0; s < stiff.length; s++) {
        length += scale[s][s] > 0 ? cut.normal[s] * cut.normal[s] / scale[s][s] : 0;
      }
      for (int s = 0; s < stiff.length && length > 0; s++) {
        stiff[s] = Vectors.along(stiff[s], 100 * cut.normal[s] / length, cut.normal);
      }
    }
    return stiff;
  }
}
