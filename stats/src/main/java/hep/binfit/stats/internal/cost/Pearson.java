package hep.binfit.stats.internal.cost;

/** Pearson's (n - mu)^2 / mu. */
public final class Pearson extends CountCost {
  /** Keeps 1 / mu^3 finite. */
  private static final double LEAST = 1e-80;

  /** Takes counts. */
  public Pearson(double[] counts) {
    super(counts);
  }

  @Override
  public double term(int i, double mu) {
    double n = observed[i];
    return n == 0
        ? mu
        : mu < 0 ? Double.POSITIVE_INFINITY : (n - mu) * (n - mu) / Math.max(mu, LEAST);
  }

  @Override
  public double slope(int i, double mu) {
    double ratio = observed[i] / Math.max(mu, LEAST);
    return 1 - ratio * ratio;
  }

  @Override
  public double curvature(int i, double mu) {
    double ratio = observed[i] / Math.max(mu, LEAST);
    return 2 * ratio * ratio / Math.max(mu, LEAST);
  }

  /** Gauss-Newton's weight for the residual (n - mu) / sqrt(mu). */
  @Override
  public double stepWeight(int i, double mu) {
    double mean = 0.5 * (1 + observed[i] / Math.max(mu, LEAST));
    return mean * mean * super.stepWeight(i, Math.max(mu, LEAST));
  }

  @Override
  public boolean rulesOut(int i, double mu) {
    return observed[i] != 0 && mu < LEAST;
  }
}
