package hep.binfit.plots.internal.figure;

import hep.binfit.stats.data.Points;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One coordinate of a series: each point's value, and the two ends of its bar. Immutable. */
public final class Spans {
  public final double[] values;
  public final double[] lows;
  public final double[] highs;

  public Spans(double[] values, double[] lows, double[] highs) {
    this.values = values;
    this.lows = lows;
    this.highs = highs;
  }

  /** Returns values without bars. */
  public static Spans of(double... values) {
    double[] copy = values.clone();
    return new Spans(copy, copy, copy);
  }

  /** Returns values whose bars reach so far down and up. */
  public static Spans around(
      double[] values, IntToDoubleFunction below, IntToDoubleFunction above) {
    double[] lows = new double[values.length];
    double[] highs = new double[values.length];
    Arrays.setAll(lows, i -> values[i] - below.applyAsDouble(i));
    Arrays.setAll(highs, i -> values[i] + above.applyAsDouble(i));
    return new Spans(values, lows, highs);
  }

  /** Returns the values of some points, with their errors. */
  public static Spans ofValues(Points points, int[] chosen) {
    return around(
        Arrays.stream(chosen).mapToDouble(points::value).toArray(),
        i -> points.errorBelow(chosen[i]),
        i -> points.errorAbove(chosen[i]));
  }

  /** Returns the positions of some points along an axis, with their errors. */
  public static Spans ofPositions(Points points, int axis, int[] chosen) {
    return around(
        Arrays.stream(chosen).mapToDouble(i -> points.coordinate(i, axis)).toArray(),
        i -> points.coordinateErrorBelow(chosen[i], axis),
        i -> points.coordinateErrorAbove(chosen[i], axis));
  }

  public int size() {
    return values.length;
  }

  public Spans select(int[] points) {
    return new Spans(pick(values, points), pick(lows, points), pick(highs, points));
  }

  /** Multiplies each point by its own positive factor. */
  public Spans times(IntToDoubleFunction factor) {
    return new Spans(times(values, factor), times(lows, factor), times(highs, factor));
  }

  /** Returns the finite numbers among the values and the ends. */
  public DoubleStream finite() {
    return Stream.of(values, lows, highs).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
  }

  public static double[] pick(double[] all, int[] points) {
    return Arrays.stream(points).mapToDouble(i -> all[i]).toArray();
  }

  public static double[] times(double[] all, IntToDoubleFunction factor) {
    return IntStream.range(0, all.length)
        .mapToDouble(i -> all[i] * factor.applyAsDouble(i))
        .toArray();
  }
}
