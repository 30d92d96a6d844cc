package hep.binfit.plots.internal.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** How a series looks. Colour is never the only difference: markers and dashes change with it. */
public final class Pen {
  // The palette of Okabe and Ito, which readers with any common colour blindness can tell apart.
  static final Color BLUE = new Color(0x0072b2);
  public static final Color VERMILION = new Color(0xd55e00);
  private static final int[] COLORS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0
  };

  /** Paul Tol's light and muted schemes, on which black points stay visible. */
  private static final int[] FILLS = {
    0xee8866, 0x77aadd, 0xeedd88, 0x44bb99, 0xffaabb, 0x99ddff, 0xaaaa00, 0xaa4499, 0xbbcc33,
    0x8877cc, 0xcc6677, 0xdddddd
  };

  public static final int FILL_COUNT = FILLS.length;

  private static final float[][] DASHES = {{}, {9, 5}, {2.5f, 3.5f}, {11, 4, 2.5f, 4}, {5, 3}};

  public static final Pen DATA = solid(Color.BLACK, 1.4);
  public static final Pen UNUSED = new Pen(new Color(0x8c8c8c), 1.2, 0, 0, true);
  public static final Pen CROWD = solid(new Color(0x9a9a9a), 1);
  public static final Pen UNUSED_CROWD = solid(new Color(0xd8d8d8), 1);
  public static final Pen MODEL = solid(BLUE, 2.6);
  public static final Pen FAILED_MODEL = solid(new Color(0x777777), 2.6);
  public static final Pen MODEL_IN_BINS = solid(new Color(0x00344f), 1.2);
  public static final Pen BAND = solid(new Color(0xb5dcf4), 1);
  public static final Pen HATCH = solid(new Color(0x333333), 0.8);
  public static final Pen ONE_SIGMA = solid(new Color(0x4dbf7f), 1);
  public static final Pen TWO_SIGMA = solid(new Color(0xf7e35c), 1);
  public static final Pen PULL = solid(new Color(0x5b7f99), 1.4);
  public static final Pen SHADE = solid(new Color(0xececec), 1);
  public static final Pen BLINDED = solid(new Color(0xf6eed8), 1);
  public static final Pen WINDOW = solid(new Color(0x555555), 1.3).dashed();
  public static final Pen RULE = solid(new Color(0x555555), 1);

  public final Color color;
  private final double width;
  private final int dash;
  private final int marker;
  public final boolean hollow;

  private Pen(Color color, double width, int dash, int marker, boolean hollow) {
    this.color = color;
    this.width = width;
    this.dash = dash;
    this.marker = marker;
    this.hollow = hollow;
  }

  public static Pen solid(Color color, double width) {
    return new Pen(color, width, 0, 0, false);
  }

  /** Returns one of a sequence of pens that all differ. */
  public static Pen numbered(int number) {
    int n = Math.abs(number);
    return new Pen(new Color(COLORS[n % COLORS.length]), 2, n % DASHES.length, n % 4, n % 8 > 3);
  }

  /** Returns a broken line that differs from the total's in colour too. */
  public static Pen component(int number) {
    int color = COLORS[1 + number % (COLORS.length - 2)];
    return new Pen(new Color(color), 2, 1 + number % (DASHES.length - 1), 0, false);
  }

  /** Returns the colour of one layer of a stack. */
  public static Pen fill(int number) {
    return solid(new Color(FILLS[number % FILLS.length]), 1);
  }

  public Pen dashed() {
    return new Pen(color, width, 1, marker, hollow);
  }

  public BasicStroke stroke() {
    float[] pattern = dash == 0 ? null : DASHES[dash];
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  /** Returns a disc, a square, a triangle or a diamond around the origin. */
  public Shape marker(double radius) {
    if (marker == 0) {
      return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }
    int corners = marker == 2 ? 3 : 4;
    Path2D polygon = new Path2D.Double();
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * (i + (marker == 1 ? 0.5 : 0)) / corners;
      double x = 1.3 * radius * Math.sin(angle);
      double y = -1.3 * radius * Math.cos(angle);
      if (i == 0) {
        polygon.moveTo(x, y);
      }
      polygon.lineTo(x, y);
    }
    polygon.closePath();
    return polygon;
  }
}
