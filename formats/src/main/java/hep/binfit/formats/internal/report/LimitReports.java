package hep.binfit.formats.internal.report;

import hep.binfit.stats.limit.Cls;
import hep.binfit.stats.limit.LimitMethod;
import hep.binfit.stats.limit.LimitResult;
import hep.binfit.stats.limit.LimitScan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The JSON of {@code binfit upper-limit}. */
public final class LimitReports {
  private static final String COMMAND = "upper-limit";

  private LimitReports() {}

  /** Returns the report of one limit, or of the test of one value. */
  public static JsonReport of(LimitResult result) {
    return JsonReport.of(COMMAND, ofQuestion(result).withAll(ofAnswer(result)))
        .withWarnings(result.warnings());
  }

  /** Returns the report of a scan. The fields of a single limit are there, and undefined. */
  public static JsonReport of(LimitScan scan) {
    List<LimitResult> results = scan.results();
    double[] band = results.get(0).expectedLimits();
    Arrays.fill(band, Double.NaN);
    JsonObject fields =
        ofQuestion(results.get(0))
            .with("valid", results.stream().allMatch(LimitResult::isValid))
            .with("best", Double.NaN)
            .with("upperLimit", Double.NaN)
            .with("expectedLimits", band)
            .with("q0", Double.NaN)
            .with("localPValue", Double.NaN)
            .with("scanned", scan.scan().parameter())
            .with(
                "scan",
                IntStream.range(0, results.size()).boxed().collect(Collectors.toList()),
                j ->
                    JsonObject.EMPTY
                        .with("value", scan.scan().value(j))
                        .withAll(ofAnswer(results.get(j))));
    return JsonReport.of(COMMAND, fields).withWarnings(scan.warnings());
  }

  private static JsonObject ofQuestion(LimitResult result) {
    return JsonObject.EMPTY
        .with("parameter", result.parameter())
        .with("level", result.level())
        .with("method", result.method().toString());
  }

  private static JsonObject ofAnswer(LimitResult result) {
    return JsonObject.EMPTY
        .with("valid", result.isValid())
        .with("best", result.best())
        .withAll(result.tested().map(LimitReports::ofTest).orElseGet(() -> ofLimits(result)))
        .with("q0", result.q0())
        .with("localPValue", result.localPValue())
        .with("localSigma", result.localSigma());
  }

  private static JsonObject ofLimits(LimitResult result) {
    return (result.method() == LimitMethod.FELDMAN_COUSINS
            ? JsonObject.EMPTY.with("lowerLimit", result.lowerLimit())
            : JsonObject.EMPTY)
        .with("upperLimit", result.upperLimit())
        .withAll(
            result.method() == LimitMethod.TOYS
                ? JsonObject.EMPTY.with("upperLimitError", result.upperLimitError())
                : JsonObject.EMPTY)
        .with("expectedLimits", result.expectedLimits());
  }

  private static JsonObject ofTest(Cls test) {
    return JsonObject.EMPTY
        .with("at", test.value())
        .with("cls", test.cls())
        .with("clsb", test.clsb())
        .with("clb", test.clb())
        .with("expectedCls", test.expected());
  }
}
