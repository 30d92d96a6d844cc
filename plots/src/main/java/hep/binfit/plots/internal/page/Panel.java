package hep.binfit.plots.internal.page;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.ColorMap;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.text.Label;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One chart at its size on the page: the frame, its ticks and titles, and what is in it. */
final class Panel {
  private static final double TITLE_SIZE = 19;
  private static final double SMALL_TITLE_SIZE = 15;
  private static final double PITCH = 1.25;
  private static final double GAP = 7;
  private static final double BAR_GAP = 10;
  private static final double BAR_WIDTH = 14;

  final double height;
  final double width;
  final Chart chart;
  private final boolean labelsX;
  private final Ticks xTicks;
  private final Ticks yTicks;

  Panel(Chart unframed, double width, double height, boolean labelsX) {
    chart = unframed.framed();
    this.width = width;
    this.height = height;
    this.labelsX = labelsX;
    xTicks = new Ticks(chart.x, width, true);
    yTicks = new Ticks(chart.y, height, false);
  }

  double left() {
    return Math.max(yTitle(), labelsX ? xTicks.overhang(false) : 0);
  }

  /** Returns how far to the left of the frame the y title starts. */
  double yTitle() {
    return depth(chart.y.title, height) + yTicks.widestLabel() + 2 * GAP;
  }

  double right() {
    double beside = Math.max(chart.levels.isEmpty() ? 24 : 48, xTicks.overhang(true) + GAP);
    if (chart.map == null) {
      return beside;
    }
    return Math.max(
        beside, BAR_GAP + barTitle(chart.map) + depth(chart.map.scale.title, height) + 24);
  }

  /** Returns how far to the right of a colour bar's left edge its title starts. */
  private double barTitle(ColorMap map) {
    return BAR_WIDTH + 2 * GAP + new Ticks(map.scale, height, false).widestLabel();
  }

  double top() {
    return GAP + depth(chart.heading, width) + (chart.heading.isEmpty() ? 0 : 3);
  }

  double bottom() {
    return labelsX ? 2 * GAP + xTicks.depth() + depth(chart.x.title, width) : 0;
  }

  /** Draws with the frame's top left corner at a point, and the y title so far to its left. */
  void draw(Canvas canvas, double x, double y, double left) {
    Rectangle2D frame = new Rectangle2D.Double(x, y, width, height);
    if (chart.map != null) {
      chart.map.draw(canvas::tile, frame, chart.x, chart.y);
      drawColorBar(
          canvas, chart.map, new Rectangle2D.Double(x + width + BAR_GAP, y, BAR_WIDTH, height));
    }
    drawLevels(canvas, frame);
    Layer.drawAll(chart, canvas, frame);
    drawFrame(canvas, frame);
    yTicks.major.forEach(
        (at, label) ->
            canvas.write(label, yTicks.size, Canvas.Anchor.END, x - GAP, baseline(frame, at)));
    AffineTransform upright = AffineTransform.getTranslateInstance(x - left, y + height / 2);
    upright.quadrantRotate(-1);
    writeTitle(canvas, chart.y.title, height, upright);
    double middle = frame.getCenterX();
    double above = y - GAP - depth(chart.heading, width);
    writeTitle(canvas, chart.heading, width, AffineTransform.getTranslateInstance(middle, above));
    if (labelsX) {
      double below = y + height + GAP;
      xTicks.major.forEach((at, label) -> writeBelow(canvas, label, x + at * width, below));
      writeTitle(
          canvas,
          chart.x.title,
          width,
          AffineTransform.getTranslateInstance(middle, below + xTicks.depth() + GAP));
    }
  }

  private void writeBelow(Canvas canvas, Label label, double x, double top) {
    if (xTicks.slanted) {
      AffineTransform place = AffineTransform.getTranslateInstance(x + 4, top + Ticks.SIZE / 2);
      place.rotate(-Math.PI / 4);
      canvas.write(label, xTicks.size, Color.BLACK, Canvas.Anchor.END, place);
    } else {
      canvas.write(label, xTicks.size, Canvas.Anchor.MIDDLE, x, top + Ticks.SIZE - 1);
    }
  }

  /** From the top down, leaving out a level whose name would touch the one above. */
  private void drawLevels(Canvas canvas, Rectangle2D frame) {
    double above = Double.POSITIVE_INFINITY;
    for (Map.Entry<Double, String> level : new TreeMap<>(chart.levels).descendingMap().entrySet()) {
      double at = chart.y.position(level.getKey());
      if ((above - at) * height >= Ticks.SIZE) {
        double y = frame.getMaxY() - at * height;
        canvas.draw(
            new Line2D.Double(frame.getX(), y, frame.getMaxX(), y),
            Pen.RULE.color,
            Pen.RULE.dashed().stroke());
        canvas.write(
            Label.plain(level.getValue()),
            Ticks.SIZE,
            Canvas.Anchor.START,
            frame.getMaxX() + GAP,
            baseline(frame, at));
        above = at;
      }
    }
  }

  private void drawFrame(Canvas canvas, Rectangle2D frame) {
    Path2D lines = new Path2D.Double(frame);
    // Inside a map, marks would be lost on its dark colours.
    double major = chart.map == null ? Math.min(9, height / 16) : -5;
    addMarks(lines, frame, xTicks.major.keySet(), yTicks.major.keySet(), major);
    addMarks(lines, frame, xTicks.minor, yTicks.minor, major / 2);
    canvas.draw(
        lines, Color.BLACK, new BasicStroke(1.1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
  }

  private void addMarks(
      Path2D lines, Rectangle2D frame, Iterable<Double> xs, Iterable<Double> ys, double length) {
    for (double at : xs) {
      double x = frame.getX() + at * width;
      lines.append(
          new Line2D.Double(x, frame.getY(), x, frame.getY() + Math.max(0, length)), false);
      lines.append(new Line2D.Double(x, frame.getMaxY(), x, frame.getMaxY() - length), false);
    }
    for (double at : ys) {
      double y = frame.getMaxY() - at * height;
      lines.append(new Line2D.Double(frame.getX(), y, frame.getX() + length, y), false);
      lines.append(
          new Line2D.Double(frame.getMaxX(), y, frame.getMaxX() - Math.max(0, length), y), false);
    }
  }

  private void drawColorBar(Canvas canvas, ColorMap map, Rectangle2D bar) {
    map.drawKey(canvas::fill, bar);
    Path2D lines = new Path2D.Double(bar);
    new Ticks(map.scale, height, false)
        .major.forEach(
            (at, label) -> {
              double y = bar.getMaxY() - at * height;
              lines.append(new Line2D.Double(bar.getMaxX(), y, bar.getMaxX() + 4, y), false);
              canvas.write(
                  label, Ticks.SIZE, Canvas.Anchor.START, bar.getMaxX() + GAP, baseline(bar, at));
            });
    canvas.draw(lines, Color.BLACK, new BasicStroke(1));
    AffineTransform upright =
        AffineTransform.getTranslateInstance(bar.getX() + barTitle(map), bar.getCenterY());
    upright.quadrantRotate(-1);
    writeTitle(canvas, map.scale.title, height, upright);
  }

  private static double baseline(Rectangle2D frame, double position) {
    return frame.getMaxY() - position * frame.getHeight() + 0.35 * Ticks.SIZE;
  }

  /** Writes centred lines downwards from a frame's origin. */
  private static void writeTitle(Canvas canvas, Label title, double length, AffineTransform frame) {
    double size = size(title, length);
    frame.translate(0, 0.92 * size);
    for (Label line : lines(title, length)) {
      canvas.write(line, size, Color.BLACK, Canvas.Anchor.MIDDLE, frame);
      frame.translate(0, PITCH * size);
    }
  }

  private static double depth(Label title, double length) {
    return lines(title, length).size() * PITCH * size(title, length);
  }

  private static List<Label> lines(Label title, double length) {
    return title.wrapped(size(title, length), length, 3);
  }

  private static double size(Label title, double length) {
    return title.width(TITLE_SIZE) <= length ? TITLE_SIZE : SMALL_TITLE_SIZE;
  }
}
