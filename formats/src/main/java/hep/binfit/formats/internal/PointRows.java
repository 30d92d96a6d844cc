package hep.binfit.formats.internal;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Points;
import java.util.Arrays;
import java.util.Optional;

/**
 * Collects points one by one. If their extents tile a grid, they are the means over its bins, as
 * Rivet and HEPData store histograms.
 */
public final class PointRows {
  private static final int AT = 0;
  private static final int BELOW = 1;
  private static final int ABOVE = 2;
  private static final int LOW = 3;
  private static final int HIGH = 4;

  private final Doubles[][] axes;
  private final Doubles[] values = {new Doubles(), new Doubles(), new Doubles()};

  /** Starts with no points. */
  public PointRows(int dimension) {
    if (dimension < 1 || dimension > 3) {
      throw new BadInputException(
          "the points have " + dimension + " coordinates; binfit reads 1, 2 or 3");
    }
    axes = new Doubles[dimension][HIGH + 1];
    for (Doubles[] axis : axes) {
      Arrays.setAll(axis, unused -> new Doubles());
    }
  }

  /** Sets a coordinate of the next point, with its errors. */
  public void at(int axis, double x, double below, double above) {
    add(axes[axis], x, Math.abs(below), Math.abs(above), x - Math.abs(below), x + Math.abs(above));
  }

  /** Sets a coordinate of the next point, with the edges of its bin. */
  public void between(int axis, double x, double low, double high) {
    add(axes[axis], x, x - low, high - x, low, high);
  }

  /** Ends a point with its value and errors. One whose value is NaN was not measured. */
  public void value(double value, double below, double above) {
    boolean missing = Double.isNaN(value);
    add(values, value, missing ? 0 : Math.abs(below), missing ? 0 : Math.abs(above));
  }

  /** Returns the points. */
  public Points toPoints() {
    double[] above = values[ABOVE].toArray();
    Points points =
        Points.of(part(AT), values[AT].toArray(), above).withErrors(values[BELOW].toArray(), above);
    for (int d = 0; d < axes.length; d++) {
      points = points.withCoordinateErrors(d, axes[d][BELOW].toArray(), axes[d][ABOVE].toArray());
    }
    return tiled().map(points::withBinning).orElse(points);
  }

  private Optional<Binning> tiled() {
    try {
      BinRows rows = new BinRows(part(LOW), part(HIGH));
      return rows.isComplete() ? Optional.of(rows.binning()) : Optional.empty();
    } catch (BadInputException notBins) {
      return Optional.empty();
    }
  }

  private double[][] part(int part) {
    return Arrays.stream(axes).map(axis -> axis[part].toArray()).toArray(double[][]::new);
  }

  private static void add(Doubles[] lists, double... numbers) {
    for (int i = 0; i < lists.length; i++) {
      lists[i].add(numbers[i]);
    }
  }
}
