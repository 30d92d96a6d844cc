package hep.binfit.plots.internal.page;

import hep.binfit.plots.internal.text.Label;
import hep.binfit.plots.internal.text.Typeface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;

/** A page of pixels or of PDF. Its text becomes outlines, which look the same everywhere. */
final class GraphicsCanvas extends Canvas {
  private final Graphics2D graphics;

  GraphicsCanvas(Graphics2D graphics) {
    this.graphics = graphics;
  }

  @Override
  void fill(Shape shape, Color color) {
    if (!isEmpty(shape)) {
      graphics.setPaint(color);
      graphics.fill(shape);
    }
  }

  @Override
  void tile(Shape shape, Color color) {
    boolean smooth =
        RenderingHints.VALUE_ANTIALIAS_ON.equals(
            graphics.getRenderingHint(RenderingHints.KEY_ANTIALIASING));
    if (smooth) {
      graphics.setRenderingHint(
          RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    }
    fill(shape, color);
    if (smooth) {
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }
  }

  @Override
  void draw(Shape shape, Color color, BasicStroke stroke) {
    if (!isEmpty(shape)) {
      graphics.setPaint(color);
      graphics.setStroke(stroke);
      graphics.draw(shape);
    }
  }

  @Override
  void within(Rectangle2D frame, Consumer<Canvas> drawing) {
    // When a clip is reset, a PDF loses its colour and stroke, so the drawing gets a copy.
    Graphics2D copy = (Graphics2D) graphics.create();
    copy.clip(frame);
    drawing.accept(new GraphicsCanvas(copy));
    copy.dispose();
  }

  @Override
  void letters(Label label, double size, Color color, Anchor anchor, AffineTransform frame) {
    double x = start(label, size, anchor);
    double[] starts = label.starts(size);
    List<Label> runs = label.runs();
    for (int i = 0; i < runs.size(); i++) {
      Label run = runs.get(i);
      AffineTransform place = new AffineTransform(frame);
      place.translate(x + starts[i], run.drop() * size);
      Shape outline = Typeface.outline(run.text(), label.style, size * run.scale());
      fill(place.createTransformedShape(outline), color);
    }
  }
}
