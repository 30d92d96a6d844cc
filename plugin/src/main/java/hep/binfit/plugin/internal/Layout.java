package hep.binfit.plugin.internal;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.text.Numbers;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where each bin or point is drawn. Contents of unequal bins are scaled to one width, and data of
 * several dimensions are laid out by bin number.
 */
final class Layout {
  final String xLabel;
  final String yLabel;
  final Interval extent;
  private final int[] shown;
  private final IntToDoubleFunction centre;
  private final IntToDoubleFunction halfWidth;
  private final IntToDoubleFunction scale;

  /**
   * Lays out those of the data that are listed.
   *
   * @param width the bin width to which contents are scaled; NaN for values that are no contents
   */
  Layout(Points data, int[] shown, double width) {
    this.shown = shown;
    Binning bins = data.binning().orElse(null);
    boolean line = data.dimension() == 1;
    boolean contents = line && bins != null && width > 0;
    centre = i -> line ? data.coordinate(i, 0) : i + 1;
    halfWidth = i -> !line ? 0.5 : bins == null ? 0 : bins.volume(i) / 2;
    scale = i -> contents ? width / (2 * halfWidth.applyAsDouble(i)) : 1;
    xLabel = line ? data.titles().axis(0) : "bin number, the last axis fastest";
    String titled = data.titles().axis(data.dimension());
    if (bins != null && contents && !bins.isUniform()) {
      yLabel = "entries per " + Numbers.text(width, 4) + " in x";
    } else {
      yLabel = titled.isEmpty() && width > 0 ? "entries per bin" : titled;
    }
    double lower = IntStream.of(shown).mapToDouble(i -> edge(i, -1)).min().orElse(0);
    double upper = IntStream.of(shown).mapToDouble(i -> edge(i, 1)).max().orElse(1);
    double margin = upper == lower ? 1 : line && bins == null ? (upper - lower) / 50 : 0;
    extent = Interval.of(lower - margin, upper + margin);
  }

  /** Returns points with their error bars, times a factor. */
  Points bars(Points data, double factor) {
    double[] above = scaled(data::errorAbove, factor);
    return Points.of(each(centre), scaled(data::value, factor), above)
        .withErrors(scaled(data::errorBelow, factor), above);
  }

  /** Returns each bin's value as a level line across the bin. */
  Points steps(double[] values) {
    double[] x = new double[2 * shown.length];
    double[] y = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      int i = shown[k / 2];
      x[k] = edge(i, k % 2 == 0 ? -1 : 1);
      y[k] = values[i] * scale.applyAsDouble(i);
    }
    return finite(x, y);
  }

  Points curve(DoubleUnaryOperator function) {
    int steps = Math.min(5000, Math.max(500, 4 * shown.length));
    double[] x = Axis.uniform(steps, extent.lower(), extent.upper()).edges();
    return finite(x, DoubleStream.of(x).map(function).toArray());
  }

  Points markers(double[] values) {
    return finite(each(centre), each(i -> values[i]));
  }

  private double edge(int i, int side) {
    return centre.applyAsDouble(i) + side * halfWidth.applyAsDouble(i);
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.of(shown).mapToDouble(value).toArray();
  }

  private double[] scaled(IntToDoubleFunction value, double factor) {
    return each(i -> factor * scale.applyAsDouble(i) * value.applyAsDouble(i));
  }

  private static Points finite(double[] x, double[] y) {
    int[] kept = IntStream.range(0, x.length).filter(i -> Double.isFinite(y[i])).toArray();
    return Points.of(
        IntStream.of(kept).mapToDouble(i -> x[i]).toArray(),
        IntStream.of(kept).mapToDouble(i -> y[i]).toArray(),
        new double[kept.length]);
  }
}
