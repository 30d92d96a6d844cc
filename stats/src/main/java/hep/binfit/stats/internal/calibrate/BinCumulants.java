package hep.binfit.stats.internal.calibrate;

import hep.binfit.stats.internal.math.Vectors;
import java.util.function.IntToDoubleFunction;

/**
 * The joint cumulants of one bin's deviance and its count: kRS is of the order R in the deviance
 * and S in the count. Immutable.
 */
final class BinCumulants {
  /** What a Gaussian constraint has, in units of its error. */
  static final BinCumulants GAUSSIAN = new BinCumulants(1, 0, 0, 0);

  /** Beyond this variance, series in its inverse replace the sums. */
  static final double FULL = 100;

  static final double LEAST_MEAN = 1e-12;

  private static final double NEGLIGIBLE = 1e-17;

  /** n ln n, for every count that a bin can have which is not full. */
  private static final double[] N_LOG_N = Vectors.of(400, n -> n == 0 ? 0 : n * Math.log(n));

  final double k02;
  final double k03;
  final double k04;
  double k10;
  double k20;
  double k30;
  double k11;
  double k12;
  double k21;
  double k13;
  double k22;

  /** Takes the count's cumulants, and the small parameter of Williams's correction. */
  private BinCumulants(double k02, double k03, double k04, double inverse) {
    this.k02 = k02;
    this.k03 = k03;
    this.k04 = k04;
    k10 = 1 + (1 + inverse) * inverse / 6;
    k20 = 2 + 2 * inverse / 3;
    k30 = 8 + 4 * inverse;
    k12 = 2 * k02;
    k13 = 4 * k03;
    k22 = 8 * k02;
  }

  static BinCumulants poisson(double expected) {
    double mu = Math.max(LEAST_MEAN, expected);
    BinCumulants bin = new BinCumulants(mu, mu, mu, 1 / mu);
    double logarithm = Math.log(mu);
    return mu > FULL
        ? bin
        : bin.summed(
            mu, Math.exp(-mu), n -> mu / (n + 1), n -> 2 * (mu - n + N_LOG_N[n] - n * logarithm));
  }

  /**
   * Takes a whole number of trials, and the chance of the rarer outcome, which is the one counted.
   */
  static BinCumulants binomial(double trials, double chance) {
    double p = Math.max(LEAST_MEAN / trials, chance);
    double mu = trials * p;
    double v = mu * (1 - p);
    BinCumulants bin =
        new BinCumulants(v, v * (1 - 2 * p), v * (1 - 6 * p * (1 - p)), (1 - p * (1 - p)) / v);
    return v > FULL
        ? bin
        : bin.summed(
            mu,
            Math.exp(trials * Math.log1p(-p)),
            n -> (trials - n) / (n + 1) * p / (1 - p),
            n ->
                2
                    * (N_LOG_N[n]
                        - n * Math.log(mu)
                        + (n == trials ? 0 : (trials - n) * Math.log1p((mu - n) / (trials - mu)))));
  }

  /**
   * Replaces the series by sums over the counts, given the chance of 0 and the ratio of each next
   * one.
   */
  private BinCumulants summed(
      double mu, double ofZero, IntToDoubleFunction ratio, IntToDoubleFunction deviance) {
    double[] chances = new double[(int) (mu + 10 * Math.sqrt(mu)) + 21];
    double[] terms = new double[chances.length];
    int count = 0;
    k10 = 0;
    for (double chance = ofZero;
        count < chances.length && (count <= mu || chance > NEGLIGIBLE * Math.min(1, mu));
        count++) {
      chances[count] = chance;
      terms[count] = deviance.applyAsDouble(count);
      k10 += chance * terms[count];
      chance *= ratio.applyAsDouble(count);
    }
    k20 = k30 = k12 = k13 = k22 = 0;
    for (int n = 0; n < count; n++) {
      double c = terms[n] - k10;
      double e = n - mu;
      double pc = chances[n] * c;
      k20 += pc * c;
      k30 += pc * c * c;
      k11 += pc * e;
      k12 += pc * e * e;
      k21 += pc * c * e;
      k13 += pc * e * e * e;
      k22 += pc * c * e * e;
    }
    k13 -= 3 * k11 * k02;
    k22 -= k20 * k02 + 2 * k11 * k11;
    return this;
  }
}
