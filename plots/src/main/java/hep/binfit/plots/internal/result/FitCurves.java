package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Yield;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The lines of a one-dimensional fit: the model, its band and its components. */
final class FitCurves {
  private static final int MOST_STEPS = 400;
  private static final int MOST_COMPONENTS = 8;

  private final FitResult result;
  private final FitView view;
  private final Spans bins;

  private final LegendNames names;

  FitCurves(FitResult result, FitView view, LegendNames names) {
    this.names = names;
    this.result = result;
    this.view = view;
    bins = view.display.positions(0, view.display.used);
  }

  /** Returns a chart of the data with the fit added. */
  Chart over(Chart data, DataCharts charts, Label name) {
    boolean binned = view.display.hasBins() && bins.size() <= MOST_STEPS;
    boolean simulated = Arrays.stream(result.templateErrors()).anyMatch(error -> error > 0);
    boolean stepped = binned && (simulated || hasTemplate());
    if (stepped && result.isValid() && view.display.data instanceof Histogram && isStackable()) {
      return stack(data, name, simulated);
    }
    if (stepped && view.display.showsWidths() && Double.isNaN(result.referenceWidth())) {
      // Such a template enters the fit with its contents, while its curve is a density.
      return data.with(charts.steps(name, view.expected, Pen.MODEL).optional());
    }
    DoubleStream edges =
        DoubleStream.concat(
            Arrays.stream(bins.lows), Arrays.stream(bins.highs).map(Math::nextDown));
    double[] x =
        CurveGrid.across(
            data.x,
            result::curve,
            DoubleStream.concat(
                Arrays.stream(result.values()), stepped ? edges : DoubleStream.empty()));
    Spans curve = Spans.of(evaluated(x, result::curve));
    Pen pen = result.isValid() ? Pen.MODEL : Pen.FAILED_MODEL;
    Chart chart = data.with(Series.of(name, Series.Kind.LINE, Spans.of(x), curve, pen).optional());
    double[] errors = result.isValid() ? evaluated(x, result::curveError) : new double[0];
    if (Arrays.stream(errors).anyMatch(error -> error > 0)) {
      Spans band = Spans.around(curve.values, i -> errors[i], i -> errors[i]);
      chart =
          chart.with(
              Series.of(
                      Label.plain("±1σ of the fit"), Series.Kind.BAND, Spans.of(x), band, Pen.BAND)
                  .optional());
    }
    if (binsDifferFromCurve(data.y.log)) {
      chart =
          chart.with(
              charts
                  .steps(Label.plain("Fit, mean in each bin"), view.expected, Pen.MODEL_IN_BINS)
                  .optional());
    }
    return withComponents(chart, x);
  }

  static boolean showsComponents(FitResult result) {
    int count = result.model().componentNames().size();
    return count > 1 && count <= MOST_COMPONENTS;
  }

  /** Tells whether the components have yields in any window, from which their shares follow. */
  static boolean hasShares(FitResult result) {
    return !result.yields().isEmpty()
        && !(result.data() instanceof Efficiency)
        && !(result.sampling() == Sampling.HEIGHT
            && result.data() instanceof Histogram
            && !((Histogram) result.data()).binning().isUniform());
  }

  /** Gives each component the share of some bins' heights that it has of their events. */
  static Map<String, double[]> shares(FitResult result, double[] heights, IntFunction<Range> bin) {
    Map<String, double[]> layers = new LinkedHashMap<>();
    for (int i = 0; i < heights.length; i++) {
      List<Yield> parts = result.yields(bin.apply(i));
      double sum = total(parts);
      for (Yield part : parts) {
        layers.computeIfAbsent(part.component(), key -> new double[heights.length])[i] =
            sum == 0 ? 0 : heights[i] * part.value() / sum;
      }
    }
    return layers;
  }

  private static double total(List<Yield> parts) {
    return parts.stream().mapToDouble(Yield::value).sum();
  }

  private boolean isStackable() {
    return result.data() instanceof Histogram
        && hasShares(result)
        && result.yields().size() <= Pen.FILL_COUNT;
  }

  /** The stack goes on through blinded bins, where the fit has yields but no expectation. */
  private Chart stack(Chart data, Label name, boolean simulated) {
    Display display = view.display;
    int[] drawn = display.usedAndBlinded();
    Spans at = display.along(drawn);
    IntFunction<Range> window = i -> Range.of(at.lows[i], at.highs[i]);
    double[] expected = result.expected();
    double perEvent =
        Arrays.stream(Spans.pick(expected, display.used)).sum() / total(result.yields());
    double[] heights = new double[drawn.length];
    Arrays.setAll(
        heights,
        i ->
            display.factor(drawn[i])
                * (display.isUsed(drawn[i])
                    ? expected[drawn[i]]
                    : perEvent * total(result.yields(window.apply(i)))));
    DataCharts charts = new DataCharts(display, data.x, drawn);
    double[] errors = result.templateErrors();
    Series band =
        simulated
            ? charts.hatched(
                "Templates' statistical errors",
                heights,
                i -> errors[drawn[i]] * display.factor(drawn[i]))
            : charts.hatched(
                "±1σ of the fit",
                heights,
                i -> heights[i] * result.curveError(at.values[i]) / result.curve(at.values[i]));
    return charts.withStack(
        data.with(charts.steps(name, heights, Pen.MODEL_IN_BINS).optional()).with(band),
        shares(result, heights, window),
        names::of,
        names::place);
  }

  private Chart withComponents(Chart total, double[] x) {
    List<String> own = result.model().componentNames();
    Chart chart = total;
    for (int c = 0; c < own.size() && showsComponents(result); c++) {
      int component = c;
      Spans curve = Spans.of(evaluated(x, at -> result.componentCurve(component, at)));
      boolean hidden = total.y.log && curve.finite().allMatch(y -> y <= 0);
      Label name = names.of(own.get(c)).plus(Label.plain(hidden ? " (≤ 0, not drawn)" : ""));
      chart =
          chart.with(
              Series.of(
                      name,
                      Series.Kind.LINE,
                      Spans.of(x),
                      curve,
                      Pen.component(names.place(own.get(c))))
                  .optional());
    }
    return chart;
  }

  private double[] evaluated(double[] x, DoubleUnaryOperator curve) {
    return Arrays.stream(x)
        .map(curve)
        .map(y -> Double.isFinite(y) ? y * view.curveFactor : Double.NaN)
        .toArray();
  }

  /** Tells whether the eye, comparing the points with the curve, would misjudge the fit. */
  private boolean binsDifferFromCurve(boolean log) {
    if (!view.display.hasBins() || bins.size() > MOST_STEPS) {
      return false;
    }
    double[] central = evaluated(bins.values, result::curve);
    double largest = Spans.of(view.expected).finite().map(Math::abs).max().orElse(0);
    return IntStream.range(0, central.length)
        .anyMatch(
            i -> {
              double difference = Math.abs(central[i] - view.expected[i]);
              boolean filled = view.display.value(view.display.used[i]) > 0;
              return difference > 0.08 * largest
                  || (log && filled && difference > 0.25 * view.expected[i]);
            });
  }

  /** Tells whether a component is level within each bin, yet not a constant. */
  private boolean hasTemplate() {
    return IntStream.range(0, result.model().componentNames().size())
        .anyMatch(
            c -> {
              double[] left = within(c, 0.25);
              return Arrays.equals(left, within(c, 0.75))
                  && Arrays.stream(left).distinct().count() > 1;
            });
  }

  private double[] within(int component, double share) {
    return IntStream.range(0, bins.size())
        .mapToDouble(
            i ->
                result.componentCurve(
                    component, bins.lows[i] + share * (bins.highs[i] - bins.lows[i])))
        .toArray();
  }
}
