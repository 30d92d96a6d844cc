package hep.binfit.stats.fit;

import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.bins.BinContents;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.List;

/** The doubts about a histogram, and about a method on that histogram. */
final class CountWarnings {
  /** A bias of the yield is worth a warning beyond this share of its error. */
  private static final double TOLERATED_BIAS = 0.2;

  private final WeightedBins bins;
  private final Recognition contents;
  private final FitMethod method;
  private final double[] mu;

  CountWarnings(WeightedBins bins, Recognition contents, FitMethod method, double[] mu) {
    this.contents = contents;
    this.bins = bins;
    this.method = method;
    this.mu = mu;
  }

  void addTo(List<Warning> warnings, boolean sandwich) {
    boolean weighted = bins.histogram().isWeighted();
    int negative = 0;
    int fractional = 0;
    int empty = 0;
    for (int i = 0; i < mu.length; i++) {
      double content = bins.contents()[i];
      negative += content < 0 ? 1 : 0;
      fractional += BinContents.isFractional(content) ? 1 : 0;
      empty += bins.variances()[i] == 0 ? 1 : 0;
    }
    if (fractional > 0 && !contents.stored.isWeighted()) {
      warnings.add(
          Doubt.FRACTIONAL_COUNTS.because(
              "contents that are not whole numbers (in "
                  + Numbers.counted(fractional, "bin")
                  + ") were taken as counts"));
    }
    if (negative > 0 && method != FitMethod.NEYMAN) {
      warnings.add(
          Doubt.NEGATIVE_BINS.because(
              "the sum of weights is negative in "
                  + Numbers.counted(negative, "bin")
                  + ", kept in the fit"));
    }
    List<Warning> validity = bins.warnings(mu);
    boolean unbiased = method == FitMethod.BAKER_COUSINS || method.isIterated();
    for (Warning doubt : validity) {
      if (negative == 0) {
        warnings.add(
            unbiased && Doubt.FEW_ENTRIES.is(doubt)
                ? doubt.withRemedy("the estimates are not affected, and toys give a sound p-value")
                : doubt);
      }
    }
    if (method == FitMethod.ALMEIDA && !sandwich && isSparse()) {
      warnings.add(
          Doubt.ERRORS_TOO_LARGE.because(
              "almeida discounts bins that expect less than about 1, so on these sparse data its errors are too large"));
    }
    // With negative bins the likelihood is no safer than least squares.
    if (!unbiased && !(negative > 0 && method == FitMethod.NEYMAN)) {
      addBias(warnings, empty, weighted && (negative > 0 || !validity.isEmpty()));
    }
  }

  private boolean isSparse() {
    double discounted = 0;
    for (double expected : mu) {
      discounted += expected * 0.5 / (expected + 0.5);
    }
    return discounted > 0.03 * Vectors.sum(mu);
  }

  private void addBias(List<Warning> warnings, int empty, boolean unevenWeights) {
    double observed = Vectors.sum(bins.contents());
    double shift = Vectors.sum(mu) - observed;
    boolean shifted = Math.abs(shift) > TOLERATED_BIAS * Math.sqrt(Vectors.sum(bins.variances()));
    String cause;
    if (method == FitMethod.NEYMAN && (shifted || empty > 0)) {
      cause =
          "favours bins that fluctuated low"
              + (empty == 0 ? "" : " and leaves out " + Numbers.counted(empty, "empty bin"));
    } else if ((method == FitMethod.PEARSON || method == FitMethod.GAGUNASHVILI) && shifted) {
      cause = "raises the yield by half its statistic";
    } else if (method == FitMethod.BOHM_ZECH && unevenWeights) {
      cause = "scales each bin by its own few or uneven weights";
    } else {
      return;
    }
    warnings.add(
        Doubt.BIASED_METHOD.because(
            method
                + " "
                + cause
                + ", which biases its estimates: it finds "
                + Numbers.text(contents.scale * (observed + shift), 5)
                + " events where there are "
                + Numbers.text(contents.scale * observed, 5)));
  }
}
