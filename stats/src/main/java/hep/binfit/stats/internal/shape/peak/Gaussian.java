package hep.binfit.stats.internal.shape.peak;

import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.LocationScaleShape;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.Erfcx;

/** amplitude exp(-z^2 / 2) with z = (x - mean) / sigma. */
final class Gaussian extends LocationScaleShape implements Peak {
  static final Gaussian JAIDA = new Gaussian("g", "amplitude", "mean", "sigma");
  static final Gaussian ROOT = new Gaussian("gaus", "Constant", "Mean", "Sigma");

  private static final double AREA = Math.sqrt(2 * Math.PI);
  private static final double SQRT_HALF = Math.sqrt(0.5);

  private Gaussian(String name, String amplitude, String mean, String sigma) {
    super(name, amplitude, mean, sigma);
  }

  @Override
  public double curve(double z) {
    return Math.exp(-0.5 * z * z);
  }

  @Override
  public double slope(double z, double curve) {
    return -z * curve;
  }

  @Override
  public double secondDerivative(double z, double curve) {
    return (z * z - 1) * curve;
  }

  @Override
  public double primitive(double z, double curve) {
    double tail = curve == 0 ? 0 : 0.5 * AREA * curve * Erfcx.value(SQRT_HALF * Math.abs(z));
    return z > 0 ? -tail : tail;
  }

  @Override
  public double area() {
    return AREA;
  }

  @Override
  public void integrate(double[] z, double spacing, double[] curve, double[] areas) {
    double reach = GaussianGrid.reach(spacing);
    int first = 0;
    int last = areas.length;
    while (first < last && !(z[first] > -reach)) {
      first++;
    }
    while (last > first && !(z[last] < reach)) {
      last--;
    }
    if (first < last) {
      GaussianGrid.fill(z, spacing, curve, areas, first, last);
    }
    subtractPrimitives(z, curve, areas, 0, first);
    subtractPrimitives(z, curve, areas, last, areas.length);
  }

  @Override
  public boolean isEvenIn(int parameter) {
    return parameter == 2;
  }

  @Override
  public double[] defaults() {
    return new double[] {1, 0, 1};
  }

  @Override
  public double[] like(Bump bump) {
    return new double[] {bump.height, bump.position, bump.width / GAUSSIAN_FWHM};
  }

  @Override
  public Bump outline(double[] parameters) {
    return new Bump(parameters[0], parameters[1], GAUSSIAN_FWHM * Math.abs(parameters[2]));
  }

  /** For a whole Gaussian the moments are nearly the maximum-likelihood estimates. */
  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    return Arrays.asList(like(axes.get(0).byMoments()), like(axes.get(0).highest()));
  }
}
