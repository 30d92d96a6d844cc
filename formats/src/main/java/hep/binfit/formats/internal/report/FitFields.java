package hep.binfit.formats.internal.report;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.FittedParameter;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.fit.ParameterSettings;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The fields of {@code binfit fit}. */
public final class FitFields {
  private FitFields() {}

  static JsonObject of(FitResult result, boolean withProfile, Range window) {
    return ofSet(result, withProfile, window).withAll(ofEstimates(result, withProfile));
  }

  static JsonObject of(
      JointResult result, boolean withProfile, List<Range> windows, List<JsonObject> more) {
    List<FitResult> sets = result.sets();
    boolean alike = sets.stream().map(FitResult::method).distinct().count() == 1;
    return JsonObject.EMPTY
        .with("method", (alike ? sets.get(0).method() : result.fitter().method()).toString())
        .withAll(ofEstimates(result, withProfile))
        .with("binsUsed", result.binsUsed())
        .with(
            "sets",
            IntStream.range(0, sets.size()).boxed().collect(Collectors.toList()),
            i ->
                JsonObject.EMPTY
                    .with("name", nameOf(result, i))
                    .withAll(ofSet(sets.get(i), withProfile, windows.get(i)))
                    .withAll(more.get(i)));
  }

  /** Returns a set's own name, or "set 2". */
  public static String nameOf(JointResult result, int set) {
    String name = result.dataSets().sets().get(set).name();
    return name.isEmpty() ? "set " + (set + 1) : name;
  }

  /** Returns a parameter's distance from its constraint's value, in that constraint's sigmas. */
  public static OptionalDouble pullOf(Estimates result, FittedParameter parameter) {
    ParameterSettings.Constraint outside =
        result.fitter().parameters().constraints().get(parameter.name());
    return outside == null
        ? OptionalDouble.empty()
        : OptionalDouble.of((parameter.value() - outside.value()) / outside.sigma());
  }

  private static JsonObject ofSet(FitResult result, boolean withProfile, Range window) {
    return JsonObject.EMPTY
        .with("method", result.method().toString())
        .with("model", result.model().text())
        .with("sampling", result.sampling().toString())
        .with("range", ofRange(result.range(), result.data()))
        .with("rangeUsed", ofRange(result.rangeUsed(), result.data()))
        .with("takenAs", result.takenAs().toString())
        .withTexts("notes", result.notes())
        .with("binsUsed", result.binsUsed())
        .with("referenceWidth", result.referenceWidth())
        .withAll(ofYields("yields", result, Range.ALL, withProfile))
        .withAll(
            window.equals(Range.ALL)
                ? JsonObject.EMPTY
                : JsonObject.EMPTY
                    .with("window", ofRange(window, result.data()))
                    .withAll(ofYields("windowYields", result, window, withProfile)))
        .with("statistic", result.statistic());
  }

  private static JsonObject ofEstimates(Estimates result, boolean withProfile) {
    return JsonObject.EMPTY
        .with("valid", result.isValid())
        .with("status", result.status().toString())
        .with(
            "parameters",
            result.parameters(),
            one -> {
              OptionalDouble pull = pullOf(result, one);
              JsonObject fields =
                  pull.isPresent()
                      ? ofParameter(one).with("pull", pull.getAsDouble())
                      : ofParameter(one);
              return withProfile
                  ? fields.withAll(ofProfile(result, () -> result.profile(one.name())))
                  : fields;
            })
        .with("covariance", result.covariance())
        .with("statistic", result.statistic())
        .with("chiSquare", result.chiSquare())
        .with("ndf", result.ndf())
        .with("pValue", result.pValue())
        .with("pValueMethod", result.pValueMethod().toString())
        .with("iterations", result.iterations())
        .with("passes", result.passes())
        .with("evaluations", result.evaluations());
  }

  static JsonObject ofRange(Range range, Data data) {
    JsonObject axes = JsonObject.EMPTY;
    for (int d = 0; d < data.dimension(); d++) {
      axes =
          axes.with(
              "xyz".substring(d, d + 1),
              range.intervals(d).stream()
                  .map(interval -> new double[] {interval.lower(), interval.upper()})
                  .toArray(double[][]::new));
    }
    return axes;
  }

  private static JsonObject ofParameter(FittedParameter parameter) {
    return JsonObject.EMPTY
        .with("name", parameter.name())
        .with("value", parameter.value())
        .with("error", parameter.error())
        .with("fixed", parameter.isFixed())
        .with("atLimit", parameter.isAtLimit());
  }

  private static JsonObject ofProfile(Estimates result, Supplier<Interval> profile) {
    if (!result.hasProfile() || !result.isValid()) {
      return JsonObject.EMPTY.with("lower", Double.NaN).with("upper", Double.NaN);
    }
    Interval offsets = profile.get();
    return JsonObject.EMPTY.with("lower", offsets.lower()).with("upper", offsets.upper());
  }

  /** Returns the yields in a window, or with {@code Range.ALL} in the fit's range, under a name. */
  private static JsonObject ofYields(
      String field, FitResult result, Range window, boolean withProfile) {
    return JsonObject.EMPTY.with(
        field,
        result.yields(window),
        events ->
            JsonObject.EMPTY
                .with("component", events.component())
                .with("value", events.value())
                .with("error", events.error())
                .withAll(
                    withProfile
                        ? ofProfile(result, () -> result.yieldProfile(events.component(), window))
                        : JsonObject.EMPTY));
  }
}
