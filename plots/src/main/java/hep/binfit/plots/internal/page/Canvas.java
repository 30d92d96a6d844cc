package hep.binfit.plots.internal.page;

import hep.binfit.plots.internal.text.Label;
import hep.binfit.plots.internal.text.Typeface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;

/** A page being drawn. */
abstract class Canvas {
  /** Which point of a text is placed. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** The thickness of a root's bar, as a share of the text's size. */
  private static final double ROOT_BAR = 0.05;

  abstract void fill(Shape shape, Color color);

  /** Fills a shape that meets others. Smoothed edges would let the page shine through. */
  abstract void tile(Shape shape, Color color);

  abstract void draw(Shape shape, Color color, BasicStroke stroke);

  /** Cuts a drawing off at a frame. */
  abstract void within(Rectangle2D frame, Consumer<Canvas> drawing);

  abstract void letters(
      Label label, double size, Color color, Anchor anchor, AffineTransform frame);

  /** Writes a level line of black text with its baseline at y. */
  final void write(Label label, double size, Anchor anchor, double x, double y) {
    write(label, size, Color.BLACK, anchor, AffineTransform.getTranslateInstance(x, y));
  }

  /** Writes a line whose anchor lies at the origin of a frame. */
  final void write(Label label, double size, Color color, Anchor anchor, AffineTransform frame) {
    letters(label, size, color, anchor, frame);
    List<Label> runs = label.runs();
    for (int i = 0; i < runs.size(); i++) {
      if (runs.get(i).isUnderRoot()) {
        double x = start(label, size, anchor) + label.starts(size)[i];
        Rectangle2D root = Typeface.outline("√", label.style, size).getBounds2D();
        double from = x - Label.plain("√").width(size) + root.getMaxX() - ROOT_BAR * size / 2;
        Shape bar =
            new Rectangle2D.Double(
                from, root.getY(), x + runs.get(i).width(size) - from, ROOT_BAR * size);
        fill(frame.createTransformedShape(bar), color);
      }
    }
  }

  static double start(Label label, double size, Anchor anchor) {
    return anchor == Anchor.START ? 0 : -label.width(size) / (anchor == Anchor.MIDDLE ? 2 : 1);
  }

  /** A path without points is malformed in a PDF, and wasted in an SVG. */
  static boolean isEmpty(Shape shape) {
    return shape.getPathIterator(null).isDone();
  }
}
