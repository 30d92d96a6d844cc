package hep.binfit.plots.internal.page;

import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.text.Label;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lays a figure out. Every text has a place of its own, so none hides data. */
public final class Page {
  private static final double MARGIN = 16;
  private static final double TITLE_SIZE = 22;
  private static final double TITLE_PITCH = 29;
  private static final double STACK_GAP = 16;
  private static final double ROW_GAP = 30;
  private static final double INSET = 20;

  /** Each row's panels. */
  private final List<List<Panel>> rows = new ArrayList<>();

  /** The top left corner of each panel's frame, from the corner under the titles. */
  private final Map<Panel, Point2D> corners = new LinkedHashMap<>();

  private final double left;
  private final double headingHeight;
  private final double chartsWidth;
  private final double chartsHeight;
  private final Legend legend;

  /**
   * The legend's top left corner within the first frame, or null if it stands beside the charts.
   */
  private final @Nullable Point2D inset;

  private final List<Label> title;
  private final List<Label> alert;
  private final ExperimentLine experiment;

  public Page(Figure figure) {
    for (Figure.Row row : figure.rows) {
      boolean labelsX = !figure.isAttached(rows.size() + 1);
      rows.add(
          row.charts.stream()
              .map(chart -> new Panel(chart, row.width, row.height, labelsX))
              .collect(Collectors.toList()));
    }
    double y = -ROW_GAP;
    double widest = 0;
    for (int r = 0; r < rows.size(); r++) {
      List<Panel> row = rows.get(r);
      y += figure.rows.get(r).attached ? STACK_GAP : ROW_GAP + most(row, Panel::top);
      double x = 0;
      for (Panel panel : row) {
        x += most(alignedWith(panel), Panel::left);
        corners.put(panel, new Point2D.Double(x, y));
        x += panel.width + most(alignedWith(panel), Panel::right);
      }
      widest = Math.max(widest, x);
      y += row.get(0).height + most(row, Panel::bottom);
    }
    chartsWidth = widest;
    chartsHeight = y;
    left = most(alignedWith(rows.get(0).get(0)), Panel::left);
    headingHeight = most(rows.get(0), Panel::top);
    legend = new Legend(figure, chartsHeight - headingHeight);
    Panel first = rows.get(0).get(0);
    boolean bare = rows.get(0).size() == 1 && figure.notes.stream().allMatch(Label::isEmpty);
    inset = bare ? freeCorner(first, legend) : null;
    title = figure.title.wrapped(TITLE_SIZE, width() - left - 2 * MARGIN, 2);
    alert = figure.alert.wrapped(TITLE_SIZE - 3, width() - left - 2 * MARGIN, 3);
    // The line belongs on the first frame, and spans the row only if headings come between.
    Panel last = first.chart.heading.isEmpty() ? first : rows.get(0).get(rows.get(0).size() - 1);
    double right = Objects.requireNonNull(corners.get(last)).getX() + last.width;
    experiment = new ExperimentLine(figure.experiment, right - left);
  }

  public Dimension size() {
    return new Dimension((int) Math.ceil(width()), (int) Math.ceil(top() + chartsHeight + MARGIN));
  }

  /** Draws in pixels, so many to a point. */
  public void paint(Graphics2D graphics, double scale) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale, scale);
    draw(new GraphicsCanvas(graphics));
  }

  void draw(Canvas canvas) {
    canvas.fill(new Rectangle2D.Double(0, 0, size().width, size().height), Color.WHITE);
    double y = MARGIN + TITLE_SIZE - 3;
    for (Label line : title) {
      canvas.write(line, TITLE_SIZE, Canvas.Anchor.START, MARGIN + left, y);
      y += TITLE_PITCH;
    }
    for (Label line : alert) {
      AffineTransform place = AffineTransform.getTranslateInstance(MARGIN + left, y);
      canvas.write(line, TITLE_SIZE - 3, Pen.VERMILION, Canvas.Anchor.START, place);
      y += TITLE_PITCH;
    }
    double sunk =
        rows.get(0).get(0).chart.heading.isEmpty() ? headingHeight - rows.get(0).get(0).top() : 0;
    experiment.draw(canvas, MARGIN + left, top() - experiment.height() + sunk);
    corners.forEach(
        (panel, corner) ->
            panel.draw(
                canvas,
                MARGIN + corner.getX(),
                top() + corner.getY(),
                most(alignedWith(panel), one -> one.chart.y.title.isEmpty() ? 0 : one.yTitle())));
    legend.draw(
        canvas,
        MARGIN + (inset == null ? chartsWidth : left + inset.getX()),
        top() + headingHeight + (inset == null ? 0 : inset.getY()));
  }

  /** Returns a place for a legend in an upper corner of a frame, if it hides nothing there. */
  private static @Nullable Point2D freeCorner(Panel panel, Legend legend) {
    Rectangle2D frame = new Rectangle2D.Double(0, 0, panel.width, panel.height);
    for (double x : new double[] {panel.width - INSET - legend.width(), INSET}) {
      Rectangle2D box =
          new Rectangle2D.Double(x - 6, INSET - 6, legend.width() + 12, legend.height());
      if (frame.contains(box) && !Layer.touches(panel.chart, frame, box)) {
        return new Point2D.Double(x, INSET);
      }
    }
    return null;
  }

  private double width() {
    return 2 * MARGIN + chartsWidth + (inset == null ? legend.width() : 0);
  }

  private double top() {
    return MARGIN + (title.size() + alert.size()) * TITLE_PITCH + experiment.height();
  }

  /** Returns the panels of the same width in the same column. */
  private List<Panel> alignedWith(Panel panel) {
    int column = rows.stream().mapToInt(row -> row.indexOf(panel)).max().orElse(0);
    return rows.stream()
        .filter(row -> column < row.size() && row.get(column).width == panel.width)
        .map(row -> row.get(column))
        .collect(Collectors.toList());
  }

  private static double most(List<Panel> panels, ToDoubleFunction<Panel> margin) {
    return panels.stream().mapToDouble(margin).max().orElse(0);
  }
}
