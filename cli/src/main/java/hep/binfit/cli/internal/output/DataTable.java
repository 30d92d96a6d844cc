package hep.binfit.cli.internal.output;

import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The columns that show each kind of data. */
public final class DataTable {
  private DataTable() {}

  /** Returns the number of bins, points or events. */
  public static int rows(Data data) {
    if (data instanceof Histogram) {
      return ((Histogram) data).size();
    } else if (data instanceof Efficiency) {
      return ((Efficiency) data).binning().size();
    }
    return data instanceof Points ? ((Points) data).size() : ((Sample) data).size();
  }

  public static ColumnTable of(Data data) {
    if (data instanceof Histogram) {
      return ofHistogram((Histogram) data);
    } else if (data instanceof Efficiency) {
      Efficiency efficiency = (Efficiency) data;
      return new ColumnTable()
          .edges(efficiency.binning())
          .numbers("passed", efficiency.passed()::content)
          .numbers("trials", efficiency.trials()::content);
    }
    return data instanceof Points ? ofPoints((Points) data) : ofSample((Sample) data);
  }

  private static ColumnTable ofHistogram(Histogram histogram) {
    ColumnTable table = new ColumnTable().edges(histogram.binning());
    table.texts(
        "content", i -> histogram.isGap(i) ? "gap" : ColumnTable.number(histogram.content(i)));
    return histogram.isWeighted() ? table.numbers("sumw2", histogram::sumOfSquaredWeights) : table;
  }

  private static ColumnTable ofPoints(Points points) {
    ColumnTable table = new ColumnTable();
    points.binning().ifPresent(table::edges);
    for (int d = 0; d < points.dimension() && !points.binning().isPresent(); d++) {
      int axis = d;
      String name = ColumnTable.axisName(d);
      table.positions(name, i -> points.coordinate(i, axis));
      if (IntStream.range(0, points.size())
          .anyMatch(
              i ->
                  points.coordinateErrorBelow(i, axis) + points.coordinateErrorAbove(i, axis)
                      > 0)) {
        withErrors(
            table,
            name,
            points.size(),
            i -> points.coordinateErrorBelow(i, axis),
            i -> points.coordinateErrorAbove(i, axis));
      }
    }
    table.numbers("value", points::value);
    return withErrors(table, "", points.size(), points::errorBelow, points::errorAbove);
  }

  /** Adds one column if the errors are symmetric, and otherwise two. */
  private static ColumnTable withErrors(
      ColumnTable table,
      String of,
      int rows,
      IntToDoubleFunction below,
      IntToDoubleFunction above) {
    return IntStream.range(0, rows)
            .allMatch(i -> Double.compare(below.applyAsDouble(i), above.applyAsDouble(i)) == 0)
        ? table.numbers(of + "error", above)
        : table.numbers("-" + of + "error", below).numbers("+" + of + "error", above);
  }

  /** Adds the points' errors below and above. */
  public static ColumnTable withErrorBars(ColumnTable table, Points points) {
    return table.numbers("-error", points::errorBelow).numbers("+error", points::errorAbove);
  }

  private static ColumnTable ofSample(Sample sample) {
    ColumnTable table = new ColumnTable();
    for (int d = 0; d < sample.dimension(); d++) {
      int axis = d;
      String title = HarmlessWriter.cell(sample.titles().axis(d));
      table.positions(
          title.isEmpty() ? ColumnTable.axisName(d) : title, i -> sample.coordinate(i, axis));
    }
    return sample.isWeighted() ? table.numbers("weight", sample::weight) : table;
  }
}
