package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear condition on a step d: normal . d is at least some number. */
final class Inequality {
  /** So many times the usual curvature makes a direction stiff. */
  private static final double STIFFNESS = 100;

  final double least;

  /** The bound that this is a tangent of, or null for a parameter's limit. */
  final @Nullable CellBound bound;

  /** A limit's normal is 1 or -1 at one slot, and is stored as that element alone. */
  private final int slot;

  private final double[] normal;

  /** Makes the tangent of a bound. */
  Inequality(double[] normal, double least, CellBound bound) {
    this.normal = normal;
    this.least = least;
    this.bound = bound;
    slot = 0;
  }

  /** Makes a limit, which is a lower one for the side 1 and an upper one for -1. */
  Inequality(int slot, double side, double least) {
    this.slot = slot;
    this.least = least;
    normal = new double[] {side};
    bound = null;
  }

  double[] normal(int slots) {
    return bound != null ? normal : Vectors.spread(normal, new int[] {slot}, slots, 0);
  }

  /** Returns by how much a step falls short. */
  double shortfall(double[] step) {
    return least - (bound != null ? Vectors.dot(normal, step) : normal[0] * step[slot]);
  }

  /** Rounding must not leave a parameter just inside the limit that it rests on. */
  void meetExactly(double[] step) {
    if (bound == null) {
      step[slot] = least / normal[0];
    }
  }

  /**
   * Returns a matrix made steep across some inequalities. Along them it is unchanged, so it gives
   * the same constrained step and covariance, but it is positive definite if it was so along them.
   *
   * @param scale a positive matrix whose diagonal gives the parameters' units
   */
  static Symmetric stiffened(Symmetric matrix, List<Inequality> inequalities, Symmetric scale) {
    Symmetric stiff = inequalities.isEmpty() ? matrix : matrix.times(1);
    for (Inequality one : inequalities) {
      double length = 0;
      for (int k = 0, s = one.slot; k < one.normal.length; k++, s++) {
        length += scale.diagonal(s) > 0 ? one.normal[k] * one.normal[k] / scale.diagonal(s) : 0;
      }
      if (length > 0) {
        stiff.addOuter(STIFFNESS / length, one.slot, one.normal);
      }
    }
    return stiff;
  }
}
