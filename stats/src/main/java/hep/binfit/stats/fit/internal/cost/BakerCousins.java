package hep.binfit.stats.fit.internal.cost;

/** The Poisson deviance 2 [mu - n + n ln(n / mu)] (Baker and Cousins, 1984). */
public final class BakerCousins extends CountCost {
  /** Takes counts, or sums of weights, which may be negative. */
  public BakerCousins(double[] counts) {
    super(counts);
  }

  @Override
  public double term(int i, double mu) {
    return deviance(observed[i], mu);
  }

  @Override
  public double slope(int i, double mu) {
    return devianceSlope(observed[i], mu);
  }

  @Override
  public double curvature(int i, double mu) {
    return devianceCurvature(observed[i], mu);
  }

  @Override
  public boolean rulesOut(int i, double mu) {
    return observed[i] != 0 && mu < TINY;
  }
}
