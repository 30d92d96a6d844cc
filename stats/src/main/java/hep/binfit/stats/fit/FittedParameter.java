package hep.binfit.stats.fit;

import hep.binfit.stats.internal.text.Numbers;

/** One parameter after a fit. */
public final class FittedParameter {
  private final String name;
  private final double value;
  private final double error;
  private final boolean fixed;
  private final boolean atLimit;

  FittedParameter(String name, double value, double error, boolean fixed, boolean atLimit) {
    this.name = name;
    this.value = value;
    this.error = error;
    this.fixed = fixed;
    this.atLimit = atLimit;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the estimate. */
  public double value() {
    return value;
  }

  /** Returns the symmetric error: 0 if fixed, NaN at a limit or where it is undefined. */
  public double error() {
    return error;
  }

  /** Tells whether the parameter was fixed. */
  public boolean isFixed() {
    return fixed;
  }

  /** Tells whether it rests on a limit: its own, or the one that keeps the model possible. */
  public boolean isAtLimit() {
    return atLimit;
  }

  @Override
  public String toString() {
    String[] texts = Numbers.roundedToErrors(value, error);
    return name
        + " = "
        + texts[0]
        + (fixed ? " (fixed)" : atLimit ? " (at limit)" : " +- " + texts[1]);
  }
}
