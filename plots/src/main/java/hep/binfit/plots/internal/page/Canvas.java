package hep.binfit.plots.internal.page;

import hep.binfit.plots.internal.text.Label;
import hep.binfit.plots.internal.text.Typeface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;

/** A page being drawn. Its text becomes outlines, which look the same wherever they are shown. */
class Canvas {
  /** Which point of a text is placed. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  private final Graphics2D graphics;

  Canvas(Graphics2D graphics) {
    this.graphics = graphics;
  }

  final void fill(Shape shape, Color color) {
    if (!isEmpty(shape)) {
      graphics.setPaint(color);
      graphics.fill(shape);
    }
  }

  final void draw(Shape shape, Color color, BasicStroke stroke) {
    if (!isEmpty(shape)) {
      graphics.setPaint(color);
      graphics.setStroke(stroke);
      graphics.draw(shape);
    }
  }

  /** Cuts a drawing off at a frame. */
  void within(Rectangle2D frame, Consumer<Canvas> drawing) {
    // When a clip is reset, a PDF loses its colour and stroke, so the drawing gets a copy.
    Graphics2D copy = (Graphics2D) graphics.create();
    copy.clip(frame);
    drawing.accept(new Canvas(copy));
    copy.dispose();
  }

  /** Writes a level line of black text with its baseline at y. */
  final void write(Label label, double size, Anchor anchor, double x, double y) {
    write(label, size, Color.BLACK, anchor, AffineTransform.getTranslateInstance(x, y));
  }

  /** Writes a line whose anchor lies at the origin of a frame. */
  void write(Label label, double size, Color color, Anchor anchor, AffineTransform frame) {
    double width = label.width(size);
    double x = anchor == Anchor.START ? 0 : anchor == Anchor.MIDDLE ? -width / 2 : -width;
    for (Label run : label.runs()) {
      AffineTransform place = new AffineTransform(frame);
      place.translate(x, run.drop() * size);
      fill(place.createTransformedShape(Typeface.outline(run.text(), size * run.scale())), color);
      x += run.width(size);
    }
  }

  /** A PDF that paints a path without points is malformed. */
  private static boolean isEmpty(Shape shape) {
    return shape.getPathIterator(null).isDone();
  }
}
