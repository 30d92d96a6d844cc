package hep.binfit.stats.gof;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.Numbers;
import hep.binfit.stats.internal.WeightedBins;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * The test of whether a histogram, weighted or not and of any dimension, has a given shape.
 * Immutable.
 *
 * <pre>{@code
 * GofResult result = GoodnessOfFit.withDefaults().test(histogram, Model.parse("g+p0"));
 * }</pre>
 *
 * <p>Input that no test can use is refused with a {@link BadInputException}. Where only this
 * statistic is undefined on these bins, the result says why and has no p-value.
 */
public final class GoodnessOfFit {
  private static final String DATA = "the histogram";

  private final GofStatistic statistic;

  /** Holds the range, the sampling and the parameters' settings. */
  private final Fitter fitter;

  private final double entries;
  private final boolean merging;

  private GoodnessOfFit(GofStatistic statistic, Fitter fitter, double entries, boolean merging) {
    this.statistic = statistic;
    this.fitter = fitter;
    this.entries = entries;
    this.merging = merging;
  }

  /** Returns the all-bins test over the whole histogram. */
  public static GoodnessOfFit withDefaults() {
    return of(GofStatistic.ALL_BINS);
  }

  /** Returns the test with this statistic over the whole histogram. */
  public static GoodnessOfFit of(GofStatistic statistic) {
    return new GoodnessOfFit(statistic, Fitter.of(FitMethod.GAGUNASHVILI), Double.NaN, false);
  }

  /** Uses another statistic. */
  public GoodnessOfFit withTest(GofStatistic statistic) {
    return new GoodnessOfFit(statistic, fitter, entries, merging);
  }

  /** Tests only the bins whose centres lie in a range. */
  public GoodnessOfFit withRange(Range range) {
    return with(fitter.withRange(range));
  }

  /** Tests only the bins whose centres lie between two values of x. */
  public GoodnessOfFit withRange(double lower, double upper) {
    return withRange(Range.of(lower, upper));
  }

  /** Says how a model becomes the bins' probabilities. By default it is integrated over each. */
  public GoodnessOfFit withSampling(Sampling sampling) {
    return with(fitter.withSampling(sampling));
  }

  /** Starts, fixes, limits, ties or constrains a model's parameters. */
  public GoodnessOfFit withParameters(ParameterSettings settings) {
    return with(fitter.withParameters(settings));
  }

  /** Fixes one of a model's parameters. */
  public GoodnessOfFit withFixed(String name, double value) {
    return with(fitter.withFixed(name, value));
  }

  /** Gives the number of fills in the bins used, in place of the histogram's own. */
  public GoodnessOfFit withEntries(double entries) {
    if (!(entries >= 1 && Double.isFinite(entries))) {
      throw new BadInputException(
          Numbers.text(entries) + " is not a number of entries; give the number of fills");
    }
    return new GoodnessOfFit(statistic, fitter, entries, merging);
  }

  /** Merges neighbouring bins until the test is valid. The result has the edges it used. */
  public GoodnessOfFit withMergedBins() {
    return new GoodnessOfFit(statistic, fitter, entries, true);
  }

  /** Returns the settings of a model's parameters. */
  public ParameterSettings parameters() {
    return fitter.parameters();
  }

  /** Tests against one positive probability for each bin. They are scaled to sum to 1. */
  public GofResult test(Histogram data, double[] probabilities) {
    if (probabilities.length != data.size()) {
      throw new BadInputException(
          probabilities.length
              + " probabilities were given for "
              + data.size()
              + " bins; give one for each");
    }
    Histogram shape = Histogram.of(data.binning(), probabilities);
    return test(data, bin -> true, bins -> GivenShape.ofProbabilities(shape));
  }

  /** Tests against the shape of a histogram that is taken as exact. If it is a sample, compare. */
  public GofResult test(Histogram data, Histogram expected) {
    BinGroups.requireSameBins(data, DATA, expected, "the expected one");
    return test(data, bin -> !expected.isGap(bin), bins -> GivenShape.ofExpected(expected));
  }

  /**
   * Tests against a model's shape. The statistic itself is minimised over the free parameters, and
   * each of them, apart from the overall scale, costs a degree of freedom.
   */
  public GofResult test(Histogram data, Model model) {
    return test(data, bin -> true, bins -> ModelShape.of(model, fitter, bins));
  }

  private GofResult test(
      Histogram data, IntPredicate known, Function<WeightedBins, Hypothesis> maker) {
    if (statistic.isForCounts() && data.isWeighted()) {
      throw new BadInputException(
          "the test " + statistic + " is for counts, but the histogram is weighted; use allbins");
    }
    BinGroups cells =
        BinGroups.of(data.binning(), fitter.range(), i -> !data.isGap(i) && known.test(i));
    if (cells.size() <= statistic.lostDegrees()) {
      throw GofTrial.tooFewBins(statistic, cells.size(), 0);
    }
    List<Warning> warnings = Contents.check(data, DATA, cells.bins());
    WeightedBins bins = WeightedBins.of(data, cells.bins(), entries);
    Hypothesis hypothesis = maker.apply(bins);
    return merging
        ? merged(bins, cells, hypothesis, warnings)
        : new GofTrial(statistic, bins, cells, hypothesis).result(warnings);
  }

  private GofResult merged(
      WeightedBins bins, BinGroups cells, Hypothesis hypothesis, List<Warning> warnings) {
    Function<BinGroups, Optional<GofResult>> test =
        wider ->
            Optional.of(new GofTrial(statistic, bins, wider, hypothesis))
                .filter(trial -> !trial.isRefused())
                .map(trial -> trial.result(warnings));
    Optional<GofResult> best = test.apply(cells).filter(TestResult::isValid);
    if (!best.isPresent() && !hypothesis.failure().isPresent()) {
      best =
          merger(bins, cells, hypothesis)
              .search(statistic.lostDegrees() + hypothesis.fittedParameters() + 1, test);
    }
    if (best.isPresent() && best.get().isValid()) {
      return best.get();
    }
    List<Warning> all = new ArrayList<>(warnings);
    all.add(BinMerger.FAILED);
    return new GofTrial(statistic, bins, best.map(TestResult::cells).orElse(cells), hypothesis)
        .result(all);
  }

  /** Bins are worth their expected effective entries, r times the expected content. */
  private static BinMerger merger(WeightedBins bins, BinGroups cells, Hypothesis hypothesis) {
    double total = Arrays.stream(bins.contents()).sum();
    boolean weighted = bins.histogram().isWeighted();
    return new BinMerger(
        cells,
        sums -> !weighted ? total * sums[0] : sums[1] > 0 ? total * sums[0] * sums[1] / sums[2] : 0,
        GofTrial.normalized(hypothesis.shape(cells)),
        bins.contents(),
        bins.variances());
  }

  private GoodnessOfFit with(Fitter next) {
    return new GoodnessOfFit(statistic, next, entries, merging);
  }
}
