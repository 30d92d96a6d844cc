package hep.binfit.plugin.internal;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Points;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The figure of a fit or a test as sets of points, which an AIDA plotter can show. */
public final class Drawing {
  /** What is drawn of a set of points. */
  public enum Role {
    /** Markers and error bars. */
    DATA,
    /** Error bars alone, in place of filled boxes. */
    RANGE,
    /** A line through them. A band has one around it. */
    CURVE
  }

  /** One series of the upper chart. */
  public static final class PointSet {
    public final Role role;
    public final String label;
    public final Pen pen;
    public final Points points;

    private PointSet(Series series) {
      boolean band = series.kind == Series.Kind.BAND;
      boolean line = band || series.kind == Series.Kind.LINE;
      role = line ? Role.CURVE : series.hasMarkers() ? Role.DATA : Role.RANGE;
      label = series.label.toString();
      pen = series.pen();
      points = band ? outline(series) : finite(series.x, series.y);
    }
  }

  public final String title;
  public final String xLabel;
  public final String yLabel;
  public final String pullLabel;
  public final boolean logX;
  public final Interval extent;
  public final Interval heights;
  public final double pullLimit;
  public final List<PointSet> series;
  public final Points pulls;

  /** Takes a figure of one chart over another, whose last series is the pulls. */
  Drawing(String title, Figure figure) {
    Chart upper = figure.charts.get(0).framed();
    Chart lower = figure.charts.get(1);
    this.title = title;
    xLabel = upper.x.title.toString();
    yLabel = upper.y.title.toString();
    pullLabel = lower.y.title.toString();
    logX = upper.x.log;
    extent = Interval.of(upper.x.lower, upper.x.upper);
    heights = Interval.of(upper.y.lower, upper.y.upper);
    pullLimit = lower.y.upper;
    series =
        upper.series.stream()
            .filter(each -> !each.label.isEmpty())
            .map(PointSet::new)
            .collect(Collectors.toList());
    Series deviations = lower.series.get(lower.series.size() - 1);
    pulls = finite(Spans.of(deviations.x.values), deviations.y);
  }

  /** Goes along the lower ends, and back along the upper ones. */
  private static Points outline(Series band) {
    return finite(
        thereAndBack(band.x.values, band.x.values), thereAndBack(band.y.lows, band.y.highs));
  }

  private static Spans thereAndBack(double[] there, double[] back) {
    double[] both = new double[2 * there.length];
    Arrays.setAll(both, i -> i < there.length ? there[i] : back[both.length - 1 - i]);
    return Spans.of(both);
  }

  private static Points finite(Spans allX, Spans allY) {
    int[] kept =
        IntStream.range(0, allX.size()).filter(i -> Double.isFinite(allY.values[i])).toArray();
    Spans x = allX.select(kept);
    Spans y = allY.select(kept);
    return Points.of(x.values, y.values, lengths(y, y.highs))
        .withErrors(lengths(y, y.lows), lengths(y, y.highs))
        .withCoordinateErrors(0, lengths(x, x.lows), lengths(x, x.highs));
  }

  /** An end that is undefined gives no bar. */
  private static double[] lengths(Spans spans, double[] ends) {
    return IntStream.range(0, ends.length)
        .mapToDouble(i -> Double.isFinite(ends[i]) ? Math.abs(ends[i] - spans.values[i]) : 0)
        .toArray();
  }
}
