package hep.binfit.stats.model.internal;

/** plateau / (1 + exp(-z)) with z = (x - midpoint) / width. */
final class Logistic extends TurnOn {
  Logistic() {
    super("logistic");
  }

  @Override
  double curve(double z) {
    return 1 / (1 + Math.exp(-z));
  }

  @Override
  double slope(double z, double curve) {
    return curve * curve(-z);
  }

  @Override
  double bend(double z, double curve) {
    return slope(z, curve) * (1 - 2 * curve);
  }

  @Override
  double primitive(double z, double curve) {
    return Math.max(z, 0) + Math.log1p(Math.exp(-Math.abs(z)));
  }
}
