package hep.binfit.stats.internal.cost;

/**
 * One pass of iterated weighted least squares (Dembinski, Schmelling and Waldi, 2019): (n - mu)^2 /
 * v with v frozen at the expectation mu0. The term's value at mu0 is subtracted, since one event in
 * a far tail makes it so large that nothing else would be resolved.
 */
public final class FrozenVariance extends DerivedCost {
  private final Cost likelihood;
  private final double[] frozenAt;
  private final double[] slopes;
  private final double[] weights;

  /** Makes room for a likelihood's variances. Unlike other costs, this one serves one thread. */
  public FrozenVariance(Cost likelihood) {
    super(likelihood);
    this.likelihood = likelihood;
    frozenAt = new double[observed.length];
    slopes = new double[frozenAt.length];
    weights = new double[frozenAt.length];
  }

  /** Freezes the variances at these expectations. */
  public void freezeAt(double[] expectations) {
    System.arraycopy(expectations, 0, frozenAt, 0, frozenAt.length);
    for (int i = 0; i < frozenAt.length; i++) {
      // These are 2 (mu0 - n) / v and 2 / v.
      slopes[i] = likelihood.slope(i, frozenAt[i]);
      weights[i] = likelihood.stepWeight(i, frozenAt[i]);
    }
  }

  @Override
  public double term(int i, double mu) {
    return (mu - frozenAt[i]) * (slopes[i] + 0.5 * weights[i] * (mu - frozenAt[i]));
  }

  @Override
  public double slope(int i, double mu) {
    return slopes[i] + weights[i] * (mu - frozenAt[i]);
  }

  @Override
  public double curvature(int i, double mu) {
    return weights[i];
  }
}
