package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.param.Coordinates;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * Helps the solver where parameters are so correlated that the minimum lies in a long, thin valley.
 * A straight step along a curved one ends up its side.
 */
final class Valley {
  /** Along a valley the curvature is below this share of that of each parameter alone. */
  private static final double FLAT = 1e-4;

  private static final double LEAST_GAIN = 0.75;
  private static final int MOST_CORRECTIONS = 4;
  private static final int MOST_SLOTS = 50;

  private final Objective objective;
  private final Coordinates coordinates;
  private final double[] point;
  private final int[] scales;

  private Valley(Objective objective, double[] point) {
    this.objective = objective;
    this.point = point;
    coordinates = objective.coordinates();
    scales = objective.scales(point);
  }

  /** Returns the valley at the last evaluation, given its step matrix, if there is one. */
  static @Nullable Valley at(Objective objective, double[] point, Symmetric matrix) {
    return matrix.size() <= MOST_SLOTS && Cholesky.of(matrix, -FLAT) == null
        ? new Valley(objective, point)
        : null;
  }

  /**
   * Tells whether a step matrix is anywhere near that of a valley. A large one is not worth the
   * look.
   */
  static boolean isLikely(Symmetric matrix) {
    return matrix.size() <= MOST_SLOTS && Cholesky.of(matrix, -10 * FLAT) == null;
  }

  /** Tells whether a slot is the model's one scale. */
  boolean isScale(int slot) {
    return scales.length == 1 && scales[0] == slot;
  }

  /**
   * Returns a point that gains most of what a step promised from a value, if bending the step leads
   * to one.
   */
  @Nullable Minimum follow(Step step, double from) {
    double[] bent = step.change.clone();
    if (scales.length == 1) {
      // A scale that moves by a factor straightens the valley that it forms with an exponent.
      double value = point[coordinates.leader(scales[0])];
      bent[scales[0]] = value * Math.expm1(bent[scales[0]] / value);
    }
    double[] end = coordinates.moved(point, bent);
    return floor(end, objective.evaluateWithinBounds(end), from - LEAST_GAIN * step.gain);
  }

  /**
   * Goes from the last evaluation across the valley only, and returns the first point below a
   * wanted value, if there is one.
   */
  private @Nullable Minimum floor(double[] end, double atEnd, double wanted) {
    double[] trial = end;
    double value = atEnd;
    for (int correction = 0;
        correction < MOST_CORRECTIONS && Double.isFinite(value) && value >= wanted;
        correction++) {
      Symmetric matrix = objective.matrix(Term.Matrix.STEP);
      for (int s = 0; s < matrix.size(); s++) {
        matrix.add(s, s, FLAT * matrix.diagonal(s));
      }
      Step step =
          Step.of(
              objective.gradient(),
              Cholesky.regularized(matrix),
              Solver.inequalities(coordinates, trial, Collections.emptyList()));
      if (!(step.gain > 0.5 * (value - wanted))) {
        return null;
      }
      trial = coordinates.moved(trial, step.change);
      double next = objective.evaluateWithinBounds(trial);

      value = next < value ? next : Double.POSITIVE_INFINITY;
    }
    return value < wanted
        ? new Minimum(trial, value, false, 0, 0, Collections.emptyList(), null, null)
        : null;
  }
}
