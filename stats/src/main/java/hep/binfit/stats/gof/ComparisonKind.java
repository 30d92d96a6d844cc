package hep.binfit.stats.gof;

import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.text.Spelling;
import java.util.Locale;

/** Which of two compared histograms are unweighted (U) and which weighted (W). */
public enum ComparisonKind {
  /** Both hold counts. */
  UU("two unweighted histograms"),
  /** One holds counts and the other sums of weights, in either order. */
  UW("an unweighted and a weighted histogram"),
  /** Both hold sums of weights. */
  WW("two weighted histograms");

  private final String description;

  ComparisonKind(String description) {
    this.description = description;
  }

  /** Returns the kind of this name, in any letter case. */
  public static ComparisonKind parse(String name) {
    return Spelling.choice("kind", name, values());
  }

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  static ComparisonKind of(Histogram first, Histogram second) {
    if (first.isWeighted() != second.isWeighted()) {
      return UW;
    }
    return first.isWeighted() ? WW : UU;
  }

  String description() {
    return description;
  }
}
