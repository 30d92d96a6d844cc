package hep.binfit.stats.internal.shape.peak;

import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * A decay with the lifetime tau that starts at the mean, folded with a Gaussian. Its area is the
 * amplitude. A negative tau puts the tail below the mean.
 */
final class ExpGauss implements Peak {
  private static final double SQRT_HALF = Math.sqrt(0.5);
  private static final double GAUSSIAN_TOP = 1 / Math.sqrt(2 * Math.PI);

  @Override
  public String name() {
    return "expgauss";
  }

  @Override
  public List<String> parameters() {
    return Arrays.asList("amplitude", "mean", "sigma", "tau");
  }

  @Override
  public double[] defaults() {
    return new double[] {1, 0, 1, 1};
  }

  @Override
  public boolean isEvenIn(int parameter) {
    return parameter == 2;
  }

  @Override
  public double[] like(Bump bump) {
    return withTail(bump, 1);
  }

  @Override
  public List<double[]> variants(Bump bump) {
    return Arrays.asList(withTail(bump, 1), withTail(bump, -1));
  }

  /** The side to which the data are skewed comes first. */
  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    Spectrum data = axes.get(0);
    double side = data.centroid() < data.quantile(0.5) ? -1 : 1;
    return Arrays.asList(
        withTail(data.byQuantiles(), side),
        withTail(data.highest(), side),
        withTail(data.byQuantiles(), -side));
  }

  @Override
  public Bump outline(double[] p) {
    double sigma = Math.abs(p[2]);
    double shift = p[3] * sigma / Math.hypot(sigma, Math.sqrt(Math.abs(p[3]) * sigma));
    double width = Math.hypot(GAUSSIAN_FWHM * sigma, p[3]);
    return Bump.ofArea(
        p[0], p[1] + Math.copySign(Math.min(Math.abs(shift), 2 * sigma), p[3]), width);
  }

  /**
   * With tau = 1.5 sigma, the top lies 0.85 sigma from the mean and is 0.27 / sigma high, and the
   * width is 3.3 sigma.
   */
  private static double[] withTail(Bump bump, double side) {
    double sigma = bump.width / 3.3;
    return new double[] {
      bump.height * sigma / 0.27, bump.position - side * 0.85 * sigma, sigma, side * 1.5 * sigma
    };
  }

  @Override
  public Kernel on(Cells cells) {
    return new Kernel(parameters().size(), cells) {
      private final double[] lower = new double[4];
      private final double[] upper = new double[4];

      @Override
      public void evaluate(double[] p) {
        for (int i = 0; i < values.length; i++) {
          if (cells.isIntegrated()) {
            int j = cells.indices(0)[i];
            double left = fill(cells.edges(0)[j], p, true, lower);
            double right = fill(cells.edges(0)[j + 1], p, true, upper);
            Arrays.setAll(
                upper,
                k -> Math.signum(p[3]) * (upper[k] - lower[k] + (k == 0 ? right - left : 0)));
          } else {
            fill(cells.centers(0)[i], p, false, upper);
          }
          for (int k = 0; k < upper.length; k++) {
            jacobian[k][i] = cells.factors()[i] * upper[k] * (k == 0 ? 1 : p[0]);
          }
          values[i] = p[0] * jacobian[0][i];
        }
      }
    };
  }

  /**
   * Fills in the curve f or its primitive, and then the derivatives by the mean, sigma and tau.
   * With the Gaussian g, tau f' = g - f. The heat equation gives the derivative by sigma, and a
   * change of scale that by tau.
   *
   * @return what the primitive leaves out beyond the mean, so that it keeps its precision in both
   *     tails
   */
  private static double fill(double x, double[] p, boolean primitive, double[] out) {
    double sigma = Math.abs(p[2]);
    double tau = Math.abs(p[3]);
    double u = Math.signum(p[3]) * (x - p[1]);
    double z = u / sigma;
    double ratio = sigma / tau;
    double bell = Math.exp(-0.5 * z * z);
    double f =
        0.5
            / tau
            * (z < ratio
                ? bell * Erfcx.value(SQRT_HALF * (ratio - z))
                : Math.exp(0.5 * ratio * ratio - u / tau) * Erfc.value(SQRT_HALF * (ratio - z)));
    double g = GAUSSIAN_TOP * bell / sigma;
    double slope = (g - f) / tau;
    double byU = primitive ? f : slope;
    double bySigma = primitive ? sigma * slope : (-z * g - sigma * slope) / tau;
    out[0] = primitive ? GAUSSIAN_TOP * Gaussian.JAIDA.primitive(z, bell) - tau * f : f;
    out[1] = -Math.signum(p[3]) * byU;
    out[2] = Math.signum(p[2]) * bySigma;
    out[3] = -((primitive ? 0 : f) + u * byU + sigma * bySigma) / p[3];
    return z > 0 ? 1 : 0;
  }
}
