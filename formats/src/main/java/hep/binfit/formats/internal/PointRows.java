package hep.binfit.formats.internal;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.text.Doubt;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Collects points one by one. If their extents are bins of one grid, in any order, they are the
 * means over those bins, as Rivet and HEPData store histograms. The other bins were not measured.
 */
public final class PointRows {
  private static final int AT = 0;
  private static final int BELOW = 1;
  private static final int ABOVE = 2;
  private static final int LOW = 3;
  private static final int HIGH = 4;

  /** Scattered points would make a grid that is far larger than their file. */
  private static final int MOST_BINS_PER_POINT = 20;

  private final Doubles[][] axes;
  private final Doubles[] values = {new Doubles(), new Doubles(), new Doubles()};
  private boolean hasEdges = true;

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
    hasEdges = false;
    add(axes[axis], x, Math.abs(below), Math.abs(above), x - Math.abs(below), x + Math.abs(above));
  }

  /** Sets a coordinate of the next point, with the edges of its bin. */
  public void between(int axis, double x, double low, double high) {
    add(axes[axis], x, x - low, high - x, low, high);
  }

  /** Sets a coordinate of the next point to a bin of an axis. */
  public void in(int axis, Axis bins, int bin) {
    between(axis, bins.center(bin), bins.edge(bin), bins.edge(bin + 1));
  }

  /** Ends a point with its value and errors. One whose value is NaN was not measured. */
  public void value(double value, double below, double above) {
    boolean missing = Double.isNaN(value);
    add(values, value, missing ? 0 : Math.abs(below), missing ? 0 : Math.abs(above));
  }

  /** Returns the points. */
  public Points toPoints(List<Warning> warnings) {
    Binning binning;
    int[] bins = new int[values[AT].size()];
    try {
      BinRows grid = new BinRows(part(LOW), part(HIGH));
      binning = grid.binning();
      Arrays.setAll(bins, row -> BinGrid.bin(grid.binning(), grid.indices(row)));
      // Errors in x that leave mostly gaps are real errors.
      if (!(hasEdges || grid.mostlyTouch())
          || binning.size() > (long) MOST_BINS_PER_POINT * bins.length
          || Arrays.stream(bins).filter(bin -> bin >= 0).distinct().count() < bins.length) {
        return asGiven();
      }
    } catch (BadInputException notBins) {
      return asGiven();
    }
    if (IntStream.range(1, bins.length).anyMatch(row -> bins[row] < bins[row - 1])) {
      warnings.add(
          Doubt.REORDERED_POINTS.because(
              "the points are put in the order of their bins, the last axis fastest"));
    }
    return inBins(binning, bins).asGiven().withBinning(binning);
  }

  private Points asGiven() {
    double[] above = values[ABOVE].toArray();
    Points points =
        Points.of(part(AT), values[AT].toArray(), above).withErrors(values[BELOW].toArray(), above);
    for (int d = 0; d < axes.length; d++) {
      points = points.withCoordinateErrors(d, axes[d][BELOW].toArray(), axes[d][ABOVE].toArray());
    }
    return points;
  }

  private PointRows inBins(Binning binning, int[] binOfRow) {
    int[] rows = new int[binning.size()];
    Arrays.fill(rows, -1);
    for (int row = 0; row < binOfRow.length; row++) {
      rows[binOfRow[row]] = row;
    }
    PointRows sorted = new PointRows(axes.length);
    for (int bin = 0; bin < rows.length; bin++) {
      int row = rows[bin];
      for (int d = 0; d < axes.length; d++) {
        if (row < 0) {
          sorted.in(d, binning.axis(d), binning.index(bin, d));
        } else {
          add(sorted.axes[d], row(axes[d], row));
        }
      }
      add(sorted.values, row < 0 ? new double[] {Double.NaN, 0, 0} : row(values, row));
    }
    return sorted;
  }

  private static double[] row(Doubles[] lists, int row) {
    return Arrays.stream(lists).mapToDouble(list -> list.get(row)).toArray();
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
