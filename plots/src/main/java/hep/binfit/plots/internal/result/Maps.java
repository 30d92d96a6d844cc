package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.ColorMap;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Scale;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Two-dimensional data beside what they are compared with, on one colour scale, and the pulls. */
final class Maps {
  /** More cells than this along an axis are too small to see, and are drawn in blocks. */
  private static final int MOST_CELLS = 160;

  private static final double POINT_SHARE = 0.015;

  private final Display display;
  private final Scale across;
  private final Scale up;
  private final Spans x;
  private final Spans y;

  /** The cell that each used bin is drawn in. */
  private final int[] cells;

  Maps(Display display) {
    this.display = display;
    across = display.axis(0);
    up = display.axis(1);
    Spans xs = display.positions(0, display.used);
    Spans ys = display.positions(1, display.used);
    cells = IntStream.range(0, xs.size()).toArray();
    if (!display.hasBins()) {
      x = squares(xs, across);
      y = squares(ys, up);
      return;
    }
    int[] columns = blocks(xs);
    int[] rows = blocks(ys);
    Map<Integer, Integer> numbers = new HashMap<>();
    Arrays.setAll(
        cells,
        i -> numbers.computeIfAbsent(columns[i] * MOST_CELLS + rows[i], key -> numbers.size()));
    x = joined(xs, numbers.size());
    y = joined(ys, numbers.size());
  }

  /** Takes the values of the used bins in the units shown, and the pulls of all bins. */
  Figure figure(
      Label first,
      Label second,
      double[] compared,
      String pullName,
      double[] allPulls,
      boolean log) {
    double[] data = means(Arrays.stream(display.used).mapToDouble(display::value).toArray());
    double[] other = means(compared);
    double[] pulls = extremes(Spans.pick(allPulls, display.used));
    Scale colors = colors(data, other, log);
    double reach = DataCharts.reach(pulls);
    Chart empty = Chart.of(across, up);
    List<Chart> charts =
        Arrays.asList(
            empty.withHeading(first).withMap(ColorMap.rising(x, y, data, colors)),
            empty.withHeading(second).withMap(ColorMap.rising(x, y, other, colors)),
            empty
                .withHeading(pullName)
                .withMap(ColorMap.diverging(x, y, pulls, Scale.titled("").between(-reach, reach))));
    return noted(charts, log);
  }

  /** Returns the map of the data alone. */
  Figure figure(boolean log) {
    double[] data = means(Arrays.stream(display.used).mapToDouble(display::value).toArray());
    ColorMap map = ColorMap.rising(x, y, data, colors(data, data, log));
    return noted(Arrays.asList(Chart.of(across, up).withMap(map)), log);
  }

  private Figure noted(List<Chart> charts, boolean log) {
    Figure figure = Figure.grid(display.data.titles().title(), charts.size(), charts);
    figure = log ? figure.withNotes("White: not above 0, or not used") : figure;
    return x.size() < cells.length
        ? figure.withNotes(
            "Bins are drawn in blocks: their mean"
                + (charts.size() > 1 ? ", and their largest pull" : ""),
            "")
        : figure.withNotes("");
  }

  private Scale colors(double[] data, double[] other, boolean log) {
    DoubleSummaryStatistics seen =
        Spans.of(data).finite().filter(v -> !log || v > 0).summaryStatistics();
    DoubleSummaryStatistics all =
        Spans.of(other).finite().filter(v -> !log || v > 0).summaryStatistics();
    all.combine(seen);
    Scale scale = Scale.titled(AxisTitles.ofValues(display)).withLog(log);
    if (all.getCount() == 0) {
      return scale.between(0.1, 1);
    }
    // A model's far tails would use up the colours of a log scale.
    double lower =
        log && seen.getCount() > 0 ? Math.max(all.getMin(), seen.getMin() / 10) : all.getMin();
    lower = !log && lower > 0 && lower < all.getMax() / 2 ? 0 : lower;
    boolean flat = all.getMax() - lower <= 1e-9 * Math.abs(lower);
    return scale.between(lower, flat ? lower + (lower == 0 ? 1 : Math.abs(lower)) : all.getMax());
  }

  private static Spans squares(Spans points, Scale scale) {
    return new Spans(
        points.values,
        Arrays.stream(points.values)
            .map(v -> scale.valueAt(scale.position(v) - POINT_SHARE))
            .toArray(),
        Arrays.stream(points.values)
            .map(v -> scale.valueAt(scale.position(v) + POINT_SHARE))
            .toArray());
  }

  private static int[] blocks(Spans bins) {
    double[] distinct = Arrays.stream(bins.values).distinct().sorted().toArray();
    int size = (distinct.length + MOST_CELLS - 1) / MOST_CELLS;
    return Arrays.stream(bins.values)
        .mapToInt(v -> Arrays.binarySearch(distinct, v) / size)
        .toArray();
  }

  private Spans joined(Spans bins, int count) {
    double[] lows = reduced(bins.lows, count, Math::min);
    return new Spans(lows, lows, reduced(bins.highs, count, Math::max));
  }

  private double[] means(double[] values) {
    double[] counts =
        reduced(
            Arrays.stream(values).map(v -> Double.isNaN(v) ? v : 1).toArray(),
            x.size(),
            Double::sum);
    return Spans.times(reduced(values, x.size(), Double::sum), cell -> 1 / counts[cell]);
  }

  private double[] extremes(double[] values) {
    return reduced(values, x.size(), (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
  }

  /** Combines the values in each cell, passing over NaN. */
  private double[] reduced(double[] values, int count, DoubleBinaryOperator combine) {
    double[] byCell = new double[count];
    Arrays.fill(byCell, Double.NaN);
    for (int i = 0; i < values.length; i++) {
      double before = byCell[cells[i]];
      if (!Double.isNaN(values[i])) {
        byCell[cells[i]] =
            Double.isNaN(before) ? values[i] : combine.applyAsDouble(before, values[i]);
      }
    }
    return byCell;
  }
}
