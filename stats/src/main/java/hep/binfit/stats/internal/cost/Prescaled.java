package hep.binfit.stats.internal.cost;

import java.util.Arrays;

/**
 * An efficiency mu whose failing events weigh k times its passing ones, as when only one failure in
 * k is recorded. Of the recorded events the share q = k mu / (1 - mu + k mu) passes, and q has the
 * binomial cost.
 */
public final class Prescaled extends Cost {
  private final Cost recorded;
  private final double k;

  private Prescaled(Cost recorded, double k) {
    super(Arrays.stream(recorded.observed).map(q -> q / (q + k * (1 - q))).toArray());
    this.recorded = recorded;
    this.k = k;
  }

  /** Returns the cost of the efficiency, given that of the recorded events. */
  public static Cost of(Cost recorded, double k) {
    return k == 1 ? recorded : new Prescaled(recorded, k);
  }

  @Override
  public double term(int i, double mu) {
    return recorded.term(i, q(mu));
  }

  @Override
  public double slope(int i, double mu) {
    return recorded.slope(i, q(mu)) * dq(mu);
  }

  @Override
  public double curvature(int i, double mu) {
    double second = -2 * (k - 1) * dq(mu) / denominator(mu);
    return recorded.curvature(i, q(mu)) * dq(mu) * dq(mu) + recorded.slope(i, q(mu)) * second;
  }

  @Override
  public double information(int i, double mu) {
    return recorded.information(i, q(mu)) * dq(mu) * dq(mu);
  }

  @Override
  public double stepWeight(int i, double mu) {
    return recorded.stepWeight(i, q(mu)) * dq(mu) * dq(mu);
  }

  @Override
  public double slopeVariance(int i, double mu) {
    return recorded.slopeVariance(i, q(mu)) * dq(mu) * dq(mu);
  }

  @Override
  public double highest() {
    return 1;
  }

  @Override
  public double unit() {
    return recorded.unit() * Math.min(k, 1 / k);
  }

  @Override
  public boolean rulesOut(int i, double mu) {
    return recorded.rulesOut(i, q(mu));
  }

  /** Beyond 0 and 1, q goes on straight, so that the solver meets a bound and no pole. */
  private double q(double mu) {
    double inside = Math.max(0, Math.min(1, mu));
    return k * inside / denominator(mu) + (mu - inside) * dq(mu);
  }

  private double dq(double mu) {
    return k / (denominator(mu) * denominator(mu));
  }

  private double denominator(double mu) {
    return 1 + (k - 1) * Math.max(0, Math.min(1, mu));
  }
}
