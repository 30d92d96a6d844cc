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
import java.util.function.Consumer;

/** A page being drawn. Its text becomes outlines, which look the same wherever they are shown. */
class Canvas {
  /** Which point of a text is placed. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** The thickness of a root's bar, as a share of the text's size. */
  private static final double ROOT_BAR = 0.05;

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

  /** Fills a shape that meets others. Smoothed edges would let the page shine through. */
  final void tile(Shape shape, Color color) {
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
  final void write(Label label, double size, Color color, Anchor anchor, AffineTransform frame) {
    letters(label, size, color, anchor, frame);
    double x = start(label, size, anchor);
    for (Label run : label.runs()) {
      if (run.isUnderRoot()) {
        Rectangle2D root = Typeface.outline("√", label.style, size).getBounds2D();
        double from = x - Label.plain("√").width(size) + root.getMaxX() - ROOT_BAR * size / 2;
        Shape bar =
            new Rectangle2D.Double(from, root.getY(), x + run.width(size) - from, ROOT_BAR * size);
        fill(frame.createTransformedShape(bar), color);
      }
      x += run.width(size);
    }
  }

  void letters(Label label, double size, Color color, Anchor anchor, AffineTransform frame) {
    double x = start(label, size, anchor);
    for (Label run : label.runs()) {
      AffineTransform place = new AffineTransform(frame);
      place.translate(x, run.drop() * size);
      Shape outline = Typeface.outline(run.text(), label.style, size * run.scale());
      fill(place.createTransformedShape(outline), color);
      x += run.width(size);
    }
  }

  private static double start(Label label, double size, Anchor anchor) {
    return anchor == Anchor.START ? 0 : -label.width(size) / (anchor == Anchor.MIDDLE ? 2 : 1);
  }

  /** A PDF that paints a path without points is malformed. */
  private static boolean isEmpty(Shape shape) {
    return shape.getPathIterator(null).isDone();
  }
}
