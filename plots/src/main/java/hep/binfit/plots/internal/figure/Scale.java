package hep.binfit.plots.internal.figure;

import hep.binfit.plots.internal.text.Label;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** An axis: its title, its ends, and where a value lies on it. Immutable. */
public final class Scale {
  /** How far beyond the frame a point may be drawn, in lengths of the axis. */
  private static final double REACH = 20;

  public final Label title;
  public final boolean log;
  public final double lower;
  public final double upper;

  /** Names that stand in place of numbers. */
  public final SortedMap<Double, String> names;

  private Scale(
      Label title, boolean log, double lower, double upper, SortedMap<Double, String> names) {
    this.title = title;
    this.log = log;
    this.lower = lower;
    this.upper = upper;
    this.names = names;
  }

  /** Returns a linear axis whose ends are still to be found. */
  public static Scale titled(String title) {
    return titled(Label.marked(title));
  }

  public static Scale titled(Label title) {
    return new Scale(title, false, Double.NaN, Double.NaN, new TreeMap<>());
  }

  public Scale withLog(boolean logarithmic) {
    return new Scale(title, logarithmic, lower, upper, names);
  }

  public Scale between(double from, double to) {
    return new Scale(title, log, from, to, names);
  }

  public Scale withNames(SortedMap<Double, String> byPosition) {
    return new Scale(title, log, lower, upper, byPosition);
  }

  /**
   * Returns 0 at the lower end and 1 at the upper. A log axis puts what is not positive far below.
   */
  public double position(double value) {
    double share = (stretched(value) - stretched(lower)) / (stretched(upper) - stretched(lower));
    return Math.max(-REACH, Math.min(REACH, share));
  }

  public double valueAt(double position) {
    return unstretched(stretched(lower) + position * (stretched(upper) - stretched(lower)));
  }

  /** Returns this axis with ends that hold the series, unless it has ends already. */
  public Scale holding(List<Series> series, Function<Series, Spans> coordinate) {
    if (lower < upper && !(log && lower <= 0)) {
      return this;
    }
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    series.stream().filter(s -> s.essential).forEach(s -> all.combine(extent(coordinate.apply(s))));
    if (all.getCount() == 0) {
      return log ? between(0.1, 10) : between(0, 1);
    }
    double low = all.getMin();
    double high = all.getMax();
    double lowest = low - (log ? 1.5 : high - low);
    double highest = high + (log ? 1 : 2 * (high - low));
    boolean positive = !log && low >= 0;
    for (Series other : series) {
      DoubleSummaryStatistics extent = extent(coordinate.apply(other));
      // On its way through 0, a curve has no least value on a log axis.
      boolean dives = log && coordinate.apply(other).finite().anyMatch(value -> value <= 0);
      // A symmetric error band is no reason to show negative counts.
      boolean band = other.kind == Series.Kind.BAND || other.kind == Series.Kind.HATCHED;
      double least = positive && band ? Math.max(0, extent.getMin()) : extent.getMin();
      low = extent.getMin() >= lowest && !dives ? Math.min(low, least) : low;
      high = extent.getMax() <= highest ? Math.max(high, extent.getMax()) : high;
    }
    boolean single = high - low <= 1e-12 * Math.abs(high);
    double margin = !single ? 0.05 * (high - low) : log || high == 0 ? 0.5 : 0.1 * Math.abs(high);
    boolean fromZero = positive && low < margin && low > -margin / 10;
    return between(fromZero ? 0 : unstretched(low - margin), unstretched(high + margin));
  }

  private DoubleSummaryStatistics extent(Spans spans) {
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    for (int i = 0; i < spans.size(); i++) {
      double value = spans.values[i];
      // A bar that ends just above 0 would stretch a log axis over many empty decades.
      double low = log && spans.lows[i] < value / 10 ? value / 10 : spans.lows[i];
      DoubleStream.of(value, low, spans.highs[i])
          .map(this::stretched)
          .filter(Double::isFinite)
          .forEach(extent);
    }
    return extent;
  }

  private double stretched(double value) {
    return log ? Math.log10(Math.max(0, value)) : value;
  }

  private double unstretched(double value) {
    return log ? Math.pow(10, Math.max(-307, Math.min(308, value))) : value;
  }
}
