package hep.binfit.stats.internal.cost;

/** The deviance with 1/2 added to n and to mu: chi2_P of Almeida, Barbi and do Vale (2000). */
public final class Almeida extends CountCost {
  /** Takes counts. */
  public Almeida(double[] counts) {
    super(counts);
  }

  @Override
  public double term(int i, double mu) {
    return deviance(observed[i] + 0.5, mu + 0.5);
  }

  @Override
  public double slope(int i, double mu) {
    return devianceSlope(observed[i] + 0.5, mu + 0.5);
  }

  @Override
  public double curvature(int i, double mu) {
    return devianceCurvature(observed[i] + 0.5, mu + 0.5);
  }

  @Override
  public double information(int i, double mu) {
    return 2 / (mu + 0.5);
  }

  @Override
  public double stepWeight(int i, double mu) {
    return information(i, mu);
  }

  @Override
  public double slopeVariance(int i, double mu) {
    return information(i, mu) * information(i, mu) * mu;
  }
}
