package hep.binfit.stats.data;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.math.DistinctValues;
import hep.binfit.stats.internal.math.ValueGrid;
import hep.binfit.stats.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fills a histogram event by event. Unlike the data it makes, it is for one thread.
 *
 * <pre>{@code
 * HistogramFiller filler = new HistogramFiller(Binning.of(Axis.uniform(40, 70, 110)));
 * filler.fill(91.2);
 * Histogram masses = filler.toHistogram();
 * }</pre>
 */
public final class HistogramFiller {
  private final Binning binning;
  private final double[] weights;
  private final double[] squaredWeights;
  private final double[] entries;
  private final Map<Long, double[]> outflows = new HashMap<>();
  private final double[] lonePoint = new double[1];
  private final DistinctValues[] values;
  private long skipped;

  /** Starts with empty bins. */
  public HistogramFiller(Binning binning) {
    this.binning = binning;
    weights = new double[binning.size()];
    squaredWeights = new double[binning.size()];
    entries = new double[binning.size()];
    values = new DistinctValues[binning.dimension()];
    Arrays.setAll(values, d -> new DistinctValues());
  }

  /** Adds an event of weight 1 to a one-dimensional histogram. */
  public void fill(double x) {
    fill(x, 1);
  }

  /** Adds a weighted event to a one-dimensional histogram. */
  public void fill(double x, double weight) {
    lonePoint[0] = x;
    fill(lonePoint, weight);
  }

  /** Adds a weighted event. One with NaN as a coordinate has no cell: see {@link #skipped()}. */
  public void fill(double[] point, double weight) {
    if (point.length != binning.dimension()) {
      throw new BadInputException(
          "an event with " + point.length + " coordinates cannot fill " + binning);
    }
    int bin = 0;
    long cell = 0;
    boolean inside = true;
    for (int d = 0; d < point.length; d++) {
      if (Double.isNaN(point[d])) {
        skipped++;
        return;
      }
      Axis axis = binning.axis(d);
      int index = axis.index(point[d]);
      inside &= index >= 0 && index < axis.bins();
      bin = bin * axis.bins() + index;
      cell = cell * (axis.bins() + 2) + index + 1;
    }
    if (inside) {
      add(bin, weight);
      for (int d = 0; d < point.length; d++) {
        values[d].add(point[d]);
      }
    } else {
      double[] sums = outflows.computeIfAbsent(cell, unused -> new double[3]);
      sums[0] += weight;
      sums[1] += weight * weight;
      sums[2]++;
    }
  }

  /**
   * Adds the first {@code count} events at x[axis][event], with their weights, or with 1 if there
   * are none.
   */
  public void fill(double[][] x, double @Nullable [] eventWeights, int count) {
    double[] point = new double[x.length];
    Axis axis = binning.axis(0);
    boolean alone = x.length == 1 && binning.dimension() == 1;
    for (int i = 0; i < count; i++) {
      double weight = eventWeights == null ? 1 : eventWeights[i];
      if (alone && x[0][i] >= axis.lower() && x[0][i] < axis.upper()) {
        add(axis.index(x[0][i]), weight);
        values[0].add(x[0][i]);
      } else {
        for (int d = 0; d < point.length; d++) {
          point[d] = x[d][i];
        }
        fill(point, weight);
      }
    }
  }

  /** Returns how many events were left out because a coordinate was NaN. */
  public long skipped() {
    return skipped;
  }

  /** Returns the histogram of the events so far. */
  public Histogram toHistogram() {
    List<Outflow> cells = new ArrayList<>();
    outflows.forEach(
        (cell, sums) -> cells.add(new Outflow(indices(cell), sums[0], sums[1], sums[2])));
    Traces traces =
        Traces.NONE.withFillSums(Vectors.sum(weights), Vectors.sum(squaredWeights), Double.NaN);
    for (int d = 0; d < values.length; d++) {
      ValueGrid grid = values[d].grid().orElse(null);
      traces = grid == null ? traces : traces.withGrid(d, grid.point, grid.step);
    }
    return Histogram.of(binning, weights)
        .withTraces(traces)
        .withSumsOfSquaredWeights(squaredWeights)
        .withBinEntries(entries)
        .withOutflows(cells);
  }

  private int[] indices(long cell) {
    int[] indices = new int[binning.dimension()];
    long rest = cell;
    for (int d = indices.length - 1; d >= 0; d--) {
      int cells = binning.axis(d).bins() + 2;
      indices[d] = (int) (rest % cells) - 1;
      rest /= cells;
    }
    return indices;
  }

  private void add(int bin, double weight) {
    weights[bin] += weight;
    squaredWeights[bin] += weight * weight;
    entries[bin]++;
  }
}
