package hep.binfit.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.IBaseHistogram;
import hep.aida.ICloud;
import hep.aida.ICloud1D;
import hep.aida.ICloud2D;
import hep.aida.ICloud3D;
import hep.aida.IDataPoint;
import hep.aida.IDataPointSet;
import hep.aida.IHistogram;
import hep.aida.IHistogramFactory;
import hep.aida.IMeasurement;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.limit.LimitResult;
import hep.binfit.stats.limit.LimitScan;
import java.util.stream.IntStream;

/** Copies binfit's data to the host's own objects, which belong to no tree. */
final class ToAida {
  private static final int NEVER_CONVERT = -1;

  private final IAnalysisFactory host;

  ToAida(IAnalysisFactory host) {
    this.host = host;
  }

  IHistogram histogram(String name, Histogram source) {
    Binning binning = source.binning();
    IHistogram histogram = emptyHistogram(name, source.titles().title(), binning);
    ContentArrays cells = new ContentArrays(binning);
    int[] indices = new int[binning.dimension()];
    for (int i = 0; i < source.size(); i++) {
      for (int d = 0; d < indices.length; d++) {
        indices[d] = binning.index(i, d);
      }
      cells.set(indices, source.content(i), source.sumOfSquaredWeights(i), source.binEntries(i));
    }
    for (Outflow outflow : source.outflows()) {
      cells.set(
          outflow.indices(), outflow.content(), outflow.sumOfSquaredWeights(), outflow.entries());
    }
    cells.copyTo(histogram);
    label(histogram, source.titles());
    return histogram;
  }

  IDataPointSet points(String name, Points source) {
    int last = source.dimension();
    IDataPointSet set = emptyPoints(name, source.titles().title(), last + 1);
    Binning binning = source.binning().orElse(null);
    for (int i = 0; i < source.size(); i++) {
      IDataPoint point = set.addPoint();
      for (int d = 0; d < last; d++) {
        double half = binning == null ? 0 : binning.axis(d).width(binning.index(i, d)) / 2;
        set(
            point.coordinate(d),
            source.coordinate(i, d),
            Math.max(half, source.coordinateErrorBelow(i, d)),
            Math.max(half, source.coordinateErrorAbove(i, d)));
      }
      set(point.coordinate(last), source.value(i), source.errorBelow(i), source.errorAbove(i));
    }
    return set;
  }

  /** Returns points without errors, each a row of coordinates. */
  IDataPointSet curve(String title, double[][] rows) {
    IDataPointSet set = emptyPoints(title.replace('/', ' '), title, 2);
    for (double[] row : rows) {
      add(set, row[0], row[1], 0, 0);
    }
    return set;
  }

  /** Returns a scan's observed limits. */
  IDataPointSet observedLimits(String name, LimitScan limits) {
    IDataPointSet set = emptyPoints(name, name, 2);
    for (LimitResult at : limits.results()) {
      add(set, limits.scan().value(set.size()), at.upperLimit(), 0, 0);
    }
    return set;
  }

  /** Returns a scan's median expected limits, with the band of 1 or 2 sigma as their errors. */
  IDataPointSet expectedLimits(LimitScan limits, int sigmas) {
    if (sigmas != 1 && sigmas != 2) {
      throw new BadInputException("there is no band of " + sigmas + " sigma; give 1 or 2");
    }
    String name = "expected limits, " + sigmas + " sigma";
    IDataPointSet set = emptyPoints(name, name, 2);
    for (LimitResult at : limits.results()) {
      double[] band = at.expectedLimits();
      double median = band[2];
      add(
          set,
          limits.scan().value(set.size()),
          median,
          median - band[2 - sigmas],
          band[2 + sigmas] - median);
    }
    return set;
  }

  ICloud cloud(String name, Sample source) {
    IHistogramFactory factory = host.createHistogramFactory(null);
    String title = source.titles().title();
    IntStream events = IntStream.range(0, source.size());
    if (source.dimension() == 1) {
      ICloud1D cloud = factory.createCloud1D(name, title, NEVER_CONVERT);
      events.forEach(i -> cloud.fill(source.coordinate(i, 0), source.weight(i)));
      return cloud;
    }
    if (source.dimension() == 2) {
      ICloud2D cloud = factory.createCloud2D(name, title, NEVER_CONVERT);
      events.forEach(
          i -> cloud.fill(source.coordinate(i, 0), source.coordinate(i, 1), source.weight(i)));
      return cloud;
    }
    ICloud3D cloud = factory.createCloud3D(name, title, NEVER_CONVERT);
    events.forEach(
        i ->
            cloud.fill(
                source.coordinate(i, 0),
                source.coordinate(i, 1),
                source.coordinate(i, 2),
                source.weight(i)));
    return cloud;
  }

  private IDataPointSet emptyPoints(String name, String title, int dimension) {
    return host.createDataPointSetFactory(null).create(name, title, dimension);
  }

  private IHistogram emptyHistogram(String name, String title, Binning binning) {
    IHistogramFactory factory = host.createHistogramFactory(null);
    boolean equal =
        IntStream.range(0, binning.dimension()).allMatch(d -> isEquallySpaced(binning.axis(d)));
    Axis x = binning.axis(0);
    if (binning.dimension() == 1) {
      return equal
          ? factory.createHistogram1D(name, title, x.bins(), x.lower(), x.upper())
          : factory.createHistogram1D(name, title, x.edges());
    }
    Axis y = binning.axis(1);
    if (binning.dimension() == 2) {
      return equal
          ? factory.createHistogram2D(
              name, title, x.bins(), x.lower(), x.upper(), y.bins(), y.lower(), y.upper())
          : factory.createHistogram2D(name, title, x.edges(), y.edges());
    }
    Axis z = binning.axis(2);
    return equal
        ? factory.createHistogram3D(
            name, title, x.bins(), x.lower(), x.upper(), y.bins(), y.lower(), y.upper(), z.bins(),
            z.lower(), z.upper())
        : factory.createHistogram3D(name, title, x.edges(), y.edges(), z.edges());
  }

  private static boolean isEquallySpaced(Axis axis) {
    return axis.isUniform() && axis.matches(Axis.uniform(axis.bins(), axis.lower(), axis.upper()));
  }

  private static void label(IBaseHistogram histogram, Titles titles) {
    for (int d = 0; d <= Math.min(histogram.dimension(), 2); d++) {
      if (!titles.axis(d).isEmpty()) {
        histogram.annotation().addItem(FromAida.axisLabelKey(d), titles.axis(d));
      }
    }
  }

  private static void add(IDataPointSet set, double x, double y, double below, double above) {
    IDataPoint point = set.addPoint();
    set(point.coordinate(0), x, 0, 0);
    set(point.coordinate(1), y, below, above);
  }

  private static void set(IMeasurement measurement, double value, double below, double above) {
    measurement.setValue(value);
    measurement.setErrorMinus(below);
    measurement.setErrorPlus(above);
  }
}
