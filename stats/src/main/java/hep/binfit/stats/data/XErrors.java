package hep.binfit.stats.data;

import hep.binfit.stats.internal.text.Spelling;
import java.util.Locale;

/**
 * What the errors in x of points mean to a fit. By default they are bins if they tile the axis, and
 * errors otherwise.
 */
public enum XErrors {
  /** Uncertainties, which add (error times slope)^2 to a point's variance, as in ROOT. */
  ERRORS,
  /** The ends of bins, over which the values are means. */
  BINS,
  /** Nothing: the values are the model's at the points. */
  IGNORE;

  /** Returns the meaning of this name, in any letter case. */
  public static XErrors parse(String name) {
    return Spelling.choice("meaning of errors in x", name, values());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
