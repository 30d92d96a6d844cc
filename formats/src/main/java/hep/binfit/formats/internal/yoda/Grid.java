package hep.binfit.formats.internal.yoda;

import hep.binfit.formats.internal.BinGrid;
import hep.binfit.formats.internal.BinMeans;
import hep.binfit.formats.internal.BinRows;
import hep.binfit.formats.internal.Categories;
import hep.binfit.formats.internal.EntryNotes;
import hep.binfit.formats.internal.PointRows;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.text.Numbers;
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

  /** The discrete axes whose categories are numbers. */
  private final Map<Integer, Categories> positions = new HashMap<>();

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
  static Grid ofEdges(Block block, String types, List<Warning> warnings) {
    Axis[] axes = new Axis[types.length()];
    int[] extents = new int[axes.length];
    Map<Integer, Categories> discrete = new HashMap<>();
    for (int d = 0; d < axes.length; d++) {
      if (types.charAt(d) == 'D') {
        axes[d] = Axis.of(block.numbers(edges(d)));
        extents[d] = axes[d].bins() + 2;
      } else {
        Categories categories = new Categories(block.list(edges(d)), warnings);
        discrete.put(d, categories);
        axes[d] = categories.axis();
        extents[d] = categories.size() + 1;
      }
    }
    Grid grid = new Grid(block, Binning.of(axes));
    grid.positions.putAll(discrete);
    grid.positions.values().removeIf(categories -> !categories.areNumbers());
    long count = Arrays.stream(extents).asLongStream().reduce(1, (a, b) -> a * b);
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
        int index = rest % extents[d] - 1;
        Categories categories = discrete.get(d);
        indices[d] = categories == null ? index : categories.bin(index);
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
    BinGrid filled = new BinGrid(binning);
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

  Points estimates(List<Warning> warnings) {
    BinMeans means = new BinMeans(binning, Double.NaN);
    List<String> labels = block.list("ErrorLabels");
    for (int i = 0; i < rows.size(); i++) {
      double[] errors = BlockType.errors(rows.get(i), labels, warnings);
      means.put(cells.get(i), rows.get(i)[0], errors[0], errors[1]);
    }
    return positions.isEmpty() ? means.toPoints() : atPositions(means.toPoints(), warnings);
  }

  /**
   * An estimate at a number, such as a beam energy, holds there and not over a bin. The points keep
   * the order in which the axes list them.
   */
  private Points atPositions(Points binned, List<Warning> warnings) {
    PointRows points = new PointRows(binning.dimension());
    int[] sizes = new int[binning.dimension()];
    Arrays.setAll(
        sizes, d -> positions.containsKey(d) ? positions.get(d).size() : binning.axis(d).bins());
    int[] listed = new int[sizes.length];
    int[] cell = new int[sizes.length];
    int count = Arrays.stream(sizes).reduce(1, (a, b) -> a * b);
    for (int i = 0; i < count; i++) {
      for (int d = sizes.length - 1, rest = i; d >= 0; rest /= sizes[d--]) {
        Categories numbers = positions.get(d);
        listed[d] = rest % sizes[d];
        cell[d] = numbers == null ? listed[d] : numbers.bin(listed[d]);
      }
      int bin = BinGrid.bin(binning, cell);
      if (Double.isNaN(binned.value(bin))) {
        continue;
      }
      for (int d = 0; d < sizes.length; d++) {
        Categories numbers = positions.get(d);
        if (numbers == null) {
          points.in(d, binning.axis(d), cell[d]);
        } else {
          points.at(d, numbers.position(listed[d]), 0, 0);
        }
      }
      points.value(binned.value(bin), binned.errorBelow(bin), binned.errorAbove(bin));
    }
    return points.toPoints(warnings);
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
