package hep.binfit.stats.toys;

import hep.binfit.stats.Tails;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.TextTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The result of a {@link ToyTest}. Immutable. */
public final class ToyPValue {
  private final Tally tally;
  private final double statistic;
  private final double asymptotic;
  private final Axis axis;
  private final String simulation;
  private final List<Warning> warnings;

  ToyPValue(Tally tally, double statistic, double asymptotic, Axis axis, Replicas replicas) {
    this.tally = tally;
    this.statistic = statistic;
    this.asymptotic = asymptotic;
    this.axis = axis;
    simulation = replicas.description();
    warnings = new ArrayList<>(replicas.warnings());
    for (Warning failed : tally.warnings()) {
      warnings.add(failed.withRemedy(effectOfFailures(tally)));
    }
    if (tally.succeeded() > 0 && tally.count(ToyTest.EXCEEDING) == 0) {
      warnings.add(
          Doubt.NO_TOY_EXCEEDS.because(
              "no toy's statistic reached that of the data, so the p-value is only the least that "
                  + Numbers.counted(tally.succeeded(), "toy")
                  + " can show"));
    }
  }

  /** Tells whether any toy succeeded, so that there is a p-value. */
  public boolean isDefined() {
    return tally.succeeded() > 0;
  }

  /**
   * Returns (k + 1)/(n + 1), where k of n successful toys reached the data's statistic. The data
   * count as one more toy, so it is never 0 (Phipson and Smyth, 2010). NaN if all toys failed.
   */
  public double pValue() {
    return !isDefined() ? Double.NaN : share(exceeding(), tally.succeeded());
  }

  /** Returns the p-value's Monte-Carlo error, which is never 0 either. */
  public double pValueError() {
    return tally.errorOfShare(ToyTest.EXCEEDING, tally.succeeded());
  }

  /** Returns the p-value in one-sided standard deviations. */
  public double sigma() {
    return !isDefined() ? Double.NaN : Tails.significance(pValue());
  }

  /** Returns the p-value that the chi-square distribution gives instead. */
  public double asymptoticPValue() {
    return asymptotic;
  }

  /** Returns the data's statistic. */
  public double statistic() {
    return statistic;
  }

  /** Returns how many toys had at least the data's statistic. */
  public long exceeding() {
    return tally.count(ToyTest.EXCEEDING);
  }

  /** Returns the toys' statistics, for a plot. The data's own may lie beyond its axis. */
  public Histogram distribution() {
    return tally.histogram(ToyTest.STATISTIC, axis);
  }

  /** Returns the numbers of toys and of failures. */
  public Tally tally() {
    return tally;
  }

  /** Says how the toys, and their weights, were simulated. */
  public String simulation() {
    return simulation;
  }

  /** Returns one plain sentence on what the p-value means. */
  public String conclusion() {
    if (!isDefined()) {
      return "There is no p-value: every toy failed.";
    }
    return "If the hypothesis were true, "
        + (exceeding() == 0 ? "at most about " : "")
        + Numbers.text(100 * pValue(), 2)
        + "% of such data would agree with it no better than these.";
  }

  /** Returns the reasons to doubt this p-value. */
  public List<Warning> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** Returns the result as a table, with its warnings. */
  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder(
            new TextTable("ll")
                .row("simulated", simulation)
                .row("exceeding", exceeding() + " of " + Numbers.counted(tally.succeeded(), "toy"))
                .row(
                    "p-value",
                    tally.succeeded() == 0
                        ? "undefined"
                        : MethodSummary.measured(pValue(), pValueError()))
                .toString());
    warnings.forEach(warning -> text.append(warning).append('\n'));
    return text.append(conclusion()).append('\n').toString();
  }

  private static String effectOfFailures(Tally tally) {
    long exceeding = tally.count(ToyTest.EXCEEDING);
    String least = Numbers.text(share(exceeding, tally.toys()), 2);
    String most = Numbers.text(share(exceeding + tally.failed(), tally.toys()), 2);
    return "with them, the p-value would "
        + (least.equals(most) ? "still be " + least : "lie between " + least + " and " + most);
  }

  private static double share(long exceeding, long toys) {
    return (double) (exceeding + 1) / (double) (toys + 1);
  }
}
