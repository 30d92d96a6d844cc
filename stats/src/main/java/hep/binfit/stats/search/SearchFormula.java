package hep.binfit.stats.search;

import hep.binfit.stats.internal.text.Spelling;
import java.util.Locale;

/** How a search turns its largest T into a global p-value. */
public enum SearchFormula {
  /**
   * From the exact chance of an upcrossing in each step of the scan. The default of a bump hunt.
   */
  STEPS,
  /** From the upcrossings of a low level, as in Algeri, Conrad and van Dyk (2016). */
  PAPER;

  /** Returns the formula of this name, in any letter case. */
  public static SearchFormula parse(String name) {
    return Spelling.choice("formula", name, values());
  }

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
