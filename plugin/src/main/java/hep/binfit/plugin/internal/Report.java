package hep.binfit.plugin.internal;

import hep.binfit.plots.internal.result.StatisticName;
import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.FittedParameter;
import hep.binfit.stats.fit.Yield;
import hep.binfit.stats.gof.TestResult;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A fit's or a test's result, as a dialog shows it. */
public final class Report {
  /** How far the result can be trusted. */
  public enum Standing {
    SOUND,
    DOUBTFUL,
    FAILED
  }

  /** Below this p-value a fit that converged is still shown as doubtful. */
  private static final double POOR_FIT = 0.00135;

  public final Standing standing;
  public final String headline;

  /** Each quantity's name and value, in the order to show. */
  public final Map<String, String> rows;

  public final List<String> warnings;

  /** The whole result, as the command line prints it. */
  public final String text;

  private Report(
      Standing standing,
      String headline,
      Map<String, String> rows,
      List<Warning> warnings,
      String text) {
    this.standing = standing;
    this.headline = headline;
    this.rows = Collections.unmodifiableMap(rows);
    this.warnings =
        warnings.stream()
            .map(w -> "Warning: " + Words.sentence(w.message()))
            .collect(Collectors.toList());
    this.text = text;
  }

  static Report of(FitResult fit, List<Warning> warnings) {
    Map<String, String> rows = parameters(fit);
    for (Yield yield : fit.yields()) {
      rows.put("events in " + yield.component(), Words.measured(yield.value(), yield.error()));
    }
    rows.putAll(goodness(fit));
    String name = "The " + fit.method() + " fit ";
    if (!fit.isValid()) {
      String headline = name + "is not valid (" + fit.status() + "). Do not use its numbers.";
      return new Report(Standing.FAILED, headline, rows, warnings, fit.toString());
    }
    boolean poor = fit.pValue() < POOR_FIT;
    return new Report(
        poor || !warnings.isEmpty() ? Standing.DOUBTFUL : Standing.SOUND,
        name
            + "converged"
            + (poor
                ? ", but the model describes the data poorly."
                : warnings.isEmpty() ? "." : ", but see the warnings."),
        rows,
        warnings,
        fit.toString());
  }

  static Report of(TestResult test, Map<String, Double> parameters) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("test used", test.name());
    rows.put("bins used", test.bins().length + (test.isMerged() ? ", merged" : ""));
    if (test.isDefined()) {
      parameters.forEach((name, value) -> rows.put(name, Numbers.text(value, 5)));
      rows.put(
          label(StatisticName.of(test)), Numbers.text(test.statistic(), 5) + " / " + test.ndf());
      rows.put("p-value", Words.pValue(test.pValue()));
    }
    boolean doubtful = !test.warnings().isEmpty() || test.pValue() < POOR_FIT;
    return new Report(
        !test.isDefined() ? Standing.FAILED : doubtful ? Standing.DOUBTFUL : Standing.SOUND,
        test.conclusion(),
        rows,
        // The first warning of an undefined test is its conclusion again.
        test.warnings().subList(test.isDefined() ? 0 : 1, test.warnings().size()),
        test.toString());
  }

  /** Returns the lines of a plot's statistics box, under a function's own parameter names. */
  public static Map<String, String> statisticsBox(FitResult fit, String[] names) {
    Map<String, String> lines = new LinkedHashMap<>();
    if (!fit.isValid()) {
      lines.put("NOT VALID", fit.status().toString());
    }
    for (int i = 0; i < names.length; i++) {
      lines.put(names[i], valueOf(fit.parameters().get(i)));
    }
    lines.putAll(goodness(fit));
    return lines;
  }

  /** Returns a fit's method and goodness in one line. */
  public static String summary(FitResult fit) {
    return goodness(fit).entrySet().stream()
        .map(line -> ", " + line.getKey() + " " + line.getValue())
        .collect(Collectors.joining("", fit.method() + (fit.isValid() ? "" : ", NOT VALID"), ""));
  }

  /** Returns what JAS3 may label χ²/ndof: NaN for the pair statistic, which is no chi-square. */
  public static double reducedChiSquare(FitResult fit) {
    return fit.isPairStatistic() ? Double.NaN : fit.reducedChiSquare();
  }

  private static Map<String, String> parameters(FitResult fit) {
    Map<String, String> rows = new LinkedHashMap<>();
    fit.parameters().forEach(parameter -> rows.put(parameter.name(), valueOf(parameter)));
    return rows;
  }

  private static String valueOf(FittedParameter parameter) {
    return Words.measured(parameter.value(), parameter.error())
        + (parameter.isFixed() ? " (fixed)" : parameter.isAtLimit() ? " (at limit)" : "");
  }

  private static Map<String, String> goodness(FitResult fit) {
    Map<String, String> rows = new LinkedHashMap<>();
    if (Double.isFinite(fit.chiSquare())) {
      rows.put(label(StatisticName.of(fit)), Numbers.text(fit.chiSquare(), 5) + " / " + fit.ndf());
    }
    rows.put("p-value", Words.pValue(fit.pValue()));
    if (!Double.isNaN(fit.pValue())) {
      rows.put("test used", fit.pValueMethod().toString());
    }
    return rows;
  }

  private static String label(String statistic) {
    return statistic.toLowerCase(Locale.ROOT) + " / ndf";
  }
}
