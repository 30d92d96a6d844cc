package hep.binfit.stats.gof;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One goodness-of-fit test on one set of cells: the statistic, and all that speaks against it. */
final class GofTrial {
  /** The sum of weights may be this many standard deviations from the number of entries. */
  private static final double NORMALIZED_WITHIN = 5;

  /** In toys with spread weights, the known test needs about this many times the entries. */
  private static final double KNOWN_NEEDS = 2.5;

  private final GofStatistic statistic;
  private final WeightedBins original;
  private final BinGroups cells;
  private final WeightedBins bins;
  private final Hypothesis hypothesis;
  private final double[] shape;

  GofTrial(GofStatistic statistic, WeightedBins original, BinGroups cells, Hypothesis hypothesis) {
    this.statistic = statistic;
    this.original = original;
    this.cells = cells;
    bins =
        cells.isMerged()
            ? original.regrouped(cells.merge(original.histogram()), cells.bins())
            : original;
    this.hypothesis =
        whyDataAreUnfit().isPresent() ? hypothesis : hypothesis.fitted(cells, bins, statistic);
    shape = this.hypothesis.shape(cells);
  }

  /** Returns numbers over their sum. */
  static double[] normalized(double[] shape) {
    double total = Arrays.stream(shape).sum();
    return Arrays.stream(shape).map(value -> value / total).toArray();
  }

  /** Returns the first cell whose expectation is not positive, or -1 if all are. */
  static int firstImpossible(double[] shape, WeightedBins bins, boolean mayUnderflow) {
    for (int i = 0; i < shape.length; i++) {
      boolean vanishes = mayUnderflow && shape[i] == 0 && bins.contents()[i] == 0;
      if (!(shape[i] > 0 && Double.isFinite(shape[i])) && !vanishes) {
        return i;
      }
    }
    return -1;
  }

  /** Refuses a shape that is not positive in every cell. */
  static void requirePossible(Hypothesis hypothesis, double[] shape, WeightedBins bins) {
    int cell = firstImpossible(shape, bins, hypothesis.mayUnderflow());
    if (cell >= 0) {
      throw new BadInputException(
          hypothesis.name()
              + " is "
              + Numbers.text(shape[cell])
              + " in "
              + bins.describe(cell)
              + ", but every probability must be positive; "
              + "merge bins, or leave that one out of the range");
    }
  }

  /** Tells whether {@link #result} will refuse an expectation that is not positive. */
  boolean isRefused() {
    boolean unfitted = hypothesis.fittedParameters() > 0 && whyDataAreUnfit().isPresent();
    return !unfitted
        && !hypothesis.failure().isPresent()
        && firstImpossible(shape, bins, hypothesis.mayUnderflow()) >= 0;
  }

  GofResult result(List<Warning> known, List<String> notes) {
    if (isRefused()) {
      requirePossible(hypothesis, shape, bins);
    }
    ShapeStatistics statistics = new ShapeStatistics(bins, normalized(shape));
    Outcome outcome = outcome(statistics);
    List<Warning> warnings = new ArrayList<>(known);
    if (!outcome.reason.isPresent()) {
      addDoubtsOfEntries(statistics.expected(GofStatistic.ALL_BINS), warnings);
      warnings.addAll(hypothesis.warnings(cells, bins));
      addDoubtsOfOmission(statistics, warnings);
    }
    addDoubtsOfNormalization(warnings);
    return new GofResult(
        outcome,
        cells,
        statistics.residuals(statistic),
        warnings,
        statistic,
        bins,
        statistics,
        hypothesis,
        notes);
  }

  private Outcome outcome(ShapeStatistics statistics) {
    int counted =
        statistic == GofStatistic.HEURISTIC
            ? (int) Arrays.stream(bins.variances()).filter(variance -> variance > 0).count()
            : cells.size() - bins.ruledOut(shape);
    int fitted = hypothesis.fittedParameters();
    int ndf = counted - statistic.lostDegrees() - fitted + hypothesis.constraints();
    if (ndf < 1) {
      throw tooFewBins(statistic, counted, fitted);
    }
    Optional<String> reason = whyDataAreUnfit();
    reason = reason.isPresent() ? reason : hypothesis.failure();
    if (reason.isPresent()) {
      return Outcome.undefined(ndf, reason.get());
    }
    double value = statistics.value(statistic) + hypothesis.penalty();
    return Double.isNaN(value) && statistic == GofStatistic.KNOWN
        ? Outcome.undefined(
            ndf,
            "no X_k^2 is defined, because the weights are too small for these probabilities: "
                + "the model is far off, or the weights are not normalised; use the test allbins")
        : Outcome.of(value, ndf);
  }

  static BadInputException tooFewBins(GofStatistic statistic, int bins, int fitted) {
    return new BadInputException(
        "the test "
            + statistic
            + (fitted == 0 ? "" : " with " + Numbers.counted(fitted, "fitted shape parameter"))
            + " needs at least "
            + (statistic.lostDegrees() + fitted + 1)
            + (statistic == GofStatistic.HEURISTIC ? " filled" : "")
            + " bins, not "
            + bins
            + "; use narrower bins or a wider range"
            + (fitted == 0 ? "" : ", or fix parameters"));
  }

  private Optional<String> whyDataAreUnfit() {
    Optional<Warning> doubt = bins.entriesDoubt();
    if (statistic.trustsNormalization() && doubt.isPresent()) {
      return Optional.of(
          "the test "
              + statistic
              + " needs the exact number of entries in the bins used; "
              + "give it, or use the test allbins");
    }
    int unusable =
        (int) Arrays.stream(bins.ratios()).filter(r -> !ShapeStatistics.isUsable(r)).count();
    boolean omitsOne = statistic == GofStatistic.KNOWN || statistic == GofStatistic.UNKNOWN;
    if (statistic == GofStatistic.HEURISTIC || unusable <= (omitsOne ? 1 : 0)) {
      return Optional.empty();
    }
    return Optional.of(
        bins.whyUndefined()
            .orElse("the weights are too large or too small to square; rescale them"));
  }

  private void addDoubtsOfEntries(double[] expected, List<Warning> warnings) {
    warnings.addAll(bins.warnings(expected));
    if (statistic == GofStatistic.KNOWN && !bins.spreadWarning(expected, false).isPresent()) {
      bins.spreadWarning(Arrays.stream(expected).map(mu -> mu / KNOWN_NEEDS).toArray(), true)
          .ifPresent(warnings::add);
    }
  }

  private void addDoubtsOfOmission(ShapeStatistics statistics, List<Warning> warnings) {
    double[] each = statistics.each(statistic);
    long defined = Arrays.stream(each).filter(value -> !Double.isNaN(value)).count();
    Optional<String> fault = bins.whyUndefined();
    if (fault.isPresent()) {
      String effect = each.length > 0 ? " (only the X_k^2 without that bin is defined)" : "";
      warnings.add(Doubt.NEGATIVE_BINS.because(fault.get() + effect, ""));
    } else if (defined < each.length) {
      warnings.add(
          Doubt.SOME_UNDEFINED.because(
              "only "
                  + defined
                  + " of the "
                  + each.length
                  + " X_k^2 are defined, and the statistic is their median"));
    }
  }

  private void addDoubtsOfNormalization(List<Warning> warnings) {
    if (statistic == GofStatistic.HEURISTIC) {
      warnings.add(
          Doubt.HEURISTIC.because(
              "this test rejects a true model far too often unless every bin is well filled"));
    }
    Optional<Warning> doubt = bins.entriesDoubt();
    if (!statistic.trustsNormalization()) {
      // A share of the true total is close enough for the one small term that n enters.
      doubt
          .filter(w -> !Doubt.ENTRIES_ESTIMATED.is(w))
          .ifPresent(w -> warnings.add(w.withRemedy("this test hardly needs it")));
    } else if (doubt.isPresent()) {
      warnings.add(doubt.get());
    } else if (bins.histogram().isWeighted()) {
      addDoubtsOfWeights(warnings);
    }
  }

  private void addDoubtsOfWeights(List<Warning> warnings) {
    double total = Arrays.stream(bins.contents()).sum();
    double error = Math.sqrt(Arrays.stream(bins.variances()).sum());
    if (Math.abs(total - bins.entries()) > NORMALIZED_WITHIN * error) {
      warnings.add(
          Doubt.NOT_NORMALIZED.because(
              "this test needs weights with a mean of 1, but "
                  + Numbers.text(bins.entries())
                  + " entries sum to "
                  + Numbers.text(total, 6)));
    }
    Histogram data = original.histogram();
    boolean leftOut =
        Arrays.stream(data.contents()).filter(content -> content != 0).count()
            > Arrays.stream(original.contents()).filter(content -> content != 0).count();
    if (leftOut || !data.outflows().isEmpty()) {
      warnings.add(
          Doubt.EVENTS_OUTSIDE.because(
              "this test needs every event in the bins used, but some lie outside"));
    }
  }
}
