package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Scale;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Chooses where to evaluate a curve, so that a narrow peak or a step is drawn as it is. */
final class CurveGrid {
  private static final int EVEN = 240;
  private static final int MOST_HALVINGS = 8;
  private static final int MOST_POINTS = 3000;
  private static final double TOLERANCE = 0.004;

  private final DoubleUnaryOperator curve;
  private final SortedMap<Double, Double> values = new TreeMap<>();

  /** Below this a curve counts as 0: in a Gaussian's far tail no step would be fine enough. */
  private final double negligible;

  private CurveGrid(DoubleUnaryOperator curve, double[] start) {
    this.curve = curve;
    negligible =
        1e-6
            * Arrays.stream(start)
                .map(this::at)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
  }

  /**
   * Returns increasing positions across an axis.
   *
   * @param hints places where the curve may change quickly, such as its parameters' values
   */
  static double[] across(Scale axis, DoubleUnaryOperator curve, DoubleStream hints) {
    double[] start =
        DoubleStream.concat(
                DoubleStream.concat(
                    DoubleStream.of(axis.lower, Math.nextDown(axis.upper)),
                    IntStream.range(1, EVEN).mapToDouble(i -> axis.valueAt((double) i / EVEN))),
                hints.filter(x -> x > axis.lower && x < axis.upper))
            .sorted()
            .toArray();
    CurveGrid grid = new CurveGrid(curve, start);
    for (int i = 1; i < start.length; i++) {
      grid.refine(start[i - 1], start[i], MOST_HALVINGS);
    }
    return grid.values.keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }

  private void refine(double from, double to, int halvings) {
    double straight = (at(from) + at(to)) / 2;
    double middle = from + (to - from) / 2;
    if (halvings > 0 && values.size() < MOST_POINTS) {
      double value = curve.applyAsDouble(middle);
      if (Math.abs(value - straight) > TOLERANCE * Math.max(Math.abs(straight), negligible)) {
        values.put(middle, value);
        refine(from, middle, halvings - 1);
        refine(middle, to, halvings - 1);
      }
    }
  }

  private double at(double x) {
    return values.computeIfAbsent(x, curve::applyAsDouble);
  }
}
