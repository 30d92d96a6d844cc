package hep.binfit.stats.internal.cost;

/**
 * Rough least squares that is finite for any mu, with a penalty for leaving the allowed values. It
 * leads from start values at which the real cost is undefined to some at which it is defined.
 */
public final class Relaxed extends DerivedCost {
  private final double[] weights;
  private final double stiffness;
  private final double floor;
  private final double ceiling;

  /** Stands in for a cost. Outside the allowed values it is steeper by the stiffness. */
  public Relaxed(Cost cost, double stiffness) {
    super(cost);
    this.stiffness = stiffness;
    floor = cost.lowest() + 0.1 * cost.unit();
    ceiling = cost.highest() - 0.1 * cost.unit();
    weights = new double[observed.length];
    for (int i = 0; i < weights.length; i++) {
      double inside = Math.max(floor + cost.unit(), Math.min(ceiling - cost.unit(), observed[i]));
      weights[i] = cost.stepWeight(i, inside);
      weights[i] = weights[i] > 0 ? weights[i] : 1 / (inside * cost.unit());
    }
  }

  @Override
  public double term(int i, double mu) {
    double residual = mu - observed[i];
    return 0.5 * weights[i] * (residual * residual + stiffness * beyond(mu) * beyond(mu));
  }

  @Override
  public double slope(int i, double mu) {
    return weights[i] * (mu - observed[i] + stiffness * beyond(mu));
  }

  @Override
  public double curvature(int i, double mu) {
    return weights[i] * (beyond(mu) == 0 ? 1 : 1 + stiffness);
  }

  @Override
  public double lowest() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public double highest() {
    return Double.POSITIVE_INFINITY;
  }

  private double beyond(double mu) {
    return mu < floor ? mu - floor : mu > ceiling ? mu - ceiling : 0;
  }
}
