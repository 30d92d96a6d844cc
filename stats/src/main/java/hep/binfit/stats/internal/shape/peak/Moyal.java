package hep.binfit.stats.internal.shape.peak;

import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.LocationScaleShape;
import hep.binfit.stats.internal.shape.Peak;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;

/** amplitude exp(-(z + exp(-z)) / 2) / sqrt(2 pi) with z = (x - mean) / sigma. */
final class Moyal extends LocationScaleShape implements Peak {
  private static final double NORM = 1 / Math.sqrt(2 * Math.PI);
  private static final double TOP = NORM * Math.exp(-0.5);
  private static final double FWHM = 3.5908;

  Moyal() {
    super("moyal", "amplitude", "mean", "sigma");
  }

  @Override
  public double curve(double z) {
    return NORM * Math.exp(-0.5 * (z + Math.exp(-z)));
  }

  @Override
  public double slope(double z, double curve) {
    return curve == 0 ? 0 : 0.5 * (Math.exp(-z) - 1) * curve;
  }

  @Override
  public double secondDerivative(double z, double curve) {
    double e = Math.exp(-z);
    return curve == 0 ? 0 : (0.25 * (e - 1) * (e - 1) - 0.5 * e) * curve;
  }

  @Override
  public double primitive(double z, double curve) {
    double u = Math.sqrt(0.5) * Math.exp(-0.5 * z);
    return z > 0 ? -Erf.value(u) : Erfc.value(u);
  }

  @Override
  public double area() {
    return 1;
  }

  @Override
  public double[] like(Bump bump) {
    return new double[] {bump.height / TOP, bump.position, bump.width / FWHM};
  }

  @Override
  public Bump outline(double[] parameters) {
    return new Bump(parameters[0] * TOP, parameters[1], FWHM * Math.abs(parameters[2]));
  }
}
