package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;

/** The doubts about a statistic on a histogram of events. */
final class CountWarnings {
  /** A bias of the yield is worth a warning beyond this share of its error. */
  private static final double TOLERATED_BIAS = 0.2;

  /** Discounting this share of the events raises the errors noticeably. */
  private static final double TOLERATED_DISCOUNT = 0.03;

  private final WeightedBins bins;
  private final double scale;
  private final Statistic statistic;
  private final double[] mu;

  CountWarnings(WeightedBins bins, double scale, Statistic statistic, double[] mu) {
    this.bins = bins;
    this.scale = scale;
    this.statistic = statistic;
    this.mu = mu;
  }

  /**
   * Returns the doubts about the chi-square's p-value, or about negative bins, which leave it none.
   */
  List<Warning> ofChiSquare() {
    int negative = count(bins.contents(), content -> content < 0);
    if (negative > 0) {
      return statistic.weighting == Statistic.Weighting.OWN_ERRORS
          ? Collections.emptyList()
          : Collections.singletonList(
              Doubt.NEGATIVE_BINS.because(
                  "the sum of weights is negative in "
                      + Numbers.counted(negative, "bin")
                      + ", kept in the fit"));
    }
    List<Warning> warnings = bins.warnings(mu);
    warnings.replaceAll(
        doubt ->
            (statistic.isLikelihood() || statistic.hasTemplateErrors())
                    && Doubt.FEW_ENTRIES.is(doubt)
                ? doubt.withRemedy("the estimates are not affected, and toys give a sound p-value")
                : doubt);
    return warnings;
  }

  /** Adds the doubts about the estimates and their errors. */
  void addTo(List<Warning> warnings, boolean sandwich) {
    if (statistic.is(Statistic.Trait.DISCOUNTS_SPARSE_BINS)
        && !sandwich
        && Arrays.stream(mu).map(m -> m * 0.5 / (m + 0.5)).sum()
            > TOLERATED_DISCOUNT * Vectors.sum(mu)) {
      warnings.add(
          Doubt.ERRORS_TOO_LARGE.because(
              statistic
                  + " discounts bins that expect less than about 1, so on these sparse data its errors are too large"));
    }
    if (statistic.weighting.bias.isEmpty()) {
      return;
    }
    boolean leastSquares = statistic.weighting == Statistic.Weighting.OWN_ERRORS;
    // With negative bins the likelihood is no safer than least squares.
    if (!leastSquares || count(bins.contents(), content -> content < 0) == 0) {
      addBias(
          warnings,
          leastSquares ? count(bins.variances(), variance -> variance == 0) : 0,
          bins.histogram().isWeighted() && !ofChiSquare().isEmpty());
    }
  }

  private static int count(double[] values, DoublePredicate condition) {
    return (int) Arrays.stream(values).filter(condition).count();
  }

  private void addBias(List<Warning> warnings, int dropped, boolean unevenWeights) {
    double observed = Vectors.sum(bins.contents());
    double found = Vectors.sum(mu);
    boolean shifted =
        Math.abs(found - observed) > TOLERATED_BIAS * Math.sqrt(Vectors.sum(bins.variances()));
    if (statistic.weighting == Statistic.Weighting.BY_BIN
        ? unevenWeights
        : shifted || dropped > 0) {
      warnings.add(
          Doubt.BIASED_METHOD.because(
              statistic
                  + " "
                  + statistic.weighting.bias
                  + (dropped == 0 ? "" : " and leaves out " + Numbers.counted(dropped, "empty bin"))
                  + ", which biases its estimates: it finds "
                  + Numbers.text(scale * found, 5)
                  + " events where there are "
                  + Numbers.text(scale * observed, 5)));
    }
  }
}
