package hep.binfit.plots.internal.figure;

import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Points or a line, with a name for the legend. A value that is NaN leaves a gap. Immutable. */
public final class Series {
  /** In the order of drawing, except that many points go under the lines, which they would hide. */
  public enum Kind {
    /** Shades the frame's whole height between two values of x. */
    REGION,
    BAND,
    BOXES,
    BARS,
    HATCHED,
    /** Lines of the frame's whole height at the ends of a span of x. */
    ENDS,
    LINE,
    JOINED_POINTS,
    POINTS
  }

  public final Label label;
  public final Kind kind;
  public final Spans x;
  public final Spans y;
  final @Nullable Pen pen;

  /** Whether the axes must hold all of it. Otherwise they hold it only if it is near the rest. */
  final boolean essential;

  private Series(Label label, Kind kind, Spans x, Spans y, @Nullable Pen pen, boolean essential) {
    if (x.size() != y.size()) {
      throw new BadInputException(
          "the series " + label + " has " + x.size() + " x and " + y.size() + " y; give as many");
    }
    this.label = label;
    this.kind = kind;
    this.x = x;
    this.y = y;
    this.pen = pen;
    this.essential = essential;
  }

  /** Returns markers. The name may hold ROOT's or LaTeX's markup; an empty one is not listed. */
  public static Series points(String name, double[] x, double[] y) {
    return new Series(Label.marked(name), Kind.POINTS, Spans.of(x), Spans.of(y), null, true);
  }

  /** Returns markers that a line joins. */
  public static Series joinedPoints(String name, double[] x, double[] y) {
    return new Series(Label.marked(name), Kind.JOINED_POINTS, Spans.of(x), Spans.of(y), null, true);
  }

  /** Returns a line. */
  public static Series line(String name, double[] x, double[] y) {
    return new Series(Label.marked(name), Kind.LINE, Spans.of(x), Spans.of(y), null, true);
  }

  /** Returns a thin grey line at a value that the rest is compared with. */
  public static Series level(String name, double y, double fromX, double toX) {
    return of(
        Label.marked(name), Kind.LINE, Spans.of(fromX, toX), Spans.of(y, y), Pen.RULE.dashed());
  }

  public static Series of(Label label, Kind kind, Spans x, Spans y, Pen pen) {
    return new Series(label, kind, x, y, pen, true);
  }

  /** Returns a {@code REGION} or its {@code ENDS}. They have no say in the ends of the axes. */
  public static Series interval(Label label, Kind kind, Interval x, Pen pen) {
    Spans span =
        new Spans(new double[] {x.lower()}, new double[] {x.lower()}, new double[] {x.upper()});
    return new Series(label, kind, span, Spans.of(Double.NaN), pen, false);
  }

  /** Returns a line that is level across each bin, and broken where bins do not touch. */
  public static Series steps(Label label, Spans bins, double[] heights, Pen pen) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (int i = 0; i < heights.length; i++) {
      if (i > 0
          && Math.abs(bins.lows[i] - bins.highs[i - 1]) > 1e-6 * (bins.highs[i] - bins.lows[i])) {
        x.add(bins.lows[i]);
        y.add(Double.NaN);
      }
      x.add(bins.lows[i]).add(bins.highs[i]);
      y.add(heights[i]).add(heights[i]);
    }
    return of(label, Kind.LINE, Spans.of(x.build().toArray()), Spans.of(y.build().toArray()), pen);
  }

  /** Returns the points with error bars in y. */
  public Series withErrors(double[] errors) {
    return withErrors(errors, errors);
  }

  /** Returns the points with error bars that reach so far down and up. */
  public Series withErrors(double[] below, double[] above) {
    if (below.length != y.size() || above.length != y.size()) {
      throw new BadInputException("the series " + label + " needs one error for each point");
    }
    return new Series(
        label, kind, x, Spans.around(y.values, i -> below[i], i -> above[i]), pen, essential);
  }

  /**
   * Returns the series in a numbered style: a colour, a marker and a dash pattern. By default the
   * number is the series' place in its chart.
   */
  public Series withStyle(int number) {
    return new Series(label, kind, x, y, Pen.numbered(number), essential);
  }

  public Series optional() {
    return new Series(label, kind, x, y, pen, false);
  }

  public Pen pen() {
    return pen == null ? Pen.DATA : pen;
  }

  public boolean hasMarkers() {
    return kind == Kind.POINTS || kind == Kind.JOINED_POINTS;
  }
}
