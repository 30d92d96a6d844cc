package hep.binfit.formats.internal.table;

import hep.binfit.formats.internal.BinGrid;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Doubts;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes data as the plain table. Outflows are rows with an infinite edge. */
public final class TableWriter {
  private final Map<Role, IntFunction<String>> columns = new LinkedHashMap<>();
  private final List<String> comments = new ArrayList<>();
  private int rows;

  private TableWriter() {}

  /** Writes the table, adding a warning for whatever it cannot hold. */
  public static void write(Data data, Writer out, List<Warning> warnings) throws IOException {
    TableWriter table = new TableWriter();
    table.comment("title", data.titles().title());
    for (int d = 0; d <= data.dimension(); d++) {
      table.comment(TableData.AXIS_TITLES.get(d), data.titles().axis(d));
    }
    if (data instanceof Histogram) {
      table.histogram((Histogram) data);
    } else if (data instanceof Efficiency) {
      table.efficiency((Efficiency) data, warnings);
    } else if (data instanceof Points) {
      table.points((Points) data);
    } else {
      table.sample((Sample) data);
    }
    if (table.rows == 0) {
      throw new BadInputException("there is nothing to write: the data (" + data + ") are empty");
    }
    table.print(out);
  }

  private void histogram(Histogram histogram) {
    IntFunction<int[]> indices = cells(histogram.binning(), histogram.outflows());
    BinGrid cells = BinGrid.of(histogram);
    numbers(Role.CONTENT, row -> cells.get(indices.apply(row)).content());
    if (histogram.hasSumsOfSquaredWeights()) {
      numbers(Role.SUMW2, row -> cells.get(indices.apply(row)).sumOfSquaredWeights());
    }
    if (histogram.hasBinEntries()) {
      numbers(Role.ENTRIES, row -> cells.get(indices.apply(row)).entries());
    }
    if (histogram.entries().isPresent()
        && !histogram.entries().equals(histogram.withEntries(Double.NaN).entries())) {
      comment("entries", Decimals.text(histogram.entries().getAsDouble()));
    }
    gapsAndLabels(histogram, indices);
  }

  private void efficiency(Efficiency efficiency, List<Warning> warnings) {
    List<Outflow> outflows = new ArrayList<>(efficiency.trials().outflows());
    IntFunction<int[]> indices = cells(efficiency.binning(), outflows);
    BinGrid passed = BinGrid.of(efficiency.passed());
    BinGrid trials = BinGrid.of(efficiency.trials());
    numbers(Role.PASSED, row -> passed.get(indices.apply(row)).content());
    numbers(Role.TRIALS, row -> trials.get(indices.apply(row)).content());
    if (efficiency.passed().isWeighted() || efficiency.trials().isWeighted()) {
      numbers(Role.PASSED_SUMW2, row -> passed.get(indices.apply(row)).sumOfSquaredWeights());
      numbers(Role.TRIALS_SUMW2, row -> trials.get(indices.apply(row)).sumOfSquaredWeights());
      if (efficiency.trials().entries().isPresent()) {
        warnings.add(Doubts.notWritten("a table", "the entries of a weighted efficiency"));
      }
    }
    gapsAndLabels(efficiency.trials(), indices);
  }

  private void points(Points points) {
    if (points.binning().isPresent()) {
      IntFunction<int[]> indices = cells(points.binning().get(), Collections.emptyList());
      numbers(Role.DENSITY, points::value);
      errors(points);
      labels(points.binning().get(), indices);
      return;
    }
    rows = points.size();
    IntStream.range(0, points.dimension())
        .forEach(d -> numbers(Role.position(d), i -> points.coordinate(i, d)));
    numbers(points.dimension() == 1 ? Role.Y : Role.VALUE, points::value);
    errors(points);
    for (int axis = 0; axis < points.dimension(); axis++) {
      int d = axis;
      if (anyRow(
          i -> points.coordinateErrorBelow(i, d) != 0 || points.coordinateErrorAbove(i, d) != 0)) {
        numbers(Role.below(d), i -> points.coordinateErrorBelow(i, d));
        numbers(Role.above(d), i -> points.coordinateErrorAbove(i, d));
      }
    }
  }

  private void errors(Points points) {
    if (anyRow(i -> Double.compare(points.errorBelow(i), points.errorAbove(i)) != 0)) {
      numbers(Role.ERROR_LOW, points::errorBelow);
      numbers(Role.ERROR_HIGH, points::errorAbove);
    } else {
      numbers(Role.ERROR, points::errorAbove);
    }
  }

  private void sample(Sample sample) {
    rows = sample.size();
    int dimension = sample.dimension();
    IntStream.range(0, dimension)
        .forEach(
            d ->
                numbers(dimension == 1 ? Role.VALUE : Role.value(d), i -> sample.coordinate(i, d)));
    if (sample.isWeighted()) {
      numbers(Role.WEIGHT, sample::weight);
    }
  }

  /** Adds the columns of edges, for the bins and then the outflows, and returns each row's cell. */
  private IntFunction<int[]> cells(Binning binning, List<Outflow> outflows) {
    rows = binning.size() + outflows.size();
    int under =
        binning.dimension() == 1 && !outflows.isEmpty() && outflows.get(0).indices()[0] < 0 ? 1 : 0;
    IntFunction<int[]> indices =
        row -> {
          int bin = row - under;
          if (bin < 0 || bin >= binning.size()) {
            return outflows.get(bin < 0 ? 0 : row - binning.size()).indices();
          }
          return IntStream.range(0, binning.dimension()).map(d -> binning.index(bin, d)).toArray();
        };
    for (int axis = 0; axis < binning.dimension(); axis++) {
      int d = axis;
      numbers(Role.low(d), row -> edge(binning.axis(d), indices.apply(row)[d]));
      numbers(Role.high(d), row -> edge(binning.axis(d), indices.apply(row)[d] + 1));
    }
    return indices;
  }

  private static double edge(Axis axis, int index) {
    if (index < 0 || index > axis.bins()) {
      return index < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return axis.edge(index);
  }

  private void gapsAndLabels(Histogram histogram, IntFunction<int[]> indices) {
    if (histogram.gaps().length > 0) {
      numbers(
          Role.GAP,
          row -> {
            int bin = BinGrid.bin(histogram.binning(), indices.apply(row));
            return bin >= 0 && histogram.isGap(bin) ? 1 : 0;
          });
    }
    labels(histogram.binning(), indices);
  }

  private void labels(Binning binning, IntFunction<int[]> indices) {
    for (int axis = 0; axis < binning.dimension(); axis++) {
      int d = axis;
      List<String> labels = binning.axis(d).labels();
      if (!labels.isEmpty()) {
        columns.put(
            Role.label(d),
            row -> {
              int index = indices.apply(row)[d];
              return index < 0 || index >= labels.size()
                  ? ""
                  : SpreadsheetText.cell(labels.get(index));
            });
      }
    }
  }

  private boolean anyRow(IntPredicate test) {
    return IntStream.range(0, rows).anyMatch(test);
  }

  private void numbers(Role role, IntToDoubleFunction values) {
    columns.put(role, row -> Decimals.textForC(values.applyAsDouble(row)));
  }

  private void comment(String key, String text) {
    if (!text.isEmpty()) {
      comments.add(SpreadsheetText.comment(key, text));
    }
  }

  private void print(Writer out) throws IOException {
    for (String comment : comments) {
      out.write(comment + "\n");
    }
    out.write(
        columns.keySet().stream().map(Role::toString).collect(Collectors.joining(",", "", "\n")));
    for (int row = 0; row < rows; row++) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      for (IntFunction<String> column : columns.values()) {
        line.add(column.apply(row));
      }
      out.write(line.toString());
    }
  }
}
