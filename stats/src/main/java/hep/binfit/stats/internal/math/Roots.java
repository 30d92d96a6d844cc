package hep.binfit.stats.internal.math;

import java.util.function.DoubleUnaryOperator;

/** Solves one equation with no idea of the solution's size. */
public final class Roots {
  private static final double GROWTH = 4;
  private static final int MOST_POWERS = 40;
  private static final int HALVINGS = 34;
  private static final double LINEAR_WITHIN = 1e-9;

  private Roots() {}

  /**
   * Returns a root, if possible a positive one near 1 in size, or NaN. That of a straight line
   * takes three values.
   */
  public static double any(DoubleUnaryOperator f) {
    double atOne = f.applyAsDouble(1);
    double atZero = f.applyAsDouble(0);
    double linear = atZero / (atZero - atOne);
    if (Double.isFinite(linear)
        && Math.abs(f.applyAsDouble(linear))
            <= LINEAR_WITHIN * Math.min(Math.abs(atZero), Math.abs(atOne))) {
      return linear;
    }
    for (double sign : new double[] {1, -1}) {
      double[] ends = {sign, sign};
      double[] values = Vectors.filled(2, f.applyAsDouble(sign));
      for (int power = 0; power < 2 * MOST_POWERS; power++) {
        int way = power % 2;
        double next = way == 0 ? ends[way] * GROWTH : ends[way] / GROWTH;
        double value = f.applyAsDouble(next);
        if (Math.signum(value) * Math.signum(values[way]) <= 0 && value != values[way]) {
          return bisected(f, ends[way], values[way], next);
        }
        ends[way] = next;
        values[way] = value;
      }
    }
    return Double.NaN;
  }

  private static double bisected(DoubleUnaryOperator f, double from, double atFrom, double to) {
    double near = from;
    double far = to;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = 0.5 * (near + far);
      if (Math.signum(f.applyAsDouble(middle)) == Math.signum(atFrom)) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return near;
  }
}
