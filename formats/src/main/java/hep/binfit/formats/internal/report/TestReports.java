package hep.binfit.formats.internal.report;

import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.TestResult;
import java.util.ArrayList;

/** The reports of {@code gof} and {@code compare}. Their arrays run over the bins of "edges". */
public final class TestReports {
  private TestReports() {}

  /** Returns the report of a goodness-of-fit test. */
  public static JsonReport of(GofResult result) {
    JsonObject fields =
        JsonObject.EMPTY
            .with("entries", result.entries())
            .with("expected", result.expected())
            .with("fittedParameters", result.fittedParameters())
            .with(
                "parameters",
                new ArrayList<>(result.parameters().entrySet()),
                p -> JsonObject.EMPTY.with("name", p.getKey()).with("value", p.getValue()));
    double[] each = result.leaveOneOut();
    double[] constants = result.normalizationConstants();
    fields = each.length == 0 ? fields : fields.with("leaveOneOut", each);
    fields = constants.length == 0 ? fields : fields.with("normalizationConstants", constants);
    return report("gof", result).withFields(fields);
  }

  /** Returns the report of a comparison. */
  public static JsonReport of(ComparisonResult result) {
    return report("compare", result)
        .withFields(
            JsonObject.EMPTY
                .with("kind", result.kind().toString())
                .with("includesNormalization", result.includesNormalization()));
  }

  private static JsonReport report(String command, TestResult result) {
    JsonObject fields =
        JsonObject.EMPTY
            .with("test", result.name())
            .with("statistic", result.statistic())
            .with("ndf", result.ndf())
            .with("pValue", result.pValue())
            .with("sigma", result.sigma())
            .with("valid", result.isValid())
            .withTexts("notes", result.notes())
            .with("conclusion", result.conclusion())
            .with("binsUsed", result.bins().length)
            .with("merged", result.isMerged())
            .with("edges", DataFields.edges(result.binning()))
            .with("residuals", result.residuals());
    return JsonReport.of(command, fields).withWarnings(result.warnings());
  }
}
