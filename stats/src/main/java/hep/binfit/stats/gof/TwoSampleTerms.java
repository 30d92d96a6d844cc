package hep.binfit.stats.gof;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;

/**
 * The statistic and residuals of two histograms: N. Gagunashvili, arXiv:physics/0605123, with the
 * rules of ROOT's TH1::Chi2Test for empty bins.
 *
 * <p>To include the normalisation, both totals are replaced by 1 and no variance is reduced for a
 * fitted total.
 */
final class TwoSampleTerms {
  private final int[] bins;
  private final boolean shapes;
  private final double[] residuals;
  private double statistic;

  /** Compares these bins, none of which is empty in both histograms. */
  TwoSampleTerms(Histogram first, Histogram second, int[] bins, boolean shapes) {
    this.bins = bins;
    this.shapes = shapes;
    residuals = new double[bins.length];
    if (first.isWeighted() && second.isWeighted()) {
      bothWeighted(first, second);
    } else if (second.isWeighted()) {
      oneWeighted(first, second, 1);
    } else if (first.isWeighted()) {
      oneWeighted(second, first, -1);
    } else {
      bothCounts(first, second);
    }
  }

  double statistic() {
    return statistic;
  }

  /** Returns the residuals, positive where the first histogram is high. */
  double[] residuals() {
    return residuals;
  }

  private void bothCounts(Histogram first, Histogram second) {
    double n = total(first);
    double m = total(second);
    for (int i = 0; i < bins.length; i++) {
      double a = first.content(bins[i]);
      double b = second.content(bins[i]);
      double root = (m * a - n * b) / Math.sqrt(n * m * (a + b));
      statistic += root * root;
      residuals[i] = shapes ? root / Math.sqrt(1 - (a + b) / (n + m)) : root;
    }
  }

  private void bothWeighted(Histogram first, Histogram second) {
    double t1 = total(first);
    double t2 = total(second);
    for (int i = 0; i < bins.length; i++) {
      int bin = bins[i];
      double variance =
          first.sumOfSquaredWeights(bin) / t1 / t1 + second.sumOfSquaredWeights(bin) / t2 / t2;
      if (variance == 0) {
        throw withoutError(first, bin, "in both histograms");
      }
      residuals[i] = (first.content(bin) / t1 - second.content(bin) / t2) / Math.sqrt(variance);
      statistic += residuals[i] * residuals[i];
    }
  }

  private void oneWeighted(Histogram counts, Histogram weighted, int sign) {
    double n = total(counts);
    double t = total(weighted);
    double ofEmptyBin = varianceOfEmptyBin(weighted);
    for (int i = 0; i < bins.length; i++) {
      double a = counts.content(bins[i]);
      double w = weighted.content(bins[i]);
      double v = weighted.sumOfSquaredWeights(bins[i]);
      v = w == 0 && v == 0 ? ofEmptyBin : v;
      if (v == 0 && w <= 0) {
        throw withoutError(weighted, bins[i], "and no positive content in the weighted histogram");
      }
      if (shapes && a == 0 && t * w <= n * v) {
        // The estimate of p would be 0. ROOT adds a count, and keeps it in the total from here on.
        a++;
        n++;
      }
      residuals[i] = sign * addMixedTerm(a, n, w, v, t);
    }
  }

  /** Adds the term of a count a of n and a weight w of t with variance v. Returns its residual. */
  private double addMixedTerm(double a, double n, double w, double v, double t) {
    double u = t * w - n * v;
    double root = Math.hypot(u, 2 * t * Math.sqrt(a * v));
    double p = u < 0 ? 2 * a * v / (root - u) : (u + root) / (2 * t * t);
    double ofCount = p == 0 ? 0 : (a - n * p) / Math.sqrt(n * p);
    // The likelihood equation gives t p - w = v (a - n p) / (t p), which does not cancel.
    double shortfall = p == 0 ? -w : v * (a - n * p) / (t * p);
    double term = ofCount * ofCount + (v == 0 ? 0 : shortfall * shortfall / v);
    statistic += term;
    if (v == 0) {
      return ofCount;
    }
    if (!shapes) {
      return Math.copySign(Math.sqrt(term), a - w);
    }
    double fromCounts = n * p * Math.max(0, 1 - p) * Math.pow(t * v / root, 2);
    double fromWeights = v / 4 * Math.pow(1 - u / root, 2);
    return shortfall == 0 ? 0 : shortfall / Math.sqrt(fromCounts + fromWeights);
  }

  /** ROOT takes the typical weight itself; with absolute contents, its square is what fits. */
  private double varianceOfEmptyBin(Histogram weighted) {
    double typical =
        Arrays.stream(bins).mapToDouble(weighted::sumOfSquaredWeights).sum() / sum(weighted);
    return shapes ? typical : typical * typical;
  }

  private double total(Histogram histogram) {
    double total = shapes ? sum(histogram) : 1;
    if (!(total > 0)) {
      throw new BadInputException(
          "the weights of a histogram sum to "
              + Numbers.text(total)
              + ", so it has no shape; include the normalisation in the comparison");
    }
    return total;
  }

  private double sum(Histogram histogram) {
    return Arrays.stream(bins).mapToDouble(histogram::content).sum();
  }

  private static BadInputException withoutError(Histogram histogram, int bin, String where) {
    return new BadInputException(
        histogram.binning().describe(bin)
            + " has an error of 0 "
            + where
            + "; give its sum of squared weights, or leave the bin out of the range");
  }
}
