package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.math.Vectors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear condition on a step d: normal . d is at least some number. */
final class Inequality {
  final double[] normal;
  final double least;

  /** The bound that this is a tangent of, or null for a parameter's limit. */
  final @Nullable CellBound bound;

  Inequality(double[] normal, double least, @Nullable CellBound bound) {
    this.normal = normal;
    this.least = least;
    this.bound = bound;
  }

  /**
   * Returns a matrix made steep across these inequalities. Along them it is unchanged, so it gives
   * the same constrained step and covariance, but it is positive definite if it was so along them.
   *
   * @param scale a positive matrix whose diagonal gives the parameters' units
   */
  static double[][] stiffened(double[][] matrix, List<Inequality> inequalities, double[][] scale) {
    double[][] stiff = inequalities.isEmpty() ? matrix : Vectors.copy(matrix);
    for (Inequality inequality : inequalities) {
      double length = 0;
      for (int s = 0; s < stiff.length; s++) {
        length += scale[s][s] > 0 ? inequality.normal[s] * inequality.normal[s] / scale[s][s] : 0;
      }
      for (int s = 0; s < stiff.length && length > 0; s++) {
        stiff[s] = Vectors.along(stiff[s], 100 * inequality.normal[s] / length, inequality.normal);
      }
    }
    return stiff;
  }
}
