package hep.binfit.stats.internal.meaning;

import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.math.Vectors;

/** What the sums over a histogram's fills say of how it was made. */
enum Origin {
  /** Filled event by event, and perhaps scaled, added or rebinned since. */
  FILLED,
  /** Divided, subtracted or scaled by width, after which ROOT takes the sums from the bins. */
  COMPUTED,
  /** Set bin by bin, or from a format without such sums. */
  UNKNOWN;

  private static final double SAME_SQUARES = 1e-3;
  private static final double SAME_ENTRIES = 1e-5;
  private static final double SAME_MOMENT = 1e-7;

  static Origin of(FilledBins bins) {
    Histogram histogram = bins.histogram;
    double[] sums = histogram.traces().fillSums();
    double total = histogram.total();
    double squares = Vectors.sum(bins.v);
    double entries = histogram.entries().orElse(Double.NaN);
    if (sums[0] == 0 || !(Math.abs(sums[1] - squares) <= SAME_SQUARES * squares)) {
      return UNKNOWN;
    }
    if (Math.abs(entries * squares - total * total) <= SAME_ENTRIES * total * total) {
      return COMPUTED;
    }
    double moment = 0;
    double size = 0;
    for (int bin = 0; bin < histogram.size(); bin++) {
      double term = histogram.content(bin) * histogram.binning().center(bin, 0);
      moment += term;
      size += Math.abs(term);
    }
    double effective = bins.indices().mapToDouble(i -> bins.w[i] / bins.v[i] * bins.w[i]).sum();
    boolean atCenters = Math.abs(sums[2] - moment) <= SAME_MOMENT * size;
    return !atCenters && entries == Math.rint(entries) && effective <= entries * (1 + Proofs.SAME)
        ? FILLED
        : UNKNOWN;
  }
}
