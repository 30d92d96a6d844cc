package hep.binfit.plots.internal.page;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Spans;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One series of a chart, in the coordinates of the page. */
final class Layer {
  /** With more points than this, markers would hide a line under them. */
  private static final int CROWD = 150;

  /** With more points than this, markers shrink. */
  private static final double ROOMY = 45;

  /** The share of its bin that a bar leaves free. */
  private static final double BAR_GAP = 0.12;

  private static final double HATCH_PITCH = 6;

  private final Series series;
  private final Pen pen;
  private final Spans x;
  private final Spans y;
  private final Rectangle2D frame;

  private Layer(Series series, Chart chart, Rectangle2D frame) {
    this.series = series;
    this.frame = frame;
    pen = series.pen();
    x = placed(series.x, at -> frame.getX() + chart.x.position(at) * frame.getWidth());
    y = placed(series.y, at -> frame.getMaxY() - chart.y.position(at) * frame.getHeight());
  }

  /** Draws every series of a chart, cut off at its frame. */
  static void drawAll(Chart chart, Canvas canvas, Rectangle2D frame) {
    List<Series> ordered = new ArrayList<>(chart.series);
    // Among equals, the one that the legend lists first lies on top.
    Collections.reverse(ordered);
    ordered.sort(Comparator.comparing(Layer::depth));
    List<Layer> layers =
        ordered.stream().map(s -> new Layer(s, chart, frame)).collect(Collectors.toList());
    canvas.within(frame, inside -> layers.forEach(layer -> layer.draw(inside)));
    // The marker of an empty bin lies on the frame, which would cut it in half.
    layers.stream()
        .filter(layer -> layer.series.hasMarkers())
        .forEach(layer -> layer.drawMarkers(canvas, true));
  }

  /** Tells whether anything of a chart reaches into a box within its frame. */
  static boolean touches(Chart chart, Rectangle2D frame, Rectangle2D box) {
    return chart.map != null
        || !chart.levels.isEmpty()
        || chart.series.stream().anyMatch(s -> new Layer(s, chart, frame).touches(box));
  }

  private boolean touches(Rectangle2D box) {
    if (series.kind == Series.Kind.REGION || series.kind == Series.Kind.ENDS) {
      return x.lows[0] < box.getMaxX() && x.highs[0] > box.getX();
    }
    boolean joined = series.kind != Series.Kind.POINTS;
    for (int i : defined()) {
      Rectangle2D own = new Rectangle2D.Double();
      own.setFrameFromDiagonal(x.lows[i] - 1, y.lows[i] + 1, x.highs[i] + 1, y.highs[i] - 1);
      if (joined && i > 0 && isDefined(i - 1)) {
        own.add(x.values[i - 1], y.lows[i - 1]);
        own.add(x.values[i - 1], y.highs[i - 1]);
      }
      if (own.intersects(box)) {
        return true;
      }
    }
    return false;
  }

  private static Series.Kind depth(Series series) {
    return series.hasMarkers() && series.x.size() > CROWD ? Series.Kind.BARS : series.kind;
  }

  private static Spans placed(Spans spans, DoubleUnaryOperator place) {
    return new Spans(
        Arrays.stream(spans.values).map(place).toArray(),
        placedEnds(spans.lows, spans.values, place),
        placedEnds(spans.highs, spans.values, place));
  }

  /** An end that is undefined gives no bar. */
  private static double[] placedEnds(double[] ends, double[] values, DoubleUnaryOperator place) {
    return IntStream.range(0, ends.length)
        .mapToDouble(i -> Double.isNaN(ends[i]) ? values[i] : ends[i])
        .map(place)
        .toArray();
  }

  private void draw(Canvas canvas) {
    Series.Kind kind = series.kind;
    if (kind == Series.Kind.REGION) {
      canvas.fill(
          new Rectangle2D.Double(
              x.lows[0], frame.getY(), x.highs[0] - x.lows[0], frame.getHeight()),
          pen.color);
    }
    if (kind == Series.Kind.ENDS) {
      for (double end : new double[] {x.lows[0], x.highs[0]}) {
        canvas.draw(
            new Line2D.Double(end, frame.getMaxY(), end, frame.getY()), pen.color, pen.stroke());
      }
    }
    if (kind == Series.Kind.BAND) {
      canvas.fill(band(), pen.color);
    }
    if (kind == Series.Kind.BOXES || kind == Series.Kind.BARS) {
      Shape bars = bars(kind == Series.Kind.BOXES || x.size() > CROWD ? 0 : BAR_GAP);
      canvas.fill(bars, pen.color);
      // The outline keeps a very narrow bar visible.
      canvas.draw(bars, pen.color, new BasicStroke(0.5f));
    }
    if (kind == Series.Kind.HATCHED) {
      for (int i : defined()) {
        canvas.draw(
            hatching(x.lows[i], x.highs[i], y.highs[i], y.lows[i]), pen.color, pen.stroke());
      }
    }
    if (kind == Series.Kind.LINE || kind == Series.Kind.JOINED_POINTS) {
      canvas.draw(line(), pen.color, pen.stroke());
    }
    if (series.hasMarkers()) {
      drawBars(canvas);
      drawMarkers(canvas, false);
    }
  }

  /** Returns rising lines within a box. Those of neighbouring boxes meet. */
  static Shape hatching(double left, double right, double top, double bottom) {
    Path2D lines = new Path2D.Double();
    for (long n = (long) Math.ceil((left + top) / HATCH_PITCH);
        n * HATCH_PITCH < right + bottom;
        n++) {
      double sum = n * HATCH_PITCH;
      double from = Math.max(left, sum - bottom);
      double to = Math.min(right, sum - top);
      lines.append(new Line2D.Double(from, sum - from, to, sum - to), false);
    }
    return lines;
  }

  /** Goes along the lower ends of each unbroken stretch, and back along the upper ones. */
  private Shape band() {
    Path2D band = new Path2D.Double();
    for (int i : defined()) {
      extend(band, x.values[i], y.lows[i], i > 0 && isDefined(i - 1));
      if (i + 1 == x.size() || !isDefined(i + 1)) {
        for (int k = i; k >= 0 && isDefined(k); k--) {
          band.lineTo(x.values[k], y.highs[k]);
        }
      }
    }
    return band;
  }

  private Shape bars(double gap) {
    Path2D bars = new Path2D.Double();
    for (int i : defined()) {
      double inset = gap / 2 * (x.highs[i] - x.lows[i]);
      Rectangle2D bar = new Rectangle2D.Double();
      bar.setFrameFromDiagonal(x.lows[i] + inset, y.lows[i], x.highs[i] - inset, y.highs[i]);
      bars.append(bar, false);
    }
    return bars;
  }

  private Shape line() {
    Path2D line = new Path2D.Double();
    for (int i : defined()) {
      extend(line, x.values[i], y.values[i], i > 0 && isDefined(i - 1));
    }
    return line;
  }

  private double shrink() {
    return Math.max(0.25, Math.min(1, Math.sqrt(ROOMY / x.size())));
  }

  private BasicStroke thin() {
    return new BasicStroke((float) (1.4 * shrink()), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }

  private void drawBars(Canvas canvas) {
    Path2D errorBars = new Path2D.Double();
    for (int i : defined()) {
      if (x.lows[i] != x.highs[i]) {
        errorBars.append(new Line2D.Double(x.lows[i], y.values[i], x.highs[i], y.values[i]), false);
      }
      if (y.lows[i] != y.highs[i]) {
        errorBars.append(new Line2D.Double(x.values[i], y.lows[i], x.values[i], y.highs[i]), false);
      }
    }
    canvas.draw(errorBars, pen.color, thin());
  }

  /** Draws the markers whose centres lie in the frame and close to its edge, or all the others. */
  private void drawMarkers(Canvas canvas, boolean atEdge) {
    double r = 4.1 * shrink();
    Shape marker = pen.marker(pen.hollow ? 3.4 * shrink() : r);
    Path2D markers = new Path2D.Double();
    for (int i : defined()) {
      boolean cut =
          frame.outcode(x.values[i], y.values[i]) == 0
              && !frame.contains(x.values[i] - r, y.values[i] - r, 2 * r, 2 * r);
      if (cut == atEdge) {
        markers.append(
            marker.getPathIterator(AffineTransform.getTranslateInstance(x.values[i], y.values[i])),
            false);
      }
    }
    canvas.fill(markers, pen.hollow ? Color.WHITE : pen.color);
    if (pen.hollow) {
      canvas.draw(markers, pen.color, thin());
    }
  }

  private static void extend(Path2D path, double toX, double toY, boolean joined) {
    if (joined) {
      path.lineTo(toX, toY);
    } else {
      path.moveTo(toX, toY);
    }
  }

  private int[] defined() {
    return IntStream.range(0, x.size()).filter(this::isDefined).toArray();
  }

  private boolean isDefined(int point) {
    return !Double.isNaN(x.values[point]) && !Double.isNaN(y.values[point]);
  }
}
