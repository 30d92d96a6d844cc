package hep.binfit.stats.internal.infer;

import java.util.function.DoubleUnaryOperator;

/** Finds where a function that grows from 0 about in proportion reaches 1, by regula falsi. */
public final class Crossing {
  /** The relative precision of the function, and so of the place. */
  static final double PRECISION = 1e-5;

  private static final int MOST_VALUES = 80;
  private static final double FURTHEST = 1e12;

  private Crossing() {}

  /**
   * Returns the place, or a limit that comes first. It is infinite if the function never gets
   * there.
   */
  public static double of(DoubleUnaryOperator function, double limit) {
    double inner = 0;
    double atInner = 0;
    double outer = Double.POSITIVE_INFINITY;
    double atOuter = Double.POSITIVE_INFINITY;
    double t = Math.min(1, limit);
    for (int count = 0; count < MOST_VALUES && t > 0 && t < FURTHEST; count++) {
      double value = function.applyAsDouble(t);
      if (Math.abs(value - 1) < PRECISION || (value < 1 && t == limit)) {
        return t;
      }
      if (value < 1) {
        inner = t;
        atInner = value;
      } else {
        outer = t;
        atOuter = value;
      }
      if (Double.isInfinite(outer)) {
        t =
            Math.min(
                limit,
                t * Math.min(4, Math.max(1 / value, count > 3 ? 1.5 * (count > 8 ? 2 : 1) : 1)));
      } else if (outer - inner < PRECISION * Math.max(1, inner)) {
        return inner;
      } else {
        double share = (1 - atInner) / (atOuter - atInner);
        t = inner + (outer - inner) * (share > 0 && count % 4 != 3 ? share : 0.5);
      }
    }
    return t > 0 && Double.isInfinite(outer) ? outer : t;
  }
}
