package hep.binfit.stats.internal.infer;

import hep.binfit.stats.internal.solve.Minimum;
import java.util.function.BiConsumer;

/**
 * The refits on the way up one side of a profile: the furthest that is still inside, and what is
 * doubtful about them.
 */
final class Climb {
  /** A refit this far below the fit has found another minimum. */
  private static final double DEEPER = 0.01;

  double inner;
  double[] innerPoint;

  private final Estimate best;
  private final BiConsumer<String, String> warn;
  private boolean converged = true;

  /** Takes a receiver of what is wrong with the profile, and of the remedy. */
  Climb(Estimate best, double[] start, BiConsumer<String, String> warn) {
    this.best = best;
    this.warn = warn;
    innerPoint = start;
  }

  /** Notes the refit at a distance, and returns the square root of its rise over the wanted one. */
  double root(double distance, double rise, Minimum refit) {
    return root(distance, rise, refit, refit.value);
  }

  /** Does so for a refit whose statistic is not the value that it minimised. */
  double root(double distance, double rise, Minimum refit, double statistic) {
    if (statistic < best.minimum - DEEPER) {
      warn.accept(
          "passes a deeper minimum than the fit's", "refit with a start value inside the interval");
    }
    double root = Math.sqrt(Math.max(0, statistic - best.minimum) / rise);
    converged = refit.converged || !(root < 1 + Crossing.PRECISION);
    if (root < 1) {
      inner = distance;
      innerPoint = refit.point;
    }
    return root;
  }

  void end(double distance) {
    if (Double.isInfinite(distance)) {
      warn.accept("is open on one side: the statistic never rises far enough", "");
    } else if (!converged) {
      warn.accept("ends where a refit did not converge, so it may be too narrow", "");
    }
  }
}
