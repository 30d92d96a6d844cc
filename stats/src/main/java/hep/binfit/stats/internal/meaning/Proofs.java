package hep.binfit.stats.internal.meaning;

import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.math.Vectors;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The patterns of contents W and squared errors V that only one kind of histogram has. */
final class Proofs {
  /** The relative difference up to which numbers are the same: floats, or six printed digits. */
  static final double SAME = 1e-4;

  private static final double WHOLE_WITHIN = 2e-6;
  private static final double BY_CHANCE = 1e-6;
  private static final int FEWEST_BINS = 3;
  private static final double CANCELLED_SHARE = 0.1;

  private final FilledBins bins;
  private final double[] w;
  private final double[] v;

  Proofs(FilledBins bins) {
    this.bins = bins;
    w = bins.w;
    v = bins.v;
  }

  /** Counts times c have V / W = c. */
  boolean isScaledCounts() {
    boolean enough =
        w.length >= FEWEST_BINS || (w.length > 0 && logChanceOfWhole(i -> w[i] * w[i] / v[i]) < 0);
    return enough && !bins.hasExactBin && isConstant(i -> v[i] / w[i]);
  }

  /** Counts times c / d have V d / W = c. */
  boolean isDensity() {
    return w.length >= FEWEST_BINS && !bins.hasExactBin && isConstant(i -> v[i] * bins.d[i] / w[i]);
  }

  /** A ratio a / b has V = W^2 (1 + W) / a. AIDA's divide keeps a as the bin's entries. */
  boolean isRatio() {
    return recovers(i -> w[i] * w[i] * (1 + w[i]) / v[i], i -> 1 / w[i]) || keepsNumerators();
  }

  /** An efficiency of n trials has V = W (1 - W) / n. */
  boolean isEfficiency() {
    return recovers(i -> w[i] * (1 - w[i]) / v[i], i -> w[i]);
  }

  /** An asymmetry of n events has V = (1 - W^2) / n. */
  boolean isAsymmetry() {
    return recovers(i -> (1 - w[i] * w[i]) / v[i], i -> (1 + w[i]) / 2);
  }

  /** Many bins cancel, some to below 0, and the errors are neither missing nor all alike. */
  boolean isSubtracted() {
    return w.length == bins.measured
        && bins.negative() >= 2
        && Vectors.sum(w) > 0
        && Arrays.stream(w).anyMatch(content -> content > 1)
        && !isConstant(i -> v[i])
        && bins.cancelled() >= Math.max(FEWEST_BINS, CANCELLED_SHARE * w.length);
  }

  private boolean keepsNumerators() {
    Histogram histogram = bins.histogram;
    boolean ratio = histogram.hasBinEntries() && w.length > 0;
    for (int i = 0; ratio && i < histogram.size(); i++) {
      double r = histogram.content(i);
      ratio =
          r == 0
              || Math.abs(
                      histogram.binEntries(i) * histogram.sumOfSquaredWeights(i) / (r * r) - 1 - r)
                  <= SAME * r;
    }
    return ratio;
  }

  /** Tells whether a count, and that count times a factor, come out whole in every bin. */
  private boolean recovers(IntToDoubleFunction count, IntToDoubleFunction factor) {
    double chance =
        logChanceOfWhole(count)
            + logChanceOfWhole(i -> count.applyAsDouble(i) * factor.applyAsDouble(i));
    // Where each bin was filled with one weight, W^2 / V is whole, and tiny W change nothing.
    return w.length > FEWEST_BINS
        && chance < Math.log(BY_CHANCE)
        && !(logChanceOfWhole(i -> w[i] * w[i] / v[i]) < Math.log(BY_CHANCE));
  }

  /**
   * Returns ln of the chance that random numbers would be as whole as these; NaN if they are not.
   */
  private double logChanceOfWhole(IntToDoubleFunction number) {
    double sum = 0;
    for (int i = 0; i < w.length; i++) {
      double value = number.applyAsDouble(i);
      double slack = WHOLE_WITHIN * Math.max(1, value);
      if (!(value > 0.5 && Math.abs(value - Math.rint(value)) <= slack)) {
        return Double.NaN;
      }
      sum += Math.log(Math.min(1, 2 * slack));
    }
    return sum;
  }

  private boolean isConstant(IntToDoubleFunction number) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int i = 0; i < w.length; i++) {
      least = Math.min(least, number.applyAsDouble(i));
      most = Math.max(most, number.applyAsDouble(i));
      if (!(least > 0 && most <= least * (1 + SAME) && Double.isFinite(most))) {
        return false;
      }
    }
    return true;
  }
}
