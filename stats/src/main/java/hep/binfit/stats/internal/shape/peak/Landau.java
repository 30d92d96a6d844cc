package hep.binfit.stats.internal.shape.peak;

import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.LocationScaleShape;
import hep.binfit.stats.internal.shape.Peak;

/** amplitude phi(z) with z = (x - location) / scale, for Landau's density phi, as in ROOT. */
final class Landau extends LocationScaleShape implements Peak {
  private static final double MODE = -0.22278;
  private static final double TOP = 0.180656;
  private static final double FWHM = 4.01865;

  Landau() {
    super("landau", "amplitude", "location", "scale");
  }

  @Override
  public double curve(double z) {
    return LandauTable.derivative(1, z);
  }

  @Override
  public double slope(double z, double curve) {
    return LandauTable.derivative(2, z);
  }

  @Override
  public double secondDerivative(double z, double curve) {
    return LandauTable.derivative(3, z);
  }

  @Override
  public double primitive(double z, double curve) {
    return LandauTable.derivative(0, z) - (z > 0 && z < LandauTable.RIGHT ? 1 : 0);
  }

  @Override
  public double area() {
    return 1;
  }

  @Override
  public double[] like(Bump bump) {
    double scale = bump.width / FWHM;
    return new double[] {bump.height / TOP, bump.position - MODE * scale, scale};
  }

  @Override
  public Bump outline(double[] parameters) {
    return new Bump(
        parameters[0] * TOP, parameters[1] + MODE * parameters[2], FWHM * Math.abs(parameters[2]));
  }
}
