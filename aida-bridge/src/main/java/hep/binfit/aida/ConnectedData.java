package hep.binfit.aida;

import hep.aida.IFitData;
import hep.aida.IRangeSet;
import hep.aida.dev.IDevFitData;
import hep.aida.dev.IDevFitDataIterator;
import hep.aida.dev.IDevFitter;
import hep.binfit.aida.internal.Options;
import hep.binfit.aida.internal.RangeOptions;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.XErrors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Reads the data and the range of an {@code IFitData}. */
final class ConnectedData {
  private final IFitData source;
  private final Options options;
  private final boolean tuple;

  /** The connected column of the weights, or -1, and those of the coordinates. */
  private final int weights;

  private final int[] columns;

  ConnectedData(IFitData source, Options options) {
    if (source.dimension() < 1) {
      throw new BadInputException(
          "the IFitData is connected to nothing; call one of its create...Connection methods first");
    }
    this.source = source;
    this.options = options;
    tuple = source.dataDescription().startsWith("ITuple");
    weights = weightColumn(options, tuple ? source.dimension() : 0);
    columns = IntStream.range(0, source.dimension()).filter(c -> c != weights).toArray();
  }

  Data data() {
    Data copy = SourceCopy.keptBy(source);
    return copy != null ? copy : tuple ? events() : points();
  }

  /** As with the host's fitter, a range option stays in the data, where a later scan finds it. */
  Range range() {
    Range given = RangeOptions.range(options, columns.length);
    Range range = Range.ALL;
    for (int axis = 0; axis < columns.length; axis++) {
      IRangeSet set = source.range(columns[axis]);
      if (RangeOptions.isGiven(options, axis)) {
        set.excludeAll();
        given.intervals(axis).forEach(interval -> set.include(interval.lower(), interval.upper()));
      }
      if (set.size() == 0) {
        throw new BadInputException(
            "the IFitData's range " + columns[axis] + " is empty; include an interval in it");
      }
      for (int i = 0; i < set.size(); i++) {
        Interval interval = RangeOptions.interval(set.lowerBounds()[i], set.upperBounds()[i]);
        range = interval.equals(Interval.ALL) ? range : range.with(axis, interval);
      }
    }
    return range;
  }

  /** Returns which of so many connected columns holds the weights, or -1. */
  static int weightColumn(Options options, int columns) {
    String text = options.value("weight");
    if (text == null) {
      return -1;
    }
    if (!text.matches("\\d") || Integer.parseInt(text) >= columns || columns < 2) {
      throw new BadInputException(
          "weight="
              + text
              + " names no column; connect a tuple's coordinates and weights to an IFitData, and give the weights' place among them, counted from 0");
    }
    return Integer.parseInt(text);
  }

  /** Returns the host's copy, by column: the coordinates, the value, and its two errors. */
  private double[][] rows() {
    IDevFitDataIterator cursor = ((IDevFitData) source).dataIterator();
    int dimension = source.dimension();
    boolean valued = ((IDevFitData) source).fitType() == IDevFitter.BINNED_FIT;
    double[][] all = new double[dimension + (valued ? 3 : 0)][cursor.entries()];
    cursor.start();
    for (int i = 0; cursor.next(); i++) {
      double[] x = cursor.vars();
      for (int d = 0; d < dimension; d++) {
        all[d][i] = x[d];
      }
      if (valued) {
        all[dimension][i] = cursor.value();
        all[dimension + 1][i] = FromAida.errorBelow(cursor.minusError(), cursor.error());
        all[dimension + 2][i] = cursor.error();
      }
    }
    return all;
  }

  private Sample events() {
    double[][] all = rows();
    Sample sample =
        Sample.ofColumns(IntStream.of(columns).mapToObj(c -> all[c]).toArray(double[][]::new));
    return weights < 0 ? sample : sample.withWeights(all[weights]);
  }

  private Points points() {
    if (!source.dataDescription().startsWith("IDataPointSet")) {
      throw new BadInputException(
          "this IFitData ("
              + source.dataDescription()
              + ") is the host's own, which has lost the empty bins, the edges and the weights; make it with createFitData() of the factory that made the fitter");
    }
    if (options.xErrors().filter(meaning -> meaning != XErrors.IGNORE).isPresent()) {
      throw new BadInputException(
          "this IFitData is the host's own, which has lost the errors in x; fit the point set itself");
    }
    double[][] all = rows();
    int n = source.dimension();
    return Points.of(Arrays.copyOf(all, n), all[n], all[n + 2]).withErrors(all[n + 1], all[n + 2]);
  }
}
