package hep.binfit.aida;

import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.BinContents;

/**
 * AIDA keeps ratios and efficiencies in ordinary histograms, with no mark. Their bins give them
 * away.
 */
final class Ratios {
  private static final double ROUNDING = 1e-4;

  private Ratios() {}

  /**
   * Tells whether {@code divide} made this from two histograms of counts. It gives a ratio r of n
   * entries the variance r^2 (1 + r) / n.
   */
  static boolean isRatioOfCounts(Histogram histogram) {
    boolean ratio = histogram.isWeighted();
    boolean filled = false;
    for (int i = 0; ratio && i < histogram.size(); i++) {
      double r = histogram.content(i);
      double excess = histogram.binEntries(i) * histogram.sumOfSquaredWeights(i) / (r * r) - 1;
      ratio = r == 0 || Math.abs(excess - r) <= ROUNDING * r;
      filled |= r != 0;
    }
    return ratio && filled;
  }

  /** Tells whether a bin's error is smaller than any weights allow. */
  static boolean hasBinThatIsNoSum(Histogram histogram) {
    return BinContents.hasBinThatIsNoSum(histogram, ROUNDING);
  }
}
