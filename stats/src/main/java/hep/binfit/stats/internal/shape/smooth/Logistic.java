package hep.binfit.stats.internal.shape.smooth;

/** plateau / (1 + exp(-z)) with z = (x - midpoint) / width. */
final class Logistic extends TurnOn {
  Logistic() {
    super("logistic");
  }

  @Override
  public double curve(double z) {
    return 1 / (1 + Math.exp(-z));
  }

  @Override
  public double slope(double z, double curve) {
    return curve * curve(-z);
  }

  @Override
  public double secondDerivative(double z, double curve) {
    return slope(z, curve) * (1 - 2 * curve);
  }

  @Override
  public double primitive(double z, double curve) {
    return Math.max(z, 0) + Math.log1p(Math.exp(-Math.abs(z)));
  }
}
