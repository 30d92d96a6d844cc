package hep.binfit.stats.gof;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.bins.BinContents;
import hep.binfit.stats.internal.bins.SameBins;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.meaning.UsableBins;
import hep.binfit.stats.internal.shape.smooth.Template;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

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

  /** Null where the data choose. */
  private final @Nullable GofStatistic asked;

  /** Holds the range, the sampling and the parameters' settings. */
  private final Fitter fitter;

  private final double entries;
  private final boolean merging;

  private GoodnessOfFit(
      @Nullable GofStatistic asked, Fitter fitter, double entries, boolean merging) {
    this.asked = asked;
    this.fitter = fitter;
    this.entries = entries;
    this.merging = merging;
  }

  /**
   * Returns the calibrated test, or for measured values least squares, over the whole histogram.
   */
  public static GoodnessOfFit withDefaults() {
    return new GoodnessOfFit(null, Fitter.of(FitMethod.GAGUNASHVILI), Double.NaN, false);
  }

  /** Returns the test with this statistic over the whole histogram. */
  public static GoodnessOfFit of(GofStatistic statistic) {
    return withDefaults().withTest(statistic);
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
    return new GoodnessOfFit(asked, fitter, entries, merging);
  }

  /**
   * Merges neighbouring bins until the test is valid, which is the all-bins test unless another is
   * named. The result has the edges it used.
   */
  public GoodnessOfFit withMergedBins() {
    return new GoodnessOfFit(asked, fitter, entries, true);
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
    return test(data, Histogram.of(data.binning(), probabilities), GivenShape::ofProbabilities);
  }

  /** Tests against the shape of a histogram that is taken as exact. If it is a sample, compare. */
  public GofResult test(Histogram data, Histogram expected) {
    SameBins.require(data.binning(), UsableBins.ONLY, expected.binning(), "the expected one");
    return test(data, expected, GivenShape::ofExpected);
  }

  /**
   * Tests against a model's shape. The statistic itself is minimised over the free parameters, and
   * each of them, apart from the overall scale, costs a degree of freedom.
   */
  public GofResult test(Histogram data, Model model) {
    Recognition contents = Recognition.of(data);
    return isLeastSquares(contents)
        ? FittedShape.leastSquares(contents, fitter, model, true)
        : test(
            contents,
            Template.measuredBy(ModelAccess.shapesOf(model)),
            (bins, cells, warnings, notes) ->
                statistic() == GofStatistic.CALIBRATED
                    ? FittedShape.calibrated(
                        bins, !Double.isNaN(entries), cells, fitter, model, warnings, notes)
                    : trial(ModelShape.of(model, fitter, bins), bins, cells, warnings, notes));
  }

  private GofResult test(Histogram data, Histogram shape, Function<Histogram, GivenShape> maker) {
    Recognition contents = Recognition.of(data);
    if (isLeastSquares(contents)) {
      return FittedShape.leastSquares(contents, fitter, Model.template("expected", shape), false);
    }
    Recognition other = contents.partner(Recognition.of(shape));
    Histogram expected = other.kind == DataKind.DENSITY ? other.events : shape;
    // A bin that both rule out says nothing.
    IntPredicate telling =
        bin -> !shape.isGap(bin) && (shape.content(bin) != 0 || data.sumOfSquaredWeights(bin) != 0);
    return test(
        contents,
        telling,
        (bins, cells, warnings, notes) ->
            statistic() == GofStatistic.CALIBRATED
                ? maker.apply(expected).calibrated(bins, cells, warnings, notes)
                : trial(maker.apply(expected), bins, cells, warnings, notes));
  }

  private boolean isLeastSquares(Recognition contents) {
    boolean leastSquares =
        asked == GofStatistic.LEAST_SQUARES || (asked == null && contents.isMeasured());
    if (leastSquares && (merging || !Double.isNaN(entries))) {
      throw new BadInputException(
          "least squares need neither entries nor merged bins; leave those out, or give --as weighted");
    }
    return leastSquares;
  }

  private GofStatistic statistic() {
    if (asked == GofStatistic.CALIBRATED && merging) {
      throw new BadInputException(
          "the calibrated test needs no merged bins; leave that option out, or use the test allbins");
    }
    return asked != null ? asked : merging ? GofStatistic.ALL_BINS : GofStatistic.CALIBRATED;
  }

  private GofResult test(Recognition contents, IntPredicate known, Tester tester) {
    GofStatistic statistic = statistic();
    // The other tests do not depend on a common scale, or are about it.
    boolean asEvents =
        contents.kind == DataKind.DENSITY
            || statistic.isForCounts()
            || (statistic == GofStatistic.CALIBRATED && !contents.isMeasured())
            || !contents.stored.isWeighted();
    Histogram data =
        asEvents
            ? contents.events
            : contents.scale == 1 ? contents.stored : withCountsAsEntries(contents);
    if (statistic.isForCounts() && data.isWeighted()) {
      throw new BadInputException(
          "the test " + statistic + " is for counts, but the histogram is weighted; use allbins");
    }
    BinGroups cells = BinGroups.of(data, fitter.range(), known);
    if (cells.size() <= statistic.lostDegrees()) {
      throw GofTrial.tooFewBins(statistic, cells.size(), 0);
    }
    List<Warning> warnings =
        UsableBins.check(data, cells.bins(), UsableBins.ONLY, contents.stored.isWeighted());
    warnings.addAll(UsableBins.traces(data, cells.bins(), fitter.range()));
    WeightedBins bins =
        WeightedBins.of(
            data,
            cells.bins(),
            data.isWeighted() || statistic.trustsNormalization() ? entries : Double.NaN);
    return tester.test(
        bins, cells, warnings, contents.isMeasured() ? Collections.emptyList() : contents.notes());
  }

  private GofResult trial(
      Hypothesis hypothesis,
      WeightedBins bins,
      BinGroups cells,
      List<Warning> warnings,
      List<String> notes) {
    return merging
        ? merged(bins, cells, hypothesis, warnings, notes)
        : new GofTrial(statistic(), bins, cells, hypothesis).result(warnings, notes);
  }

  private static Histogram withCountsAsEntries(Recognition scaled) {
    boolean whole = Arrays.stream(scaled.events.contents()).noneMatch(BinContents::isFractional);
    return whole && !scaled.stored.entries().isPresent()
        ? scaled.stored.withBinEntries(scaled.events.contents())
        : scaled.stored;
  }

  private GofResult merged(
      WeightedBins bins,
      BinGroups cells,
      Hypothesis hypothesis,
      List<Warning> warnings,
      List<String> notes) {
    GofStatistic statistic = statistic();
    Function<BinGroups, Optional<GofResult>> test =
        wider ->
            Optional.of(new GofTrial(statistic, bins, wider, hypothesis))
                .filter(trial -> !trial.isRefused())
                .map(trial -> trial.result(warnings, notes));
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
        .result(all, notes);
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
    return new GoodnessOfFit(asked, next, entries, merging);
  }

  /** Tests the chosen bins, given what is already known of them. */
  private interface Tester {
    GofResult test(WeightedBins bins, BinGroups cells, List<Warning> warnings, List<String> notes);
  }
}
