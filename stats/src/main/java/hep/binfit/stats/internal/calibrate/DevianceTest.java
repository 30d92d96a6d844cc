package hep.binfit.stats.internal.calibrate;

import hep.binfit.stats.internal.math.Stretch;
import hep.binfit.stats.internal.math.Subspace;
import hep.binfit.stats.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * The deviance at a maximum-likelihood fit, against its cumulants given the fitted parameters
 * (after McCullagh, JASA 81 (1986) 104). Full bins give the usual chi-square.
 *
 * <p>A Jacobian has a row for each free parameter. Its columns are the bins, then the pulls of the
 * Gaussian constraints.
 */
public final class DevianceTest {
  /**
   * This many standard deviations above its mean, a statistic's p-value is still far above 0.001.
   */
  private static final double UNREMARKABLE = 2.5;

  /**
   * A bin is pinned if its squared leverage is so many times its variance. Sizes are alike from 0.3
   * to 3.
   */
  private static final double PINNED = 3;

  private DevianceTest() {}

  /** Tests Poisson counts with these expectations. */
  public static Tested ofCounts(
      double deviance, int ndf, double[] mu, List<Stretch> jacobian, int constraints) {
    BinCumulants[] bins = new BinCumulants[mu.length + constraints];
    Arrays.setAll(bins, i -> i < mu.length ? BinCumulants.poisson(mu[i]) : BinCumulants.GAUSSIAN);
    return given(deviance, ndf, bins, jacobian, Vectors.filled(bins.length, 1));
  }

  /** Tests binomial counts with these efficiencies, of which the Jacobian is. */
  public static Tested ofEfficiencies(
      double deviance,
      int ndf,
      double[] trials,
      double[] p,
      List<Stretch> jacobian,
      int constraints) {
    BinCumulants[] bins = new BinCumulants[p.length + constraints];
    Arrays.setAll(
        bins,
        i ->
            i < p.length
                ? BinCumulants.binomial(trials[i], Math.min(p[i], 1 - p[i]))
                : BinCumulants.GAUSSIAN);
    return given(
        deviance,
        ndf,
        bins,
        jacobian,
        Vectors.of(bins.length, i -> i >= p.length ? 1 : p[i] > 0.5 ? -trials[i] : trials[i]));
  }

  /**
   * Tells, far more cheaply than the test, that the deviance of Poisson counts is no poor fit. No
   * fit can explain more of its variance than each bin's own count does.
   */
  public static boolean isUnremarkable(
      double deviance, double[] mu, int parameters, int constraints) {
    double mean = constraints - parameters;
    double variance = 2 * mean;
    for (double expected : mu) {
      if (expected > BinCumulants.FULL) {
        mean += 1 + 1 / (6 * expected);
        variance += 2;
      } else if (expected > Table.LOWEST) {
        long above = Double.doubleToRawLongBits(expected) - Table.ORIGIN;
        int row = (int) (above >> Table.SHIFT);
        double share = (double) (above - ((long) row << Table.SHIFT)) / (1L << Table.SHIFT);
        mean += Table.MEANS[row] + share * (Table.MEANS[row + 1] - Table.MEANS[row]);
        variance += Table.UNEXPLAINED[row];
      }
    }
    return deviance < mean + UNREMARKABLE * Math.sqrt(variance);
  }

  /**
   * With U the basis of J / sqrt(k02), P = U U', and b the regression of the deviance on the counts
   * within it. Every array is in units of the counts' standard deviations.
   */
  private static Tested given(
      double deviance,
      int ndf,
      BinCumulants[] bins,
      List<Stretch> jacobian,
      double[] countsPerUnit) {
    int size = bins.length;
    double[] sd = Vectors.of(size, i -> Math.sqrt(bins[i].k02));
    Subspace basis = new Subspace(jacobian, Vectors.of(size, i -> countsPerUnit[i] / sd[i]));
    double[] leverages = pinEmptyBins(basis, bins);
    double[] slopes = projected(basis, Vectors.of(size, i -> bins[i].k11 / sd[i]));
    double[] u = new double[size];
    double[] y = new double[size];
    double mean = 0;
    double leading = 0;
    double third = 0;
    double correction = 0;
    for (int i = 0; i < size; i++) {
      BinCumulants k = bins[i];
      double b = slopes[i] / sd[i];
      u[i] = (k.k12 - b * k.k03) / k.k02;
      y[i] = (k.k21 - 2 * b * k.k12 + b * b * k.k03) / sd[i];
      mean += k.k10 - leverages[i] * u[i] / 2;
      leading += k.k20 - 2 * b * k.k11 + b * b * k.k02;
      third += k.k30 - 3 * b * k.k21 + 3 * b * b * k.k12 - b * b * b * k.k03;
      correction += leverages[i] * (k.k22 - 2 * b * k.k13 + b * b * k.k04) / k.k02;
    }
    double[] py = projected(basis, y);
    for (int i = 0; i < size; i++) {
      correction -= leverages[i] * bins[i].k03 / bins[i].k02 * py[i] / sd[i];
    }
    for (Stretch first : basis.vectors) {
      Stretch weighted = first.times(u);
      for (Stretch second : basis.vectors) {
        double product = weighted.dot(second);
        correction -= product * product;
      }
    }
    double variance = leading - correction / 2;
    return Tested.of(deviance, ndf, mean, variance, third * variance / leading);
  }

  /**
   * Takes out of the basis each direction that bins decide which expect next to nothing, and
   * returns the leverages. That is so where a background rests on 0. The expansion takes the fit as
   * linear within its error, but such a bin's is many times its expectation.
   */
  private static double[] pinEmptyBins(Subspace basis, BinCumulants[] bins) {
    while (true) {
      double[] leverages = basis.leverages(bins.length);
      int worst = -1;
      for (int i = 0; i < bins.length; i++) {
        if (leverages[i] * leverages[i] > PINNED * bins[i].k02
            && (worst < 0 || leverages[i] > leverages[worst])) {
          worst = i;
        }
      }
      if (worst < 0) {
        return leverages;
      }
      basis.pin(worst);
    }
  }

  private static double[] projected(Subspace basis, double[] vector) {
    return Vectors.along(vector, -1, basis.residual(vector));
  }

  /**
   * A Poisson bin's cumulants at 16 means in each octave, which the leading bits of a mean index.
   */
  private static final class Table {
    static final double LOWEST = 0x1p-30;
    static final long ORIGIN = Double.doubleToRawLongBits(LOWEST);
    static final int SHIFT = 48;
    static final double[] MEANS = new double[37 * 16];
    static final double[] UNEXPLAINED = new double[MEANS.length];

    static {
      for (int row = 0; row < MEANS.length; row++) {
        BinCumulants k =
            BinCumulants.poisson(Double.longBitsToDouble(ORIGIN + ((long) row << SHIFT)));
        MEANS[row] = k.k10;
        UNEXPLAINED[row] = k.k20 - k.k11 * k.k11 / k.k02;
      }
    }

    private Table() {}
  }
}
