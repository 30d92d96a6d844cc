package hep.binfit.stats.internal.cost;

/**
 * A statistic on the chi-square scale, as a sum over cells of a term that depends on the cell's
 * expectation mu. Immutable, but for {@link FrozenVariance}.
 */
public abstract class Cost {
  /** What was seen in each cell, in the units of mu. */
  final double[] observed;

  Cost(double[] observed) {
    this.observed = observed;
  }

  /** Returns a cell's term: infinite or NaN where mu is impossible. */
  public abstract double term(int i, double mu);

  /** Returns the term's derivative by mu. */
  public abstract double slope(int i, double mu);

  /** Returns the term's second derivative by mu. */
  public abstract double curvature(int i, double mu);

  /** Returns the expected curvature: 2 over the variance. */
  public abstract double information(int i, double mu);

  /** Returns the positive, finite weight that the solver steps with. */
  public double stepWeight(int i, double mu) {
    return information(i, mu);
  }

  /** Returns an estimate of the slope's variance, for the middle of a sandwich covariance. */
  public double slopeVariance(int i, double mu) {
    double slope = slope(i, mu);
    return slope * slope;
  }

  /** Returns the least mu allowed. */
  public double lowest() {
    return 0;
  }

  /** Returns the greatest mu allowed. */
  public double highest() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns a distance from the ends of mu that the data just resolve, such as one count. */
  public abstract double unit();

  /** Returns what was seen in a cell. */
  public final double observed(int i) {
    return observed[i];
  }

  /** Returns what was seen in all cells. The array is shared, and nobody changes it. */
  public final double[] observed() {
    return observed;
  }

  /** Returns the sum of the terms. */
  public double total(double[] mu) {
    double sum = 0;
    for (int i = 0; i < mu.length; i++) {
      sum += term(i, mu[i]);
    }
    return sum;
  }

  /** Fills in every cell's slope. */
  public void fillSlopes(double[] mu, double[] out) {
    for (int i = 0; i < mu.length; i++) {
      out[i] = slope(i, mu[i]);
    }
  }

  /** Fills in every cell's curvature. */
  public void fillCurvatures(double[] mu, double[] out) {
    for (int i = 0; i < mu.length; i++) {
      out[i] = curvature(i, mu[i]);
    }
  }

  /** Fills in every cell's step weight. */
  public void fillStepWeights(double[] mu, double[] out) {
    for (int i = 0; i < mu.length; i++) {
      out[i] = stepWeight(i, mu[i]);
    }
  }

  /** Tells whether the term is infinite in truth, and finite only through a floor under mu. */
  public boolean rulesOut(int i, double mu) {
    return false;
  }
}
