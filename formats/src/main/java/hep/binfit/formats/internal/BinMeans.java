package hep.binfit.formats.internal;

import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Points;
import java.util.Arrays;

/**
 * Collects a value with errors for each bin. A bin that gets none has errors of 0: not measured.
 */
public final class BinMeans {
  private final Binning binning;
  private final double[] values;
  private final double[] below;
  private final double[] above;

  /** Starts with every bin at the value that the format gives to an empty one. */
  public BinMeans(Binning binning, double empty) {
    this.binning = binning;
    values = new double[binning.size()];
    below = new double[binning.size()];
    above = new double[binning.size()];
    Arrays.fill(values, empty);
  }

  /** Sets a cell. Points have no outflows, so one of those is dropped. */
  public void put(int[] indices, double value, double errorBelow, double errorAbove) {
    int bin = BinGrid.bin(binning, indices);
    if (bin >= 0) {
      values[bin] = value;
      below[bin] = Double.isNaN(value) ? 0 : errorBelow;
      above[bin] = Double.isNaN(value) ? 0 : errorAbove;
    }
  }

  /** Sets a cell of a profile: a mean, the variance about it and the effective number of fills. */
  public void putMean(int[] indices, double mean, double variance, double fills) {
    // One fill shows no spread; what a file holds for it is rounding, or not finite.
    boolean spread = fills > 1 + 1e-6 && variance > 0 && Double.isFinite(variance);
    double error = spread ? Math.sqrt(variance / fills) : 0;
    put(indices, mean, error, error);
  }

  /** Returns the points. */
  public Points toPoints() {
    return Points.of(binning, values, above).withErrors(below, above);
  }
}
