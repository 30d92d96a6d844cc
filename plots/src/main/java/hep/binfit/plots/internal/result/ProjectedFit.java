package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.fit.FitResult;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A fit in two dimensions along one axis, over the bins that it used. Contents are summed, and so
 * are an efficiency's events. Measured values are averaged.
 */
final class ProjectedFit {
  private static final int MOST_INTEGRATED = 10_000;

  private final FitResult result;
  private final Display whole;
  private final Binning grid;
  private final int axis;
  private final Display display;

  /** The expectation of every bin of the axis. */
  private final double[] expected;

  ProjectedFit(FitResult result, FitView view, int axis) {
    this.result = result;
    this.axis = axis;
    whole = view.display;
    grid = whole.binning();
    double[] model = new double[grid.size()];
    for (int i = 0; i < whole.used.length; i++) {
      model[whole.used[i]] = view.expected[i] / whole.factor(whole.used[i]);
    }
    Data data;
    String values = "";
    if (whole.data instanceof Histogram) {
      data = summed((Histogram) whole.data);
      expected = sums(bin -> model[bin]);
    } else if (whole.data instanceof Efficiency) {
      Efficiency both = (Efficiency) whole.data;
      data = Efficiency.of(summed(both.passed()), summed(both.trials()));
      expected = means(bin -> model[bin], both.trials()::content);
    } else {
      Points points = (Points) whole.data;
      double[] sizes = sums(grid::volume);
      double[] errors = sums(bin -> Math.pow(grid.volume(bin) * points.error(bin), 2));
      Arrays.setAll(errors, i -> Math.sqrt(errors[i]) / sizes[i]);
      data = Points.of(Binning.of(grid.axis(axis)), means(points::value, grid::volume), errors);
      expected = means(bin -> model[bin], grid::volume);
      values = "Mean value";
    }
    display =
        new Display(
            data.withTitles(
                Titles.of("", AxisTitles.ofCoordinate(whole.data, axis, false), values)),
            Arrays.stream(whole.used).map(bin -> grid.index(bin, axis)).distinct().toArray(),
            whole.ignoresWidths,
            PlotSettings.DEFAULTS);
  }

  /** Returns the chart of the data, the model and its components, and that of the pulls. */
  List<Chart> charts(Label model, LegendNames names, Range window, boolean log) {
    DataCharts charts = new DataCharts(display);
    double[] heights = display.shown(expected);
    Pen pen = result.isValid() ? Pen.MODEL : Pen.FAILED_MODEL;
    Chart main =
        charts.data(Label.plain("Data"), log).with(charts.steps(model, heights, pen).optional());
    if (FitCurves.showsComponents(result) && FitCurves.hasShares(result)) {
      for (Map.Entry<String, double[]> part : components(heights).entrySet()) {
        Pen own = Pen.component(names.place(part.getKey()));
        main = main.with(charts.steps(names.of(part.getKey()), part.getValue(), own).optional());
      }
    }
    return Arrays.asList(
        DataCharts.withWindow(main, window.intervals(axis))
            .withHeading("Projection on " + "xy".charAt(axis)),
        charts.pulls("Pull", pulls(heights)));
  }

  /** A yield visits the whole map, so on a fine one the curves at the centres give the shares. */
  private Map<String, double[]> components(double[] heights) {
    if (grid.size() <= MOST_INTEGRATED) {
      Spans bins = display.along(display.used);
      return FitCurves.shares(
          result, heights, i -> Range.ALL.with(axis, Interval.of(bins.lows[i], bins.highs[i])));
    }
    Map<String, double[]> parts = new LinkedHashMap<>();
    double[] total = new double[heights.length];
    for (String name : result.model().componentNames()) {
      int component = parts.size();
      double[] own =
          Spans.pick(
              sums(
                  bin ->
                      grid.volume(bin)
                          * result.componentCurve(
                              component, grid.center(bin, 0), grid.center(bin, 1))),
              display.used);
      Arrays.setAll(total, i -> total[i] + own[i]);
      parts.put(name, own);
    }
    parts.replaceAll((name, own) -> Spans.times(own, i -> heights[i] / total[i]));
    return parts;
  }

  /** A pull here is the distance from the model in units of the bar that points towards it. */
  private double[] pulls(double[] heights) {
    Spans data = display.measured(display.used);
    double[] pulls = new double[expected.length];
    for (int i = 0; i < heights.length; i++) {
      double excess = data.values[i] - heights[i];
      double bar = Math.abs((excess > 0 ? data.lows[i] : data.highs[i]) - data.values[i]);
      pulls[display.used[i]] = bar > 0 ? excess / bar : Double.NaN;
    }
    return pulls;
  }

  private Histogram summed(Histogram map) {
    double[] cells = sums(bin -> 1);
    Histogram sum =
        Histogram.of(grid.axis(axis), sums(map::content))
            .withGaps(IntStream.range(0, cells.length).filter(i -> cells[i] == 0).toArray());
    return map.isWeighted()
        ? sum.withSumsOfSquaredWeights(sums(map::sumOfSquaredWeights))
            .as(map.declaredKind().orElse(DataKind.WEIGHTED))
        : sum;
  }

  private double[] means(IntToDoubleFunction value, IntToDoubleFunction weight) {
    double[] weights = sums(weight);
    return Spans.times(
        sums(bin -> value.applyAsDouble(bin) * weight.applyAsDouble(bin)), i -> 1 / weights[i]);
  }

  private double[] sums(IntToDoubleFunction ofBin) {
    double[] sums = new double[grid.axis(axis).bins()];
    for (int bin : whole.used) {
      sums[grid.index(bin, axis)] += ofBin.applyAsDouble(bin);
    }
    return sums;
  }
}
