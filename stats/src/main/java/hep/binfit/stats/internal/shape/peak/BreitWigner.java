package hep.binfit.stats.internal.shape.peak;

import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.LocationScaleShape;
import hep.binfit.stats.internal.shape.Peak;

/**
 * The Cauchy curve 1 / (1 + 4 z^2), whose scale is its full width. As {@code bw} the amplitude is
 * its height; as JAIDA's {@code lorentzian} it is its area.
 */
final class BreitWigner extends LocationScaleShape implements Peak {
  static final BreitWigner BY_HEIGHT = new BreitWigner("bw", "mean", "width", false);
  static final BreitWigner BY_AREA = new BreitWigner("lorentzian", "mu", "gamma", true);

  private final boolean density;
  private final double top;

  private BreitWigner(String name, String mean, String width, boolean density) {
    super(name, "amplitude", mean, width);
    this.density = density;
    top = density ? 2 / Math.PI : 1;
  }

  @Override
  public double curve(double z) {
    return top / (1 + 4 * z * z);
  }

  @Override
  public double slope(double z, double curve) {
    return -8 * z * curve * curve / top;
  }

  @Override
  public double secondDerivative(double z, double curve) {
    double unit = curve / top;
    return curve * unit * (128 * z * z * unit - 8);
  }

  @Override
  public double primitive(double z, double curve) {
    double tail = 0.5 * top * Math.atan(0.5 / Math.abs(z));
    return z > 0 ? -tail : tail;
  }

  @Override
  public double area() {
    return 0.5 * Math.PI * top;
  }

  @Override
  public boolean isDensity() {
    return density;
  }

  @Override
  public boolean isEvenIn(int parameter) {
    return parameter == 2;
  }

  @Override
  public double[] like(Bump bump) {
    return new double[] {bump.height * (density ? bump.width / top : 1), bump.position, bump.width};
  }

  @Override
  public Bump outline(double[] parameters) {
    double width = Math.abs(parameters[2]);
    return new Bump(parameters[0] * (density ? top / width : 1), parameters[1], width);
  }
}
