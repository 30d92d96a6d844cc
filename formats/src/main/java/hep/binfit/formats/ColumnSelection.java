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

/** Reads some columns of a tree, or expressions of them, as a sample or into bins. */
final class ColumnSelection {

  /** Two edges, a content and an error. */
  private static final int MOST_TOGETHER = 4;

  private final FormatReader reader;
  private final StoredObject tree;
  private final ColumnNames columns;
  private final String names;
  private final ReadOptions options;
  private final Quantities quantities;
  private Optional<CutCounts> counts = Optional.empty();
  private boolean computesWeights;

  ColumnSelection(FormatReader reader, StoredObject tree, String names, ReadOptions options)
      throws IOException {
    this.reader = reader;
    this.tree = tree;
    this.names = names;
    this.options = options;
    columns = new ColumnNames(tree, reader.columns(tree));
    quantities = new Quantities(columns, options.definitions());
  }

  Data read(List<Warning> warnings) throws IOException {
    List<String> texts = names.isEmpty() ? ColumnNames.of(unnamed()) : columns.split(names);
    List<Quantity> wanted =
        texts.stream().map(quantities::of).collect(Collectors.toCollection(ArrayList::new));
    texts.replaceAll(
        text ->
            options.definitions().containsKey(text)
                ? text
                : columns.find(text).map(Column::name).orElse(text));
    options.weight().ifPresent(weight -> wanted.add(quantities.of(weight)));
    Meaning meaning = options.meaning().orElse(Meaning.VALUES);
    boolean events =
        options.bins().isPresent() || meaning == Meaning.VALUES || options.weight().isPresent();
    if (!events && meaning != Meaning.POINTS && !options.cuts().isEmpty()) {
      throw new BadInputException(
          "--cut selects events or points, and with --as "
              + meaning
              + " the rows are bins; select those with --range");
    }
    options.bins().ifPresent(bins -> Interpretation.checkBins(bins, texts.size()));
    EventScan scan = open(wanted, events ? texts.size() : 0);
    warnOfUnused(warnings);
    Data data = events ? events(scan, texts, warnings) : meant(meaning, scan, texts, warnings);
    scan.warnOfLacking(warnings);
    quantities.texts.values().forEach(codes -> codes.warnOfAbsent(warnings));
    counts = scan.counts();
    return data;
  }

  /** Returns how many events passed in the last reading. */
  Optional<CutCounts> counts() {
    return counts;
  }

  private Data events(EventScan scan, List<String> texts, List<Warning> warnings)
      throws IOException {
    Titles titles = Titles.of(names.isEmpty() ? tree.path() : names, texts.toArray(new String[0]));
    if (options.bins().isPresent()) {
      return binned(scan, options.bins().get(), warnings).withTitles(titles);
    }
    double[][] values = values(scan);
    Sample sample = Sample.ofColumns(Arrays.copyOf(values, texts.size())).withTitles(titles);
    return values.length > texts.size() ? sample.withWeights(values[texts.size()]) : sample;
  }

  private Data meant(Meaning meaning, EventScan scan, List<String> texts, List<Warning> warnings)
      throws IOException {
    if (names.isEmpty() && texts.size() == (meaning == Meaning.COUNTS ? 1 : 2)) {
      warnOfText(warnings);
    }
    return ColumnMeanings.read(meaning, texts, values(scan), !names.isEmpty(), warnings);
  }

  private void warnOfUnused(List<Warning> warnings) {
    if (!options.weight().isPresent()
        && columns
            .find("weight")
            .filter(c -> c.isReadable() && !quantities.columns.contains(c))
            .isPresent()) {
      warnings.add(
          Doubt.UNUSED_COLUMN.because(
              "the column 'weight' is not used", "give --weight weight to apply it"));
    }
    for (String name : quantities.unused()) {
      warnings.add(
          Doubt.OPTION_IGNORED.because(
              "--define " + name + " has no effect", "name it in the path, --cut or --weight"));
    }
  }

  /** Where the rows become channels, a column that is not read may have said where they lie. */
  private void warnOfText(List<Warning> warnings) {
    columns.all.stream()
        .filter(column -> !column.isReadable() && !quantities.texts.containsKey(column))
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

  /** With no column named, the options must leave no doubt about which are meant. */
  private List<Column> unnamed() {
    List<Column> numbers = new ArrayList<>(columns.all);
    numbers.removeIf(column -> !column.isReadable());
    options.weight().flatMap(columns::find).ifPresent(numbers::remove);
    boolean explained = options.meaning().isPresent() || options.bins().isPresent();
    int wanted = options.bins().map(Binning::dimension).orElse(numbers.size());
    if (numbers.size() == wanted && wanted >= 1 && wanted <= MOST_TOGETHER && explained) {
      return numbers;
    }
    boolean events =
        options.columnOption().isPresent() || !reader.formatOf(tree).has(Format.Trait.UNTYPED);
    if (numbers.size() == 1 && events) {
      return numbers;
    }
    throw new BadInputException(ambiguity(numbers, columns.all));
  }

  private String ambiguity(List<Column> numbers, List<Column> all) {
    if (numbers.isEmpty()) {
      return "'"
          + tree.path()
          + "' has no columns of numbers"
          + (all.isEmpty()
              ? ""
              : ", only "
                  + Spelling.listed(
                      all.stream().map(Column::toString).collect(Collectors.toList())));
    }
    String first = tree.path() + "/" + numbers.get(0).name();
    if (numbers.size() == 1) {
      return "the file does not say whether its one column holds counts per channel or unbinned"
          + " values; give --as counts or --as values";
    }
    return "'"
        + tree.path()
        + "' has "
        + numbers.size()
        + " columns of numbers ("
        + Spelling.listed(ColumnNames.of(numbers))
        + "); name one as in FILE:"
        + first
        + (numbers.size() > MOST_TOGETHER
            ? ""
            : ", say what they are together with --as counts, weighted, density, points, subtracted or values,"
                + " or give a table a header such as low,high,content");
  }

  private Histogram binned(EventScan scan, Binning bins, List<Warning> warnings)
      throws IOException {
    HistogramFiller filler = new HistogramFiller(bins);
    double[][] points = Arrays.copyOf(scan.values(), bins.dimension());
    double[] weights = options.weight().isPresent() ? scan.values()[points.length] : null;
    while (scan.next()) {
      checkWeights(scan);
      filler.fill(points, weights, scan.rows());
    }
    Interpretation.warnOfSkipped(filler.skipped(), warnings);
    return filler.toHistogram();
  }

  private double[][] values(EventScan scan) throws IOException {
    Limits.VALUES.check(scan.leastRows());
    Doubles[] lists = new Doubles[scan.values().length];
    Arrays.setAll(lists, unused -> new Doubles());
    while (scan.next()) {
      checkWeights(scan);
      for (int c = 0; c < lists.length; c++) {
        double[] values = scan.values()[c];
        for (int row = 0; row < scan.rows(); row++) {
          lists[c].add(values[row]);
        }
      }
    }
    return Arrays.stream(lists).map(Doubles::toArray).toArray(double[][]::new);
  }

  /** A stored weight is taken as it is, and a fit refuses its bin if that is in the range. */
  private void checkWeights(EventScan scan) {
    double[] weights = scan.values()[scan.values().length - 1];
    for (int row = 0; computesWeights && row < scan.rows(); row++) {
      if (!Double.isFinite(weights[row])) {
        throw new BadInputException(
            "in entry "
                + scan.entry(row)
                + ", the weight "
                + options.weight().orElse("")
                + " is "
                + weights[row]
                + "; leave such events out with --cut");
      }
    }
  }

  /** Only the first quantities, the coordinates of events, may have empty cells that pass. */
  private EventScan open(List<Quantity> wanted, int coordinates) throws IOException {
    List<Quantity> cuts = options.cuts().stream().map(quantities::of).collect(Collectors.toList());
    if (quantities.columns.isEmpty()) {
      throw new BadInputException(
          "'"
              + names
              + "' names no column; there are "
              + Spelling.listed(ColumnNames.of(columns.all)));
    }
    ColumnReader[] readers = new ColumnReader[quantities.columns.size()];
    for (int c = 0; c < readers.length; c++) {
      readers[c] = open(quantities.columns.get(c));
    }
    computesWeights =
        options.weight().isPresent() && (!wanted.get(coordinates).isStored() || !cuts.isEmpty());
    for (Quantity quantity : wanted.subList(coordinates, wanted.size())) {
      if (quantity.isStored() && !computesWeights) {
        readers[quantity.column].refuseEmptyCells();
      }
    }
    return new EventScan(quantities, wanted, cuts, readers, options.progress());
  }

  private ColumnReader open(Column column) throws IOException {
    TextCodes codes = quantities.texts.get(column);
    if (codes == null) {
      return reader.open(tree, column);
    }
    return reader
        .openText(tree, column, codes)
        .orElseThrow(
            () ->
                new BadInputException(
                    "the column '"
                        + column.name()
                        + "' of the type "
                        + column.type()
                        + " cannot be compared with a text; that takes one string for each event, in a TTree,"
                        + " an RNTuple or a plain table"));
  }
}
