package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.output.ColumnTable;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.FittedParameter;
import hep.binfit.stats.fit.Yield;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One row of --each: the numbers of a channel's fit, or why there is none. */
final class ChannelFit {
  /** The headings of the columns that hold no numbers. */
  private static final List<String> OF_TEXTS =
      Arrays.asList("path", "valid", "status", "warnings", "message");

  final String path;
  final String status;
  final boolean isValid;
  final List<Warning> warnings;

  /** Why there is no fit, or empty. */
  final String refusal;

  /** The numbers by their columns' headings. */
  final Map<String, Double> numbers = new LinkedHashMap<>();

  /** The same as they are printed, once {@link #formatted} has run. */
  private final Map<String, String> cells = new HashMap<>();

  /** The parameters that are not fixed. */
  final List<String> free = new ArrayList<>();

  private final JsonObject fields;

  /** Computes all that is printed, so that this happens on the thread that fitted. */
  ChannelFit(
      String path,
      FitResult result,
      List<Warning> ofReading,
      boolean profile,
      Range window,
      boolean json) {
    this.path = path;
    status = result.status().toString();
    isValid = result.isValid();
    refusal = "";
    warnings = new ArrayList<>(ofReading);
    warnings.addAll(result.warnings());
    boolean profiled = profile && isValid && result.hasProfile();
    for (FittedParameter parameter : result.parameters()) {
      put(parameter.name(), parameter.value(), parameter.error());
      if (profiled) {
        putOffsets(parameter.name(), result.profile(parameter.name()));
      }
      if (!parameter.isFixed()) {
        free.add(parameter.name());
      }
    }
    for (Yield events : result.yields(window)) {
      String name = (window.equals(Range.ALL) ? "yield_" : "window_yield_") + events.component();
      put(name, events.value(), events.error());
      if (profiled) {
        putOffsets(name, result.yieldProfile(events.component(), window));
      }
    }
    putColumn("chi_square", result.chiSquare());
    putColumn("ndf", (double) result.ndf());
    putColumn("p_value", result.pValue());
    if (profile) {
      warnings.addAll(result.profileWarnings());
      warnings.addAll(result.yieldProfileWarnings(window));
    }
    fields =
        json
            ? JsonReport.of(result, profile, window).withWarnings(ofReading).asPart()
            : JsonObject.EMPTY;
  }

  ChannelFit(String path, String status, String refusal, List<Warning> ofReading) {
    this.path = path;
    this.status = status;
    this.refusal = refusal;
    isValid = false;
    warnings = ofReading;
    fields =
        JsonReport.of(
                "fit",
                JsonObject.EMPTY
                    .with("valid", false)
                    .with("status", status)
                    .with("message", refusal))
            .withWarnings(ofReading)
            .asPart();
  }

  JsonObject fields() {
    return JsonObject.EMPTY.with("path", path).withAll(fields);
  }

  /** Returns a column's number; NaN if this row has none. */
  double number(String heading) {
    return numbers.getOrDefault(heading, Double.NaN);
  }

  /**
   * Writes the numbers out, which takes a tenth of a small fit's time, and so is done beside it.
   */
  ChannelFit formatted(boolean csv) {
    numbers.forEach(
        (heading, number) ->
            cells.put(
                heading,
                !csv ? ColumnTable.number(number) : number.isNaN() ? "" : Decimals.text(number)));
    return this;
  }

  String cell(String heading, String ifNone) {
    return cells.getOrDefault(heading, ifNone);
  }

  /** Returns the codes of the warnings, each once. */
  String codes() {
    return warnings.stream().map(Warning::code).distinct().collect(Collectors.joining(" "));
  }

  private void put(String name, double value, double error) {
    putColumn(name, value);
    putColumn(name + "_error", error);
  }

  private void putOffsets(String name, Interval offsets) {
    putColumn(name + "_lower", offsets.lower());
    putColumn(name + "_upper", offsets.upper());
  }

  private void putColumn(String heading, double number) {
    if (numbers.put(heading, number) != null || OF_TEXTS.contains(heading)) {
      throw new UsageException(
          "two columns of --each would be called " + heading + "; rename that parameter");
    }
  }
}
