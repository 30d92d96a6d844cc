package hep.binfit.stats.internal.meaning;

import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.math.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The bins of a histogram that have an error: contents W, squared errors V and sizes d. */
final class FilledBins {
  /** A bin is empty within its error if W is below this many errors. */
  private static final double EMPTY = 0.99;

  private static final int BEST_BINS = 3;
  private static final double MISSING_SIGMAS = 3;

  final Histogram histogram;
  final double[] w;
  final double[] v;
  final double[] d;

  /** The number of bins that are no gaps. */
  final int measured;

  /** Whether a bin has a content but no error. */
  final boolean hasExactBin;

  FilledBins(Histogram histogram) {
    this.histogram = histogram;
    double[][] columns = Vectors.zeros(3, histogram.size());
    int count = 0;
    int present = 0;
    boolean exact = false;
    for (int bin = 0; bin < histogram.size(); bin++) {
      double content = histogram.content(bin);
      double variance = histogram.sumOfSquaredWeights(bin);
      if (!histogram.isGap(bin) && Double.isFinite(content + variance)) {
        present++;
        exact |= variance <= 0 && content != 0;
        if (variance > 0) {
          columns[0][count] = content;
          columns[1][count] = variance;
          columns[2][count++] = histogram.binning().volume(bin);
        }
      }
    }
    w = Arrays.copyOf(columns[0], count);
    v = Arrays.copyOf(columns[1], count);
    d = Arrays.copyOf(columns[2], count);
    measured = present;
    hasExactBin = exact;
  }

  IntStream indices() {
    return IntStream.range(0, w.length);
  }

  /**
   * Counts the bins that are empty within their errors, although V says that they hold many events.
   */
  long cancelled() {
    int[] best =
        indices()
            .filter(i -> w[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> v[i] / w[i] / w[i]))
            .limit(BEST_BINS)
            .mapToInt(i -> i)
            .toArray();
    if (best.length < BEST_BINS) {
      return negative();
    }
    double weight =
        Arrays.stream(best).mapToDouble(i -> v[i]).sum()
            / Arrays.stream(best).mapToDouble(i -> w[i]).sum();
    return indices()
        .filter(
            i ->
                w[i] != 0
                    && w[i] < EMPTY * Math.sqrt(v[i])
                    && v[i] / weight - w[i] > MISSING_SIGMAS * Math.sqrt(v[i]))
        .count();
  }

  long negative() {
    return indices().filter(i -> w[i] < 0).count();
  }
}
