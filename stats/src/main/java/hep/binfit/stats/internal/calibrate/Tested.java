package hep.binfit.stats.internal.calibrate;

import hep.binfit.stats.Tails;
import java.util.Optional;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * A statistic with the first three cumulants that it has if the hypothesis is true, or the reason
 * why there is none. Its p-value is the tail of the shifted gamma distribution with those
 * cumulants. Immutable.
 */
public final class Tested {
  private static final double LEAST_VARIANCE = 1e-9;

  /** With less skewness than this, the distribution is Gaussian. */
  private static final double LEAST_SKEWNESS = 1e-3;

  public final double statistic;
  public final int ndf;
  public final double mean;
  public final double variance;
  public final double third;

  /** Why there is no p-value, with the mend; empty if there is one. */
  public final Optional<String> obstacle;

  private Tested(
      double statistic,
      int ndf,
      double mean,
      double variance,
      double third,
      Optional<String> obstacle) {
    this.statistic = statistic;
    this.ndf = ndf;
    this.mean = mean;
    this.variance = variance;
    this.third = third;
    this.obstacle = obstacle;
  }

  static Tested of(double statistic, int ndf, double mean, double variance, double third) {
    return ndf > 0 && variance > LEAST_VARIANCE && !Double.isNaN(statistic + third)
        ? new Tested(statistic, ndf, mean, variance, third, Optional.empty())
        : undefined(
            ndf,
            "so few events say nothing about the shape; it takes more of them, or toys of a chi-square test");
  }

  /** Returns a statistic that follows the chi-square distribution. */
  public static Tested chiSquare(double statistic, int ndf) {
    return new Tested(statistic, ndf, ndf, 2.0 * ndf, 8.0 * ndf, Optional.empty());
  }

  public static Tested undefined(int ndf, String obstacle) {
    return new Tested(Double.NaN, ndf, Double.NaN, Double.NaN, Double.NaN, Optional.of(obstacle));
  }

  public double pValue() {
    return isChiSquare() ? Tails.chiSquare(Math.max(0, statistic), ndf) : Math.exp(logPValue());
  }

  /** Returns the p-value in one-sided standard deviations, also where it underflows. */
  public double sigma() {
    return Tails.significanceOfLog(logPValue());
  }

  private double logPValue() {
    if (isChiSquare()) {
      return Tails.logChiSquare(Math.max(0, statistic), ndf);
    }
    double z = (statistic - mean) / Math.sqrt(variance);
    double skewness = third / variance / Math.sqrt(variance);
    if (Double.isNaN(z) || Math.abs(skewness) < LEAST_SKEWNESS) {
      return Tails.logNormal(z);
    }
    // A gamma distribution of the shape a is half of a chi-square with 2 a degrees of freedom.
    double shape = 4 / (skewness * skewness);
    double x = Math.max(0, shape + 2 * z / skewness);
    // With a negative skewness that distribution has an upper end, which the statistic has not.
    return skewness > 0
        ? Tails.logChiSquare(2 * x, 2 * shape)
        : Math.max(
            Math.log(RegularizedGamma.P.value(shape, x)),
            z > 3 ? Tails.logNormal(z) : Double.NEGATIVE_INFINITY);
  }

  private boolean isChiSquare() {
    return mean == ndf && variance == 2.0 * ndf && third == 8.0 * ndf;
  }
}
