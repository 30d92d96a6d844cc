package hep.binfit.formats.internal.yoda;

import hep.binfit.formats.internal.BinMeans;
import hep.binfit.formats.internal.BinRows;
import hep.binfit.formats.internal.Cells;
import hep.binfit.formats.internal.EntryNotes;
import hep.binfit.formats.internal.ErrorSources;
import hep.binfit.formats.internal.PointRows;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The cells of a binned block, each with its row. In a histogram or a profile a row is the sums of
 * w and of w squared, then those of w x and of w x squared for each coordinate, and last the fills.
 */
final class Grid {
  private final Block block;
  private final Binning binning;
  private final List<int[]> cells = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();

  /** For each axis of integers, their values. */
  private final Map<Integer, double[]> integers = new HashMap<>();

  private Grid(Block block, Binning binning) {
    this.block = block;
    this.binning = binning;
  }

  /** Reads YODA 1, in which each row starts with its bin's edges. */
  static Grid ofRows(Block block, int dimension) {
    List<double[]> rows = block.rows(4 * dimension + 3, Integer.MAX_VALUE);
    double[][] low = new double[dimension][];
    double[][] high = new double[dimension][];
    Arrays.setAll(low, d -> rows.stream().mapToDouble(row -> row[2 * d]).toArray());
    Arrays.setAll(high, d -> rows.stream().mapToDouble(row -> row[2 * d + 1]).toArray());
    BinRows bins = new BinRows(low, high);
    Grid grid = new Grid(block, bins.binning());
    for (int i = 0; i < rows.size(); i++) {
      grid.add(bins.indices(i), Arrays.copyOfRange(rows.get(i), 2 * dimension, rows.get(i).length));
    }
    if (dimension == 1) {
      block.sum("Underflow").ifPresent(row -> grid.add(new int[] {-1}, row));
      block.sum("Overflow").ifPresent(row -> grid.add(new int[] {grid.binning.size()}, row));
    }
    return grid;
  }

  /**
   * Reads YODA 2, which lists each axis and then has a row for every cell, the first axis fastest.
   * A discrete axis has one outflow, which comes first.
   */
  static Grid ofEdges(Block block, String types) {
    Axis[] axes = new Axis[types.length()];
    int[] extents = new int[axes.length];
    long count = 1;
    for (int d = 0; d < axes.length; d++) {
      boolean continuous = types.charAt(d) == 'D';
      List<String> labels = block.list(edges(d));
      axes[d] =
          continuous
              ? Axis.of(block.numbers(edges(d)))
              : Axis.uniform(labels.size(), 0, labels.size()).withLabels(labels);
      extents[d] = axes[d].bins() + (continuous ? 2 : 1);
    }
    Grid grid = new Grid(block, Binning.of(axes));
    for (int d = 0; d < axes.length; d++) {
      count *= extents[d];
      if (types.charAt(d) == 'I') {
        grid.integers.put(d, block.numbers(edges(d)));
      }
    }
    List<double[]> rows = block.rows(1, Integer.MAX_VALUE);
    if (rows.size() != count) {
      throw new BadInputException(
          "it has " + rows.size() + " rows, but its axes and their outflows need " + count);
    }
    Set<Double> masked =
        Arrays.stream(block.numbers("MaskedBins")).boxed().collect(Collectors.toSet());
    for (int i = 0; i < count; i++) {
      int[] indices = new int[axes.length];
      for (int d = 0, rest = i; d < axes.length; rest /= extents[d++]) {
        indices[d] = rest % extents[d] - 1;
      }
      if (!masked.contains((double) i)) {
        grid.add(indices, rows.get(i));
      }
    }
    return grid;
  }

  /** Returns the key of an axis's edges in YODA 2. */
  static String edges(int axis) {
    return "Edges(A" + (axis + 1) + ")";
  }

  Histogram histogram() {
    Cells filled = new Cells(binning);
    for (int i = 0; i < rows.size(); i++) {
      double[] row = sums(i, binning.dimension());
      filled.put(cells.get(i), row[0], row[1], row[row.length - 1]);
    }
    double total = block.sum("Total").map(row -> row[row.length - 1]).orElse(Double.NaN);
    return EntryNotes.restore(filled, true, total, block.annotations()).withGaps(filled.missing());
  }

  /** YODA's variance is the unbiased one for weighted values. */
  Points profile() {
    BinMeans means = new BinMeans(binning, 0);
    int at = 2 + 2 * binning.dimension();
    for (int i = 0; i < rows.size(); i++) {
      double[] row = sums(i, binning.dimension() + 1);
      if (row[0] != 0) {
        double variance = (row[at + 1] * row[0] - row[at] * row[at]) / (row[0] * row[0] - row[1]);
        means.putMean(cells.get(i), row[at] / row[0], variance, row[0] * row[0] / row[1]);
      }
    }
    return means.toPoints();
  }

  Points estimates() {
    BinMeans means = new BinMeans(binning, Double.NaN);
    List<String> labels = block.list("ErrorLabels");
    for (int i = 0; i < rows.size(); i++) {
      ErrorSources errors = BlockType.errors(rows.get(i), labels);
      means.put(cells.get(i), rows.get(i)[0], errors.below(), errors.above());
    }
    return integers.isEmpty() ? means.toPoints() : atIntegers(means.toPoints());
  }

  /** Integers on an axis, such as beam energies, are positions rather than names of bins. */
  private Points atIntegers(Points binned) {
    PointRows points = new PointRows(binning.dimension());
    for (int bin = 0; bin < binned.size(); bin++) {
      if (Double.isNaN(binned.value(bin))) {
        continue;
      }
      for (int d = 0; d < binning.dimension(); d++) {
        int index = binning.index(bin, d);
        double[] positions = integers.get(d);
        Axis axis = binning.axis(d);
        if (positions == null) {
          points.between(d, axis.center(index), axis.edge(index), axis.edge(index + 1));
        } else {
          points.at(d, positions[index], 0, 0);
        }
      }
      points.value(binned.value(bin), binned.errorBelow(bin), binned.errorAbove(bin));
    }
    return points.toPoints();
  }

  private double[] sums(int i, int coordinates) {
    double[] row = rows.get(i);
    int least = 2 * coordinates + 3;
    if (row.length < least || row.length > least + coordinates * (coordinates - 1) / 2) {
      throw new BadInputException(
          "a row has " + Numbers.counted(row.length, "sum") + ", which does not fit its type");
    }
    return row;
  }

  private void add(int[] indices, double[] row) {
    cells.add(indices);
    rows.add(row);
  }
}
