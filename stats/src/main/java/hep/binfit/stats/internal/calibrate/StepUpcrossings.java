package hep.binfit.stats.internal.calibrate;

import hep.binfit.stats.Tails;
import hep.binfit.stats.internal.math.KronrodRule;
import hep.binfit.stats.internal.math.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The chance that a scan's T reaches a value anywhere, from that of an upcrossing between each pair
 * of neighbours. The signed roots of T are taken as unit Gaussians whose correlation is the cosine
 * of an angle. Immutable.
 */
public final class StepUpcrossings {
  private static final double LEAST_ANGLE = 1e-6;

  /** A value whose whole alternative is this few standard deviations from the null is skipped. */
  private static final double LEAST_REACH = 1e-6;

  /** Beyond so many standard deviations, a Gaussian adds nothing. */
  private static final double FAR = 9;

  private static final int PANELS = 8;
  private static final KronrodRule RULE = new KronrodRule(1);

  private final double[] reaches;
  private final double[] angles;

  /**
   * Takes, for each scanned value, how many standard deviations eta = 1 is from the null, and the
   * angle to the value before.
   */
  public StepUpcrossings(double[] reaches, double[] angles) {
    int[] kept = IntStream.range(0, reaches.length).filter(j -> reaches[j] > LEAST_REACH).toArray();
    this.reaches = Vectors.at(reaches, kept);
    this.angles = Vectors.at(angles, kept);
  }

  /**
   * Returns ln(1 - (1 - Q(a_1)) prod (1 - u / (1 - Q(a)))), with u the chance of a step from below
   * a to above b.
   */
  public double logPValue(double statistic) {
    if (statistic <= 0 || reaches.length == 0) {
      return 0;
    }
    // Since eta stops at 1, T needs a larger fluctuation where that is not far from the null.
    double[] levels =
        Arrays.stream(reaches)
            .map(h -> h * h >= statistic ? Math.sqrt(statistic) : (statistic + h * h) / (2 * h))
            .toArray();
    // Chances are in units of the largest tail, so that none underflows.
    double unit = Tails.logNormal(Arrays.stream(levels).min().orElse(0));
    double sum = tail(levels[0], unit);
    double logNone = Math.log1p(-Tails.normal(levels[0]));
    for (int j = 1; j < levels.length; j++) {
      double a = levels[j - 1];
      double b = levels[j];
      double angle = Math.max(LEAST_ANGLE, Math.min(Math.PI - LEAST_ANGLE, angles[j]));
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      double up =
          (tail(b, unit) - tail(a, unit)) / 2
              + owen(a, (b - a * cos) / (a * sin), unit)
              + owen(b, (a - b * cos) / (b * sin), unit);
      double step = Math.max(0, up) / (1 - Tails.normal(a));
      sum += step;
      logNone += Math.log1p(-step * Math.exp(unit));
    }
    return -logNone > Double.MIN_NORMAL / Math.ulp(1.0)
        ? Math.log(-Math.expm1(logNone))
        : unit + Math.log(sum);
  }

  private static double tail(double z, double unit) {
    return Math.exp(Tails.logNormal(z) - unit);
  }

  /**
   * Owen's T (Ann. Math. Stat. 27 (1956) 1075): the integral of exp(-h^2 (1 + x^2) / 2) / (2 pi (1
   * + x^2)) from 0 to k.
   */
  private static double owen(double h, double k, double unit) {
    if (k < 0) {
      return -owen(h, -k, unit);
    }
    if (k > 1) {
      return (tail(h, unit) + tail(k * h, unit)) / 2
          - tail(h, unit) * Tails.normal(k * h)
          - owen(k * h, 1 / k, unit);
    }
    double width = Math.min(k, FAR / h) / PANELS;
    double sum = 0;
    for (int panel = 0; panel < PANELS; panel++) {
      for (int node = 0; node < RULE.size(); node++) {
        double x = width * (panel + RULE.positions[0][node]);
        sum += RULE.weights[node] * Math.exp(-h * h * (1 + x * x) / 2 - unit) / (1 + x * x);
      }
    }
    return width * sum / (2 * Math.PI);
  }
}
