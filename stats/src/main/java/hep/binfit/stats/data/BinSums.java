package hep.binfit.stats.data;

import hep.binfit.stats.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Running sums of histograms' cells, with their errors, entries, outflows and gaps. */
final class BinSums {
  private final Binning binning;

  /** The sums of weights, of their squares and of the entries. */
  private final double[][] sums;

  private final Map<List<Integer>, double[]> outflows = new LinkedHashMap<>();
  private final BitSet gaps = new BitSet();

  BinSums(Binning binning) {
    this.binning = binning;
    sums = Vectors.zeros(3, binning.size());
  }

  /** Returns the bin at some indices, or -1 if they lie outside. */
  int binOf(int[] indices) {
    for (int d = 0; d < indices.length; d++) {
      if (indices[d] < 0 || indices[d] >= binning.axis(d).bins()) {
        return -1;
      }
    }
    return binning.bin(indices);
  }

  /** Adds a multiple of a histogram of the same bins. */
  void add(Histogram source, double factor) {
    for (int bin = 0; bin < source.size(); bin++) {
      add(bin, source, bin, factor);
    }
    source.outflows().forEach(outflow -> add(outflow.indices(), outflow, factor));
  }

  void add(int[] indices, Histogram source, int bin, double factor) {
    int target = binOf(indices);
    if (target >= 0) {
      add(target, source, bin, factor);
    } else if (!source.isGap(bin)) {
      add(
          indices,
          new Outflow(
              indices,
              source.content(bin),
              source.sumOfSquaredWeights(bin),
              source.binEntries(bin)),
          factor);
    }
  }

  void add(int[] outside, Outflow cell, double factor) {
    double[] sum =
        outflows.computeIfAbsent(
            Arrays.stream(outside).boxed().collect(Collectors.toList()), key -> new double[3]);
    sum[0] += factor * cell.content();
    sum[1] += factor * factor * cell.sumOfSquaredWeights();
    sum[2] += cell.entries();
  }

  /** A bin that holds a gap is one. */
  Histogram histogram(boolean withErrors, boolean withEntries) {
    List<Outflow> cells = new ArrayList<>();
    outflows.forEach(
        (indices, sum) ->
            cells.add(
                new Outflow(indices.stream().mapToInt(i -> i).toArray(), sum[0], sum[1], sum[2])));
    Histogram histogram =
        Histogram.of(binning, sums[0]).withOutflows(cells).withGaps(gaps.stream().toArray());
    histogram = withErrors ? histogram.withSumsOfSquaredWeights(sums[1]) : histogram;
    return withEntries ? histogram.withBinEntries(sums[2]) : histogram;
  }

  private void add(int target, Histogram source, int bin, double factor) {
    sums[0][target] += factor * source.content(bin);
    sums[1][target] += factor * factor * source.sumOfSquaredWeights(bin);
    sums[2][target] += source.binEntries(bin);
    gaps.set(target, gaps.get(target) || source.isGap(bin));
  }
}
