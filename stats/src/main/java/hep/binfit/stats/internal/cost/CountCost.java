package hep.binfit.stats.internal.cost;

import hep.binfit.stats.internal.math.Vectors;

/** A cost of Poisson counts. */
public abstract class CountCost extends Cost {
  /** An expectation below this is raised to it, so that 1 / mu^2 stays finite. */
  static final double TINY = 1e-150;

  /**
   * An empty bin's weight 1 / mu would pin its expectation once that is near 0. For steps, mu
   * counts as at least this share of the unit. It changes the path, never the minimum.
   */
  static final double STEP_FLOOR = 1e-3;

  /** An empty bin below this share of the unit is at 0, where a constraint replaces its weight. */
  static final double AT_ZERO = 1e-7;

  private static final double LARGE_COUNT = 1e5;

  private final double unit;

  CountCost(double[] counts) {
    super(counts);
    double mean = Vectors.sum(counts) / counts.length;
    unit = mean > 0 && mean < 1 ? mean : 1;
  }

  /** Returns 2 [mu - n + n ln(|n| / mu)]. */
  static double deviance(double n, double mu) {
    if (n == 0) {
      return 2 * mu;
    }
    if (mu < 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (n > LARGE_COUNT && mu > 0.5 * n) {
      double excess = (mu - n) / n;
      return 2 * n * (excess - Math.log1p(excess));
    }
    return 2 * (mu - n + n * Math.log(Math.abs(n) / Math.max(mu, TINY)));
  }

  /** Returns the derivative of the deviance by mu. */
  static double devianceSlope(double n, double mu) {
    return n == 0 || mu < TINY ? 2 : 2 * (mu - n) / mu;
  }

  /** Returns the second derivative of the deviance by mu. */
  static double devianceCurvature(double n, double mu) {
    return n == 0 || mu < TINY ? 0 : 2 * n / mu / mu;
  }

  /** Returns 2 / mu, or 0 for an empty bin whose expectation is 0. */
  static double poissonInformation(double n, double mu, double unit) {
    return n == 0 && mu < AT_ZERO * unit ? 0 : 2 / Math.max(mu, TINY);
  }

  /** Returns 2 / mu, with the floor for empty bins. */
  static double poissonStepWeight(double n, double mu, double unit) {
    return 2 / Math.max(mu, n == 0 ? STEP_FLOOR * unit : TINY);
  }

  @Override
  public double information(int i, double mu) {
    return poissonInformation(observed[i], mu, unit);
  }

  @Override
  public double stepWeight(int i, double mu) {
    return poissonStepWeight(observed[i], mu, unit);
  }

  @Override
  public final double unit() {
    return unit;
  }
}
