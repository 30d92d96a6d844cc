package hep.binfit.formats.internal.report;

import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.toys.EstimateSummary;
import hep.binfit.stats.toys.MethodSummary;
import hep.binfit.stats.toys.StudyResult;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.ToyFailure;
import hep.binfit.stats.toys.ToyPValue;

/** The JSON of what toys found. */
public final class ToyReports {
  private ToyReports() {}

  /** Returns the report of {@code study}. */
  public static JsonReport of(StudyResult result, long seed) {
    JsonObject fields =
        JsonObject.EMPTY
            .with("model", result.model().text())
            .with("edges", DataFields.edges(result.binning()))
            .with("simulation", result.simulation())
            .with("seed", seed)
            .with("methods", result.methods(), ToyReports::fieldsOf);
    return JsonReport.of("study", fields).withWarnings(result.warnings());
  }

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
        .with("pValueError", result.pValueError())
        .with("sigma", result.sigma())
        .with("asymptoticPValue", result.asymptoticPValue())
        .with("conclusion", result.conclusion())
        .with("toys", toys);
  }

  /** Returns the numbers of toys and of failures, and the failures' reasons. */
  public static JsonObject fieldsOf(Tally tally) {
    return JsonObject.EMPTY
        .with("count", tally.toys())
        .with("failed", tally.failed())
        .with("failures", tally.failures(), ToyReports::fieldsOf);
  }

  private static JsonObject fieldsOf(MethodSummary method) {
    return JsonObject.EMPTY
        .with("method", method.method().toString())
        .with("toys", fieldsOf(method.tally()))
        .with("parameters", method.parameters(), one -> fieldsOf("name", one))
        .with("yields", method.yields(), one -> fieldsOf("component", one))
        .with("rejectionRate", method.rejectionRate())
        .with("rejectionRateError", method.rejectionRateError())
        .with("pValueDistribution", fieldsOf(method.pValueDistribution()));
  }

  private static JsonObject fieldsOf(String nameField, EstimateSummary estimate) {
    return JsonObject.EMPTY
        .with(nameField, estimate.name())
        .with("true", estimate.truth())
        .with("bias", estimate.bias())
        .with("biasError", estimate.biasError())
        .with("spread", estimate.spread())
        .with("meanError", estimate.meanError())
        .with("pullMean", estimate.pulls().mean())
        .with("pullWidth", estimate.pulls().standardDeviation())
        .with("coverage", estimate.coverage())
        .with("coverageError", estimate.coverageError())
        .with("withoutError", estimate.withoutError())
        .with("distribution", fieldsOf(estimate.distribution()))
        .with("pullDistribution", fieldsOf(estimate.pullDistribution()));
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
