package hep.binfit.formats.internal.report;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.FittedParameter;
import java.util.function.Supplier;

/** The fields of {@code binfit fit}. */
final class FitFields {
  private FitFields() {}

  static JsonObject of(FitResult result, boolean withProfile, Range window) {
    return JsonObject.EMPTY
        .with("method", result.method().toString())
        .with("model", result.model().text())
        .with("sampling", result.sampling().toString())
        .with("range", ofRange(result.range(), result.data()))
        .with("rangeUsed", ofRange(result.rangeUsed(), result.data()))
        .with("takenAs", result.takenAs().toString())
        .withTexts("notes", result.notes())
        .with("valid", result.isValid())
        .with("status", result.status().toString())
        .with(
            "parameters",
            result.parameters(),
            one ->
                withProfile
                    ? ofParameter(one).withAll(ofProfile(result, () -> result.profile(one.name())))
                    : ofParameter(one))
        .with("covariance", result.covariance())
        .withAll(ofYields("yields", result, Range.ALL, withProfile))
        .withAll(
            window.equals(Range.ALL)
                ? JsonObject.EMPTY
                : JsonObject.EMPTY
                    .with("window", ofRange(window, result.data()))
                    .withAll(ofYields("windowYields", result, window, withProfile)))
        .with("statistic", result.statistic())
        .with("chiSquare", result.chiSquare())
        .with("ndf", result.ndf())
        .with("pValue", result.pValue())
        .with("pValueMethod", result.pValueMethod().toString())
        .with("binsUsed", result.binsUsed())
        .with("referenceWidth", result.referenceWidth())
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

  private static JsonObject ofProfile(FitResult result, Supplier<Interval> profile) {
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
