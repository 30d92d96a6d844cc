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
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads some columns of a tree side by side, entry by entry. */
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
      return "'" + tree.path() + "' has no columns of numbers";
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
    scan(
        columns,
        open(columns, point.length),
        row -> {
          System.arraycopy(row, 0, point, 0, point.length);
          filler.fill(point, row.length > point.length ? row[point.length] : 1);
        });
    Interpretation.warnOfSkipped(filler.skipped(), warnings);
    return filler.toHistogram();
  }

  private double[][] values(List<Column> columns, int coordinates) throws IOException {
    ColumnReader[] readers = open(columns, coordinates);
    Limits.VALUES.check(
        Arrays.stream(readers).mapToLong(ColumnReader::leastValues).min().orElse(0));
    Doubles[] lists = new Doubles[columns.size()];
    Arrays.setAll(lists, unused -> new Doubles());
    scan(
        columns,
        readers,
        row -> {
          for (int c = 0; c < row.length; c++) {
            lists[c].add(row[c]);
          }
        });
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

  /** Gives one row for each element of an entry's arrays. A single number goes with them all. */
  private static void scan(List<Column> columns, ColumnReader[] readers, Consumer<double[]> rows)
      throws IOException {
    boolean[] arrays = new boolean[readers.length];
    for (int c = 0; c < readers.length; c++) {
      arrays[c] = columns.get(c).shape() == Column.Shape.ARRAY;
    }
    double[] row = new double[readers.length];
    for (long entry = 0; ; entry++) {
      int length = advance(readers, arrays, columns, entry);
      if (length == ColumnReader.END) {
        return;
      }
      for (int i = 0; i < length; i++) {
        for (int c = 0; c < readers.length; c++) {
          row[c] = readers[c].value(arrays[c] ? i : 0);
        }
        rows.accept(row);
      }
    }
  }

  private static int advance(
      ColumnReader[] readers, boolean[] arrays, List<Column> columns, long entry)
      throws IOException {
    int length = readers[0].next();
    int leader = 0;
    for (int c = 1; c < readers.length; c++) {
      int count = readers[c].next();
      boolean ends = count == ColumnReader.END || length == ColumnReader.END;
      if (count != length && (ends || arrays[c] == arrays[leader])) {
        throw new BadInputException(
            "in entry "
                + entry
                + ", '"
                + columns.get(leader).name()
                + "' has "
                + Numbers.counted(Math.max(0, length), "value")
                + " but '"
                + columns.get(c).name()
                + "' has "
                + Math.max(0, count)
                + "; take columns that belong together");
      }
      if (arrays[c]) {
        length = count;
        leader = c;
      }
    }
    return length;
  }
}
