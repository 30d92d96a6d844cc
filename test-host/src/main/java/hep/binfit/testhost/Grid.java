package hep.binfit.testhost;

import hep.aida.IAxis;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells of a histogram or profile, outflows included, the last axis fastest. */
public abstract class Grid extends Named {
  final HostAxis[] axes;
  final double[] sums;
  final double[] squares;
  final int[] fills;

  Grid(String path, String title, HostAxis... axes) {
    super(path, title);
    this.axes = axes;
    int cells = Stream.of(axes).mapToInt(axis -> axis.bins() + 2).reduce(1, (a, b) -> a * b);
    sums = new double[cells];
    squares = new double[cells];
    fills = new int[cells];
  }

  final void add(double weight, double... x) {
    int cell = 0;
    for (int d = 0; d < axes.length; d++) {
      cell = cell * (axes[d].bins() + 2) + axes[d].cellAt(x[d]);
    }
    sums[cell] += weight;
    squares[cell] += weight * weight;
    fills[cell]++;
  }

  final int cell(int... bins) {
    int cell = 0;
    for (int d = 0; d < axes.length; d++) {
      cell = cell * (axes[d].bins() + 2) + axes[d].cellOf(bins[d]);
    }
    return cell;
  }

  /** Returns the indices of every bin in range. */
  final List<int[]> bins() {
    List<int[]> all = List.of(new int[0]);
    for (HostAxis axis : axes) {
      List<int[]> longer = new ArrayList<>();
      for (int[] start : all) {
        for (int i = 0; i < axis.bins(); i++) {
          longer.add(IntStream.concat(IntStream.of(start), IntStream.of(i)).toArray());
        }
      }
      all = longer;
    }
    return all;
  }

  double height(int cell) {
    return sums[cell];
  }

  double error(int cell) {
    return Math.sqrt(squares[cell]);
  }

  /** Sets the cells from arrays with one level for each axis. */
  final void set(Object heights, Object errors, Object entries) {
    double[] h = flat(heights).toArray();
    double[] e = flat(errors).toArray();
    double[] n = flat(entries).toArray();
    for (int i = 0; i < sums.length; i++) {
      sums[i] = h[i];
      squares[i] = e[i] * e[i];
      fills[i] = (int) n[i];
    }
  }

  private static DoubleStream flat(Object array) {
    if (array instanceof Object[] rows) {
      return Stream.of(rows).flatMapToDouble(Grid::flat);
    }
    return array instanceof int[] counts
        ? IntStream.of(counts).asDoubleStream()
        : DoubleStream.of((double[]) array);
  }

  public int dimension() {
    return axes.length;
  }

  public int entries() {
    return bins().stream().mapToInt(bin -> fills[cell(bin)]).sum();
  }

  public int allEntries() {
    return IntStream.of(fills).sum();
  }

  public double sumBinHeights() {
    return bins().stream().mapToDouble(bin -> height(cell(bin))).sum();
  }

  public double maxBinHeight() {
    return bins().stream().mapToDouble(bin -> height(cell(bin))).max().orElseThrow();
  }

  public void scale(double factor) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] *= factor;
      squares[i] *= factor * factor;
    }
  }

  public IAxis axis() {
    return axes[0];
  }

  public IAxis xAxis() {
    return axes[0];
  }

  public IAxis yAxis() {
    return axes[1];
  }

  public IAxis zAxis() {
    return axes[2];
  }

  public int binEntries(int x) {
    return fills[cell(x)];
  }

  public int binEntries(int x, int y) {
    return fills[cell(x, y)];
  }

  public int binEntries(int x, int y, int z) {
    return fills[cell(x, y, z)];
  }

  public double binHeight(int x) {
    return height(cell(x));
  }

  public double binHeight(int x, int y) {
    return height(cell(x, y));
  }

  public double binHeight(int x, int y, int z) {
    return height(cell(x, y, z));
  }

  public double binError(int x) {
    return error(cell(x));
  }

  public double binError(int x, int y) {
    return error(cell(x, y));
  }

  public double binError(int x, int y, int z) {
    return error(cell(x, y, z));
  }
}
