package hep.binfit.formats.internal.uhi;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import hep.binfit.formats.internal.BinGrid;
import hep.binfit.formats.internal.Doubts;
import hep.binfit.formats.internal.Parts;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Writes UHI JSON, schema 1, with dense arrays and both outflows on every axis. */
public final class UhiWriter {
  private static final String FORMAT = UhiReader.FORMAT.name();

  private final JsonGenerator json;
  private final List<Warning> warnings;
  private boolean finite = true;

  private UhiWriter(JsonGenerator json, List<Warning> warnings) {
    this.json = json;
    this.warnings = warnings;
  }

  /** Writes a file with one object, adding a warning for whatever it cannot hold. */
  public static void write(Data data, String name, Writer out, List<Warning> warnings)
      throws IOException {
    if (data instanceof Sample
        || (data instanceof Points && !((Points) data).binning().isPresent())) {
      throw new BadInputException(
          "UHI holds only binned data, which these ("
              + data
              + ") are not; write a .csv or .aida file"
              + (data instanceof Sample ? ", or bin them with --bins" : ""));
    }
    JsonGenerator json =
        JsonFactory.builder()
            .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
            .build()
            .createGenerator(out);
    json.setPrettyPrinter(
        new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
    UhiWriter writer = new UhiWriter(json, warnings);
    json.writeStartObject();
    for (Map.Entry<String, Data> part : Parts.of(data, name, FORMAT, warnings).entrySet()) {
      json.writeFieldName(part.getKey());
      boolean density = part.getValue() instanceof Points;
      writer.histogram(
          density ? writer.binned((Points) part.getValue()) : (Histogram) part.getValue(), density);
    }
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
    if (!writer.finite) {
      warnings.add(
          Doubts.notWritten(
              "strict JSON",
              "NaN or infinity; they are written bare, as Python writes and reads them"));
    }
  }

  private Histogram binned(Points points) {
    if (IntStream.range(0, points.size())
        .anyMatch(i -> points.errorBelow(i) != points.errorAbove(i))) {
      warnings.add(Doubts.notWritten(FORMAT, "asymmetric errors, so their means are written"));
    }
    warnings.add(
        Doubts.notWritten(
            FORMAT,
            "a density or points as such; other programs will see weighted sums with the same values and errors"));
    return Histogram.of(
            points.binning().get(),
            IntStream.range(0, points.size()).mapToDouble(points::value).toArray())
        .withSumsOfSquaredWeights(
            IntStream.range(0, points.size())
                .mapToDouble(i -> points.error(i) * points.error(i))
                .toArray())
        .withTitles(points.titles());
  }

  private void histogram(Histogram histogram, boolean density) throws IOException {
    Binning binning = histogram.binning();
    Parts.warnOfGaps(histogram, FORMAT, warnings);
    Parts.warnOfLabels(binning, FORMAT, warnings);
    if (histogram.hasBinEntries()
        && IntStream.range(0, histogram.size())
            .anyMatch(i -> histogram.binEntries(i) != histogram.content(i))) {
      warnings.add(
          Doubts.notWritten(
              FORMAT, "each bin's entries; only their total is kept, in the metadata"));
    }
    json.writeStartObject();
    json.writeNumberField("uhi_schema", 1);
    metadata(histogram, density);
    json.writeArrayFieldStart("axes");
    for (int d = 0; d < binning.dimension(); d++) {
      axis(binning.axis(d), histogram.titles().axis(d));
    }
    json.writeEndArray();
    BinGrid cells = BinGrid.of(histogram);
    json.writeObjectFieldStart("storage");
    json.writeStringField("type", histogram.hasSumsOfSquaredWeights() ? "weighted" : "double");
    json.writeFieldName("values");
    array(binning, new int[binning.dimension()], 0, indices -> cells.get(indices).content());
    if (histogram.hasSumsOfSquaredWeights()) {
      json.writeFieldName("variances");
      array(
          binning,
          new int[binning.dimension()],
          0,
          indices -> cells.get(indices).sumOfSquaredWeights());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void metadata(Histogram histogram, boolean density) throws IOException {
    json.writeObjectFieldStart("metadata");
    text(UhiReader.TITLE, histogram.titles().title());
    text(UhiReader.CONTENT_TITLE, histogram.titles().axis(histogram.dimension()));
    if (histogram.entries().isPresent()) {
      json.writeFieldName(UhiReader.ENTRIES);
      number(histogram.entries().getAsDouble());
    }
    json.writeBooleanField(UhiReader.VARIANCE_KNOWN, true);
    if (density) {
      json.writeBooleanField(UhiReader.DENSITY, true);
    }
    json.writeEndObject();
  }

  private void axis(Axis axis, String title) throws IOException {
    json.writeStartObject();
    if (Parts.isRegular(axis)) {
      json.writeStringField("type", "regular");
      json.writeNumberField("lower", axis.lower());
      json.writeNumberField("upper", axis.upper());
      json.writeNumberField("bins", axis.bins());
    } else {
      json.writeStringField("type", "variable");
      json.writeFieldName("edges");
      json.writeArray(axis.edges(), 0, axis.bins() + 1);
    }
    json.writeBooleanField("underflow", true);
    json.writeBooleanField("overflow", true);
    json.writeBooleanField("circular", false);
    if (!title.isEmpty()) {
      json.writeObjectFieldStart("metadata");
      text("label", title);
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void array(Binning binning, int[] indices, int axis, ToDoubleFunction<int[]> value)
      throws IOException {
    if (axis == indices.length) {
      number(value.applyAsDouble(indices));
      return;
    }
    json.writeStartArray();
    for (indices[axis] = -1; indices[axis] <= binning.axis(axis).bins(); indices[axis]++) {
      array(binning, indices, axis + 1, value);
    }
    json.writeEndArray();
  }

  private void number(double value) throws IOException {
    finite &= Double.isFinite(value);
    json.writeNumber(value);
  }

  private void text(String key, String text) throws IOException {
    if (!text.isEmpty()) {
      json.writeStringField(key, text);
    }
  }
}
