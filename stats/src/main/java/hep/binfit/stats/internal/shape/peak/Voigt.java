package hep.binfit.stats.internal.shape.peak;

import hep.binfit.stats.Interval;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.numeric.Integrand;
import hep.binfit.stats.internal.shape.numeric.Pointwise;
import java.util.Arrays;
import java.util.List;

/**
 * amplitude times the convolution of a Gaussian and a Cauchy curve of full width {@code width},
 * with unit area, as ROOT's TMath::Voigt.
 */
final class Voigt implements Peak, Pointwise {
  @Override
  public String name() {
    return "voigt";
  }

  @Override
  public List<String> parameters() {
    return Arrays.asList("amplitude", "mean", "sigma", "width");
  }

  @Override
  public boolean isEvenIn(int parameter) {
    return parameter >= 2;
  }

  /** The curve has a kink at width 0, where no solver could settle without a limit. */
  @Override
  public Interval usualLimits(int parameter) {
    return parameter == 3 ? Interval.of(0, Double.POSITIVE_INFINITY) : Interval.ALL;
  }

  @Override
  public Integrand integrand(int block) {
    return new Curve();
  }

  /** Gives the Gaussian and the Cauchy curve about the same full width. */
  @Override
  public double[] like(Bump bump) {
    double width = bump.width / fullWidth(1 / GAUSSIAN_FWHM, 1);
    double sigma = width / GAUSSIAN_FWHM;
    return new double[] {bump.height / top(sigma, width), bump.position, sigma, width};
  }

  @Override
  public Bump outline(double[] parameters) {
    double sigma = Math.abs(parameters[2]);
    double width = Math.abs(parameters[3]);
    return new Bump(parameters[0] * top(sigma, width), parameters[1], fullWidth(sigma, width));
  }

  private static double top(double sigma, double width) {
    VoigtProfile profile = new VoigtProfile();
    profile.evaluate(0, sigma, width / 2);
    return profile.value;
  }

  /** The approximation of Olivero and Longbothum (1977). */
  private static double fullWidth(double sigma, double width) {
    return 0.5346 * width + Math.hypot(Math.sqrt(0.2166) * width, GAUSSIAN_FWHM * sigma);
  }

  private static final class Curve implements Integrand {
    private final VoigtProfile profile = new VoigtProfile();
    private final double[] p = new double[4];

    @Override
    public double[] prepare(double[] parameters, boolean withDerivatives) {
      System.arraycopy(parameters, 0, p, 0, p.length);
      return new double[] {p[1]};
    }

    @Override
    public void evaluate(double[][] x, int count, double[] values, double[][] derivatives) {
      for (int i = 0; i < count; i++) {
        profile.evaluate(x[0][i] - p[1], Math.abs(p[2]), Math.abs(p[3]) / 2);
        values[i] = p[0] * profile.value;
        if (derivatives.length > 0) {
          derivatives[0][i] = profile.value;
          derivatives[1][i] = -p[0] * profile.slope;
          // A convolution with a Gaussian obeys the heat equation.
          derivatives[2][i] = p[0] * p[2] * profile.curvature;
          derivatives[3][i] = p[0] * (p[3] < 0 ? -0.5 : 0.5) * profile.byHalfWidth;
        }
      }
    }
  }
}
