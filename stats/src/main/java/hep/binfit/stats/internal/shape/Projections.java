package hep.binfit.stats.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns what was seen in some cells into one spectrum for each axis. */
public final class Projections {
  /** Coinciding points stand for this share of the mean spacing. */
  private static final double LEAST_SPACING = 1e-3;

  private static final int SLICES_OF_POINTS = 40;

  private Projections() {}

  /** Returns the spectra. In one dimension the cells must be in order, and each stays itself. */
  public static List<Spectrum> of(Cells cells, double[] observed) {
    double[] heights = new double[observed.length];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = observed[i] / cells.exposure(i);
    }
    List<Spectrum> axes = new ArrayList<>();
    for (int d = 0; d < cells.dimension(); d++) {
      axes.add(cells.dimension() == 1 ? whole(cells, heights) : meanAlong(d, cells, heights));
    }
    return axes;
  }

  private static Spectrum whole(Cells cells, double[] heights) {
    double[] x = cells.centers(0);
    if (!cells.areBins()) {
      return new Spectrum(x, spacings(x), heights);
    }
    double[] widths = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      widths[i] = cells.width(i, 0);
    }
    return new Spectrum(x, widths, heights);
  }

  private static Spectrum meanAlong(int axis, Cells cells, double[] heights) {
    double[] x = cells.centers(axis);
    double lower = Arrays.stream(x).min().orElse(0);
    double span = Arrays.stream(x).max().orElse(0) - lower;
    int slices = cells.areBins() ? cells.edges(axis).length : SLICES_OF_POINTS + 1;
    double[][] sums = new double[3][slices];
    for (int i = 0; i < x.length; i++) {
      int slice =
          cells.areBins()
              ? cells.indices(axis)[i]
              : (int) ((x[i] - lower) / span * SLICES_OF_POINTS);
      sums[0][slice]++;
      sums[1][slice] += x[i];
      sums[2][slice] += heights[i];
    }
    int filled = 0;
    for (int slice = 0; slice < slices; slice++) {
      if (sums[0][slice] > 0) {
        sums[1][filled] = sums[1][slice] / sums[0][slice];
        sums[2][filled++] = sums[2][slice] / sums[0][slice];
      }
    }
    double[] positions = Arrays.copyOf(sums[1], filled);
    return new Spectrum(positions, spacings(positions), Arrays.copyOf(sums[2], filled));
  }

  /** Returns the distance to the neighbours, kept above 0 where points coincide. */
  private static double[] spacings(double[] x) {
    int last = x.length - 1;
    double least = x[last] > x[0] ? LEAST_SPACING * (x[last] - x[0]) / last : 1;
    double[] spacings = new double[x.length];
    for (int i = 0; i <= last; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(last, i + 1);
      spacings[i] = Math.max(least, (x[after] - x[before]) / Math.max(1, after - before));
    }
    return spacings;
  }
}
