package hep.binfit.formats.internal.report;

import hep.binfit.formats.StoredFunction;
import hep.binfit.formats.internal.Summary;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.Interval;
import hep.binfit.stats.fit.ParameterSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The fields of {@code binfit ls}. */
final class ListingFields {
  private ListingFields() {}

  static JsonObject of(
      String fileFormat,
      Map<StoredObject, List<Column>> listing,
      Function<StoredObject, List<StoredFunction>> functions,
      Function<StoredObject, Summary> summaries) {
    return JsonObject.EMPTY
        .with("fileFormat", fileFormat)
        .with(
            "objects",
            new ArrayList<>(listing.entrySet()),
            entry ->
                ofObject(
                    entry.getKey(),
                    entry.getValue(),
                    functions.apply(entry.getKey()),
                    summaries.apply(entry.getKey())));
  }

  private static JsonObject ofObject(
      StoredObject object, List<Column> columns, List<StoredFunction> functions, Summary summary) {
    JsonObject fields =
        JsonObject.EMPTY
            .with("path", object.path())
            .with("kind", object.kind().toString())
            .with("type", object.type())
            .withAll(ofSummary(summary));
    if (!functions.isEmpty()) {
      fields = fields.with("functions", functions, ListingFields::ofFunction);
    }
    return columns.isEmpty() ? fields : fields.with("columns", columns, ListingFields::ofColumn);
  }

  private static JsonObject ofSummary(Summary summary) {
    long[] counts = summary.counts();
    JsonObject fields = JsonObject.EMPTY;
    if (summary.unit.equals("bins")) {
      fields = fields.with("bins", Arrays.stream(counts).mapToInt(Math::toIntExact).toArray());
    } else if (counts.length > 0) {
      fields = fields.with(summary.unit, counts[0]);
    }
    return summary.title.isEmpty() ? fields : fields.with("title", summary.title);
  }

  private static JsonObject ofFunction(StoredFunction function) {
    JsonObject fields =
        JsonObject.EMPTY
            .with("name", function.name())
            .with("type", function.type())
            .with(
                "parameters",
                new ArrayList<>(function.values().entrySet()),
                entry -> ofParameter(entry.getKey(), entry.getValue(), function.settings()))
            .with(
                "range",
                function.range().stream().map(ListingFields::ends).toArray(double[][]::new));
    if (function.model().isPresent()) {
      fields = fields.with("model", function.model().get());
    }
    return fields.with(
        FunctionOptions.of(function).isPresent() ? "options" : "remark",
        FunctionOptions.orRemark(function));
  }

  private static JsonObject ofParameter(String name, double value, ParameterSettings settings) {
    JsonObject fields =
        JsonObject.EMPTY
            .with("name", name)
            .with("value", value)
            .with("fixed", settings.fixed().containsKey(name));
    Interval limit = settings.limits().get(name);
    return limit == null ? fields : fields.with("limits", ends(limit));
  }

  private static double[] ends(Interval interval) {
    return new double[] {interval.lower(), interval.upper()};
  }

  private static JsonObject ofColumn(Column column) {
    return JsonObject.EMPTY
        .with("name", column.name())
        .with("type", column.type())
        .with("readable", column.isReadable());
  }
}
