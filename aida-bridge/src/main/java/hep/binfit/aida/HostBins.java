package hep.binfit.aida;

import hep.aida.IAxis;
import hep.aida.IBaseHistogram;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogram3D;
import hep.aida.IProfile1D;
import hep.aida.IProfile2D;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** The bins of an AIDA histogram or profile of any dimension, read in one way. */
final class HostBins {
  // Each takes AIDA's index along every axis.
  final ToDoubleFunction<int[]> height;
  final ToDoubleFunction<int[]> error;
  final ToDoubleFunction<int[]> entries;
  private final IAxis[] axes;

  private HostBins(
      ToDoubleFunction<int[]> height,
      ToDoubleFunction<int[]> error,
      ToDoubleFunction<int[]> entries,
      IAxis... axes) {
    this.height = height;
    this.error = error;
    this.entries = entries;
    this.axes = axes;
  }

  static HostBins of(IBaseHistogram source) {
    if (source instanceof IHistogram1D) {
      IHistogram1D h = (IHistogram1D) source;
      return new HostBins(
          at -> h.binHeight(at[0]), at -> h.binError(at[0]), at -> h.binEntries(at[0]), h.axis());
    }
    if (source instanceof IHistogram2D) {
      IHistogram2D h = (IHistogram2D) source;
      return new HostBins(
          at -> h.binHeight(at[0], at[1]),
          at -> h.binError(at[0], at[1]),
          at -> h.binEntries(at[0], at[1]),
          h.xAxis(),
          h.yAxis());
    }
    if (source instanceof IHistogram3D) {
      IHistogram3D h = (IHistogram3D) source;
      return new HostBins(
          at -> h.binHeight(at[0], at[1], at[2]),
          at -> h.binError(at[0], at[1], at[2]),
          at -> h.binEntries(at[0], at[1], at[2]),
          h.xAxis(),
          h.yAxis(),
          h.zAxis());
    }
    if (source instanceof IProfile1D) {
      IProfile1D h = (IProfile1D) source;
      return new HostBins(
          at -> h.binHeight(at[0]),
          at -> errorOfMean(h.binHeight(at[0]), h.binRms(at[0]), h.binEntries(at[0])),
          at -> h.binEntries(at[0]),
          h.axis());
    }
    if (source instanceof IProfile2D) {
      IProfile2D h = (IProfile2D) source;
      return new HostBins(
          at -> h.binHeight(at[0], at[1]),
          at ->
              errorOfMean(
                  h.binHeight(at[0], at[1]), h.binRms(at[0], at[1]), h.binEntries(at[0], at[1])),
          at -> h.binEntries(at[0], at[1]),
          h.xAxis(),
          h.yAxis());
    }
    throw new BadInputException(
        source.getClass().getName() + " is no histogram or profile of 1 to 3 dimensions");
  }

  /** Returns the grid in which axis {@code d} has the place {@code order[d]}. */
  Binning binning(int[] order) {
    Axis[] copies = new Axis[axes.length];
    for (int d = 0; d < axes.length; d++) {
      copies[order[d]] = copy(axes[d]);
    }
    return Binning.of(copies);
  }

  /** Returns AIDA's indices of a cell whose own run from -1 to the number of bins. */
  int[] hostIndices(int[] cell) {
    int[] at = new int[cell.length];
    Arrays.setAll(
        at,
        d ->
            cell[d] < 0
                ? IAxis.UNDERFLOW_BIN
                : cell[d] < axes[d].bins() ? cell[d] : IAxis.OVERFLOW_BIN);
    return at;
  }

  /** Visits every cell, outflows included. The array is reused. */
  static void forEachCell(Binning binning, Consumer<int[]> action) {
    visit(binning, new int[binning.dimension()], 0, action);
  }

  private static void visit(Binning binning, int[] cell, int axis, Consumer<int[]> action) {
    if (axis == cell.length) {
      action.accept(cell);
      return;
    }
    for (int i = -1; i <= binning.axis(axis).bins(); i++) {
      cell[axis] = i;
      visit(binning, cell, axis + 1, action);
    }
  }

  private static Axis copy(IAxis axis) {
    int bins = axis.bins();
    if (axis.isFixedBinning()) {
      return Axis.uniform(bins, axis.lowerEdge(), axis.upperEdge());
    }
    double[] edges = new double[bins + 1];
    Arrays.setAll(edges, i -> i < bins ? axis.binLowerEdge(i) : axis.upperEdge());
    return Axis.of(edges);
  }

  /**
   * JAIDA's binError of a profile is the mean over the sum of weights, which is no error at all. A
   * spread that is only rounding counts as none, which leaves the bin out of a fit.
   */
  private static double errorOfMean(double mean, double rms, int entries) {
    return entries > 1 && rms > 1e-7 * Math.abs(mean) ? rms / Math.sqrt(entries) : 0;
  }
}
