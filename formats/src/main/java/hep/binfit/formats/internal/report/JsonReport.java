package hep.binfit.formats.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import hep.binfit.formats.StoredFunction;
import hep.binfit.formats.internal.Summary;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.JointResult;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * One result as a strict JSON object: {@code format}, {@code version}, the result's own fields and
 * {@code warnings}. The text is ASCII, and so UTF-8, whatever the locale.
 */
public final class JsonReport {
  private static final int VERSION = 1;

  private final String command;
  private final JsonObject fields;
  private final List<Warning> warnings;

  private JsonReport(String command, JsonObject fields, List<Warning> warnings) {
    this.command = command;
    this.fields = fields;
    this.warnings = warnings;
  }

  /** Returns the report of a command, whose {@code format} is "binfit-" and the command's name. */
  public static JsonReport of(String command, JsonObject fields) {
    return new JsonReport(command, fields, Collections.emptyList());
  }

  /** Returns the report of {@code show}. */
  public static JsonReport of(Data data) {
    return of("show", DataFields.of(data));
  }

  /**
   * Returns the report of {@code fit}, with the fit's warnings, perhaps its profile errors, and the
   * yields in a window unless that is {@code Range.ALL}.
   */
  public static JsonReport of(FitResult result, boolean withProfile, Range window) {
    JsonReport report =
        of("fit", FitFields.of(result, withProfile, window)).withWarnings(result.warnings());
    return withProfile
        ? report
            .withWarnings(result.profileWarnings())
            .withWarnings(result.yieldProfileWarnings(Range.ALL))
            .withWarnings(result.yieldProfileWarnings(window))
        : report;
  }

  /** Returns the report of a simultaneous fit, given a window and further fields for each set. */
  public static JsonReport of(
      JointResult result, boolean withProfile, List<Range> windows, List<JsonObject> more) {
    List<Warning> doubts = new ArrayList<>(result.warnings());
    if (withProfile) {
      doubts.addAll(result.profileWarnings());
      for (int i = 0; i < windows.size(); i++) {
        doubts.addAll(result.sets().get(i).yieldProfileWarnings(Range.ALL));
        doubts.addAll(result.sets().get(i).yieldProfileWarnings(windows.get(i)));
      }
    }
    return of("fit", FitFields.of(result, withProfile, windows, more)).withWarnings(doubts);
  }

  /** Returns the report of {@code ls}: a file's format, and its objects with their columns. */
  public static JsonReport ofListing(
      String fileFormat,
      Map<StoredObject, List<Column>> listing,
      Function<StoredObject, List<StoredFunction>> functions,
      Function<StoredObject, Summary> summaries) {
    return of("ls", ListingFields.of(fileFormat, listing, functions, summaries));
  }

  /** Returns this report with the errors of these points, one for each bin of its data. */
  public JsonReport withErrorBars(Points bars) {
    return withFields(DataFields.ofErrors(bars));
  }

  /** Returns this report with more fields. */
  public JsonReport withFields(JsonObject more) {
    return new JsonReport(command, fields.withAll(more), warnings);
  }

  /** Returns this report with more warnings. Each is listed once. */
  public JsonReport withWarnings(List<Warning> more) {
    Set<Warning> all = new LinkedHashSet<>(warnings);
    all.addAll(more);
    return new JsonReport(command, fields, new ArrayList<>(all));
  }

  /** Returns the fields and the warnings, to be a part of another report. */
  public JsonObject asPart() {
    return fields.with("warnings", warnings, JsonReport::fieldsOf);
  }

  /** Writes the object and a line feed, and leaves the writer open. */
  public void writeTo(Writer writer) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    try (JsonGenerator json = factory.createGenerator(writer)) {
      json.setPrettyPrinter(layout());
      JsonObject.EMPTY
          .with("format", "binfit-" + command)
          .with("version", VERSION)
          .withAll(asPart())
          .write(json);
      json.writeRaw('\n');
    }
  }

  /** Returns the JSON text. */
  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try {
      writeTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static JsonObject fieldsOf(Warning warning) {
    return JsonObject.EMPTY.with("code", warning.code()).with("message", warning.message());
  }

  private static DefaultPrettyPrinter layout() {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    return new DefaultPrettyPrinter(separators)
        .withObjectIndenter(new DefaultIndenter("  ", "\n"))
        .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance);
  }
}
