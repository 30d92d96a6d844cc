package hep.binfit.stats.limit;

import hep.binfit.stats.internal.text.Spelling;

/** Where a limit's probabilities come from. */
public enum LimitMethod {
  /** CLs from the asymptotic distributions of the likelihood ratio. */
  ASYMPTOTIC,
  /** CLs from toys. */
  TOYS,
  /** CLs from sums over all outcomes of a counting experiment. */
  CLS,
  /** Feldman and Cousins's interval for a counting experiment. */
  FELDMAN_COUSINS;

  @Override
  public String toString() {
    return Spelling.folded(name());
  }
}
