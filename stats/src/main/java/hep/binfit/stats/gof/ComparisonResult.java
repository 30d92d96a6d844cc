package hep.binfit.stats.gof;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.text.TextTable;
import java.util.List;

/** The result of a {@link Comparison}. A residual is positive where the first histogram is high. */
public final class ComparisonResult extends TestResult {
  private final Histogram first;
  private final Histogram second;
  private final ComparisonStatistic test;
  private final boolean normalization;

  ComparisonResult(
      Outcome outcome,
      BinGroups cells,
      double[] residuals,
      List<Warning> warnings,
      Histogram first,
      Histogram second,
      ComparisonStatistic test,
      boolean normalization,
      List<String> notes) {
    super(outcome, cells, residuals, warnings, notes);
    this.first = first;
    this.second = second;
    this.test = test;
    this.normalization = normalization;
  }

  /** Returns which of the histograms were taken as weighted. */
  public ComparisonKind kind() {
    return ComparisonKind.of(first, second);
  }

  /** Returns the statistic that was used. */
  public ComparisonStatistic test() {
    return test;
  }

  @Override
  public String name() {
    return test == ComparisonStatistic.CHI2 ? kind().toString() : test.toString();
  }

  /** Returns the first histogram as it was compared, in the bins of {@link #binning()}. */
  public Histogram first() {
    return first;
  }

  /** Returns the second histogram as it was compared, in the bins of {@link #binning()}. */
  public Histogram second() {
    return second;
  }

  /** Tells whether the totals were compared as well as the shapes. */
  public boolean includesNormalization() {
    return normalization;
  }

  @Override
  public boolean hasGaussianErrors() {
    return ComparisonDoubts.isMeasured(first) || ComparisonDoubts.isMeasured(second);
  }

  @Override
  public boolean isPairStatistic() {
    return test == ComparisonStatistic.CALIBRATED;
  }

  @Override
  void describe(TextTable table) {
    table.row(
        "test",
        name()
            + (test == ComparisonStatistic.CHI2 ? " (chi-square of " : " (pair statistic of ")
            + kind().description()
            + ")");
    table.row("compares", normalization ? "shapes and totals" : "shapes only, not totals");
  }

  @Override
  String meaning(String share) {
    return "If both were independent samples of one "
        + (normalization ? "shape and size, " : "shape, ")
        + share
        + " of such pairs would differ more than these";
  }

  @Override
  String alternative() {
    return normalization ? "that they differ" : "that the shapes differ";
  }
}
