package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.TestResult;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.toys.ToyPValue;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The plots of a histogram tested against a shape or another histogram, with the residuals. */
public final class TestFigure {
  private static final String RESIDUAL = "Residual";

  private TestFigure() {}

  /** Returns the plot of a goodness-of-fit test. */
  public static Figure of(GofResult result, PlotSettings settings) {
    boolean log = settings.log;
    Display display =
        new Display(settings.titled(result.histogram()), result.bins(), false, settings);
    double[] expected = display.shown(result.expected());
    Label data = settings.name(0, "Data");
    Label shape = settings.name(1, "Expected shape");
    if (display.data.dimension() > 1 && !settings.unrolled) {
      return captioned(
          new Maps(display).figure(data, shape, expected, RESIDUAL, result.residuals(), log),
          result,
          settings.toys);
    }
    DataCharts charts = new DataCharts(display);
    Chart main = charts.data(data, log).with(charts.steps(shape, expected, Pen.MODEL).optional());
    return captioned(
            Figure.stacked(
                display.data.titles().title(), main, charts.pulls(RESIDUAL, result.residuals())),
            result,
            settings.toys)
        .withNotes(charts.hidden(log));
  }

  /** Returns the plot of a comparison of two named histograms. */
  public static Figure of(ComparisonResult result, PlotSettings settings) {
    boolean log = settings.log;
    Display first = new Display(settings.titled(result.first()), result.bins(), false, settings);
    Display second =
        new Display(
            result.second().withTitles(first.data.titles()), result.bins(), false, settings);
    double ratio = total(result.first(), result) / total(result.second(), result);
    double scale =
        result.includesNormalization() || !(ratio > 0 && Double.isFinite(ratio)) ? 1 : ratio;
    double[] scaled = Spans.times(second.shown(result.second().contents()), i -> scale);
    Label one = settings.name(0, "First");
    Label other =
        settings
            .name(1, "Second")
            .plus(Label.marked(scale == 1 ? "" : " × " + Captions.number(scale, 3)));
    if (first.data.dimension() > 1 && !settings.unrolled) {
      return captioned(
          new Maps(first).figure(one, other, scaled, RESIDUAL, result.residuals(), log),
          result,
          settings.toys);
    }
    DataCharts charts = new DataCharts(first);
    Chart main = charts.data(one, log).with(charts.steps(other, scaled, Pen.MODEL));
    Spans errors = Spans.of(scaled);
    if (!Envelope.isNeeded(scaled.length)) {
      errors = second.measured(second.used).times(i -> scale);
      Label band = settings.name(1, "Second").plus(Label.plain(" ±1σ"));
      main =
          main.with(
              Series.of(band, Series.Kind.BOXES, second.along(second.used), errors, Pen.BAND));
    }
    Figure figure =
        Figure.stacked(first.data.titles().title(), main, charts.ratios(errors))
            .withBeneath(charts.pulls(RESIDUAL, result.residuals()));
    long without =
        IntStream.range(0, scaled.length)
            .filter(i -> !(scaled[i] > 0) && first.value(first.used[i]) != 0)
            .count();
    return captioned(figure, result, settings.toys)
        .withNotes(
            without == 0 ? "" : "No ratio in " + Numbers.counted(without, "bin") + ": divisor ≤ 0")
        .withNotes(charts.hidden(log));
  }

  private static double total(Histogram histogram, TestResult result) {
    return Arrays.stream(result.bins()).mapToDouble(histogram::content).sum();
  }

  private static Figure captioned(Figure plain, TestResult result, Optional<ToyPValue> toys) {
    boolean calibrated = result.name().equals("calibrated");
    String name = result.name() + (result.isMerged() ? ", bins merged" : "");
    Figure figure =
        (calibrated ? plain : plain.withNotes("Test: " + name))
            .withNotes(
                Captions.test(
                    StatisticName.of(result),
                    result.statistic(),
                    result.ndf(),
                    result.pValue(),
                    calibrated,
                    toys))
            .withNotes(Captions.warnings(result.warnings(), toys));
    if (!result.isDefined()) {
      return figure.withAlert("THE TEST IS UNDEFINED");
    }
    return result.isValid() || toys.isPresent()
        ? figure
        : figure.withAlert("The bins hold too little for this p-value to be trusted");
  }
}
