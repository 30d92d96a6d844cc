package hep.binfit.aida;

import hep.aida.IAnnotation;
import hep.aida.IBaseHistogram;
import hep.aida.ICloud;
import hep.aida.ICloud1D;
import hep.aida.ICloud2D;
import hep.aida.ICloud3D;
import hep.aida.IDataPointSet;
import hep.aida.IHistogram;
import hep.aida.IMeasurement;
import hep.aida.IProfile;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Copies AIDA objects to binfit's data. An {@code order} says which of the copy's axes each of the
 * object's becomes, as the indices of {@code IFitData}'s connections do.
 */
final class FromAida {
  /** Files hold errors to six digits, whose squares miss the counts by less than this part. */
  private static final double PRINTED_ROOT = 2e-5;

  private static final String[] AXIS_LABELS = {"xAxisLabel", "yAxisLabel", "zAxisLabel"};

  private FromAida() {}

  /** Returns what a fit needs of a histogram, a profile or a cloud: no outflows and no titles. */
  static Data data(IBaseHistogram source) {
    return data(source, sameOrder(source.dimension()));
  }

  static Data data(IBaseHistogram source, int[] order) {
    if (source instanceof ICloud) {
      ICloud cloud = (ICloud) source;
      return cloud.isConverted() ? histogram(converted(cloud), order) : sample(cloud, order);
    }
    return source instanceof IProfile
        ? points((IProfile) source, order)
        : histogram((IHistogram) source, order);
  }

  static int[] sameOrder(int dimension) {
    int[] order = new int[dimension];
    Arrays.setAll(order, d -> d);
    return order;
  }

  static Histogram histogram(IHistogram source, int[] order) {
    HostBins bins = HostBins.of(source);
    Binning binning = bins.binning(order);
    double[] heights = new double[binning.size()];
    double[] squares = new double[heights.length];
    double[] entries = new double[heights.length];
    int[] at = new int[order.length];
    boolean counts = true;
    for (int i = 0; i < heights.length; i++) {
      locate(binning, i, order, at);
      double error = bins.error.applyAsDouble(at);
      heights[i] = bins.height.applyAsDouble(at);
      entries[i] = bins.entries.applyAsDouble(at);
      squares[i] = error * error;
      counts &=
          heights[i] == entries[i]
              && Math.abs(squares[i] - heights[i]) <= PRINTED_ROOT * heights[i];
    }
    return Histogram.of(binning, heights)
        .withSumsOfSquaredWeights(counts ? heights : squares)
        .withBinEntries(entries);
  }

  static Histogram wholeHistogram(IHistogram source) {
    Histogram inRange = histogram(source, sameOrder(source.dimension()));
    HostBins bins = HostBins.of(source);
    List<Outflow> outflows = new ArrayList<>();
    HostBins.forEachCell(
        inRange.binning(),
        cell -> {
          int[] at = bins.hostIndices(cell);
          if (IntStream.of(at).anyMatch(index -> index < 0)) {
            double error = bins.error.applyAsDouble(at);
            outflows.add(
                new Outflow(
                    cell,
                    bins.height.applyAsDouble(at),
                    error * error,
                    bins.entries.applyAsDouble(at)));
          }
        });
    return inRange
        .withOutflows(outflows)
        .withEntries(source.allEntries())
        .withTitles(titles(source));
  }

  static Points points(IProfile source, int[] order) {
    HostBins bins = HostBins.of(source);
    Binning binning = bins.binning(order);
    double[] values = new double[binning.size()];
    double[] errors = new double[values.length];
    int[] at = new int[order.length];
    BitSet empty = new BitSet();
    for (int i = 0; i < values.length; i++) {
      locate(binning, i, order, at);
      empty.set(i, bins.entries.applyAsDouble(at) == 0);
      if (!empty.get(i)) {
        values[i] = bins.height.applyAsDouble(at);
        errors[i] = bins.error.applyAsDouble(at);
      }
    }
    // Where no point has an error all are fitted, so an empty bin must have no value.
    if (Arrays.stream(errors).allMatch(error -> error == 0)) {
      empty.stream().forEach(i -> values[i] = Double.NaN);
    }
    return Points.of(binning, values, errors);
  }

  /** Returns a point set whose last coordinate is the value. */
  static Points points(IDataPointSet source) {
    int last = source.dimension() - 1;
    if (last < 1) {
      throw new BadInputException(
          "the point set has 1 coordinate; it needs at least 2, the last being the value");
    }
    return points(source, sameOrder(last), last);
  }

  /** Returns some of a point set's coordinates, with another as the value. */
  static Points points(IDataPointSet source, int[] coordinates, int value) {
    int last = coordinates.length;
    double[][] values = new double[last + 1][source.size()];
    double[][] below = new double[last + 1][source.size()];
    double[][] above = new double[last + 1][source.size()];
    for (int i = 0; i < source.size(); i++) {
      for (int d = 0; d <= last; d++) {
        IMeasurement measured = source.point(i).coordinate(d == last ? value : coordinates[d]);
        values[d][i] = measured.value();
        above[d][i] = measured.errorPlus();
        below[d][i] = errorBelow(measured.errorMinus(), above[d][i]);
      }
    }
    Points points =
        Points.of(Arrays.copyOf(values, last), values[last], above[last])
            .withErrors(below[last], above[last]);
    for (int d = 0; d < last; d++) {
      points = points.withCoordinateErrors(d, below[d], above[d]);
    }
    return points.withTitles(Titles.of(source.title()));
  }

  /** JAIDA keeps NaN for the lower error of a point that was given only one. */
  static double errorBelow(double minus, double plus) {
    return Double.isNaN(minus) ? plus : minus;
  }

  static Sample sample(ICloud source, int[] order) {
    if (source.isConverted()) {
      throw new BadInputException(
          "the cloud was converted to a histogram, so its events are gone; use its histogram(), or create it with maxEntries = -1");
    }
    List<IntToDoubleFunction> columns = columns(source);
    int size = source.entries();
    double[][] coordinates = new double[order.length][];
    for (int d = 0; d < order.length; d++) {
      coordinates[order[d]] = IntStream.range(0, size).mapToDouble(columns.get(d + 1)).toArray();
    }
    return Sample.ofColumns(coordinates)
        .withWeights(IntStream.range(0, size).mapToDouble(columns.get(0)).toArray());
  }

  static Titles titles(IBaseHistogram source) {
    IAnnotation annotation = source.annotation();
    return Titles.of(
        source.title(),
        Stream.of(AXIS_LABELS)
            .map(key -> annotation.hasKey(key) ? annotation.value(key) : "")
            .toArray(String[]::new));
  }

  static String axisLabelKey(int axis) {
    return AXIS_LABELS[axis];
  }

  /** Returns the weight, then each coordinate. */
  private static List<IntToDoubleFunction> columns(ICloud source) {
    if (source instanceof ICloud1D) {
      ICloud1D cloud = (ICloud1D) source;
      return Arrays.asList(cloud::weight, cloud::value);
    }
    if (source instanceof ICloud2D) {
      ICloud2D cloud = (ICloud2D) source;
      return Arrays.asList(cloud::weight, cloud::valueX, cloud::valueY);
    }
    ICloud3D cloud = (ICloud3D) source;
    return Arrays.asList(cloud::weight, cloud::valueX, cloud::valueY, cloud::valueZ);
  }

  private static IHistogram converted(ICloud cloud) {
    if (cloud instanceof ICloud1D) {
      return ((ICloud1D) cloud).histogram();
    }
    return cloud instanceof ICloud2D
        ? ((ICloud2D) cloud).histogram()
        : ((ICloud3D) cloud).histogram();
  }

  private static void locate(Binning binning, int bin, int[] order, int[] at) {
    for (int d = 0; d < at.length; d++) {
      at[d] = at.length == 1 ? bin : binning.index(bin, order[d]);
    }
  }
}
