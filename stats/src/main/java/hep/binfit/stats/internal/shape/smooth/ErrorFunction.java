package hep.binfit.stats.internal.shape.smooth;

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
  public double curve(double z) {
    return 0.5 * Erfc.value(-z * Math.sqrt(0.5));
  }

  @Override
  public double slope(double z, double curve) {
    return NORM * Math.exp(-0.5 * z * z);
  }

  @Override
  public double secondDerivative(double z, double curve) {
    return -z * slope(z, curve);
  }

  @Override
  public double primitive(double z, double curve) {
    return Math.max(0, z * curve + slope(z, curve));
  }
}
