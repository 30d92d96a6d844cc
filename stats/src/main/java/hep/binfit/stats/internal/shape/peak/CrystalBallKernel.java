package hep.binfit.stats.internal.shape.peak;

import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.smooth.ExponentialKernel;

/**
 * Evaluates the Crystal Ball function at points, or over bins in closed form.
 *
 * <p>z is mirrored so that the tail lies below -a, with a = |alpha|. There the curve is exp(-a^2 /
 * 2 - n L) with L = ln(1 + a (-z - a) / n). With q = 1 - exp(-L), its logarithm has the derivatives
 * -q (a + n / a) by a, and q - L by n.
 */
final class CrystalBallKernel extends Kernel {
  private final Cells cells;
  private double a;
  private double n;
  private double junction;

  // Over one cell: the curve, and the curve times q and times L - q.
  private double plain;
  private double timesQ;
  private double timesRest;

  CrystalBallKernel(Cells cells) {
    super(5, cells);
    this.cells = cells;
  }

  @Override
  public void evaluate(double[] p) {
    double sigma = Math.abs(p[2]);
    double side = p[3] < 0 ? -1 : 1;
    a = Math.abs(p[3]);
    n = p[4];
    junction = Math.exp(-0.5 * a * a);
    for (int i = 0; i < values.length; i++) {
      double factor = n > 0 && a > 0 ? cells.factors()[i] : Double.NaN;
      double byMean;
      double bySigma;
      if (cells.isIntegrated()) {
        int j = cells.indices(0)[i];
        double from = side * (cells.edges(0)[side > 0 ? j : j + 1] - p[1]) / sigma;
        double to = side * (cells.edges(0)[side > 0 ? j + 1 : j] - p[1]) / sigma;
        integrate(from, to);
        double first = curve(from);
        double last = curve(to);
        factor *= sigma;
        byMean = first - last;
        bySigma = plain + from * first - to * last;
      } else {
        double z = side * (cells.centers(0)[i] - p[1]) / sigma;
        double q = sample(z);
        byMean = plain * (z < -a ? -a * (1 - q) : z);
        bySigma = z * byMean;
      }
      jacobian[0][i] = factor * plain;
      factor *= p[0];
      values[i] = factor * plain;
      jacobian[1][i] = factor * side * byMean / sigma;
      jacobian[2][i] = factor * bySigma / p[2];
      jacobian[3][i] = -factor * side * (a + n / a) * timesQ;
      jacobian[4][i] = -factor * timesRest;
    }
  }

  private double logarithm(double z) {
    return z < -a ? Math.log1p(a * (-z - a) / n) : 0;
  }

  private double curve(double z) {
    return z < -a ? junction * Math.exp(-n * logarithm(z)) : Math.exp(-0.5 * z * z);
  }

  /** Sets the sums for one point, and returns q. */
  private double sample(double z) {
    double logarithm = logarithm(z);
    double q = -Math.expm1(-logarithm);
    plain = curve(z);
    timesQ = plain * q;
    timesRest = plain * (logarithm - q);
    return q;
  }

  private void integrate(double from, double to) {
    plain = 0;
    timesQ = 0;
    timesRest = 0;
    if (from < -a) {
      double end = Math.min(to, -a);
      integrateTail(logarithm(end), Math.log1p(a * (end - from) / (n + a * (-end - a))));
    }
    if (!(to <= -a)) {
      plain += Gaussian.JAIDA.integral(Math.max(from, -a), to);
    }
  }

  /** Integrates over L, in which the tail is exp(-k L) with k = n - 1. */
  private void integrateTail(double start, double length) {
    double k = n - 1;
    double unit = junction * n / a;
    plain = unit * decay(k, start, length);
    if (k < 1) {
      double t = Math.abs(k) * length;
      double depth = ExponentialKernel.meanDepth(t, ExponentialKernel.meanDecay(t));
      timesQ = plain - unit * decay(n, start, length);
      timesRest = plain * (start + length * (k > 0 ? depth : 1 - depth)) - timesQ;
    } else {
      // The differences above would cancel for large n; these primitives have a pole at n = 1.
      addPrimitives(start, unit / k);
      addPrimitives(start + length, -unit / k);
    }
  }

  private void addPrimitives(double logarithm, double factor) {
    double k = n - 1;
    double q = -Math.expm1(-logarithm);
    double weight = factor * Math.exp(-k * logarithm);
    timesQ += weight * (1 + k * q) / n;
    timesRest += weight * (logarithm - q + (q + 1 / k) / n);
  }

  /** Returns the integral of exp(-rate L). */
  private static double decay(double rate, double start, double length) {
    double top = rate > 0 ? start : start + length;
    return Math.exp(-rate * top) * length * ExponentialKernel.meanDecay(Math.abs(rate) * length);
  }
}
