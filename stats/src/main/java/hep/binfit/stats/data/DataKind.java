package hep.binfit.stats.data;

import java.util.Locale;

/** What the numbers of some data are, which decides the statistics that apply to them. */
public enum DataKind {
  /** Poisson counts in bins, or those counts times one constant. */
  COUNTS,
  /** Sums of event weights in bins. */
  WEIGHTED,
  /** Counts or sums of weights, each divided by the size of its bin. */
  DENSITY,
  /** Measured values with Gaussian errors, such as ratios, which do not grow with a bin's size. */
  POINTS,
  /** Events less a background, with Gaussian errors. */
  SUBTRACTED,
  /** Passed of trials. */
  EFFICIENCY,
  /** Unbinned events. */
  VALUES;

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
