package hep.binfit.formats.internal.aida;

import hep.binfit.formats.internal.BinGrid;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Doubts;
import hep.binfit.formats.internal.EntryNotes;
import hep.binfit.formats.internal.Parts;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes AIDA 3.3 XML: a histogram as such, points as a data point set, a sample as a cloud. */
public final class AidaWriter {
  /** The characters that XML has entities for. */
  static final String SPECIAL = "<>&\"'";

  /** The names of those entities. */
  static final List<String> ENTITIES = Arrays.asList("lt", "gt", "amp", "quot", "apos");

  private static final String FORMAT = AidaReader.FORMAT.name();
  private static final String[] AXES = {"X", "Y", "Z"};

  private final Writer out;
  private final List<Warning> warnings;

  private AidaWriter(Writer out, List<Warning> warnings) {
    this.out = out;
    this.warnings = warnings;
  }

  /** Writes a file with one object, adding a warning for whatever it cannot hold. */
  public static void write(Data data, String path, Writer out, List<Warning> warnings)
      throws IOException {
    // JAIDA validates by default, and has its own copy of the DTD that this names.
    out.write(
        "<?xml version=\"1.0\" encoding=\"ISO-8859-1\" ?>\n"
            + "<!DOCTYPE aida SYSTEM \"http://aida.freehep.org/schemas/3.3/aida.dtd\">\n"
            + "<aida version=\"3.3\">\n"
            + "  <implementation package=\"binfit\" version=\"1\"/>\n");
    AidaWriter writer = new AidaWriter(out, warnings);
    for (Map.Entry<String, Data> part : Parts.of(data, path, FORMAT, warnings).entrySet()) {
      if (part.getValue() instanceof Histogram) {
        writer.histogram((Histogram) part.getValue(), part.getKey());
      } else if (part.getValue() instanceof Points) {
        writer.points((Points) part.getValue(), part.getKey());
      } else {
        writer.cloud((Sample) part.getValue(), part.getKey());
      }
    }
    out.write("</aida>\n");
  }

  private void histogram(Histogram histogram, String path) throws IOException {
    Binning binning = histogram.binning();
    Parts.warnOfGaps(histogram, FORMAT, warnings);
    Parts.warnOfLabels(binning, FORMAT, warnings);
    List<Outflow> cells = filledCells(histogram);
    if (histogram.hasBinEntries()
        && cells.stream().anyMatch(cell -> fills(cell) != cell.entries())) {
      warnings.add(
          Doubts.notWritten(FORMAT, "entries that are not 32-bit integers, so they are rounded"));
    }
    double fills = cells.stream().mapToDouble(AidaWriter::fills).sum();
    String element = "histogram" + binning.dimension() + "d";
    start(element, path, histogram, "", EntryNotes.of(histogram, fills, FORMAT, warnings));
    for (int d = 0; d < binning.dimension(); d++) {
      axis(binning.axis(d), d);
    }
    statistics(histogram, cells);
    out.write("    <data" + binning.dimension() + "d>\n");
    for (Outflow cell : cells) {
      cell(binning, cell, histogram.hasSumsOfSquaredWeights());
    }
    out.write("    </data" + binning.dimension() + "d>\n  </" + element + ">\n");
  }

  /** Unlike JAIDA's writer, this keeps a bin whose weights cancel. */
  private static List<Outflow> filledCells(Histogram histogram) {
    List<Outflow> filled = new ArrayList<>();
    BinGrid cells = BinGrid.of(histogram);
    for (long i = 0; i < BinGrid.count(histogram.binning()); i++) {
      Outflow cell = cells.get(BinGrid.indices(histogram.binning(), i, false));
      if (cell.content() != 0 || cell.sumOfSquaredWeights() != 0 || cell.entries() > 0) {
        filled.add(cell);
      }
    }
    return filled;
  }

  private static int fills(Outflow cell) {
    return (int) Math.rint(EntryNotes.fills(cell));
  }

  private void axis(Axis axis, int d) throws IOException {
    out.write(
        "    <axis"
            + direction(d)
            + number("min", axis.lower())
            + number("max", axis.upper())
            + number("numberOfBins", axis.bins()));
    if (Parts.isRegular(axis)) {
      out.write("/>\n");
      return;
    }
    out.write(">\n");
    for (int i = 1; i < axis.bins(); i++) {
      out.write("      <binBorder" + number("value", axis.edge(i)) + "/>\n");
    }
    out.write("    </axis>\n");
  }

  /** The format requires a mean and an rms, so they are taken from the bins' centres. */
  private void statistics(Histogram histogram, List<Outflow> cells) throws IOException {
    Binning binning = histogram.binning();
    int inRange =
        (int)
            cells.stream()
                .filter(cell -> BinGrid.bin(binning, cell.indices()) >= 0)
                .mapToDouble(AidaWriter::fills)
                .sum();
    out.write("    <statistics" + number("entries", inRange) + ">\n");
    for (int axis = 0; axis < binning.dimension(); axis++) {
      int d = axis;
      double mean = average(histogram, bin -> binning.center(bin, d));
      double variance = average(histogram, bin -> Math.pow(binning.center(bin, d) - mean, 2));
      out.write(
          "      <statistic"
              + direction(d)
              + number("mean", mean)
              + number("rms", Math.sqrt(Math.max(0, variance)))
              + "/>\n");
    }
    out.write("    </statistics>\n");
  }

  private static double average(Histogram histogram, IntToDoubleFunction value) {
    double sum =
        IntStream.range(0, histogram.size())
            .mapToDouble(i -> histogram.content(i) * value.applyAsDouble(i))
            .sum();
    double average = sum / histogram.total();
    return Double.isFinite(average) ? average : 0;
  }

  private void cell(Binning binning, Outflow cell, boolean hasSquares) throws IOException {
    int[] indices = cell.indices();
    out.write("      <bin" + indices.length + "d");
    for (int d = 0; d < indices.length; d++) {
      String suffix = indices.length == 1 ? "" : AXES[d];
      boolean over = indices[d] == binning.axis(d).bins();
      out.write(
          text(
              "binNum" + suffix,
              indices[d] < 0 ? "UNDERFLOW" : over ? "OVERFLOW" : Integer.toString(indices[d])));
      out.write(number("weightedMean" + suffix, Parts.center(binning.axis(d), indices[d])));
    }
    double square = hasSquares ? cell.sumOfSquaredWeights() : Math.abs(cell.content());
    out.write(
        number("entries", fills(cell))
            + number("height", cell.content())
            + number("error", Math.sqrt(square))
            + "/>\n");
  }

  private void points(Points points, String path) throws IOException {
    if (points.binning().isPresent()) {
      Parts.warnOfLabels(points.binning().get(), FORMAT, warnings);
    }
    start(
        "dataPointSet",
        path,
        points,
        number("dimension", points.dimension() + 1),
        Collections.emptyMap());
    for (int i = 0; i < points.size(); i++) {
      out.write("    <dataPoint>\n");
      for (int d = 0; d < points.dimension(); d++) {
        measurement(
            points.coordinate(i, d),
            Parts.reach(points, i, d, false),
            Parts.reach(points, i, d, true));
      }
      measurement(points.value(i), points.errorBelow(i), points.errorAbove(i));
      out.write("    </dataPoint>\n");
    }
    out.write("  </dataPointSet>\n");
  }

  private void measurement(double value, double below, double above) throws IOException {
    out.write(
        "      <measurement"
            + number("value", value)
            + number("errorPlus", above)
            + number("errorMinus", below)
            + "/>\n");
  }

  private void cloud(Sample sample, String path) throws IOException {
    String suffix = sample.dimension() + "d";
    start("cloud" + suffix, path, sample, number("maxEntries", -1), Collections.emptyMap());
    out.write("    <entries" + suffix + ">\n");
    for (int i = 0; i < sample.size(); i++) {
      out.write("      <entry" + suffix);
      for (int d = 0; d < sample.dimension(); d++) {
        out.write(number("value" + AXES[d], sample.coordinate(i, d)));
      }
      out.write((sample.isWeighted() ? number("weight", sample.weight(i)) : "") + "/>\n");
    }
    out.write("    </entries" + suffix + ">\n  </cloud" + suffix + ">\n");
  }

  private void start(
      String element, String path, Data data, String attributes, Map<String, String> notes)
      throws IOException {
    int slash = path.lastIndexOf('/');
    String folder = (path.startsWith("/") ? "" : "/") + path.substring(0, slash + 1);
    out.write(
        "  <"
            + element
            + text("name", path.substring(slash + 1))
            + text("path", folder)
            + text("title", data.titles().title())
            + attributes
            + ">\n");
    Map<String, String> items = new LinkedHashMap<>(notes);
    for (int d = 0; d < Heading.AXIS_TITLES.size(); d++) {
      if (!data.titles().axis(d).isEmpty()) {
        items.put(Heading.AXIS_TITLES.get(d), data.titles().axis(d));
      }
    }
    if (!items.isEmpty()) {
      out.write("    <annotation>\n");
      for (Map.Entry<String, String> item : items.entrySet()) {
        out.write(
            "      <item" + text("key", item.getKey()) + text("value", item.getValue()) + "/>\n");
      }
      out.write("    </annotation>\n");
    }
  }

  private static String direction(int axis) {
    return text("direction", AXES[axis].toLowerCase(Locale.ROOT));
  }

  private static String number(String attribute, double value) {
    return " " + attribute + "=\"" + Decimals.text(value) + "\"";
  }

  private static String text(String attribute, String value) {
    return " " + attribute + "=\"" + escaped(value) + "\"";
  }

  /** Returns a text in ASCII, with a replacement for each character that XML forbids. */
  private static String escaped(String text) {
    StringBuilder xml = new StringBuilder();
    for (int code : text.codePoints().toArray()) {
      if (SPECIAL.indexOf(code) >= 0) {
        xml.append('&').append(ENTITIES.get(SPECIAL.indexOf(code))).append(';');
      } else if (code >= ' ' && code <= '~') {
        xml.append((char) code);
      } else {
        xml.append("&#").append(isAllowed(code) ? code : 0xFFFD).append(';');
      }
    }
    return xml.toString();
  }

  private static boolean isAllowed(int code) {
    if (code < ' ') {
      return code == '\t' || code == '\n' || code == '\r';
    }
    return code < 0xD800 || (code >= 0xE000 && code <= 0xFFFD) || code > 0xFFFF;
  }
}
