package hep.binfit.plots.internal.page;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.text.Label;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Lays a figure out. Every text has a place of its own outside the frames, so none hides data. */
public final class Page {
  private static final double MARGIN = 16;
  private static final double TITLE_SIZE = 22;
  private static final double TITLE_PITCH = 29;
  private static final double STACK_GAP = 16;
  private static final double BENEATH_HEIGHT = 104;

  private final Figure figure;
  private final List<Panel> panels = new ArrayList<>();
  private final int columns;
  private final double left;
  private final double right;
  private final double frameWidth;
  private final double headingHeight;
  private final double chartsHeight;
  private final Legend legend;
  private final List<Label> title;
  private final List<Label> alert;

  public Page(Figure figure) {
    this.figure = figure;
    boolean stacked = figure.columns == 0;
    columns = Math.max(1, figure.columns);
    boolean small = !stacked && figure.charts.size() > 1;
    frameWidth = !small ? 620 : columns == 1 ? 620 : columns == 2 ? 400 : 320;
    for (Chart chart : figure.charts) {
      double height = !stacked ? (small ? 300 : 450) : panels.isEmpty() ? 360 : BENEATH_HEIGHT;
      panels.add(new Panel(chart, frameWidth, height, !stacked || !panels.isEmpty()));
    }
    left = most(Panel::left);
    right = most(Panel::right);
    headingHeight = most(Panel::top);
    chartsHeight = rowTop(panels.size() - 1) + last().height + most(Panel::bottom);
    legend = new Legend(figure, chartsHeight - headingHeight);
    title = figure.title.wrapped(TITLE_SIZE, width() - left - 2 * MARGIN, 2);
    alert = figure.alert.wrapped(TITLE_SIZE - 3, width() - left - 2 * MARGIN, 3);
  }

  public Dimension size() {
    return new Dimension((int) Math.ceil(width()), (int) Math.ceil(top() + chartsHeight + MARGIN));
  }

  /** Draws in pixels, so many to a point. */
  public void paint(Graphics2D graphics, double scale) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale, scale);
    draw(new Canvas(graphics));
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
    for (int i = 0; i < panels.size(); i++) {
      double x = MARGIN + (i % columns) * columnWidth();
      panels
          .get(i)
          .draw(
              canvas,
              x + left,
              top() + rowTop(i),
              figure.columns == 0 ? left : panels.get(i).left());
    }
    legend.draw(canvas, MARGIN + columns * columnWidth(), top() + headingHeight);
  }

  private double width() {
    return 2 * MARGIN + columns * columnWidth() + legend.width();
  }

  private double columnWidth() {
    return left + frameWidth + right;
  }

  private double top() {
    return MARGIN + (title.size() + alert.size()) * TITLE_PITCH;
  }

  /** Returns how far below the titles a panel's frame starts. */
  private double rowTop(int panel) {
    int row = panel / columns;
    double gap = figure.columns == 0 ? STACK_GAP : most(Panel::bottom) + headingHeight + MARGIN;
    return headingHeight + row * (panels.get(0).height + gap);
  }

  private Panel last() {
    return panels.get(panels.size() - 1);
  }

  private double most(ToDoubleFunction<Panel> margin) {
    return panels.stream().mapToDouble(margin).max().orElse(0);
  }
}
