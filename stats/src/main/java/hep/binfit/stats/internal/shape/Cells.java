package hep.binfit.stats.internal.shape;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where a model is wanted: points, or bins to integrate over. A cell's expectation is the value or
 * the integral there, times the cell's factor. The arrays are shared, and nobody changes them.
 */
public final class Cells {
  private final double[][] centers;
  private final double[] factors;
  private final boolean integrated;
  private final @Nullable Binning binning;
  private final int[] bins;
  private final double[][] edges;
  private final int[][] indices;

  /** Set before the cells are handed out. */
  private boolean onlySummed;

  private Cells(
      double[][] centers,
      double[] factors,
      boolean integrated,
      @Nullable Binning binning,
      int[] bins,
      double[][] edges,
      int[][] indices) {
    this.centers = centers;
    this.factors = factors;
    this.integrated = integrated;
    this.binning = binning;
    this.bins = bins;
    this.edges = edges;
    this.indices = indices;
  }

  /** Returns points, given one array of coordinates for each axis. */
  public static Cells ofPoints(double[][] coordinates) {
    return new Cells(
        coordinates,
        Vectors.filled(coordinates[0].length, 1),
        false,
        null,
        new int[0],
        new double[0][],
        new int[0][]);
  }

  /** Returns one point. */
  public static Cells ofPoint(double[] x) {
    double[][] coordinates = new double[x.length][];
    Arrays.setAll(coordinates, d -> new double[] {x[d]});
    return ofPoints(coordinates);
  }

  /** Returns bins that expect a content, for a model given per reference width. */
  public static Cells ofContents(Binning binning, int[] bins, Sampling sampling) {
    Cells cells = ofBins(binning, bins, sampling == Sampling.INTEGRAL);
    if (sampling != Sampling.HEIGHT) {
      double perReference = 1 / binning.smallestVolume();
      for (int i = 0; i < bins.length; i++) {
        cells.factors[i] = cells.integrated ? perReference : cells.volume(i) * perReference;
      }
    }
    return cells;
  }

  /** Returns bins that expect the model's level: its mean, or else its value at the centre. */
  public static Cells ofLevels(Binning binning, int[] bins, Sampling sampling) {
    Cells cells = ofBins(binning, bins, sampling == Sampling.INTEGRAL);
    return cells.integrated ? cells.times(i -> 1 / cells.volume(i)) : cells;
  }

  /** Returns bins that expect the model's integral over them. */
  public static Cells ofIntegrals(Binning binning, int[] bins) {
    return ofBins(binning, bins, true);
  }

  /** Returns such bins where only their sum needs to be precise, and no far tail. */
  public static Cells ofTiles(Binning binning, int[] bins) {
    Cells tiles = ofIntegrals(binning, bins);
    tiles.onlySummed = true;
    return tiles;
  }

  private static Cells ofBins(Binning binning, int[] bins, boolean integrated) {
    int dimension = binning.dimension();
    double[][] centers = Vectors.zeros(dimension, bins.length);
    double[][] edges = new double[dimension][];
    int[][] indices = new int[dimension][bins.length];
    for (int d = 0; d < dimension; d++) {
      Axis axis = binning.axis(d);
      int first = axis.bins() - 1;
      int last = 0;
      for (int i = 0; i < bins.length; i++) {
        int index = binning.index(bins[i], d);
        indices[d][i] = index;
        centers[d][i] = axis.center(index);
        first = Math.min(first, index);
        last = Math.max(last, index);
      }
      edges[d] = new double[Math.max(0, last - first + 2)];
      for (int e = 0; e < edges[d].length; e++) {
        edges[d][e] = axis.edge(first + e);
      }
      for (int i = 0; first > 0 && i < bins.length; i++) {
        indices[d][i] -= first;
      }
    }
    return new Cells(
        centers, Vectors.filled(bins.length, 1), integrated, binning, bins, edges, indices);
  }

  /** Returns these cells with each integral replaced by the centre's value times the volume. */
  public Cells atCenters() {
    if (!integrated) {
      return this;
    }
    double[] scaled = new double[size()];
    Arrays.setAll(scaled, this::exposure);
    return new Cells(centers, scaled, false, binning, bins, edges, indices);
  }

  /** Returns these cells with each expectation multiplied. */
  public Cells times(IntToDoubleFunction factorOfCell) {
    double[] scaled = new double[size()];
    Arrays.setAll(scaled, i -> factors[i] * factorOfCell.applyAsDouble(i));
    return new Cells(centers, scaled, integrated, binning, bins, edges, indices);
  }

  /** Returns some consecutive bins. */
  public Cells slice(int from, int to) {
    return new Cells(
        Arrays.stream(centers).map(x -> Arrays.copyOfRange(x, from, to)).toArray(double[][]::new),
        Arrays.copyOfRange(factors, from, to),
        integrated,
        binning,
        Arrays.copyOfRange(bins, from, to),
        edges,
        Arrays.stream(indices).map(i -> Arrays.copyOfRange(i, from, to)).toArray(int[][]::new));
  }

  /** Returns these cells as a shape of fewer coordinates sees them. */
  public Cells firstAxes(int dimension) {
    if (dimension >= dimension()) {
      return this;
    }
    double[] scaled = factors.clone();
    for (int d = dimension; integrated && d < dimension(); d++) {
      for (int i = 0; i < scaled.length; i++) {
        scaled[i] *= width(i, d);
      }
    }
    return new Cells(
        Arrays.copyOf(centers, dimension), scaled, integrated, binning, bins, edges, indices);
  }

  /** Returns the number of cells. */
  public int size() {
    return factors.length;
  }

  /** Returns the number of coordinates. */
  public int dimension() {
    return centers.length;
  }

  /** Tells whether the cells are integrated over. */
  public boolean isIntegrated() {
    return integrated;
  }

  /** Tells whether only the cells' sum needs to be precise. */
  public boolean isOnlySummed() {
    return onlySummed;
  }

  /** Tells whether the cells are bins, integrated over or not. */
  public boolean areBins() {
    return binning != null;
  }

  /** Returns each cell's position along an axis. */
  public double[] centers(int axis) {
    return centers[axis];
  }

  /** Returns the positions along all axes. */
  public double[][] centers() {
    return centers;
  }

  /** Returns what a cell would expect of a model that is 1 everywhere. */
  public double exposure(int cell) {
    return integrated ? factors[cell] * volume(cell) : factors[cell];
  }

  /** Returns the edges along an axis, from the first bin used to the last. */
  public double[] edges(int axis) {
    return edges[axis];
  }

  /** Returns where each bin's lower edge stands in {@link #edges}. */
  public int[] indices(int axis) {
    return indices[axis];
  }

  /** Returns a bin's width along an axis. */
  public double width(int cell, int axis) {
    return edges[axis][indices[axis][cell] + 1] - edges[axis][indices[axis][cell]];
  }

  public double[] factors() {
    return factors;
  }

  public @Nullable Binning binning() {
    return binning;
  }

  public int[] bins() {
    return bins;
  }

  private double volume(int cell) {
    double volume = width(cell, 0);
    for (int d = 1; d < dimension(); d++) {
      volume *= width(cell, d);
    }
    return volume;
  }
}
