package hep.binfit.stats.gof;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.internal.text.Doubt;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Merges neighbouring bins until a test is valid.
 *
 * <p>Each axis is cut wherever the slices since the last cut hold enough entries, and "enough"
 * grows from try to try. Neither the residuals nor the p-value have a say in where the cuts fall.
 */
final class BinMerger {
  static final Warning FAILED =
      Doubt.MERGE_FAILED.because("no merging of bins makes the test valid");

  private static final double FIRST_TARGET = 5;
  private static final double GROWTH = 1.25;

  private final BinGroups cells;
  private final double[][] columns;
  private final ToDoubleFunction<double[]> fullness;

  /**
   * Prepares to merge cells that are single bins.
   *
   * @param fullness how many entries some bins are worth, from the sums of the columns over them
   * @param columns quantities that add up, each with one value for each cell
   */
  BinMerger(BinGroups cells, ToDoubleFunction<double[]> fullness, double[]... columns) {
    this.cells = cells;
    this.columns = columns;
    this.fullness = fullness;
  }

  /** Returns the first grid on which the test is valid, or else the last on which it is defined. */
  <R extends TestResult> Optional<R> search(
      int fewestCells, Function<BinGroups, Optional<R>> test) {
    Optional<R> best = search(FIRST_TARGET, fewestCells, test);
    // With too few entries for a valid test, smaller groups may still give a defined one.
    return best.isPresent() ? best : search(FIRST_TARGET / 20, fewestCells, test);
  }

  private <R extends TestResult> Optional<R> search(
      double firstTarget, int fewestCells, Function<BinGroups, Optional<R>> test) {
    Optional<R> best = Optional.empty();
    BinGroups tried = cells;
    for (double target = firstTarget; Double.isFinite(target); target *= GROWTH) {
      BinGroups next = mergedTo(target);
      if (next.size() < fewestCells) {
        break;
      }
      if (next.binning().equals(tried.binning())) {
        continue;
      }
      tried = next;
      Optional<R> result = test.apply(next).filter(TestResult::isDefined);
      if (result.isPresent()) {
        best = result;
        if (result.get().isValid()) {
          break;
        }
      }
    }
    return best;
  }

  private BinGroups mergedTo(double target) {
    Binning binning = cells.binning();
    BitSet[] edges = new BitSet[binning.dimension()];
    for (int d = 0; d < edges.length; d++) {
      BitSet used = new BitSet();
      double[][] slices = new double[columns.length][binning.axis(d).bins()];
      for (int i = 0; i < cells.size(); i++) {
        int slice = binning.index(cells.bins()[i], d);
        used.set(slice);
        for (int c = 0; c < columns.length; c++) {
          slices[c][slice] += columns[c][i];
        }
      }
      edges[d] = cuts(slices, used, target);
    }
    return cells.keeping(edges);
  }

  /** What is left over before a hole in the range, or the end, joins the group next to it. */
  private BitSet cuts(double[][] slices, BitSet used, double target) {
    BitSet edges = new BitSet();
    double[] sums = new double[slices.length];
    int start = -1;
    int previousEnd = -1;
    for (int i = used.nextSetBit(0); i >= 0; i = used.nextSetBit(i + 1)) {
      if (start < 0) {
        start = i;
        edges.set(i);
      }
      for (int c = 0; c < sums.length; c++) {
        sums[c] += slices[c][i];
      }
      boolean full = fullness.applyAsDouble(sums) >= target;
      boolean last = i == used.length() - 1;
      if (full || last || (!used.get(i + 1) && previousEnd == start)) {
        if (!full && previousEnd >= 0) {
          edges.clear(previousEnd, start + 1);
        }
        previousEnd = i + 1;
        edges.set(previousEnd);
        start = -1;
        sums = new double[slices.length];
      }
    }
    return edges;
  }
}
