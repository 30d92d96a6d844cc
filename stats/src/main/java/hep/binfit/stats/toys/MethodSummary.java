package hep.binfit.stats.toys;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import hep.binfit.stats.internal.text.TextTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** What a {@link Study} found for one method. A number that is undefined is NaN. */
public final class MethodSummary {
  private final FitMethod method;
  private final Tally tally;
  private final boolean profile;
  private final List<EstimateSummary> parameters = new ArrayList<>();
  private final List<EstimateSummary> yields = new ArrayList<>();

  MethodSummary(FitMethod method, Tally tally, List<StudyQuantity> quantities, boolean profile) {
    this.method = method;
    this.tally = tally;
    this.profile = profile;
    quantities.forEach(
        one -> (one.isYield ? yields : parameters).add(new EstimateSummary(one, tally)));
  }

  /** Returns the method, never {@code AUTO}. */
  public FitMethod method() {
    return method;
  }

  /** Returns the numbers of toys and of failed fits. */
  public Tally tally() {
    return tally;
  }

  /** Returns the free parameters, in the model's order. */
  public List<EstimateSummary> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  /** Returns one free parameter. */
  public EstimateSummary parameter(String name) {
    List<String> names =
        parameters.stream().map(EstimateSummary::name).collect(Collectors.toList());
    return parameters.get(Spelling.indexOf("free parameter", name, names));
  }

  /** Returns the yields of the components that have a free parameter. */
  public List<EstimateSummary> yields() {
    return Collections.unmodifiableList(yields);
  }

  /** Returns the share of p-values below 0.05. As the model is true, it should be 0.05. */
  public double rejectionRate() {
    return (double) tally.count(MethodStudy.REJECTED) / (double) tested();
  }

  /** Returns the Monte-Carlo error of that share. */
  public double rejectionRateError() {
    return tally.errorOfShare(MethodStudy.REJECTED, tested());
  }

  /** Returns the fits' p-values, which should be uniform. */
  public Histogram pValueDistribution() {
    return tally.histogram(MethodStudy.P_VALUE, MethodStudy.P_VALUES);
  }

  /** Returns the reasons to doubt these figures. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(tally.warnings());
    String bare =
        all().stream()
            .filter(one -> one.withoutError() > 0)
            .map(one -> one.label() + " in " + Numbers.counted(one.withoutError(), "fit"))
            .collect(Collectors.joining(", "));
    if (!bare.isEmpty()) {
      warnings.add(
          Doubt.NO_ERROR.because("there was no symmetric error, as on a limit, for " + bare));
    }
    long unprofiled = tally.count(MethodStudy.NO_PROFILE);
    if (unprofiled > 0) {
      warnings.add(
          Doubt.NO_PROFILE.because(
              Numbers.counted(unprofiled, "fit")
                  + " had no profile, so symmetric errors stood in"));
    }
    warnings.replaceAll(warning -> warning.about(method + ": "));
    return warnings;
  }

  /** Returns the figures as a table, with their warnings. */
  @Override
  public String toString() {
    TextTable table = new TextTable("lrrrrrrr");
    table.row("", "true", "bias", "spread", "mean error", "pull mean", "pull width", "coverage");
    for (EstimateSummary one : all()) {
      table.row(
          one.label(),
          Numbers.text(one.truth(), parameters.contains(one) ? 12 : 6),
          measured(one.bias(), one.biasError()),
          Numbers.text(one.spread(), 3),
          Numbers.text(one.meanError(), 3),
          twoDecimals(one.pulls().mean()),
          twoDecimals(one.pulls().standardDeviation()),
          measured(one.coverage(), one.coverageError()));
    }
    StringBuilder text = new StringBuilder();
    text.append(method).append(": ").append(tally.succeeded()).append(" of ");
    text.append(Numbers.counted(tally.toys(), "fit")).append(" valid");
    if (tested() > 0) {
      text.append("; share with p < 0.05: ")
          .append(measured(rejectionRate(), rejectionRateError()));
    }
    boolean profiled = profile && tally.count(MethodStudy.NO_PROFILE) < tally.succeeded();
    text.append(profiled ? "; parameters' coverage by profile intervals\n" : "\n");
    text.append(tally.succeeded() == 0 ? "" : table);
    warnings().forEach(warning -> text.append(warning).append('\n'));
    return text.toString();
  }

  /** Returns a value and its error, rounded to that error. */
  static String measured(double value, double error) {
    return String.join(" +- ", Numbers.roundedToErrors(value, error));
  }

  private static String twoDecimals(double value) {
    return Numbers.roundedToErrors(value, 0.1)[0];
  }

  private long tested() {
    return tally.moments(MethodStudy.P_VALUE).count();
  }

  private List<EstimateSummary> all() {
    List<EstimateSummary> all = new ArrayList<>(parameters);
    all.addAll(yields);
    return all;
  }
}
