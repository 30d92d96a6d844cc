package hep.binfit.stats.fit;

import java.util.Locale;

/** How a fit ended. Only {@link #CONVERGED} is valid; the warnings explain each of the others. */
public enum FitStatus {
  /** A minimum was reached, and its errors are defined. */
  CONVERGED,
  /** No minimum was reached. */
  NOT_CONVERGED,
  /** The data do not determine every free parameter. */
  UNDETERMINED,
  /** The Hessian is not positive definite, so there are no errors. */
  COVARIANCE_NOT_POSITIVE,
  /** The model is negative or undefined somewhere, or is 0 where there are events. */
  MODEL_IMPOSSIBLE;

  /** Returns the name in lower case with hyphens, such as {@code not-converged}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
