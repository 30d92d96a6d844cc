package hep.binfit.stats.gof;

import hep.binfit.stats.internal.text.Spelling;
import java.util.Locale;

/** The statistic of a {@link GoodnessOfFit} test. The first three are Gagunashvili's. */
public enum GofStatistic {
  /** No bin is left out, and the weights' scale is free. Pearson's, for counts. */
  ALL_BINS("Gagunashvili's test over all bins"),
  /** For weights that are exactly the target density over the sampling density. */
  KNOWN("Gagunashvili's test with known normalisation"),
  /** For weights known up to a factor: the median over the bin that is left out. */
  UNKNOWN("Gagunashvili's test with unknown normalisation"),
  /** The usual chi-square with the bins' own errors. It rejects too often: for comparison only. */
  HEURISTIC("the heuristic chi-square"),
  /** Pearson's chi-square, for counts. */
  PEARSON("Pearson's chi-square"),
  /** The likelihood ratio of Baker and Cousins, for counts. */
  BAKER_COUSINS("the Baker-Cousins likelihood ratio"),
  /** The chi-square with Gaussian errors: the default for measured values and differences. */
  LEAST_SQUARES("least squares with the bins' own errors"),
  /**
   * The default, which holds on sparse bins and for any weights: the deviance given the fit, or the
   * pair statistic.
   */
  CALIBRATED("the deviance given the fit");

  private final String description;

  GofStatistic(String description) {
    this.description = description;
  }

  /** Returns the statistic of this name, in any letter case, ignoring hyphens and underscores. */
  public static GofStatistic parse(String name) {
    return Spelling.choice("test", name, values());
  }

  /** Returns the name in lower case, without an underscore. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace("_", "");
  }

  String description() {
    return description;
  }

  boolean isForCounts() {
    return this == PEARSON || this == BAKER_COUSINS;
  }

  /** Tells whether a bin is expected to hold its probability times the number of entries. */
  boolean trustsNormalization() {
    return this == KNOWN || this == HEURISTIC;
  }

  /** Returns the degrees of freedom that the test takes before any parameter is fitted. */
  int lostDegrees() {
    return this == UNKNOWN ? 2 : 1;
  }
}
