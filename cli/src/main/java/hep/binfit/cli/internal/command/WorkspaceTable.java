package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.output.ColumnTable;
import hep.binfit.cli.internal.output.HarmlessWriter;
import hep.binfit.formats.internal.report.FitFields;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.FittedParameter;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The fit of a workspace as text. Of hundreds of nuisance parameters it shows those that matter.
 */
final class WorkspaceTable {
  /** The largest pulls are shown, and then the parameters that the data constrain most. */
  private static final int MOST_PULLED = 15;

  private static final int MOST_CONSTRAINED = 5;

  private final JointResult fit;
  private final boolean profiled;
  private final Set<Warning> warnings;

  WorkspaceTable(JointResult fit, boolean withProfile) {
    this.fit = fit;
    profiled = withProfile && fit.hasProfile();
    warnings = new LinkedHashSet<>(fit.warnings());
    if (withProfile && !profiled) {
      warnings.addAll(fit.profileWarnings());
    }
  }

  String text(double twiceNll, boolean listsAll) {
    Map<Boolean, List<FittedParameter>> byConstraint =
        fit.parameters().stream()
            .collect(Collectors.partitioningBy(one -> FitFields.pullOf(fit, one).isPresent()));
    List<FittedParameter> nuisances = byConstraint.getOrDefault(true, Collections.emptyList());
    List<FittedParameter> shown = listsAll ? nuisances : notable(nuisances);
    StringBuilder text =
        new StringBuilder(
            fit.sets().get(0).method()
                + " fit of a workspace with "
                + Numbers.counted(fit.sets().size(), "channel")
                + ", "
                + Numbers.counted(fit.binsUsed(), "bin")
                + " and "
                + Numbers.counted(fit.parameters().size(), "parameter")
                + ": "
                + (fit.isValid() ? "converged" : "NOT VALID (" + fit.status() + ")")
                + "\n");
    text.append(table(byConstraint.getOrDefault(false, Collections.emptyList()), false))
        .append(table(shown, true));
    if (shown.size() < nuisances.size()) {
      text.append(
          "These are the most pulled and the most constrained of "
              + nuisances.size()
              + "; --pulls lists all.\n");
    }
    text.append('\n').append(channels());
    text.append(
        "\ntwiceNll "
            + ColumnTable.number(twiceNll)
            + "; statistic "
            + Numbers.text(fit.statistic(), 6)
            + ", ndf "
            + fit.ndf()
            + ", p-value "
            + Numbers.pValue(fit.pValue(), 3)
            + "\n");
    warnings.forEach(warning -> text.append(warning).append('\n'));
    return text.toString();
  }

  private List<FittedParameter> notable(List<FittedParameter> nuisances) {
    List<FittedParameter> sorted = new ArrayList<>(nuisances);
    sorted.sort(Comparator.comparingDouble(one -> -Math.abs(pull(one))));
    if (sorted.size() <= MOST_PULLED + MOST_CONSTRAINED) {
      return sorted;
    }
    sorted
        .subList(MOST_PULLED, sorted.size())
        .sort(Comparator.comparingDouble(this::errorInSigmas));
    return sorted.subList(0, MOST_PULLED + MOST_CONSTRAINED);
  }

  private String table(List<FittedParameter> parameters, boolean constrained) {
    TextTable table =
        new TextTable("lrrrrrrl")
            .row(
                constrained ? "constrained" : "parameter",
                "value",
                "error",
                profiled ? "lower" : "",
                profiled ? "upper" : "",
                constrained ? "pull" : "",
                constrained ? "error/sigma" : "");
    for (FittedParameter one : parameters) {
      boolean offsets = profiled && !one.isFixed();
      Interval profile = offsets ? fit.profile(one.name()) : Interval.of(0, 0);
      if (offsets) {
        warnings.addAll(fit.profileWarnings(one.name(), 1));
      }
      String[] numbers =
          Numbers.roundedToErrors(one.value(), one.error(), profile.lower(), profile.upper());
      String tie = fit.fitter().parameters().ties().get(one.name());
      table.row(
          HarmlessWriter.cell(one.name()),
          one.isFixed() ? Numbers.text(one.value()) : numbers[0],
          one.isFixed() ? "" : Double.isNaN(one.error()) ? "-" : numbers[1],
          offsets ? numbers[2] : "",
          offsets ? "+" + numbers[3] : "",
          constrained ? hundredths(pull(one)) : "",
          constrained ? hundredths(errorInSigmas(one)) : "",
          one.isFixed() ? "fixed" : one.isAtLimit() ? "at limit" : tie == null ? "" : "= " + tie);
    }
    return parameters.isEmpty() ? "" : "\n" + table;
  }

  private TextTable channels() {
    TextTable table =
        new TextTable("lrrrr").row("channel", "bins", "observed", "fitted", "statistic");
    for (int i = 0; i < fit.sets().size(); i++) {
      FitResult set = fit.sets().get(i);
      table.row(
          HarmlessWriter.cell(FitFields.nameOf(fit, i)),
          Integer.toString(set.binsUsed()),
          ColumnTable.number(Arrays.stream(((Histogram) set.data()).contents()).sum()),
          hundredths(Arrays.stream(set.expected()).sum()),
          hundredths(set.statistic()));
    }
    return table;
  }

  private double pull(FittedParameter parameter) {
    return FitFields.pullOf(fit, parameter).orElse(Double.NaN);
  }

  private double errorInSigmas(FittedParameter parameter) {
    ParameterSettings.Constraint outside =
        fit.fitter().parameters().constraints().get(parameter.name());
    return outside == null || parameter.isFixed()
        ? Double.NaN
        : parameter.error() / outside.sigma();
  }

  /** Adding 0 turns -0.00 into 0.00. */
  private static String hundredths(double value) {
    return Double.isNaN(value)
        ? "-"
        : String.format(Locale.ROOT, "%.2f", Math.rint(100 * value) / 100 + 0.0);
  }
}
