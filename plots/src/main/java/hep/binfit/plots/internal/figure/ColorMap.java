package hep.binfit.plots.internal.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Cells in a plane, coloured by their values. A cell without a value stays white. Immutable. */
public final class ColorMap {
  /** Evenly spaced stops of viridis, whose lightness rises steadily. */
  private static final int[] RISING = {
    0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
  };

  /** From blue through a grey, which differs from an empty cell, to vermilion. */
  private static final int[] DIVERGING = {0x003f66, 0x3d97cc, 0xebebeb, 0xe88a45, 0x7f2f00};

  private static final int SHADES = 65;

  /** Cells overlap by this much, or a viewer would show seams between them. */
  private static final double OVERLAP = 0.3;

  public final Scale scale;
  private final Spans x;
  private final Spans y;
  private final double[] values;
  private final int[] stops;

  private ColorMap(Spans x, Spans y, double[] values, Scale scale, int[] stops) {
    this.x = x;
    this.y = y;
    this.values = values;
    this.scale = scale;
    this.stops = stops;
  }

  public static ColorMap rising(Spans x, Spans y, double[] values, Scale scale) {
    return new ColorMap(x, y, values, scale, RISING);
  }

  public static ColorMap diverging(Spans x, Spans y, double[] values, Scale scale) {
    return new ColorMap(x, y, values, scale, DIVERGING);
  }

  boolean isDiverging() {
    return stops == DIVERGING;
  }

  public void draw(BiConsumer<Shape, Color> fill, Rectangle2D frame, Scale across, Scale up) {
    Map<Integer, Path2D> byShade = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i]) || (scale.log && values[i] <= 0)) {
        continue;
      }
      Rectangle2D cell = new Rectangle2D.Double();
      cell.setFrameFromDiagonal(
          frame.getX() + across.position(x.lows[i]) * frame.getWidth(),
          frame.getMaxY() - up.position(y.lows[i]) * frame.getHeight() + OVERLAP,
          frame.getX() + across.position(x.highs[i]) * frame.getWidth() + OVERLAP,
          frame.getMaxY() - up.position(y.highs[i]) * frame.getHeight());
      int shade = (int) Math.max(0, Math.min(SHADES - 1, scale.position(values[i]) * SHADES));
      byShade.computeIfAbsent(shade, unused -> new Path2D.Float()).append(cell, false);
    }
    byShade.forEach((shade, cells) -> fill.accept(cells, color(shade)));
  }

  public void drawKey(BiConsumer<Shape, Color> fill, Rectangle2D bar) {
    for (int shade = 0; shade < SHADES; shade++) {
      double height = bar.getHeight() * (SHADES - shade) / SHADES;
      fill.accept(
          new Rectangle2D.Double(bar.getX(), bar.getY(), bar.getWidth(), height), color(shade));
    }
  }

  private Color color(int shade) {
    double place = (stops.length - 1.0) * shade / (SHADES - 1);
    int below = Math.min(stops.length - 2, (int) place);
    float[] from = new Color(stops[below]).getRGBColorComponents(null);
    float[] to = new Color(stops[below + 1]).getRGBColorComponents(null);
    for (int c = 0; c < from.length; c++) {
      from[c] += (float) (place - below) * (to[c] - from[c]);
    }
    return new Color(from[0], from[1], from[2]);
  }
}
