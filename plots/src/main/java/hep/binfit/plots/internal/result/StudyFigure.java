package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Scale;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.ErrorBars;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.toys.EstimateSummary;
import hep.binfit.stats.toys.MethodSummary;
import hep.binfit.stats.toys.StudyResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plot of a study: each method's bias, pull width and coverage, and its estimates. */
public final class StudyFigure {
  private static final int COLUMNS = 3;
  private static final int MOST_ROWS = 13;
  private static final int MOST_DISTRIBUTIONS = 6;
  private static final int FEW_TOYS = 5000;

  private final StudyResult result;

  /** The parameters, then the yields. */
  private final List<String> names = new ArrayList<>();

  /** The components whose yields are not parameters. */
  private final List<Integer> yields = new ArrayList<>();

  private StudyFigure(StudyResult result) {
    this.result = result;
    MethodSummary first = result.methods().get(0);
    first.parameters().forEach(parameter -> names.add(parameter.name()));
    for (int i = 0; i < first.yields().size(); i++) {
      int component = i;
      if (!result.methods().stream().allMatch(method -> isParameter(method, component))) {
        yields.add(i);
        names.add(first.yields().get(i).name() + " yield");
      }
    }
  }

  private static boolean isParameter(MethodSummary method, int component) {
    EstimateSummary events = method.yields().get(component);
    return method.parameters().stream()
        .anyMatch(
            one ->
                Captions.areSame(
                    one.truth() + one.bias(),
                    one.spread(),
                    events.truth() + events.bias(),
                    events.spread()));
  }

  /** Returns the plot. A log scale is for the distributions of the estimates. */
  public static Figure of(StudyResult result, PlotSettings settings) {
    return new StudyFigure(result).figure(settings);
  }

  private Figure figure(PlotSettings settings) {
    List<Chart> charts = new ArrayList<>();
    charts.add(
        summary(
            "Bias / spread", 0, 0.2, e -> e.bias() / e.spread(), e -> e.biasError() / e.spread()));
    charts.add(summary("Width of the pulls", 1, 0.1, e -> e.pulls().standardDeviation(), e -> 0));
    charts.add(
        summary(
            "Coverage of 1σ intervals",
            ErrorBars.ONE_SIGMA,
            0.05,
            EstimateSummary::coverage,
            EstimateSummary::coverageError));
    for (int row = 0; row < Math.min(names.size(), MOST_DISTRIBUTIONS); row++) {
      charts.add(distribution(row, settings.log));
    }
    Figure figure =
        Figure.grid("", COLUMNS, charts)
            .withTitle(settings.title("Simulated fits of " + result.model()))
            .withNotes(notes())
            .withNotes(Captions.warnings(result.warnings()));
    return result.methods().stream().allMatch(method -> method.tally().succeeded() == 0)
        ? figure.withAlert("NO FIT WAS VALID")
        : figure;
  }

  /** Returns a row for each estimate, on an axis that reaches at least so far around the ideal. */
  private Chart summary(
      String title,
      double ideal,
      double reach,
      ToDoubleFunction<EstimateSummary> value,
      ToDoubleFunction<EstimateSummary> error) {
    int rows = Math.max(1, Math.min(names.size(), MOST_ROWS));
    SortedMap<Double, String> rowNames = new TreeMap<>();
    for (int row = 0; row < Math.min(rows, names.size()); row++) {
      rowNames.put(0.0 - row, names.get(row));
    }
    Scale up = Scale.titled("").between(0.5 - rows, 0.5).withNames(rowNames);
    Chart chart = Chart.of(Scale.titled(title), up);
    for (int row = 0; row < rows; row += 2) {
      // The stripe has no bearing on the axis, and reaches across it whatever its ends.
      Spans across = Spans.of(-Double.MAX_VALUE, Double.MAX_VALUE);
      Spans stripe = Spans.around(new double[] {-row, -row}, i -> 0.5, i -> 0.5);
      chart =
          chart.with(
              Series.of(Label.EMPTY, Series.Kind.BAND, across, stripe, Pen.SHADE).optional());
    }
    int count = result.methods().size();
    for (int m = 0; m < count; m++) {
      MethodSummary method = result.methods().get(m);
      List<EstimateSummary> all = estimates(method).subList(0, rowNames.size());
      double[] errors = all.stream().mapToDouble(error).toArray();
      double offset = ((count - 1) / 2.0 - m) * Math.min(0.25, 0.7 / count);
      chart =
          chart.with(
              Series.of(
                  name(method),
                  Series.Kind.POINTS,
                  Spans.around(
                      all.stream().mapToDouble(value).toArray(), i -> errors[i], i -> errors[i]),
                  Spans.of(
                      IntStream.range(0, all.size()).mapToDouble(row -> offset - row).toArray()),
                  Pen.numbered(m)));
    }
    return chart.with(
        upright(Spans.around(new double[] {ideal, ideal}, i -> reach, i -> reach), up));
  }

  private Chart distribution(int row, boolean log) {
    Chart chart =
        Chart.of(
            Scale.titled(Label.plain(names.get(row))), Scale.titled("Toys / bin").withLog(log));
    for (int m = 0; m < result.methods().size(); m++) {
      MethodSummary method = result.methods().get(m);
      Histogram fine = estimates(method).get(row).distribution();
      Histogram estimates = method.tally().toys() < FEW_TOYS ? inPairs(fine) : fine;
      int[] bins = filled(estimates);
      Spans edges = new Display(estimates, bins, true, PlotSettings.DEFAULTS).positions(0, bins);
      chart =
          chart.with(
              Series.steps(
                  name(method), edges, Spans.pick(estimates.contents(), bins), Pen.numbered(m)));
    }
    Scale up = chart.framed().y;
    double truth = estimates(result.methods().get(0)).get(row).truth();
    return chart.withYRange(up.lower, up.upper).with(upright(Spans.of(truth, truth), up));
  }

  private static Histogram inPairs(Histogram fine) {
    Axis axis = fine.binning().axis(0);
    double[] sums = new double[(axis.bins() + 1) / 2];
    IntStream.range(0, axis.bins()).forEach(bin -> sums[bin / 2] += fine.content(bin));
    double[] edges = new double[sums.length + 1];
    Arrays.setAll(edges, i -> axis.edge(Math.min(2 * i, axis.bins())));
    return Histogram.of(Axis.of(edges), sums);
  }

  /** Returns the bins from the one before the first that holds a toy to the one after the last. */
  private static int[] filled(Histogram histogram) {
    int[] held =
        IntStream.range(0, histogram.size()).filter(bin -> histogram.content(bin) > 0).toArray();
    return held.length == 0
        ? held
        : IntStream.range(
                Math.max(0, held[0] - 1), Math.min(histogram.size(), held[held.length - 1] + 2))
            .toArray();
  }

  private List<Label> notes() {
    List<Label> lines = new ArrayList<>();
    lines.add(
        Label.plain(
            Numbers.counted(result.methods().get(0).tally().toys(), "toy")
                + " of "
                + result.simulation()));
    lines.add(Label.plain("Bars are Monte-Carlo errors"));
    lines.add(Label.EMPTY);
    for (MethodSummary method : result.methods()) {
      long failed = method.tally().failed();
      if (failed > 0) {
        lines.add(
            Label.plain(
                method.method() + ": " + Numbers.counted(failed, "failed fit") + " left out"));
      }
      double beyond =
          estimates(method).stream()
              .limit(MOST_DISTRIBUTIONS)
              .mapToDouble(e -> e.distribution().underflow() + e.distribution().overflow())
              .max()
              .orElse(0);
      if (beyond > 0) {
        lines.add(
            Label.plain(
                method.method()
                    + ": up to "
                    + Numbers.counted(Math.round(beyond), "toy")
                    + " beyond a distribution's axis"));
      }
    }
    if (names.size() > MOST_ROWS) {
      lines.add(
          Label.plain("The first " + MOST_ROWS + " of " + names.size() + " estimates are shown"));
    }
    return lines;
  }

  private static Series upright(Spans x, Scale up) {
    return Series.of(
        Label.plain("Ideal, or true value"),
        Series.Kind.LINE,
        x,
        Spans.of(up.lower, up.upper),
        Pen.RULE);
  }

  private List<EstimateSummary> estimates(MethodSummary method) {
    return Stream.concat(method.parameters().stream(), yields.stream().map(method.yields()::get))
        .collect(Collectors.toList());
  }

  private static Label name(MethodSummary method) {
    return Label.plain(method.method().toString());
  }
}
