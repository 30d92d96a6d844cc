package hep.binfit.plugin.internal;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Points;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A plot of data and curves in one unit, over a panel of pulls. */
public final class Drawing {
  /** What a series shows, which decides how it is drawn. */
  public enum Role {
    DATA,
    OTHER_DATA,
    CURVE,
    COMPONENT
  }

  /** One thing in the upper panel. */
  public static final class Series {
    public final Role role;
    public final String label;
    public final Points points;

    Series(Role role, String label, Points points) {
      this.role = role;
      this.label = label;
      this.points = points;
    }
  }

  public final String title;
  public final String xLabel;
  public final String yLabel;
  public final Interval extent;
  public final List<Series> series;
  public final Points pulls;

  Drawing(String title, Layout layout, List<Series> series, double[] pulls) {
    this.title = title;
    xLabel = layout.xLabel;
    yLabel = layout.yLabel;
    extent = layout.extent;
    this.series = Collections.unmodifiableList(series);
    this.pulls = layout.markers(pulls);
  }

  /** Returns the span of the upper panel: all that is drawn, from 0 where that hides nothing. */
  public Interval heights() {
    double lower = Double.POSITIVE_INFINITY;
    double upper = Double.NEGATIVE_INFINITY;
    for (Series each : series) {
      for (int i = 0; i < each.points.size(); i++) {
        lower = Math.min(lower, each.points.value(i) - each.points.errorBelow(i));
        upper = Math.max(upper, each.points.value(i) + each.points.errorAbove(i));
      }
    }
    double margin = upper > lower ? (upper - lower) / 15 : 1;
    // A weighted bar can pass 0 by rounding alone.
    boolean fromZero = lower > -1e-9 * upper && lower < upper / 2;
    return Interval.of(fromZero ? 0 : lower - margin, upper + margin);
  }

  /** Returns the half height of the pull panel: 4, or as much more as shows every pull. */
  public double pullLimit() {
    return IntStream.range(0, pulls.size())
        .mapToDouble(i -> Math.ceil(1.1 * Math.abs(pulls.value(i))))
        .reduce(4, Math::max);
  }
}
