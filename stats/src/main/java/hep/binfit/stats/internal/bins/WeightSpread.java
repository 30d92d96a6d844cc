package hep.binfit.stats.internal.bins;

import hep.binfit.stats.data.Histogram;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Estimates of c, the variance of the weights within a bin over their squared mean. Where more than
 * two moments matter, the weights are taken as log-normal.
 */
final class WeightSpread {
  private static final double MEDIAN_OF_CHI_SQUARE = 0.455;
  private static final int FEWEST_TERMS = 5;

  /** The scatter of a few bins may understate c by this factor. */
  static final double MARGIN = 3;

  private WeightSpread() {}

  /** From entries = (1 + c) (effective entries), pooled over the bins. */
  static double fromEntries(WeightedBins bins) {
    double[] w = bins.contents();
    double[] v = bins.variances();
    double effective = 0;
    int filled = 0;
    for (int i = 0; i < w.length; i++) {
      effective += BinContents.effective(w[i], v[i]);
      filled += v[i] > 0 ? 1 : 0;
    }
    return Math.max(0, bins.entries() - effective) / Math.max(1, effective - filled);
  }

  /** Without entries: ln r scatters with the variance (c + 3 c^2) / (effective entries). */
  static double fromRatios(WeightedBins bins) {
    double[] terms = secondDifferencesOfRatios(bins);
    Arrays.sort(terms);
    // One or two terms are as likely the shape of the weights as their scatter.
    return terms.length < 3 ? 0 : ofRatios(terms[terms.length / 2] / MEDIAN_OF_CHI_SQUARE);
  }

  /**
   * Returns the most of c that can come from the weights' sizes. The rest comes from their signs,
   * which cost effective entries but add no noise to V. ln(V / entries) scatters with the variance
   * ((1 + c)^4 - 1) / entries.
   */
  static double mostFromSizes(WeightedBins bins) {
    Histogram histogram = bins.histogram();
    IntToDoubleFunction entries = i -> histogram.binEntries(bins.bins()[i]);
    double[] terms =
        histogram.hasBinEntries()
            ? secondDifferences(bins, i -> bins.variances()[i] / entries.applyAsDouble(i), entries)
            : secondDifferencesOfRatios(bins);
    if (terms.length < FEWEST_TERMS) {
      return Double.POSITIVE_INFINITY;
    }
    // The mean, unlike the median, notices a few huge weights.
    double mean = Arrays.stream(terms).sum() / terms.length;
    return MARGIN * (histogram.hasBinEntries() ? Math.pow(1 + mean, 0.25) - 1 : ofRatios(mean));
  }

  private static double ofRatios(double scatter) {
    return (Math.sqrt(1 + 12 * scatter) - 1) / 6;
  }

  private static double[] secondDifferencesOfRatios(WeightedBins bins) {
    double[] r = bins.ratios();
    return secondDifferences(
        bins, i -> bins.contents()[i] > 0 ? r[i] : 0, i -> bins.contents()[i] * r[i]);
  }

  /** Squared second differences of a logarithm, each over its variance for 1/count in a bin. */
  private static double[] secondDifferences(
      WeightedBins bins, IntToDoubleFunction value, IntToDoubleFunction count) {
    int size = bins.bins().length;
    double[] logs = IntStream.range(0, size).mapToDouble(value).map(Math::log).toArray();
    double[] noise = IntStream.range(0, size).mapToDouble(count).map(n -> 1 / n).toArray();
    return IntStream.range(1, size - 1)
        .mapToDouble(
            i ->
                Math.pow(logs[i - 1] - 2 * logs[i] + logs[i + 1], 2)
                    / (noise[i - 1] + 4 * noise[i] + noise[i + 1]))
        .filter(Double::isFinite)
        .toArray();
  }
}
