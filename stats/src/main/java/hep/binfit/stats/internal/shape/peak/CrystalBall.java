package hep.binfit.stats.internal.shape.peak;

import hep.binfit.stats.Interval;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A Gaussian of height {@code amplitude} that goes over into a power law at alpha standard
 * deviations below its mean, or above it if alpha is negative: ROOT's crystalball_function.
 */
final class CrystalBall implements Peak {
  private static final double USUAL_ALPHA = 1.2;
  private static final double USUAL_POWER = 3;
  private static final double HIGHEST_POWER = 1000;

  @Override
  public String name() {
    return "crystalball";
  }

  @Override
  public List<String> parameters() {
    return Arrays.asList("amplitude", "mean", "sigma", "alpha", "n");
  }

  @Override
  public double[] defaults() {
    return new double[] {1, 0, 1, 1, 2};
  }

  @Override
  public boolean isEvenIn(int parameter) {
    return parameter == 2;
  }

  /** Data with an exponential tail would draw n to infinity. */
  @Override
  public Interval usualLimits(int parameter) {
    return parameter == 4 ? Interval.of(Double.NEGATIVE_INFINITY, HIGHEST_POWER) : Interval.ALL;
  }

  @Override
  public boolean isTailPower(int parameter) {
    return parameter == 4;
  }

  @Override
  public Kernel on(Cells cells) {
    return new CrystalBallKernel(cells);
  }

  @Override
  public double[] like(Bump bump) {
    return withTail(bump, USUAL_ALPHA);
  }

  /** No fit can move the tail to the other side, so both are tried. */
  @Override
  public List<double[]> variants(Bump bump) {
    return Arrays.asList(like(bump), withTail(bump, -USUAL_ALPHA));
  }

  @Override
  public Bump outline(double[] parameters) {
    return new Bump(parameters[0], parameters[1], GAUSSIAN_FWHM * Math.abs(parameters[2]));
  }

  /** The side to which the data are skewed comes first. */
  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    Spectrum data = axes.get(0);
    double skew = data.quantile(0.02) + data.quantile(0.98) - 2 * data.quantile(0.5);
    double alpha = skew > 0 ? -USUAL_ALPHA : USUAL_ALPHA;
    List<double[]> guesses = new ArrayList<>();
    for (double side : new double[] {alpha, -alpha}) {
      guesses.add(withTail(data.byQuantiles(), side));
      guesses.add(withTail(data.highest(), side));
    }
    return guesses;
  }

  private static double[] withTail(Bump bump, double alpha) {
    return new double[] {
      bump.height, bump.position, bump.width / GAUSSIAN_FWHM, alpha, USUAL_POWER
    };
  }
}
