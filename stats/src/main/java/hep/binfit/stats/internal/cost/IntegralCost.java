package hep.binfit.stats.internal.cost;

/** The other part of the extended likelihood: twice the expected number of events. */
public final class IntegralCost extends Cost {
  private final double scale;
  private final double unit;

  /** Takes the sums of weights in the cells that tile the range, and the weights' factor. */
  public IntegralCost(double[] contents, double scale) {
    super(contents);
    this.scale = scale;
    unit = 1 / (scale * contents.length);
  }

  @Override
  public double term(int i, double mu) {
    return 2 * scale * mu;
  }

  @Override
  public double slope(int i, double mu) {
    return 2 * scale;
  }

  @Override
  public double curvature(int i, double mu) {
    return 0;
  }

  @Override
  public double information(int i, double mu) {
    return 0;
  }

  @Override
  public double slopeVariance(int i, double mu) {
    return 0;
  }

  @Override
  public double unit() {
    return unit;
  }
}
