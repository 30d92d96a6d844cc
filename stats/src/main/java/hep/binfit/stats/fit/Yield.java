package hep.binfit.stats.fit;

import hep.binfit.stats.internal.text.Numbers;

/** The events, or the sum of weights, that one component of a model puts into the fit's range. */
public final class Yield {
  private final String component;
  private final double value;
  private final double error;

  Yield(String component, double value, double error) {
    this.component = component;
    this.value = value;
    this.error = error;
  }

  /** Returns the component's name. */
  public String component() {
    return component;
  }

  /** Returns the number of events. */
  public double value() {
    return value;
  }

  /** Returns the error, or NaN where it is undefined, as for a component at a limit. */
  public double error() {
    return error;
  }

  @Override
  public String toString() {
    return component + ": " + String.join(" +- ", Numbers.roundedToErrors(value, error));
  }
}
