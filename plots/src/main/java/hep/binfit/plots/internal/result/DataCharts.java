package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Scale;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The charts of data along one axis that every result shares: the points, and the pulls. */
final class DataCharts {
  private final Display display;
  private final Scale x;
  private final Spans used;

  DataCharts(Display display) {
    this(display, display.chartAxis());
  }

  DataCharts(Display display, Scale x) {
    this(display, x, display.used);
  }

  /** Takes the bins over which steps, stacks and bands are drawn. */
  DataCharts(Display display, Scale x, int[] bins) {
    this.display = display;
    this.x = x;
    used = display.along(bins);
  }

  /** Returns the data, with those between the used ones in grey. */
  Chart data(Label name, boolean log) {
    return withBlinded(points(name, log), Label.plain("Blinded"));
  }

  /** Returns a chart with lines at the ends of a window's parts. */
  static Chart withWindow(Chart chart, List<Interval> parts) {
    return marked(chart, parts, Label.plain("Window"), Series.Kind.ENDS, Pen.WINDOW);
  }

  private Chart withBlinded(Chart chart, Label name) {
    return marked(chart, display.blinded, name, Series.Kind.REGION, Pen.BLINDED);
  }

  /** A part that lies off the axis gets no entry in the legend. */
  private static Chart marked(
      Chart plain, List<Interval> parts, Label name, Series.Kind kind, Pen pen) {
    Chart chart = plain;
    for (Interval part : parts) {
      if (part.upper() > chart.x.lower && part.lower() < chart.x.upper) {
        chart = chart.with(Series.interval(name, kind, part, pen));
      }
    }
    return chart;
  }

  private Chart points(Label name, boolean log) {
    Chart chart = Chart.of(x, Scale.titled(AxisTitles.ofValues(display)).withLog(log));
    int[] visible = display.visible();
    if (visible.length == 0) {
      return chart;
    }
    boolean crowded = Envelope.isNeeded(visible.length);
    Spans at = display.along(visible);
    Spans positions = display.showsWidths() ? at : Spans.of(at.values);
    Spans values = values(visible, crowded);
    for (boolean inside : new boolean[] {true, false}) {
      int[] part =
          IntStream.range(0, visible.length)
              .filter(i -> display.isUsed(visible[i]) == inside)
              .toArray();
      if (part.length > 0) {
        chart =
            chart.with(
                points(
                    inside ? name : Label.plain("Not used"),
                    positions.select(part),
                    values.select(part),
                    pen(inside, crowded),
                    crowded));
      }
    }
    DoubleSummaryStatistics ends = values.finite().summaryStatistics();
    // A line of one point is not drawn, but makes the axis reach 0.
    return display.data instanceof Points || ends.getMin() > ends.getMax() / 2
        ? chart
        : chart.with(
            Series.of(Label.EMPTY, Series.Kind.LINE, Spans.of(x.lower), Spans.of(0), Pen.RULE));
  }

  /** Returns a step for each used bin, at heights in the units shown. */
  Series steps(Label name, double[] heights, Pen pen) {
    return Envelope.isNeeded(heights.length)
        ? Envelope.of(name, x, used.values, heights, pen)
        : Series.steps(name, used, heights, pen);
  }

  /**
   * Returns a chart with a stack added, given each layer's used bins in the units shown, from the
   * top down. What is negative hangs below 0.
   */
  Chart withStack(
      Chart data,
      Map<String, double[]> layers,
      Function<String, Label> names,
      ToIntFunction<String> colors) {
    Chart chart = data;
    List<double[]> beneath = new ArrayList<>(layers.values());
    for (String name : layers.keySet()) {
      double[] own = beneath.remove(0);
      double[] feet = new double[own.length];
      Arrays.setAll(
          feet, i -> beneath.stream().mapToDouble(b -> b[i] < 0 == own[i] < 0 ? b[i] : 0).sum());
      double[] heads = new double[own.length];
      Arrays.setAll(heads, i -> own[i] == 0 ? Double.NaN : feet[i] + own[i]);
      Series layer =
          Series.of(
              names.apply(name),
              Series.Kind.BOXES,
              used,
              new Spans(heads, feet, heads),
              Pen.fill(colors.applyAsInt(name)));
      chart = chart.with(data.y.log ? layer.optional() : layer);
    }
    return chart;
  }

  /** Returns a hatched band about the heights of the used bins, all in the units shown. */
  Series hatched(String name, double[] heights, IntToDoubleFunction error) {
    return Series.of(
            Label.plain(name),
            Series.Kind.HATCHED,
            used,
            Spans.around(heights, error, error),
            Pen.HATCH)
        .optional();
  }

  /** Returns the deviations of the used bins, given those of all, over a band of ±2. */
  Chart pulls(String title, double[] byBin) {
    double[] pulls = Spans.pick(byBin, display.used);
    double reach = reach(pulls);
    Spans across = Spans.of(x.lower, x.upper);
    Spans zero = Spans.of(0, 0);
    return withBlinded(Chart.of(x, Scale.titled(title).between(-reach, reach)), Label.EMPTY)
        .with(
            Series.of(
                Label.EMPTY,
                Series.Kind.BAND,
                across,
                Spans.around(zero.values, i -> 2, i -> 2),
                Pen.SHADE))
        .with(Series.of(Label.EMPTY, Series.Kind.LINE, across, zero, Pen.RULE))
        .with(deviations(pulls));
  }

  /**
   * Returns the used bins over others in the units shown. The bars are the data's own, and the band
   * about 1 is the divisor's relative error. The axis holds every ratio, but not every bar.
   */
  Chart ratios(Spans divisor) {
    IntToDoubleFunction inverse = i -> divisor.values[i] > 0 ? 1 / divisor.values[i] : Double.NaN;
    boolean crowded = Envelope.isNeeded(used.size());
    Spans ratios = values(display.used, crowded).times(inverse);
    double[] sorted =
        IntStream.range(0, used.size())
            .mapToDouble(i -> ratios.highs[i] - ratios.values[i])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double typical = sorted.length == 0 ? 0 : sorted[sorted.length * 3 / 4];
    DoubleSummaryStatistics ends = Spans.of(ratios.values).finite().summaryStatistics();
    ends.accept(1);
    double reach = Math.max(1e-3, 1.1 * Math.max(ends.getMax() - 1, 1 - ends.getMin()) + typical);
    Scale up =
        Scale.titled("Ratio")
            .between(Math.max(1 - reach, Math.min(0, 1.1 * ends.getMin())), 1 + reach);
    Spans at = display.showsWidths() ? used : Spans.of(used.values);
    Chart chart =
        withBlinded(Chart.of(x, up), Label.EMPTY)
            .with(
                Series.of(
                    Label.EMPTY,
                    Series.Kind.LINE,
                    Spans.of(x.lower, x.upper),
                    Spans.of(1, 1),
                    Pen.RULE));
    return crowded
        ? chart.with(Envelope.of(Label.EMPTY, x, used.values, ratios.values, Pen.CROWD))
        : chart
            .with(Series.of(Label.EMPTY, Series.Kind.POINTS, at, ratios, Pen.DATA))
            .with(
                Series.of(Label.EMPTY, Series.Kind.BOXES, used, divisor.times(inverse), Pen.BAND));
  }

  private Spans values(int[] bins, boolean crowded) {
    return crowded
        ? Spans.of(Arrays.stream(bins).mapToDouble(display::value).toArray())
        : display.measured(bins);
  }

  /** Returns the end of a symmetric axis that holds the pulls. */
  static double reach(double[] pulls) {
    return Math.max(3.9, 1.15 * Spans.of(pulls).finite().map(Math::abs).max().orElse(0));
  }

  /** Returns a note on the values that a log axis has no place for, if there are any. */
  List<Label> hidden(boolean log) {
    long count = Arrays.stream(display.visible()).filter(bin -> display.value(bin) <= 0).count();
    return log && count > 0
        ? Arrays.asList(
            Label.EMPTY,
            Label.plain(
                "Off the log axis: "
                    + Numbers.counted(count, display.hasBins() ? "bin" : "point")
                    + " ≤ 0"))
        : Collections.emptyList();
  }

  private static Pen pen(boolean used, boolean crowded) {
    if (crowded) {
      return used ? Pen.CROWD : Pen.UNUSED_CROWD;
    }
    return used ? Pen.DATA : Pen.UNUSED;
  }

  private Series points(Label name, Spans at, Spans values, Pen pen, boolean crowded) {
    return crowded
        ? Envelope.of(
            name.plus(Label.plain(", range in each column")), x, at.values, values.values, pen)
        : Series.of(name, Series.Kind.POINTS, at, values, pen);
  }

  private Series deviations(double[] pulls) {
    if (Envelope.isNeeded(pulls.length)) {
      return Envelope.of(Label.EMPTY, x, used.values, pulls, Pen.PULL);
    }
    Spans fromZero =
        new Spans(
            pulls,
            Arrays.stream(pulls).map(pull -> Math.min(0, pull)).toArray(),
            Arrays.stream(pulls).map(pull -> Math.max(0, pull)).toArray());
    return display.hasBins()
        ? Series.of(
            Label.EMPTY,
            display.showsWidths() ? Series.Kind.BOXES : Series.Kind.BARS,
            used,
            fromZero,
            Pen.PULL)
        : Series.of(Label.EMPTY, Series.Kind.POINTS, Spans.of(used.values), fromZero, Pen.PULL);
  }
}
