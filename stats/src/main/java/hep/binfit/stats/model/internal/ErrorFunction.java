package hep.binfit.stats.model.internal;

import org.apache.commons.numbers.gamma.Erfc;

/**
 * plateau (1 + erf(z / sqrt 2)) / 2 with z = (x - midpoint) / width: a step seen with a Gaussian
 * resolution, whose standard deviation is the width.
 */
final class ErrorFunction extends TurnOn {
  private static final double NORM = 1 / Math.sqrt(2 * Math.PI);

  ErrorFunction() {
    super("erf");
  }

  @Override
  double curve(double z) {
    return 0.5 * Erfc.value(-z * Math.sqrt(0.5));
  }

  @Override
  double slope(double z, double curve) {
    return NORM * Math.exp(-0.5 * z * z);
  }

  @Override
  double bend(double z, double curve) {
    return -z * slope(z, curve);
  }

  @Override
  double primitive(double z, double curve) {
    return Math.max(0, z * curve + slope(z, curve));
  }
}
