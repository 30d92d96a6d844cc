package hep.binfit.stats.internal.cost;

/** (y - mu)^2 / v with a variance v that comes with the data. A cell of variance 0 adds nothing. */
public final class LeastSquares extends Cost {
  private final double[] weights;
  private final double lowest;
  private final double unit;

  private LeastSquares(double[] values, double[] variances, double lowest, double unit) {
    super(values);
    this.lowest = lowest;
    this.unit = unit;
    weights = new double[values.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = variances[i] > 0 ? 1 / variances[i] : 0;
    }
  }

  /** Returns the cost of measured values, whose model may have any sign. */
  public static Cost ofPoints(double[] values, double[] variances) {
    return new LeastSquares(values, variances, Double.NEGATIVE_INFINITY, 0);
  }

  /** Returns Neyman's cost of a histogram, whose model must not be negative even in empty bins. */
  public static Cost ofContents(double[] contents, double[] variances, double unit) {
    return new LeastSquares(contents, variances, 0, unit);
  }

  @Override
  public double term(int i, double mu) {
    return weights[i] * (mu - observed[i]) * (mu - observed[i]);
  }

  @Override
  public double slope(int i, double mu) {
    return 2 * weights[i] * (mu - observed[i]);
  }

  @Override
  public double curvature(int i, double mu) {
    return 2 * weights[i];
  }

  @Override
  public double information(int i, double mu) {
    return 2 * weights[i];
  }

  @Override
  public double lowest() {
    return lowest;
  }

  @Override
  public double unit() {
    return unit;
  }
}
