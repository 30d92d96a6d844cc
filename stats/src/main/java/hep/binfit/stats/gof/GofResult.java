package hep.binfit.stats.gof;

import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.TextTable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The result of a {@link GoodnessOfFit} test. Its arrays run over the bins of {@link #binning()},
 * with NaN for a bin that was not used. A residual is positive where the data are high.
 */
public final class GofResult extends TestResult {
  private final GofStatistic test;
  private final WeightedBins bins;
  private final @Nullable ShapeStatistics statistics;
  private final Hypothesis hypothesis;

  GofResult(
      Outcome outcome,
      BinGroups cells,
      double[] residuals,
      List<Warning> warnings,
      GofStatistic test,
      WeightedBins bins,
      @Nullable ShapeStatistics statistics,
      Hypothesis hypothesis,
      List<String> notes) {
    super(outcome, cells, residuals, warnings, notes);
    this.test = test;
    this.bins = bins;
    this.statistics = statistics;
    this.hypothesis = hypothesis;
  }

  /** Returns the statistic that was used. */
  public GofStatistic test() {
    return test;
  }

  @Override
  public String name() {
    return test.toString();
  }

  /** Returns the data as they were tested, in the bins of {@link #binning()}. */
  public Histogram histogram() {
    return bins.histogram();
  }

  /** Returns the number of entries in the bins used, or the stand-in that was taken for it. */
  public double entries() {
    return bins.entries();
  }

  /** Returns the probabilities that were tested, which sum to 1 over the bins used. */
  public double[] probabilities() {
    return cells().spread(GofTrial.normalized(hypothesis.shape(cells())));
  }

  /**
   * Returns the expected contents: the probabilities times the test's own scale. That is the number
   * of entries for {@code known} and {@code heuristic}, and otherwise the factor that fits best,
   * which for weighted data is not quite their total. An undefined test takes the total.
   */
  public double[] expected() {
    return cells()
        .spread(
            statistics == null
                ? hypothesis.shape(cells())
                : isDefined() ? statistics.expected(test) : statistics.scaledToTotal());
  }

  /**
   * Returns X_k^2, the statistic without bin k, for each k; NaN where it is undefined. The array is
   * empty unless the test is {@code known} or {@code unknown}.
   */
  public double[] leaveOneOut() {
    double[] each = statistics == null ? new double[0] : statistics.each(test);
    return each.length == 0 ? each : cells().spread(each);
  }

  /**
   * Returns C_k, the factor that best normalises the weights without bin k, for each k. The array
   * is empty unless the test is {@code unknown}.
   */
  public double[] normalizationConstants() {
    return test == GofStatistic.UNKNOWN && statistics != null
        ? cells().spread(statistics.constants())
        : new double[0];
  }

  /**
   * Returns the model's parameters where the statistic is least; none without a model. They give
   * the shape, and its overall scale is arbitrary. For estimates with errors, make a fit.
   */
  public Map<String, Double> parameters() {
    return hypothesis.parameters();
  }

  /** Returns how many degrees of freedom the fit of the shape took. */
  public int fittedParameters() {
    return hypothesis.fittedParameters();
  }

  @Override
  public boolean hasGaussianErrors() {
    return test == GofStatistic.LEAST_SQUARES;
  }

  @Override
  public boolean isPairStatistic() {
    return test == GofStatistic.CALIBRATED && histogram().isWeighted();
  }

  @Override
  void describe(TextTable table) {
    table.row(
        "test",
        test + " (" + (isPairStatistic() ? "the pair statistic" : test.description()) + ")");
    table.row(
        "against",
        "the shape of "
            + hypothesis.name()
            + (fittedParameters() == 0
                ? ""
                : ", with " + Numbers.counted(fittedParameters(), "shape parameter") + " fitted"));
    if (!parameters().isEmpty() && isDefined()) {
      table.row(
          "parameters",
          parameters().entrySet().stream()
              .map(
                  entry ->
                      entry.getKey()
                          + "="
                          + Numbers.onAxis(
                              entry.getValue(),
                              5,
                              Interval.of(binning().axis(0).lower(), binning().axis(0).upper())))
              .collect(Collectors.joining(", ")));
    }
    if (hasGaussianErrors()) {
      return;
    }
    double total = Arrays.stream(bins.contents()).sum();
    table.row(
        "entries",
        (bins.entriesDoubt().isPresent()
                ? "about " + Math.round(entries())
                : Numbers.text(entries(), 12))
            + (histogram().isWeighted()
                ? ", with weights that sum to " + Numbers.text(total, 6)
                : ""));
  }

  @Override
  String meaning(String share) {
    return "If the shape were right, "
        + share
        + " of such samples would fit it worse than this one";
  }

  @Override
  String alternative() {
    return "against it";
  }
}
