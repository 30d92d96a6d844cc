package hep.binfit.stats.gof;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a {@link GofResult} and a {@link ComparisonResult} have in common. Immutable. */
public abstract class TestResult {
  /** A smaller share is not written in per cent. */
  private static final double LEAST_PERCENTAGE = 1e-4;

  private static final double NO_EVIDENCE = 0.05;
  private static final double THREE_SIGMA = 0.00135;

  /** The warnings that wider bins can cure. */
  private static final Doubt[] OF_NARROW_BINS = {
    Doubt.FEW_ENTRIES, Doubt.SPREAD_WEIGHTS, Doubt.NEGATIVE_BINS, Doubt.EMPTY_WEIGHTED_BINS
  };

  private final Outcome outcome;
  private final BinGroups cells;
  private final double[] residuals;
  private final List<Warning> warnings;
  private final List<String> notes;

  TestResult(
      Outcome outcome,
      BinGroups cells,
      double[] residuals,
      List<Warning> doubts,
      List<String> notes) {
    this.notes = Collections.unmodifiableList(notes);
    this.outcome = outcome;
    this.cells = cells;
    this.residuals = residuals;
    List<Warning> all = new ArrayList<>();
    outcome.reason.ifPresent(reason -> all.add(Doubt.NO_P_VALUE.because(reason)));
    all.addAll(doubts);
    warnings = Collections.unmodifiableList(all);
  }

  /** Returns the test's short name, such as {@code allbins} or {@code uw}. */
  public abstract String name();

  /** Tells whether there is a statistic and a p-value. */
  public final boolean isDefined() {
    return !outcome.reason.isPresent();
  }

  /** Tells why there is no p-value, and what to do about it. */
  public final Optional<String> whyUndefined() {
    return outcome.reason;
  }

  /** Tells whether the test is defined and its bins are full enough for the p-value to hold. */
  public final boolean isValid() {
    return isDefined() && warnings.stream().noneMatch(w -> Doubt.isAny(w, OF_NARROW_BINS));
  }

  /**
   * Returns the statistic, on the chi-square scale, though the pair statistic may be negative; NaN
   * if the test is undefined.
   */
  public final double statistic() {
    return outcome.statistic;
  }

  /** Returns the degrees of freedom. */
  public final int ndf() {
    return outcome.ndf;
  }

  /** Returns the chance of a larger statistic if the hypothesis is true; NaN if undefined. */
  public final double pValue() {
    return outcome.pValue;
  }

  /** Returns the p-value in one-sided standard deviations, also where it underflows to 0. */
  public final double sigma() {
    return outcome.sigma;
  }

  /** Returns every reason to doubt the result. */
  public final List<Warning> warnings() {
    return warnings;
  }

  /**
   * Returns what was recognised in the data, a sentence each. Unlike warnings, these are no doubts.
   */
  public final List<String> notes() {
    return notes;
  }

  /**
   * Tells whether the bins were taken as measured values or differences, with no events behind
   * them.
   */
  public boolean hasGaussianErrors() {
    return false;
  }

  /**
   * Tells whether the statistic is the pair statistic, which is of groups of bins and may be
   * negative.
   */
  public boolean isPairStatistic() {
    return false;
  }

  /** Returns the bins that this result's arrays run over: the merged ones, if any were merged. */
  public final Binning binning() {
    return cells.binning();
  }

  /** Tells whether bins were merged. */
  public final boolean isMerged() {
    return cells.isMerged();
  }

  /** Returns those bins of {@link #binning()} that the test used. */
  public final int[] bins() {
    return cells.bins().clone();
  }

  /** Returns each bin's residual in standard deviations; NaN for a bin that has none. */
  public final double[] residuals() {
    return cells.spread(residuals);
  }

  /** Returns one plain sentence on what the p-value means here. */
  public final String conclusion() {
    if (!isDefined()) {
      return "There is no p-value: " + outcome.reason.orElse("") + ".";
    }
    double p = pValue();
    String sigma = " (" + Numbers.text(sigma(), 2) + " sigma)";
    String share =
        p >= LEAST_PERCENTAGE
            ? Numbers.text(100 * p, 2) + "%"
            : (p < Numbers.SMALLEST_P_VALUE ? "a share " : "a share of ") + Numbers.pValue(p, 2);
    String verdict =
        p >= NO_EVIDENCE ? "no evidence" : p >= THREE_SIGMA ? "some evidence" : "strong evidence";
    return meaning(share)
        + ": "
        + verdict
        + " "
        + alternative()
        + (p >= NO_EVIDENCE ? "" : sigma)
        + (warnings.isEmpty() ? "." : ", but see the warnings.");
  }

  /** Returns the printed result: a table, the warnings and the conclusion. */
  @Override
  public final String toString() {
    TextTable table = new TextTable("ll");
    describe(table);
    table.row("bins used", cells.bins().length + (isMerged() ? ", merged" : " of " + binning()));
    for (int d = 0; isMerged() && d < binning().dimension(); d++) {
      table.row(
          binning().dimension() == 1 ? "edges" : "xyz".charAt(d) + " edges",
          Arrays.stream(binning().axis(d).edges())
              .mapToObj(Numbers::text)
              .collect(Collectors.joining(" ")));
    }
    if (isDefined()) {
      table.row("statistic", Numbers.text(statistic(), 6));
      table.row("ndf", Integer.toString(ndf()));
      table.row("p-value", Numbers.pValue(pValue(), 4));
      addLargestResidual(table);
    }
    StringBuilder text = new StringBuilder(table.toString());
    notes.forEach(note -> text.append(note).append('\n'));
    for (Warning warning : warnings.subList(isDefined() ? 0 : 1, warnings.size())) {
      text.append(warning).append('\n');
    }
    return text.append(conclusion()).append('\n').toString();
  }

  BinGroups cells() {
    return cells;
  }

  /** Adds the rows that say what was tested. */
  abstract void describe(TextTable table);

  /** Says what would happen in this share of samples if the hypothesis were true. */
  abstract String meaning(String share);

  /** Completes "there is no evidence". */
  abstract String alternative();

  private void addLargestResidual(TextTable table) {
    int largest = 0;
    for (int i = 1; i < residuals.length; i++) {
      if (Double.isNaN(residuals[largest])
          || Math.abs(residuals[i]) > Math.abs(residuals[largest])) {
        largest = i;
      }
    }
    table.row(
        "largest residual",
        Numbers.text(residuals[largest], 3) + " in " + binning().describe(cells.bins()[largest]));
  }
}
