package hep.binfit.stats.gof;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.UsableBins;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The bins of a test. Each is one of the data's chosen bins, or several neighbours merged. */
final class BinGroups {
  private final Binning source;
  private final int[] chosen;
  private final Binning binning;
  private final int[] bins;

  /** For each chosen bin of the source, the place in {@link #bins} of the cell that holds it. */
  private final int[] cellOf;

  private BinGroups(Binning source, int[] chosen, Binning binning, int[] bins, int[] cellOf) {
    this.source = source;
    this.chosen = chosen;
    this.binning = binning;
    this.bins = bins;
    this.cellOf = cellOf;
  }

  /** Chooses the bins in the range that pass a filter, one to a cell. */
  static BinGroups of(Histogram histogram, Range range, IntPredicate filter) {
    Binning binning = histogram.binning();
    int[] chosen = UsableBins.in(histogram, range, filter);
    int[] cellOf = new int[chosen.length];
    Arrays.setAll(cellOf, i -> i);
    return new BinGroups(binning, chosen, binning, chosen, cellOf);
  }

  /** Merges the chosen bins into the grid that keeps these edges of each axis. */
  BinGroups keeping(BitSet[] edges) {
    Axis[] axes = new Axis[edges.length];
    int[][] mergedIndex = new int[edges.length][];
    for (int d = 0; d < axes.length; d++) {
      Axis axis = source.axis(d);
      axes[d] = Axis.of(edges[d].stream().mapToDouble(axis::edge).toArray());
      mergedIndex[d] = new int[axis.bins()];
      for (int i = 0, index = -1; i < axis.bins(); i++) {
        index += edges[d].get(i) ? 1 : 0;
        mergedIndex[d][i] = index;
      }
    }
    int[] targets = new int[chosen.length];
    BitSet used = new BitSet();
    for (int i = 0; i < chosen.length; i++) {
      for (int d = 0; d < axes.length; d++) {
        targets[i] = targets[i] * axes[d].bins() + mergedIndex[d][source.index(chosen[i], d)];
      }
      used.set(targets[i]);
    }
    int[] merged = used.stream().toArray();
    Arrays.setAll(targets, i -> Arrays.binarySearch(merged, targets[i]));
    return merged.length == chosen.length
        ? this
        : new BinGroups(source, chosen, Binning.of(axes), merged, targets);
  }

  /** Keeps the cells whose bin in {@link #binning()} passes a filter. */
  BinGroups where(IntPredicate filter) {
    int[] kept = Arrays.stream(bins).filter(filter).toArray();
    int[] members =
        IntStream.range(0, chosen.length).filter(i -> filter.test(bins[cellOf[i]])).toArray();
    return new BinGroups(
        source,
        Arrays.stream(members).map(i -> chosen[i]).toArray(),
        binning,
        kept,
        Arrays.stream(members).map(i -> Arrays.binarySearch(kept, bins[cellOf[i]])).toArray());
  }

  Binning binning() {
    return binning;
  }

  /** Returns the bins of {@link #binning()} that are cells, in increasing order. */
  int[] bins() {
    return bins;
  }

  /** Returns the data's own bins that lie in the cells. */
  int[] sourceBins() {
    return chosen;
  }

  int size() {
    return bins.length;
  }

  boolean isMerged() {
    return !binning.equals(source);
  }

  /** Returns, for each cell, the sum of a value over the data's bins in it. */
  double[] sums(IntToDoubleFunction value) {
    double[] sums = new double[bins.length];
    for (int i = 0; i < chosen.length; i++) {
      sums[cellOf[i]] += value.applyAsDouble(chosen[i]);
    }
    return sums;
  }

  /** Puts the cells' values in their places among all bins, with NaN in the others. */
  double[] spread(double[] values) {
    return spread(values, Double.NaN);
  }

  /** Returns the data in {@link #binning()}. After a merge, a bin that is no cell is a gap. */
  Histogram merge(Histogram data) {
    if (!isMerged()) {
      return data;
    }
    BitSet gaps = new BitSet();
    gaps.set(0, binning.size());
    Arrays.stream(bins).forEach(gaps::clear);
    Histogram merged =
        Histogram.of(binning, spread(sums(data::content), 0))
            .withGaps(gaps.stream().toArray())
            .withTitles(data.titles());
    if (data.hasBinEntries()) {
      merged = merged.withBinEntries(spread(sums(data::binEntries), 0));
    }
    return data.isWeighted()
        ? merged.withSumsOfSquaredWeights(spread(sums(data::sumOfSquaredWeights), 0)).asWeighted()
        : merged;
  }

  /** Returns the cells of some data, given both before and after {@link #merge}. */
  WeightedBins weighted(Histogram data, Histogram merged) {
    WeightedBins unmerged = WeightedBins.of(data, chosen);
    return isMerged() ? unmerged.regrouped(merged, bins) : unmerged;
  }

  private double[] spread(double[] values, double elsewhere) {
    return Vectors.spread(values, bins, binning.size(), elsewhere);
  }
}
