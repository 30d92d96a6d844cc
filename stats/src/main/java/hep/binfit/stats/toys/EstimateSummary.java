package hep.binfit.stats.toys;

import hep.binfit.stats.data.Histogram;

/** How one method estimated one parameter or yield, over the toys whose fit was valid. */
public final class EstimateSummary {
  private final StudyQuantity quantity;
  private final Tally tally;

  EstimateSummary(StudyQuantity quantity, Tally tally) {
    this.quantity = quantity;
    this.tally = tally;
  }

  /** Returns the parameter's name, or for a yield the component's. */
  public String name() {
    return quantity.name;
  }

  /** Returns the true value. */
  public double truth() {
    return quantity.truth;
  }

  /** Returns the mean estimate less the true value. */
  public double bias() {
    return estimates().mean() - truth();
  }

  /** Returns the Monte-Carlo error of the bias. */
  public double biasError() {
    return estimates().errorOfMean();
  }

  /** Returns the estimates' standard deviation. */
  public double spread() {
    return estimates().standardDeviation();
  }

  /** Returns the mean of the errors that the fits reported. It should equal the spread. */
  public double meanError() {
    return tally.moments(quantity.errors).mean();
  }

  /** Returns the moments of (estimate - truth)/error, which should have mean 0 and width 1. */
  public Moments pulls() {
    return tally.moments(quantity.pulls);
  }

  /** Returns the share of one-sigma intervals that held the true value. It should be 0.683. */
  public double coverage() {
    return (double) tally.count(quantity.covered) / (double) tally.succeeded();
  }

  /** Returns the Monte-Carlo error of the coverage. */
  public double coverageError() {
    return tally.errorOfShare(quantity.covered, tally.succeeded());
  }

  /** Returns how many fits gave no symmetric error, as on a limit. They have no pull. */
  public long withoutError() {
    return tally.succeeded() - pulls().count();
  }

  /** Returns the estimates, on an axis of about eight errors each side of the true value. */
  public Histogram distribution() {
    return tally.histogram(quantity.values, quantity.axis);
  }

  /** Returns the pulls, from -5 to 5. */
  public Histogram pullDistribution() {
    return tally.histogram(quantity.pulls, StudyQuantity.PULLS);
  }

  /** Returns the name, marked if it is a yield's. */
  String label() {
    return quantity.isYield ? "yield of " + name() : name();
  }

  private Moments estimates() {
    return tally.moments(quantity.values);
  }
}
