package hep.binfit.stats.internal.calibrate;

import hep.binfit.stats.internal.math.Vectors;

/**
 * Pearson's test on runs of neighbouring bins that each expect enough, as a rough check of a fit
 * that has no test of its own.
 */
public final class GroupedChiSquare {
  private GroupedChiSquare() {}

  /**
   * Tests counts against their expectations.
   *
   * @param least what a run must expect. The last one takes all that remains.
   * @param fitted the degrees of freedom to take off
   */
  public static Tested test(double[] counts, double[] mu, double least, int fitted) {
    double statistic = 0;
    int runs = 0;
    double left = Vectors.sum(mu);
    double excess = 0;
    double mean = 0;
    for (int i = 0; i < mu.length; i++) {
      excess += counts[i] - mu[i];
      mean += mu[i];
      left -= mu[i];
      if (mean >= least && (left >= least || i == mu.length - 1)) {
        statistic += excess * excess / mean;
        runs++;
        excess = 0;
        mean = 0;
      }
    }
    return Tested.chiSquare(statistic, runs - fitted);
  }
}
