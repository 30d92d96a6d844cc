package hep.binfit.cli.internal.output;

import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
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
      table.positions(ColumnTable.axisName(d), i -> points.coordinate(i, axis));
    }
    table.numbers("value", points::value);
    boolean symmetric =
        IntStream.range(0, points.size())
            .allMatch(i -> Double.compare(points.errorBelow(i), points.errorAbove(i)) == 0);
    return symmetric ? table.numbers("error", points::error) : withErrorBars(table, points);
  }

  /** Adds the points' errors below and above. */
  public static ColumnTable withErrorBars(ColumnTable table, Points points) {
    return table.numbers("-error", points::errorBelow).numbers("+error", points::errorAbove);
  }

  private static ColumnTable ofSample(Sample sample) {
    ColumnTable table = new ColumnTable();
    for (int d = 0; d < sample.dimension(); d++) {
      int axis = d;
      table.positions(ColumnTable.axisName(d), i -> sample.coordinate(i, axis));
    }
    return sample.isWeighted() ? table.numbers("weight", sample::weight) : table;
  }
}
