package hep.binfit.stats.internal.cost;

import hep.binfit.stats.internal.math.Vectors;

/** (y - mu)^2 / v with a variance v that comes with the data. A cell of variance 0 adds nothing. */
public final class LeastSquares extends Cost {
  // Where the model lies above the value, and where below.
  private final double[] weights;
  private final double[] weightsBelow;
  private final double lowest;
  private final double unit;

  private LeastSquares(
      double[] values, double[] above, double[] below, double lowest, double unit) {
    super(values);
    this.lowest = lowest;
    this.unit = unit;
    weights = inverses(above);
    weightsBelow = below == above ? weights : inverses(below);
  }

  /**
   * Returns the cost of measured values, whose model may have any sign. A point has the variance of
   * the side on which the model lies.
   */
  public static Cost ofPoints(double[] values, double[] above, double[] below) {
    return new LeastSquares(values, above, below, Double.NEGATIVE_INFINITY, 0);
  }

  /** Returns Neyman's cost of a histogram, whose model must not be negative even in empty bins. */
  public static Cost ofContents(double[] contents, double[] variances, double unit) {
    return new LeastSquares(contents, variances, variances, 0, unit);
  }

  @Override
  public double term(int i, double mu) {
    return weight(i, mu) * (mu - observed[i]) * (mu - observed[i]);
  }

  @Override
  public double slope(int i, double mu) {
    return 2 * weight(i, mu) * (mu - observed[i]);
  }

  @Override
  public double curvature(int i, double mu) {
    return 2 * weight(i, mu);
  }

  @Override
  public double information(int i, double mu) {
    return 2 * weight(i, mu);
  }

  @Override
  public double lowest() {
    return lowest;
  }

  @Override
  public double unit() {
    return unit;
  }

  private double weight(int i, double mu) {
    return mu > observed[i] ? weights[i] : weightsBelow[i];
  }

  private static double[] inverses(double[] variances) {
    return Vectors.of(variances.length, i -> variances[i] > 0 ? 1 / variances[i] : 0);
  }
}
