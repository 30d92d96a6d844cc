package hep.binfit.formats.report;

import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.ToyFailure;
import hep.binfit.stats.toys.ToyPValue;

/** The JSON of what toys found. */
public final class ToyReports {
  private ToyReports() {}

  /** Returns the fields that put the toys' p-value in place of a report's asymptotic one. */
  public static JsonObject fieldsOf(ToyPValue result, long seed) {
    JsonObject toys =
        fieldsOf(result.tally())
            .with("seed", seed)
            .with("exceeding", result.exceeding())
            .with("simulation", result.simulation())
            .with("distribution", fieldsOf(result.distribution()));
    return JsonObject.EMPTY
        .with("pValue", result.pValue())
        .with("pValueError", result.error())
        .with("sigma", result.significance())
        .with("asymptoticPValue", result.asymptoticPValue())
        .with("toys", toys);
  }

  /** Returns the numbers of toys and of failures, and the failures' reasons. */
  public static JsonObject fieldsOf(Tally tally) {
    return JsonObject.EMPTY
        .with("count", tally.toys())
        .with("failed", tally.failed())
        .with("failures", tally.failures(), ToyReports::fieldsOf);
  }

  private static JsonObject fieldsOf(ToyFailure failure) {
    return JsonObject.EMPTY
        .with("code", failure.code())
        .with("count", failure.count())
        .with("firstToy", failure.firstToy())
        .with("message", failure.message());
  }

  private static JsonObject fieldsOf(Histogram distribution) {
    return JsonObject.EMPTY
        .with("low", distribution.binning().axis(0).lower())
        .with("high", distribution.binning().axis(0).upper())
        .with("contents", distribution.contents())
        .with("underflow", distribution.underflow())
        .with("overflow", distribution.overflow());
  }
}
