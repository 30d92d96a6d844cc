package hep.binfit.formats.internal.table;

import hep.binfit.formats.internal.BinMeans;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.text.Doubt;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes data of a table whose header says what it is. */
final class TableData {
  /** The keys of the comments that hold the axes' titles. */
  static final List<String> AXIS_TITLES = Arrays.asList("x title", "y title", "z title", "w title");

  /** An error typed with two digits is this close to the square root that it was meant to be. */
  private static final double ROUNDED = 0.04;

  private final NamedColumns columns;
  private final Preamble preamble;
  private final List<Warning> warnings;

  TableData(NamedColumns columns, Preamble preamble, List<Warning> warnings) {
    this.columns = columns;
    this.preamble = preamble;
    this.warnings = warnings;
  }

  Data read(TableLayout layout) {
    Data data = data(layout);
    columns.warnOfUnused(warnings);
    String[] axes = AXIS_TITLES.stream().map(preamble::note).toArray(String[]::new);
    boolean positioned = layout != TableLayout.SAMPLE && columns.binnedAxes() == 0;
    if (axes[0].isEmpty() && positioned && !columns.has(Role.X) && !columns.unknown().isEmpty()) {
      axes[0] = TableBins.position(columns).name();
    }
    return data.withTitles(Titles.of(preamble.note("title"), axes));
  }

  private Data data(TableLayout layout) {
    switch (layout) {
      case EFFICIENCY:
        return efficiency();
      case HISTOGRAM:
        return histogram();
      case BIN_MEANS:
        return binMeans();
      case POINTS:
        return points();
      default:
        return sample();
    }
  }

  private Efficiency efficiency() {
    double[] passed = columns.numbers(Role.PASSED);
    TableBins bins = new TableBins(columns, passed.length, warnings);
    return Efficiency.of(
        bins.histogram(passed, optional(Role.PASSED_SUMW2), null),
        bins.histogram(columns.numbers(Role.TRIALS), optional(Role.TRIALS_SUMW2), null));
  }

  private Histogram histogram() {
    double[] contents = columns.numbers(columns.has(Role.CONTENT) ? Role.CONTENT : Role.ENTRIES);
    double[] squares = optional(Role.SUMW2);
    boolean fromErrors = squares == null && columns.has(Role.ERROR);
    if (fromErrors) {
      squares = Arrays.stream(columns.sizes(Role.ERROR)).map(error -> error * error).toArray();
    }
    double[] entries = columns.has(Role.ENTRIES) ? columns.numbers(Role.ENTRIES) : null;
    Histogram histogram =
        new TableBins(columns, contents.length, warnings).histogram(contents, squares, entries);
    doubtContents(histogram, fromErrors);
    if (histogram.gaps().length > 0 && !columns.has(Role.GAP)) {
      warnings.add(
          Doubt.GAPS.because(
              "the table has no row for " + histogram.binning().describe(histogram.gaps()[0])));
    }
    double total = new Decimals().parse(preamble.note("entries"));
    return histogram.withEntries(total);
  }

  private void doubtContents(Histogram histogram, boolean fromErrors) {
    boolean whole =
        Arrays.stream(histogram.contents()).allMatch(c -> Double.isNaN(c) || Decimals.isWhole(c));
    if (!histogram.hasSumsOfSquaredWeights() && !whole) {
      warnings.add(
          Doubt.AMBIGUOUS_CONTENTS.because(
              "the contents are not whole numbers, yet are taken as counts",
              "give --as counts if that is right, or add a column error for sums of weights or, with --as density, for a density"));
    } else if (fromErrors && histogram.isWeighted() && whole && hasPoissonErrors(histogram)) {
      warnings.add(
          Doubt.AMBIGUOUS_CONTENTS.because(
              "the errors look like rounded square roots of counts, yet are taken as those of weighted events",
              "give --as counts or --as weighted"));
    } else if (fromErrors && histogram.isWeighted() && !histogram.binning().isUniform()) {
      warnings.add(
          Doubt.AMBIGUOUS_CONTENTS.because(
              "the bins are unequal and the contents are taken as sums of weights",
              "give --as weighted if that is right, or --as density if they were divided by the widths"));
    }
  }

  private static boolean hasPoissonErrors(Histogram histogram) {
    return IntStream.range(0, histogram.size())
        .filter(i -> histogram.content(i) != 0)
        .allMatch(
            i ->
                Math.abs(Math.sqrt(histogram.sumOfSquaredWeights(i) / histogram.content(i)) - 1)
                    < ROUNDED);
  }

  private Points binMeans() {
    Optional<Role> role = columns.first(Role.DENSITY, Role.MEAN, Role.VALUE, Role.Y);
    TableColumn column = role.isPresent() ? columns.column(role.get()) : columns.unknown().get(0);
    double[] values = columns.numbers(column);
    double[][] errors = errors(values.length);
    TableBins bins = new TableBins(columns, values.length, warnings);
    // Filling a histogram refuses a bin that comes twice.
    bins.histogram(values, null, null);
    BinMeans means = new BinMeans(bins.binning(), Double.NaN);
    for (int row = 0; row < values.length; row++) {
      means.put(bins.indices(row), values[row], errors[0][row], errors[1][row]);
    }
    if (!columns.first(Role.DENSITY, Role.MEAN).isPresent()) {
      warnings.add(
          Doubt.AMBIGUOUS_CONTENTS.because(
              "the column '"
                  + column.name()
                  + "' is taken as a density, which needs errors to be fitted",
              "give --as density if that is right, or else --as counts or --as weighted"));
    }
    return means.toPoints();
  }

  private Points points() {
    Role value = columns.first(Role.VALUE, Role.DENSITY, Role.MEAN, Role.Z).orElse(Role.Y);
    int dimension = 1;
    while (dimension < 3
        && columns.has(Role.position(dimension))
        && Role.position(dimension) != value) {
      dimension++;
    }
    double[][] coordinates = new double[dimension][];
    Arrays.setAll(
        coordinates,
        d ->
            columns.numbers(
                d == 0 ? TableBins.position(columns) : columns.column(Role.position(d))));
    double[] values = columns.numbers(value);
    double[][] errors = errors(values.length);
    Points points = Points.of(coordinates, values, errors[1]).withErrors(errors[0], errors[1]);
    if (columns.has(Role.X_ERROR)) {
      double[] both = columns.sizes(Role.X_ERROR);
      points = points.withCoordinateErrors(0, both, both);
    }
    for (int d = 0; d < dimension; d++) {
      if (columns.has(Role.below(d), Role.above(d))) {
        points =
            points.withCoordinateErrors(d, magnitudes(Role.below(d)), magnitudes(Role.above(d)));
      }
    }
    return points;
  }

  private Sample sample() {
    Sample sample;
    if (columns.has(Role.VALUE_X, Role.VALUE_Y)) {
      double[][] coordinates = new double[columns.has(Role.VALUE_Z) ? 3 : 2][];
      Arrays.setAll(coordinates, d -> columns.events(Role.value(d)));
      sample = Sample.ofColumns(coordinates);
    } else {
      sample = Sample.of(columns.events(Role.VALUE));
    }
    return columns.has(Role.WEIGHT) ? sample.withWeights(columns.numbers(Role.WEIGHT)) : sample;
  }

  /** Returns the errors below and above the values, or zeros if the table has none. */
  private double[][] errors(int rows) {
    if (columns.has(Role.ERROR_LOW, Role.ERROR_HIGH)) {
      return new double[][] {magnitudes(Role.ERROR_LOW), magnitudes(Role.ERROR_HIGH)};
    }
    double[] both = new double[rows];
    if (columns.has(Role.ERROR)) {
      both = columns.sizes(Role.ERROR);
    } else if (columns.has(Role.SUMW2)) {
      both = Arrays.stream(columns.sizes(Role.SUMW2)).map(Math::sqrt).toArray();
    }
    return new double[][] {both, both};
  }

  /** An error below a value is often written with its sign. */
  private double[] magnitudes(Role role) {
    return Arrays.stream(columns.numbers(role)).map(Math::abs).toArray();
  }

  private double @Nullable [] optional(Role squares) {
    return columns.has(squares) ? columns.sizes(squares) : null;
  }
}
