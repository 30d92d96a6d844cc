package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Scale;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.ErrorBars;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Binned data or points as they are shown: within the ends of the bins that were used, and for a
 * histogram of unequal bins as the content of a bin of a round width.
 */
final class Display {
  final Data data;

  /** The bins or points that the result rests on, in order. */
  final int[] used;

  private final @Nullable Binning binning;

  /** Whether unequal bins are shown with their plain contents. */
  final boolean ignoresWidths;

  /** The blinded parts of the x axis. */
  final List<Interval> blinded;

  final PlotSettings settings;

  /** Along each axis, the width of the bin whose content is shown. */
  private final double[] unit;

  private final boolean rescaled;

  /** Takes the data under the titles to show. */
  Display(Data given, int[] used, boolean ignoresWidths, PlotSettings settings) {
    this(given, used, ignoresWidths, settings, settings.blinded.apply(given).intervals(0));
  }

  Display(
      Data given,
      int[] used,
      boolean ignoresWidths,
      PlotSettings settings,
      List<Interval> blinded) {
    this.ignoresWidths = ignoresWidths;
    this.settings = settings;
    this.blinded = blinded;
    data =
        isDeclared(given, DataKind.POINTS) || isDeclared(given, DataKind.DENSITY)
            ? Points.of((Histogram) given)
            : given;
    this.used = Arrays.stream(used).sorted().toArray();
    binning =
        data instanceof Histogram
            ? ((Histogram) data).binning()
            : data instanceof Efficiency
                ? ((Efficiency) data).binning()
                : ((Points) data).binning().orElse(null);
    rescaled =
        data instanceof Histogram && !ignoresWidths && !((Histogram) data).binning().isUniform();
    unit = new double[data.dimension()];
    for (int d = 0; d < unit.length && binning != null; d++) {
      unit[d] = rescaled ? BinUnit.along(binning, d, used) : binning.axis(d).narrowestWidth();
    }
    if (rescaled) {
      AxisTitles.statedWidth(data, settings).ifPresent(width -> unit[0] = width);
    }
  }

  /** Returns the bins of data that have some. */
  Binning binning() {
    return Objects.requireNonNull(binning);
  }

  double unit(int axis) {
    return unit[axis];
  }

  /** Returns the size of the bin whose content is shown. */
  double unitVolume() {
    return Arrays.stream(unit).reduce(1, (a, b) -> a * b);
  }

  /** Returns the used bins and the blinded ones on the chart, in order. */
  int[] usedAndBlinded() {
    Scale x = chartAxis();
    return IntStream.range(0, binning().size())
        .filter(
            bin -> {
              double center = binning().center(bin, 0);
              return isUsed(bin) || (isBlinded(bin) && center > x.lower && center < x.upper);
            })
        .toArray();
  }

  private boolean isBlinded(int bin) {
    return binning != null
        && blinded.stream().anyMatch(part -> part.contains(binning().center(bin, 0)));
  }

  boolean hasBins() {
    return binning != null;
  }

  boolean isRescaled() {
    return rescaled;
  }

  /** Returns what turns a bin's content into the units shown. */
  double factor(int bin) {
    return rescaled && binning != null ? unitVolume() / binning.volume(bin) : 1;
  }

  /** Returns the used ones among numbers for every bin, in the units shown. */
  double[] shown(double[] byBin) {
    return Arrays.stream(used).mapToDouble(bin -> byBin[bin] * factor(bin)).toArray();
  }

  /** Returns a bin's value in the units shown, or NaN if it has none. */
  double value(int bin) {
    double value;
    if (data instanceof Histogram) {
      value = content((Histogram) data, bin) * factor(bin);
    } else if (data instanceof Efficiency) {
      Efficiency ratio = (Efficiency) data;
      value = content(ratio.passed(), bin) / content(ratio.trials(), bin);
      value = value > 1 && !ratio.trials().isWeighted() ? Double.NaN : value;
    } else {
      value = ((Points) data).value(bin);
    }
    return Double.isFinite(value) && !isBlinded(bin) ? value : Double.NaN;
  }

  /** Returns the values of some bins with their 68% bars, in the units shown. */
  Spans measured(int[] bins) {
    if (data instanceof Points) {
      return Spans.ofValues((Points) data, bins);
    }
    if (isDeclared(data, DataKind.SUBTRACTED)) {
      return Spans.ofValues(Points.of((Histogram) data), bins).times(i -> factor(bins[i]));
    }
    Points bars =
        data instanceof Histogram
            ? ErrorBars.GARWOOD.of(part((Histogram) data, bins))
            : ErrorBars.CLOPPER_PEARSON.of(
                Efficiency.of(
                    part(((Efficiency) data).passed(), bins),
                    part(((Efficiency) data).trials(), bins)));
    return Spans.ofValues(bars, IntStream.range(0, bins.length).toArray())
        .times(i -> factor(bins[i]));
  }

  /** Returns the axis on which {@link #along} places the used bins. */
  Scale chartAxis() {
    return data.dimension() == 1
        ? axis(0)
        : Scale.titled("Bin number, the last axis fastest")
            .between(used[0] + 0.5, used[used.length - 1] + 1.5);
  }

  /**
   * Returns the places of some bins on the one axis of a chart: by number, if they have several.
   */
  Spans along(int[] bins) {
    return data.dimension() == 1
        ? positions(0, bins)
        : Spans.around(
            Arrays.stream(bins).mapToDouble(bin -> bin + 1).toArray(), i -> 0.5, i -> 0.5);
  }

  /** Returns the centres and edges of some bins, or the positions and errors of some points. */
  Spans positions(int axis, int[] bins) {
    Binning grid = binning;
    if (grid == null) {
      return Spans.ofPositions((Points) data, axis, bins);
    }
    Axis edges = grid.axis(axis);
    int[] places = Arrays.stream(bins).map(bin -> grid.index(bin, axis)).toArray();
    return new Spans(
        Arrays.stream(places).mapToDouble(edges::center).toArray(),
        Arrays.stream(places).mapToDouble(edges::edge).toArray(),
        Arrays.stream(places).mapToDouble(i -> edges.edge(i + 1)).toArray());
  }

  /** Tells whether the points need bars in x: equal bins need none. */
  boolean showsWidths() {
    return binning == null || !binning.isUniform();
  }

  /**
   * Returns the bins that have a value and lie between the ends of the chart's axis, used or not.
   */
  int[] visible() {
    Scale x = chartAxis();
    int[] all =
        IntStream.range(0, binning == null ? ((Points) data).size() : binning.size()).toArray();
    double[] centers = along(all).values;
    return Arrays.stream(all)
        .filter(i -> centers[i] >= x.lower && centers[i] <= x.upper && !Double.isNaN(value(i)))
        .toArray();
  }

  boolean isUsed(int bin) {
    return Arrays.binarySearch(used, bin) >= 0;
  }

  /**
   * Returns an axis across what was used and what is blinded next to it. It is logarithmic where
   * the bins or points are so spaced.
   */
  Scale axis(int axis) {
    Spans x = positions(axis, used);
    DoubleSummaryStatistics ends = x.finite().summaryStatistics();
    double[] sorted = Arrays.stream(x.values).sorted().toArray();
    double lower = ends.getMin();
    double upper = ends.getMax();
    for (Interval part : blinded) {
      if (part.upper() >= ends.getMin() && part.lower() <= ends.getMax()) {
        lower = Double.isFinite(part.lower()) ? Math.min(lower, part.lower()) : lower;
        upper = Double.isFinite(part.upper()) ? Math.max(upper, part.upper()) : upper;
      }
    }
    boolean log =
        showsWidths()
            && lower > 0
            && upper > 30 * lower
            && sorted[sorted.length / 2] < (Math.sqrt(lower * upper) + (lower + upper) / 2) / 2.5;
    Scale scale =
        Scale.titled(
                AxisTitles.ofCoordinate(
                    data, axis, binning != null && !binning.axis(axis).labels().isEmpty()))
            .withLog(log);
    if (binning == null) {
      return scale.holding(
          Collections.singletonList(Series.of(Label.EMPTY, Series.Kind.POINTS, x, x, Pen.DATA)),
          s -> s.x);
    }
    Axis edges = binning.axis(axis);
    SortedMap<Double, String> names = new TreeMap<>();
    for (int i = 0; i < edges.labels().size(); i++) {
      names.put(edges.center(i), edges.labels().get(i));
    }
    return scale.between(lower, upper).withNames(names);
  }

  private static double content(Histogram histogram, int bin) {
    double content = histogram.content(bin);
    boolean possible =
        histogram.isWeighted() ? histogram.sumOfSquaredWeights(bin) >= 0 : content >= 0;
    return possible && !histogram.isGap(bin) ? content : Double.NaN;
  }

  /** Bars take a search for each bin, so only those that are drawn are found. */
  private static Histogram part(Histogram whole, int[] bins) {
    Histogram part =
        Histogram.of(
            Axis.uniform(bins.length, 0, 1),
            Arrays.stream(bins).mapToDouble(whole::content).toArray());
    return whole.isWeighted()
        ? part.withSumsOfSquaredWeights(
                Arrays.stream(bins).mapToDouble(whole::sumOfSquaredWeights).toArray())
            .asWeighted()
        : part;
  }

  private static boolean isDeclared(Data data, DataKind kind) {
    return data instanceof Histogram && ((Histogram) data).declaredKind().equals(Optional.of(kind));
  }
}
