package hep.binfit.stats.internal.math;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The equally spaced values that a digitised coordinate takes, such as an ADC's counts. */
public final class ValueGrid {
  private static final int FEWEST_VALUES = 8;

  /** A step must be so many times the rounding, or any values would lie on its grid. */
  private static final double LEAST_STEP = 16;

  /** In steps. A value this close to an edge lies on it. */
  private static final double ON_EDGE = 1e-3;

  /** One value of the grid. */
  public final double point;

  /** The distance between neighbours. */
  public final double step;

  public ValueGrid(double point, double step) {
    this.point = point;
    this.step = step;
  }

  /** Returns the grid that these finite values lie on, if there is one. */
  public static Optional<ValueGrid> of(double[] values) {
    DistinctValues distinct = new DistinctValues();
    for (double value : values) {
      distinct.add(value);
    }
    return distinct.grid();
  }

  /** Takes the smallest gap between sorted values as the step, and refines it over their span. */
  static Optional<ValueGrid> through(double[] sorted) {
    if (sorted.length < FEWEST_VALUES) {
      return Optional.empty();
    }
    double first = sorted[0];
    double step = Double.POSITIVE_INFINITY;
    for (int i = 1; i < sorted.length; i++) {
      step = Math.min(step, sorted[i] - sorted[i - 1]);
    }
    for (int i = 1; i < sorted.length; i++) {
      step = (sorted[i] - first) / Math.max(1, Math.rint((sorted[i] - first) / step));
    }
    // The values may have been stored as floats, unless all are whole.
    boolean whole = Arrays.stream(sorted).allMatch(value -> value == Math.rint(value));
    double rounding = whole ? 0 : 2 * Math.ulp((float) Math.max(-first, sorted[sorted.length - 1]));
    for (double value : sorted) {
      if (Math.abs(Math.IEEEremainder(value - first, step)) > rounding) {
        return Optional.empty();
      }
    }
    return step > LEAST_STEP * rounding
        ? Optional.of(new ValueGrid(first, step))
        : Optional.empty();
  }

  /** Returns the place half a step below the first value at or above an edge. */
  public double halfwayBelow(double edge) {
    return point + step * (Math.ceil((edge - point) / step - ON_EDGE) - 0.5);
  }

  /** Returns edges with the inner ones moved to halfway between values, within the same ends. */
  public double[] aligned(double[] edges) {
    double lower = edges[0];
    double upper = edges[edges.length - 1];
    DoubleStream inner =
        Arrays.stream(edges)
            .map(this::halfwayBelow)
            .filter(edge -> edge > lower + step && edge < upper - step);
    return DoubleStream.concat(inner, DoubleStream.of(lower, upper)).sorted().distinct().toArray();
  }

  /** Tells whether rounding decides which side of an edge some values fall on. */
  public boolean straddles(double edge) {
    boolean exact = point == Math.rint(point) && step == Math.rint(step);
    return !exact && Math.abs(Math.IEEEremainder(edge - point, step)) < ON_EDGE * step;
  }
}
