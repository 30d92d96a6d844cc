package hep.binfit.formats;

import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.Doubles;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.HistogramFiller;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads some columns of a tree side by side, as a sample or into bins. */
final class ColumnSelection {

  /** Two edges, a content and an error. */
  private static final int MOST_TOGETHER = 4;

  private final FormatReader reader;
  private final StoredObject tree;
  private final List<Column> all;
  private final String names;

  ColumnSelection(FormatReader reader, StoredObject tree, String names) throws IOException {
    this.reader = reader;
    this.tree = tree;
    this.names = names;
    all = reader.columns(tree);
  }

  Data read(ReadOptions options, List<Warning> warnings) throws IOException {
    List<Column> columns = names.isEmpty() ? unnamed(options) : named();
    int dimension = columns.size();
    Titles titles =
        Titles.of(
            names.isEmpty() ? tree.path() : names,
            columns.stream().map(Column::name).toArray(String[]::new));
    if (options.weight().isPresent()) {
      columns.add(column(options.weight().get()));
    } else if (find("weight").filter(c -> c.isReadable() && !columns.contains(c)).isPresent()) {
      warnings.add(
          Doubt.UNUSED_COLUMN.because(
              "the column 'weight' is not used", "give --weight weight to apply it"));
    }
    if (options.bins().isPresent()) {
      Interpretation.checkBins(options.bins().get(), dimension);
      return binned(columns, options.bins().get(), warnings).withTitles(titles);
    }
    Meaning meaning = options.meaning().orElse(Meaning.VALUES);
    if (meaning != Meaning.VALUES && !options.weight().isPresent()) {
      if (names.isEmpty() && dimension == (meaning == Meaning.COUNTS ? 1 : 2)) {
        warnOfText(warnings);
      }
      return ColumnMeanings.read(meaning, columns, values(columns, 0), !names.isEmpty(), warnings);
    }
    double[][] values = values(columns, dimension);
    Sample sample = Sample.ofColumns(Arrays.copyOf(values, dimension)).withTitles(titles);
    return values.length > dimension ? sample.withWeights(values[dimension]) : sample;
  }

  /** Where the rows become channels, a column that is not read may have said where they lie. */
  private void warnOfText(List<Warning> warnings) {
    all.stream()
        .filter(column -> !column.isReadable())
        .findFirst()
        .ifPresent(
            column ->
                warnings.add(
                    Doubt.UNUSED_COLUMN.because(
                        "the column '"
                            + column.name()
                            + "' holds no numbers and is left out, so the rows are the channels 0, 1, 2 and so on",
                        "give their edges as the columns low and high")));
  }

  private List<Column> named() {
    List<Column> columns = new ArrayList<>();
    for (String name : find(names).isPresent() ? new String[] {names} : names.split(",", -1)) {
      columns.add(column(name));
    }
    return columns;
  }

  /** With no column named, the options must leave no doubt about which are meant. */
  private List<Column> unnamed(ReadOptions options) {
    List<Column> columns = new ArrayList<>(all);
    columns.removeIf(column -> !column.isReadable());
    if (options.weight().isPresent()) {
      columns.remove(column(options.weight().get()));
    }
    boolean explained = options.meaning().isPresent() || options.bins().isPresent();
    int wanted = options.bins().map(Binning::dimension).orElse(columns.size());
    if (columns.size() == wanted && wanted >= 1 && wanted <= MOST_TOGETHER && explained) {
      return columns;
    }
    boolean events =
        options.weight().isPresent() || !reader.formatOf(tree).has(Format.Trait.UNTYPED);
    if (columns.size() == 1 && events) {
      return columns;
    }
    throw new BadInputException(ambiguity(columns));
  }

  private String ambiguity(List<Column> columns) {
    if (columns.isEmpty()) {
      return "'"
          + tree.path()
          + "' has no columns of numbers"
          + (all.isEmpty()
              ? ""
              : ", only "
                  + Spelling.listed(
                      all.stream().map(Column::toString).collect(Collectors.toList())));
    }
    String first = tree.path() + "/" + columns.get(0).name();
    if (columns.size() == 1) {
      return "the file does not say whether its one column holds counts per channel or unbinned"
          + " values; give --as counts or --as values";
    }
    return "'"
        + tree.path()
        + "' has "
        + columns.size()
        + " columns of numbers ("
        + Spelling.listed(names(columns))
        + "); name one as in FILE:"
        + first
        + (columns.size() > MOST_TOGETHER
            ? ""
            : ", say what they are together with --as counts, weighted, density, points, subtracted or values,"
                + " or give a table a header such as low,high,content");
  }

  private static List<String> names(List<Column> columns) {
    return columns.stream().map(Column::name).collect(Collectors.toList());
  }

  private Optional<Column> find(String name) {
    Optional<Column> exact = all.stream().filter(c -> c.name().equals(name)).findFirst();
    if (exact.isPresent()) {
      return exact;
    }
    List<Column> alike = new ArrayList<>(all);
    alike.removeIf(
        column -> !column.name().replace(" ", "").equalsIgnoreCase(name.replace(" ", "")));
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  private Column column(String name) {
    String prefix = tree.path() + "/";
    Optional<Column> found = find(name);
    if (!found.isPresent() && name.startsWith(prefix)) {
      found = find(name.substring(prefix.length()));
    }
    if (!found.isPresent()) {
      throw Spelling.unknown("column", name, names(all));
    }
    if (!found.get().isReadable()) {
      throw new BadInputException(
          "the column '"
              + name
              + "' has the type "
              + found.get().type()
              + "; binfit reads numbers and flat arrays of them");
    }
    return found.get();
  }

  private Histogram binned(List<Column> columns, Binning bins, List<Warning> warnings)
      throws IOException {
    HistogramFiller filler = new HistogramFiller(bins);
    double[] point = new double[bins.dimension()];
    for (ColumnScan scan = new ColumnScan(columns, open(columns, point.length)); scan.next(); ) {
      fill(filler, point, scan, columns.size());
    }
    Interpretation.warnOfSkipped(filler.skipped(), warnings);
    return filler.toHistogram();
  }

  /** A column after the point's coordinates is the weight. */
  private static void fill(HistogramFiller filler, double[] point, ColumnScan scan, int columns) {
    double[][] values = new double[columns][];
    Arrays.setAll(values, scan::values);
    for (int row = 0, rows = scan.rows(); row < rows; row++) {
      for (int d = 0; d < point.length; d++) {
        point[d] = values[d][row];
      }
      filler.fill(point, columns > point.length ? values[point.length][row] : 1);
    }
  }

  private double[][] values(List<Column> columns, int coordinates) throws IOException {
    ColumnReader[] readers = open(columns, coordinates);
    Limits.VALUES.check(
        Arrays.stream(readers).mapToLong(ColumnReader::leastValues).min().orElse(0));
    Doubles[] lists = new Doubles[columns.size()];
    Arrays.setAll(lists, unused -> new Doubles());
    for (ColumnScan scan = new ColumnScan(columns, readers); scan.next(); ) {
      for (int c = 0; c < lists.length; c++) {
        double[] values = scan.values(c);
        for (int row = 0; row < scan.rows(); row++) {
          lists[c].add(values[row]);
        }
      }
    }
    return Arrays.stream(lists).map(Doubles::toArray).toArray(double[][]::new);
  }

  /** Only the first columns, the coordinates of events, may have empty cells. */
  private ColumnReader[] open(List<Column> columns, int coordinates) throws IOException {
    ColumnReader[] readers = new ColumnReader[columns.size()];
    for (int c = 0; c < readers.length; c++) {
      readers[c] = reader.open(tree, columns.get(c));
      if (c >= coordinates) {
        readers[c].refuseEmptyCells();
      }
    }
    return readers;
  }
}
