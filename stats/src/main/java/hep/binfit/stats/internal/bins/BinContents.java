package hep.binfit.stats.internal.bins;

import hep.binfit.stats.data.Histogram;

/** What a bin's sums are worth, and signs that they are not what they are taken for. */
public final class BinContents {
  private static final double WHOLE_WITHIN = 1e-6;

  private BinContents() {}

  /** Tells whether a content is no count. A tiny one, such as a cross-section, is not 0. */
  public static boolean isFractional(double content) {
    return Math.abs(content - Math.rint(content)) > WHOLE_WITHIN * Math.min(1, Math.abs(content));
  }

  /**
   * Tells whether a bin breaks (sum w)^2 &le; n sum w^2 by more than this relative rounding. Any n
   * weights obey it, but a ratio or an efficiency need not.
   */
  public static boolean hasBinThatIsNoSum(Histogram histogram, double rounding) {
    for (int i = 0; histogram.isWeighted() && i < histogram.size(); i++) {
      double bound = histogram.binEntries(i) * histogram.sumOfSquaredWeights(i);
      if (bound > 0 && histogram.content(i) * histogram.content(i) > (1 + rounding) * bound) {
        return true;
      }
    }
    return false;
  }

  /** Returns a bin's effective entries, (sum w)^2 / sum w^2, or 0 if it is empty. */
  public static double effective(double content, double variance) {
    return variance > 0 ? content / variance * content : 0;
  }
}
