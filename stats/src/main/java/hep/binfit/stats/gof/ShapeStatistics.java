package hep.binfit.stats.gof;

import hep.binfit.stats.internal.bins.WeightedBins;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The statistics of some bins against probabilities p that sum to 1. The notation is that of N.D.
 * Gagunashvili, "Goodness of fit tests for weighted histograms": n entries, sums of weights W, sums
 * of squared weights V, r = W/V, and S_k for a sum over all bins but k.
 */
final class ShapeStatistics {
  private final double[] w;
  private final double[] v;
  private final double[] r;
  private final double[] p;
  private final double n;
  private final boolean weighted;

  ShapeStatistics(WeightedBins bins, double[] probabilities) {
    w = bins.contents();
    v = bins.variances();
    r = bins.ratios();
    p = probabilities;
    n = bins.entries();
    weighted = bins.histogram().isWeighted();
  }

  /** Returns the statistic, or NaN where it is undefined. */
  double value(GofStatistic statistic) {
    switch (statistic) {
      case KNOWN:
      case UNKNOWN:
        return LeaveOneOut.median(each(statistic));
      case ALL_BINS:
        return allBins();
      default:
        return Arrays.stream(residuals(statistic))
            .filter(z -> !Double.isNaN(z))
            .map(z -> z * z)
            .sum();
    }
  }

  /** Returns each X_k^2, NaN where it is undefined; none for a statistic that omits no bin. */
  double[] each(GofStatistic statistic) {
    if (statistic == GofStatistic.KNOWN) {
      return known();
    }
    return statistic == GofStatistic.UNKNOWN ? unknown(false) : new double[0];
  }

  /**
   * Returns a stand-in for the known X_k^2 that is smooth and always defined. It sums over all bins
   * and takes the denominator that a typical k has near the minimum, where n p is close to W.
   */
  double smoothKnown() {
    double share = sum(i -> r[i] * w[i]) / n;
    double rest = Math.max(0, 1 - share) + share / p.length;
    double excess = sum(i -> r[i] * (w[i] - n * p[i]));
    return sum(i -> square(i, n)) / n + excess * excess / (n * rest);
  }

  /** Returns each C_k, the factor that best normalises the weights when bin k is left out. */
  double[] constants() {
    return unknown(true);
  }

  /** Returns the expected contents: n p, or p times the factor that fits best. */
  double[] expected(GofStatistic statistic) {
    return scaled(statistic.trustsNormalization() ? n : scale());
  }

  /** Returns the contents that have this shape and the data's total. */
  double[] scaledToTotal() {
    return scaled(Arrays.stream(w).sum());
  }

  private double[] scaled(double scale) {
    return Arrays.stream(p).map(probability -> scale * probability).toArray();
  }

  /** Returns each bin's signed distance from its expected content, in standard deviations. */
  double[] residuals(GofStatistic statistic) {
    double[] mu = expected(statistic);
    double[] residuals = new double[p.length];
    for (int i = 0; i < p.length; i++) {
      double excess = w[i] - mu[i];
      if (statistic == GofStatistic.BAKER_COUSINS) {
        double halfDeviance = (w[i] == 0 ? 0 : w[i] * Math.log(w[i] / mu[i])) - excess;
        residuals[i] = Math.copySign(Math.sqrt(2 * Math.max(0, halfDeviance)), excess);
      } else if (statistic == GofStatistic.HEURISTIC || !isUsable(r[i])) {
        residuals[i] = v[i] > 0 ? excess / Math.sqrt(v[i]) : Double.NaN;
      } else {
        residuals[i] = excess == 0 ? 0 : excess * Math.sqrt(r[i]) / Math.sqrt(mu[i]);
      }
    }
    return residuals;
  }

  /** Returns the number of bins whose r is not a positive number. */
  private int unusable() {
    return (int) sum(i -> isUsable(r[i]) ? 0 : 1);
  }

  /** X_k^2 = S_k[r (W - n p)^2 / (n p)] + S_k[r (W - n p)]^2 / (n (1 - S_k[r p])). */
  private double[] known() {
    double[] squares = LeaveOneOut.sums(p.length, i -> square(i, n) / n);
    double[] excesses = LeaveOneOut.sums(p.length, i -> r[i] * (w[i] - n * p[i]));
    double[] slack = LeaveOneOut.sums(p.length, i -> (1 - r[i]) * p[i]);
    int unusable = unusable();
    double[] each = new double[p.length];
    for (int k = 0; k < p.length; k++) {
      // Both are written so that a tiny p_k is not lost among the rounding of the other bins.
      double rest = p[k] + slack[k];
      double excess = weighted ? excesses[k] : n * p[k] - w[k];
      each[k] =
          canOmit(k, unusable) && rest > 0 ? squares[k] + excess * excess / (n * rest) : Double.NaN;
    }
    return each;
  }

  /** With A = S_k[r p], B = S_k[r W^2 / p], D = S_k[r W]: C_k = A + sqrt(A / B) (n - D). */
  private double[] unknown(boolean constants) {
    double scale = scale();
    double[] a = LeaveOneOut.sums(p.length, i -> r[i] * p[i]);
    double[] d = LeaveOneOut.sums(p.length, i -> r[i] * w[i]);
    double[] squares = LeaveOneOut.sums(p.length, i -> square(i, scale));
    int unusable = unusable();
    double[] each = new double[p.length];
    for (int k = 0; k < p.length; k++) {
      double excess = d[k] - scale * a[k];
      double scatter = Math.max(0, squares[k] - excess / a[k] * excess);
      double s = root(a[k], d[k], scatter);
      double value = constants ? a[k] + a[k] / (s + d[k]) * (n - d[k]) : s * s / n + 2 * s;
      each[k] = canOmit(k, unusable) ? value : Double.NaN;
    }
    return each;
  }

  private double allBins() {
    double scale = scale();
    double s = root(sum(i -> r[i] * p[i]), sum(i -> r[i] * w[i]), sum(i -> square(i, scale)));
    return unusable() == 0 ? s * s / n + 2 * s : Double.NaN;
  }

  /** s = sqrt(A B) - D without the cancellation, from the scatter B - D^2 / A. */
  private static double root(double a, double d, double scatter) {
    double product = a * scatter;
    return product == 0 || Double.isInfinite(product)
        ? product
        : product / (Math.sqrt(product + d * d) + d);
  }

  /** D / A: the sum of the counts, for counts. */
  private double scale() {
    return sum(i -> isUsable(r[i]) ? r[i] * w[i] : 0) / sum(i -> isUsable(r[i]) ? r[i] * p[i] : 0);
  }

  /** r (W - scale p)^2 / p. A model may underflow to 0 in an empty bin, which then adds nothing. */
  private double square(int i, double scale) {
    double excess = w[i] - scale * p[i];
    return excess == 0 ? 0 : r[i] * excess * (excess / p[i]);
  }

  /** Tells whether a bin with this r can enter a statistic. */
  static boolean isUsable(double ratio) {
    return ratio > 0 && ratio < Double.POSITIVE_INFINITY;
  }

  private boolean canOmit(int k, int unusable) {
    return unusable == (isUsable(r[k]) ? 0 : 1);
  }

  private double sum(IntToDoubleFunction term) {
    double sum = 0;
    for (int i = 0; i < p.length; i++) {
      sum += term.applyAsDouble(i);
    }
    return sum;
  }
}
