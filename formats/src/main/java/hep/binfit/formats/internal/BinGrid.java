package hep.binfit.formats.internal;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A histogram's bins and outflows as one grid, as files store them. Along each axis the index -1 is
 * underflow and the number of bins is overflow.
 */
public final class BinGrid {
  private final Binning binning;
  private final double[] contents;
  private final double[] squares;
  private final double[] entries;
  private final BitSet given = new BitSet();
  private final Map<Long, Outflow> outflows = new HashMap<>();

  /** Starts with every cell empty. */
  public BinGrid(Binning binning) {
    this.binning = binning;
    contents = new double[binning.size()];
    squares = new double[binning.size()];
    entries = new double[binning.size()];
  }

  /** Returns the cells of a histogram. */
  public static BinGrid of(Histogram histogram) {
    BinGrid cells = new BinGrid(histogram.binning());
    for (int i = 0; i < histogram.size(); i++) {
      cells.contents[i] = histogram.content(i);
      cells.squares[i] = histogram.sumOfSquaredWeights(i);
      cells.entries[i] = histogram.binEntries(i);
    }
    histogram.outflows().forEach(cell -> cells.outflows.put(cells.key(cell.indices()), cell));
    return cells;
  }

  /** Returns how many cells a grid has, outflows included. */
  public static long count(Binning binning) {
    long count = 1;
    for (int d = 0; d < binning.dimension(); d++) {
      count *= binning.axis(d).bins() + 2;
    }
    return count;
  }

  /** Returns the indices of a cell, counting all cells with the first or the last axis fastest. */
  public static int[] indices(Binning binning, long cell, boolean firstFastest) {
    int[] indices = new int[binning.dimension()];
    long rest = cell;
    for (int i = 0; i < indices.length; i++) {
      int d = firstFastest ? i : indices.length - 1 - i;
      int cells = binning.axis(d).bins() + 2;
      indices[d] = (int) (rest % cells) - 1;
      rest /= cells;
    }
    return indices;
  }

  /** Returns the bin with these indices, or -1 for an outflow. Other indices are refused. */
  public static int bin(Binning binning, int[] indices) {
    int bin = 0;
    boolean inside = true;
    for (int d = 0; d < indices.length; d++) {
      int bins = binning.axis(d).bins();
      if (indices[d] < -1 || indices[d] > bins) {
        throw new BadInputException("there is no bin " + indices[d] + " among " + binning.axis(d));
      }
      inside &= indices[d] >= 0 && indices[d] < bins;
      bin = bin * bins + indices[d];
    }
    return inside ? bin : -1;
  }

  /** Sets a cell, refusing one that was set before. The entries are NaN if they are unknown. */
  public void put(int[] indices, double content, double sumOfSquares, double count) {
    int bin = bin(binning, indices);
    boolean repeated;
    if (bin < 0) {
      Outflow cell = new Outflow(indices, content, sumOfSquares, count);
      repeated = outflows.put(key(indices), cell) != null;
    } else {
      repeated = given.get(bin);
      given.set(bin);
      contents[bin] = content;
      squares[bin] = sumOfSquares;
      entries[bin] = count;
    }
    if (repeated) {
      throw new BadInputException(
          (bin < 0 ? "an outflow" : binning.describe(bin)) + " is given twice; give each bin once");
    }
  }

  /** Returns what is in a cell, be it a bin or an outflow. */
  public Outflow get(int[] indices) {
    int bin = bin(binning, indices);
    if (bin >= 0) {
      return new Outflow(indices, contents[bin], squares[bin], entries[bin]);
    }
    Outflow cell = outflows.get(key(indices));
    return cell == null ? new Outflow(indices, 0, 0, 0) : cell;
  }

  /** Returns the bins that were never set. */
  public int[] missing() {
    return IntStream.range(0, contents.length).filter(bin -> !given.get(bin)).toArray();
  }

  /** Returns the histogram, with or without its sums of squared weights and its bins' entries. */
  public Histogram toHistogram(boolean withSquares, boolean withEntries) {
    List<Outflow> cells = new ArrayList<>();
    for (Outflow cell : outflows.values()) {
      cells.add(
          new Outflow(
              cell.indices(),
              cell.content(),
              withSquares ? cell.sumOfSquaredWeights() : cell.content(),
              withEntries ? cell.entries() : Double.NaN));
    }
    Histogram histogram = Histogram.of(binning, contents).withOutflows(cells);
    histogram = withSquares ? histogram.withSumsOfSquaredWeights(squares) : histogram;
    return withEntries ? histogram.withBinEntries(entries) : histogram;
  }

  private long key(int[] indices) {
    long key = 0;
    for (int d = 0; d < indices.length; d++) {
      key = key * (binning.axis(d).bins() + 2) + indices[d] + 1;
    }
    return key;
  }
}
