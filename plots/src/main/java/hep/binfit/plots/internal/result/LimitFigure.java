package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Scale;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.limit.Cls;
import hep.binfit.stats.limit.LimitMethod;
import hep.binfit.stats.limit.LimitResult;
import hep.binfit.stats.limit.LimitScan;
import hep.binfit.stats.search.Scan;
import java.awt.Color;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The plots of upper limits: the observed ones against the two bands of the expected ones. */
public final class LimitFigure {
  private static final int MEDIAN = 2;
  private static final Pen OBSERVED = Pen.solid(Color.BLACK, 2.2);

  private LimitFigure() {}

  /** Refuses a result with nothing to draw. */
  public static void check(LimitResult limit) {
    if (limit.method() == LimitMethod.FELDMAN_COUSINS) {
      throw new BadInputException(
          "a Feldman-Cousins interval has no expected band to draw; leave the plot out, or use CLs");
    }
    if (!limit.isValid() && Double.isNaN(expected(limit)[MEDIAN])) {
      throw new BadInputException("there is no limit to draw; see the result's warnings");
    }
  }

  /** Refuses a scan with nothing to draw. */
  public static void check(LimitScan scan) {
    if (scan.results().stream()
        .allMatch(
            at -> Double.isNaN(at.upperLimit()) && Double.isNaN(at.expectedLimits()[MEDIAN]))) {
      throw new BadInputException("the scan has no limit to draw; see its warnings");
    }
  }

  /** Returns the limits over a scan, above the local significance. */
  public static Figure of(LimitScan scan, PlotSettings settings) {
    List<LimitResult> results = scan.results();
    LimitResult first = results.get(0);
    Scan values = scan.scan();
    Spans x = Spans.of(values.values());
    Scale across =
        Scale.titled(settings.axis(0, values.parameter()))
            .withLog(values.isLogarithmic())
            .between(values.value(0), values.value(values.size() - 1));
    Spans observed = Spans.of(each(results, LimitResult::upperLimit));
    Chart limits =
        Chart.of(across, Scale.titled(settings.axis(1, quantity(first))).withLog(settings.log))
            .with(
                Series.of(
                    Label.plain("Observed"), Series.Kind.JOINED_POINTS, x, observed, OBSERVED))
            .with(median(x, Spans.of(each(results, at -> at.expectedLimits()[MEDIAN]))));
    for (int sigmas = 1; sigmas <= 2; sigmas++) {
      limits = limits.with(band(sigmas, Series.Kind.BAND, x, span(results, sigmas)));
    }
    Spans local = Spans.of(each(results, LimitResult::localSigma));
    double highest = Math.max(3, local.finite().max().orElse(0));
    Chart significance =
        Chart.of(across, Scale.titled("Local σ").between(0, 1.15 * highest))
            .with(Series.of(Label.EMPTY, Series.Kind.LINE, x, local, Pen.MODEL));
    Figure figure =
        Figure.stacked(
                "",
                settings.log ? limits : limits.withYRange(0, limits.framed().y.upper),
                significance)
            .withTitle(settings.title(""))
            .withNotes(method(first));
    long gaps =
        results.stream()
            .filter(at -> Double.isNaN(at.upperLimit() + Arrays.stream(at.expectedLimits()).sum()))
            .count();
    return (gaps == 0
            ? figure
            : figure.withNotes("Limits are missing at " + Numbers.counted(gaps, "value")))
        .withNotes(Captions.warnings(scan.warnings()));
  }

  /** Returns one limit, or one CLs, as a line across the bands of the expected one. */
  public static Figure of(LimitResult limit, PlotSettings settings) {
    double observed = limit.tested().map(Cls::cls).orElse(limit.upperLimit());
    double[] expected = expected(limit);
    String quantity =
        limit
            .tested()
            .map(test -> "CLs of " + limit.parameter() + " = " + Numbers.text(test.value(), 6))
            .orElse(quantity(limit));
    SortedMap<Double, String> row = new TreeMap<>(Collections.singletonMap(0.0, " "));
    Spans height = Spans.of(-0.5, 0.5);
    Chart chart =
        Chart.of(
                Scale.titled(settings.axis(0, quantity)).withLog(settings.log),
                Scale.titled(settings.axis(1, "")).between(-1, 1).withNames(row))
            .with(
                Series.of(
                    Label.plain("Observed"),
                    Series.Kind.LINE,
                    Spans.of(observed, observed),
                    Spans.of(-0.7, 0.7),
                    OBSERVED))
            .with(median(Spans.of(expected[MEDIAN], expected[MEDIAN]), height));
    for (int sigmas = 1; sigmas <= 2; sigmas++) {
      Spans box = Spans.around(new double[1], i -> 0.5, i -> 0.5);
      chart =
          chart.with(
              band(sigmas, Series.Kind.BOXES, span(Collections.singletonList(limit), sigmas), box));
    }
    double edge = limit.tested().isPresent() ? 1 - limit.level() : 0;
    // Without a test, this line lies on the frame and only makes the axis start at 0.
    Label below = edge > 0 ? Label.plain("Excluded below " + Numbers.text(edge, 4)) : Label.EMPTY;
    chart =
        chart.with(
            Series.of(
                below,
                Series.Kind.LINE,
                Spans.of(edge, edge),
                Spans.of(-1, 1),
                edge > 0 ? Pen.component(0) : Pen.RULE));
    Figure figure =
        Figure.of(
                "",
                Collections.singletonList(
                    new Figure.Row(Collections.singletonList(chart), 620, 260, false)))
            .withTitle(settings.title(""))
            .withNotes(method(limit))
            .withNotes(Captions.warnings(limit.warnings()))
            .withNotes("", "Expected: " + Captions.number(expected[MEDIAN], 3));
    return limit.isValid()
        ? figure.withNotes(
            "Observed: " + Captions.number(observed, 3),
            "Local p-value " + Captions.probability(limit.localPValue()))
        : figure.withAlert("THERE IS NO OBSERVED RESULT");
  }

  private static double[] expected(LimitResult limit) {
    return limit.tested().map(Cls::expected).orElse(limit.expectedLimits());
  }

  /** A band that lacks an end is left out. */
  private static Spans span(List<LimitResult> results, int sigmas) {
    double[] lows = each(results, at -> expected(at)[MEDIAN - sigmas]);
    double[] highs = each(results, at -> expected(at)[MEDIAN + sigmas]);
    double[] middles = new double[lows.length];
    Arrays.setAll(middles, i -> (lows[i] + highs[i]) / 2);
    return new Spans(middles, lows, highs);
  }

  private static Series median(Spans x, Spans y) {
    return Series.of(
        Label.plain("Expected without a signal"), Series.Kind.LINE, x, y, Pen.DATA.dashed());
  }

  private static Series band(int sigmas, Series.Kind kind, Spans x, Spans y) {
    return Series.of(
        Label.plain("Expected ±" + sigmas + "σ"),
        kind,
        x,
        y,
        sigmas == 1 ? Pen.ONE_SIGMA : Pen.TWO_SIGMA);
  }

  private static String quantity(LimitResult limit) {
    return Numbers.text(100 * limit.level(), 6) + "% CL upper limit on " + limit.parameter();
  }

  private static String method(LimitResult limit) {
    LimitMethod method = limit.method();
    return "CLs, "
        + (method == LimitMethod.CLS ? "exact" : method == LimitMethod.TOYS ? "from toys" : method);
  }

  private static double[] each(List<LimitResult> results, ToDoubleFunction<LimitResult> value) {
    return results.stream().mapToDouble(value).toArray();
  }
}
