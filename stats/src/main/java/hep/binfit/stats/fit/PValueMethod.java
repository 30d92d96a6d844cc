package hep.binfit.stats.fit;

import hep.binfit.stats.internal.text.Spelling;
import java.util.Locale;

/** Where a fit's p-value comes from. */
public enum PValueMethod {
  /**
   * A test that holds on sparse and weighted bins: the deviance given the fit, or for weights the
   * pair statistic.
   */
  CALIBRATED,
  /**
   * The chi-square distribution of the statistic, or for a weighted likelihood of the all-bins
   * test.
   */
  CHI2;

  /** Returns the method of this name, in any letter case. */
  public static PValueMethod parse(String name) {
    return Spelling.choice("p-value", name, values());
  }

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
