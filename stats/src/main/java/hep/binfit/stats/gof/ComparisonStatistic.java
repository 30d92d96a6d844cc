package hep.binfit.stats.gof;

import hep.binfit.stats.internal.text.Spelling;
import java.util.Locale;

/** The statistic of a {@link Comparison}. */
public enum ComparisonStatistic {
  /** The pair statistic, which holds on sparse bins and for any weights. */
  CALIBRATED,
  /**
   * The chi-square of ROOT's {@code TH1::Chi2Test}, in the form that the {@link ComparisonKind}
   * says.
   */
  CHI2;

  /** Returns the statistic of this name, in any letter case. */
  public static ComparisonStatistic parse(String name) {
    return Spelling.choice("test", name, values());
  }

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
