package hep.binfit.formats.internal.yoda;

import hep.binfit.formats.internal.BinGrid;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Doubles;
import hep.binfit.formats.internal.EntryNotes;
import hep.binfit.formats.internal.Parts;
import hep.binfit.stats.BadInputException;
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
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes YODA. Points and 1-D histograms without gaps get the syntax that YODA 1 and 2 both read.
 * Other histograms get YODA 2's: only it holds their outflows, and YODA 2 closes up an old gap.
 */
public final class YodaWriter {
  private static final String FORMAT = "YODA";

  private final Writer out;
  private final List<Warning> warnings;

  private YodaWriter(Writer out, List<Warning> warnings) {
    this.out = out;
    this.warnings = warnings;
  }

  /** Writes a file with one object, adding a warning for whatever it cannot hold. */
  public static void write(Data data, String name, Writer out, List<Warning> warnings)
      throws IOException {
    if (data instanceof Sample || (data instanceof Points && data.dimension() > 2)) {
      throw new BadInputException(
          "YODA cannot hold these data ("
              + data
              + "); write a .csv or .aida file"
              + (data instanceof Sample ? ", or bin them with --bins" : ""));
    }
    // YODA's reader ends a path at the first space.
    String path = (name.startsWith("/") ? "" : "/") + name.replaceAll("[\\s\\p{Cc}\\p{Z}]", "_");
    YodaWriter writer = new YodaWriter(out, warnings);
    for (Map.Entry<String, Data> part : Parts.of(data, path, FORMAT, warnings).entrySet()) {
      if (part.getValue() instanceof Histogram) {
        writer.histogram((Histogram) part.getValue(), part.getKey());
      } else {
        writer.scatter((Points) part.getValue(), part.getKey());
      }
    }
  }

  private void histogram(Histogram histogram, String path) throws IOException {
    Binning binning = histogram.binning();
    Parts.warnOfLabels(binning, FORMAT, warnings);
    BinGrid cells = BinGrid.of(histogram);
    IntFunction<double[]> sums = i -> sums(binning, cells.get(BinGrid.indices(binning, i, true)));
    int count = (int) BinGrid.count(binning);
    double[] total = sums.apply(0);
    for (int i = 1; i < count; i++) {
      double[] row = sums.apply(i);
      Arrays.setAll(total, k -> total[k] + row[k]);
    }
    Map<String, String> notes = EntryNotes.of(histogram, total[total.length - 1], FORMAT, warnings);
    boolean old = binning.dimension() == 1 && histogram.gaps().length == 0;
    String type = begin("Histo" + binning.dimension() + "D", old ? 2 : 3, path, histogram, notes);
    if (old) {
      rowsWithEdges(histogram, total, sums);
    } else {
      edgesAndMask(histogram);
      for (int i = 0; i < count; i++) {
        row("", sums.apply(i));
      }
    }
    out.write("END " + type + "\n\n");
  }

  private void rowsWithEdges(Histogram histogram, double[] total, IntFunction<double[]> sums)
      throws IOException {
    Axis axis = histogram.binning().axis(0);
    out.write("# ID\t ID\t sumw\t sumw2\t sumwx\t sumwx2\t numEntries\n");
    row("Total   \tTotal   \t", total);
    row("Underflow\tUnderflow\t", sums.apply(0));
    row("Overflow\tOverflow\t", sums.apply(axis.bins() + 1));
    out.write("# xlow\t xhigh\t sumw\t sumw2\t sumwx\t sumwx2\t numEntries\n");
    for (int bin = 0; bin < axis.bins(); bin++) {
      row(joined("\t", axis.edge(bin), axis.edge(bin + 1)) + "\t", sums.apply(bin + 1));
    }
  }

  private void edgesAndMask(Histogram histogram) throws IOException {
    Binning binning = histogram.binning();
    StringBuilder names = new StringBuilder("# sumW\tsumW2");
    StringBuilder products = new StringBuilder();
    for (int d = 1; d <= binning.dimension(); d++) {
      out.write(Grid.edges(d - 1) + ": [" + joined(", ", binning.axis(d - 1).edges()) + "]\n");
      names.append("\tsumW(A").append(d).append(")\tsumW2(A").append(d).append(')');
      for (int e = d + 1; e <= binning.dimension(); e++) {
        products.append("\tsumW(A").append(d).append(",A").append(e).append(')');
      }
    }
    if (histogram.gaps().length > 0) {
      double[] masked =
          IntStream.range(0, (int) BinGrid.count(binning))
              .filter(
                  i -> {
                    int bin = BinGrid.bin(binning, BinGrid.indices(binning, i, true));
                    return bin >= 0 && histogram.isGap(bin);
                  })
              .asDoubleStream()
              .toArray();
      out.write("MaskedBins: [" + joined(", ", masked) + "]\n");
    }
    out.write(names.append(products).append("\tnumEntries\n").toString());
  }

  /** The format requires moments of the coordinates, so they are taken at the cell's centre. */
  private static double[] sums(Binning binning, Outflow cell) {
    int[] indices = cell.indices();
    double[] x = new double[indices.length];
    Arrays.setAll(x, d -> Parts.center(binning.axis(d), indices[d]));
    Doubles sums = new Doubles();
    sums.add(cell.content());
    sums.add(cell.sumOfSquaredWeights());
    for (double coordinate : x) {
      sums.add(cell.content() * coordinate);
      sums.add(cell.content() * coordinate * coordinate);
    }
    for (int d = 0; d < x.length; d++) {
      for (int e = d + 1; e < x.length; e++) {
        sums.add(cell.content() * x[d] * x[e]);
      }
    }
    sums.add(EntryNotes.fills(cell));
    return sums.toArray();
  }

  private void scatter(Points points, String path) throws IOException {
    if (points.binning().isPresent()) {
      Parts.warnOfLabels(points.binning().get(), FORMAT, warnings);
    }
    String type =
        begin("Scatter" + (points.dimension() + 1) + "D", 2, path, points, Collections.emptyMap());
    out.write(
        "# xval\t xerr-\t xerr+\t yval\t yerr-\t yerr+"
            + (points.dimension() == 2 ? "\t zval\t zerr-\t zerr+\n" : "\n"));
    for (int i = 0; i < points.size(); i++) {
      for (int d = 0; d < points.dimension(); d++) {
        out.write(
            joined(
                    "\t",
                    points.coordinate(i, d),
                    Parts.reach(points, i, d, false),
                    Parts.reach(points, i, d, true))
                + "\t");
      }
      row("", points.value(i), points.errorBelow(i), points.errorAbove(i));
    }
    out.write("END " + type + "\n\n");
  }

  /** Writes a block's heading, and returns the name of its type. */
  private String begin(String type, int version, String path, Data data, Map<String, String> notes)
      throws IOException {
    String name = "YODA_" + type.toUpperCase(Locale.ROOT) + "_V" + version;
    out.write("BEGIN " + name + " " + path + "\n");
    annotation("Path", path);
    if (!data.titles().title().isEmpty()) {
      annotation("Title", data.titles().title());
    }
    annotation("Type", type);
    for (int d = 0; d < Block.AXIS_TITLES.size(); d++) {
      if (!data.titles().axis(d).isEmpty()) {
        annotation(Block.AXIS_TITLES.get(d), data.titles().axis(d));
      }
    }
    for (Map.Entry<String, String> note : notes.entrySet()) {
      annotation(note.getKey(), note.getValue());
    }
    out.write("---\n");
    return name;
  }

  private void annotation(String key, String value) throws IOException {
    out.write(key + ": " + scalar(value.replaceAll("\\p{Cc}", " ")) + "\n");
  }

  /** YODA takes any line with "BEGIN " or "END " in it for a block's bound, so hide that space. */
  private static String scalar(String text) {
    if (text.contains("BEGIN ") || text.contains("END ")) {
      return '"'
          + text.replaceAll("[\\\\\"]", "\\\\$0").replaceAll("(BEGIN|END) ", "$1\\\\x20")
          + '"';
    }
    boolean plain = text.matches("[\\w/][\\w/.+-]*") && !text.equalsIgnoreCase("null");
    return plain ? text : "'" + text.replace("'", "''") + "'";
  }

  private void row(String start, double... numbers) throws IOException {
    out.write(start + joined("\t", numbers) + "\n");
  }

  private static String joined(String separator, double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(Decimals::textForC)
        .collect(Collectors.joining(separator));
  }
}
