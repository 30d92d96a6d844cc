package hep.binfit.stats;

import hep.binfit.stats.internal.text.Numbers;
import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction;
import org.apache.commons.numbers.fraction.GeneralizedContinuedFraction.Coefficient;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Upper tail probabilities and one-sided significances.
 *
 * <p>A tail keeps its relative accuracy down to 1e-300, and its logarithm keeps it beyond. NaN in
 * gives NaN out.
 *
 * <pre>{@code
 * double sigma = Tails.significance(Tails.chiSquare(31.4, 10));
 * }</pre>
 */
public final class Tails {
  private static final double ROOT_2 = Math.sqrt(2);
  private static final double SMALLEST_DIRECT = 1e-290;
  private static final int NEWTON_STEPS = 5;

  private Tails() {}

  /**
   * Returns the probability that a chi-square exceeds the statistic; NaN unless ndf is positive.
   */
  public static double chiSquare(double statistic, double ndf) {
    if (!(ndf > 0) || Double.isNaN(statistic)) {
      return Double.NaN;
    }
    if (statistic == Double.POSITIVE_INFINITY) {
      return 0;
    }
    return statistic <= 0 ? 1 : RegularizedGamma.Q.value(ndf / 2, statistic / 2);
  }

  /** Returns the natural logarithm of {@link #chiSquare}, also where that underflows. */
  public static double logChiSquare(double statistic, double ndf) {
    double tail = chiSquare(statistic, ndf);
    if (tail > 0.5 && statistic > 0) {
      return Math.log1p(-RegularizedGamma.P.value(ndf / 2, statistic / 2));
    }
    return tail < SMALLEST_DIRECT && Double.isFinite(statistic)
        ? logFarGammaTail(ndf / 2, statistic / 2)
        : Math.log(tail);
  }

  /** Returns the probability that a standard normal variable exceeds z. */
  public static double normal(double z) {
    return Erfc.value(z / ROOT_2) / 2;
  }

  /** Returns the natural logarithm of {@link #normal}, also where that underflows. */
  public static double logNormal(double z) {
    return z < 0 ? Math.log1p(-normal(-z)) : Math.log(Erfcx.value(z / ROOT_2) / 2) - z * z / 2;
  }

  /** Returns the z whose upper normal tail is p: 5 for 2.87e-7, and negative for p above 1/2. */
  public static double significance(double p) {
    if (p < 0 || p > 1) {
      throw new BadInputException(
          Numbers.text(p) + " is not a probability; give a number from 0 to 1");
    }
    return ROOT_2 * InverseErfc.value(2 * p);
  }

  /** Returns the {@link #significance} of a probability given by its natural logarithm. */
  public static double significanceOfLog(double lnP) {
    if (lnP > 0) {
      throw new BadInputException(
          Numbers.text(lnP) + " is not the logarithm of a probability; give a number up to 0");
    }
    if (lnP > Math.log(0.5)) {
      return -significance(-Math.expm1(lnP));
    }
    if (lnP > Math.log(SMALLEST_DIRECT) || !Double.isFinite(lnP)) {
      return significance(Math.exp(lnP));
    }
    // Newton's method on ln P, whose slope is -1 over Mills' ratio.
    double z = ROOT_2 * Math.sqrt(-lnP);
    for (int i = 0; i < NEWTON_STEPS && Double.isFinite(z * z); i++) {
      z += (logNormal(z) - lnP) * Math.sqrt(Math.PI / 2) * Erfcx.value(z / ROOT_2);
    }
    return z;
  }

  /** Legendre's fraction: Gamma(a, x) = x^a e^-x / (x + 1 - a + 1 (a - 1) / (x + 3 - a + ...)). */
  private static double logFarGammaTail(double a, double x) {
    int[] depth = {0};
    double fraction =
        GeneralizedContinuedFraction.value(
            x + 1 - a,
            () -> {
              double k = ++depth[0];
              return Coefficient.of(k * (a - k), x + 2 * k + 1 - a);
            });
    return a * Math.log(x) - x - LogGamma.value(a) - Math.log(fraction);
  }
}
