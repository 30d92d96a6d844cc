package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.FittedParameter;
import hep.binfit.stats.fit.PValueMethod;
import hep.binfit.stats.fit.Yield;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.toys.ToyPValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The plot of a fit: data, model and pulls, with the results beside them. */
public final class FitFigure {
  private FitFigure() {}

  /**
   * Returns the plot of a fit in one or two dimensions, or in any number if its bins are unrolled.
   */
  public static Figure of(FitResult result, PlotSettings settings) {
    FitView view = new FitView(result, settings.titled(result.data()));
    boolean log = settings.log;
    Label model = Label.plain((result.isValid() ? "Fit: " : "Failed fit: ") + result.model());
    Label name = Label.plain("Data");
    Figure figure;
    List<Label> hidden = Collections.emptyList();
    if (result.data().dimension() == 1 || settings.unrolled) {
      DataCharts charts = new DataCharts(view.display);
      Chart data = charts.data(name, log);
      Chart main =
          result.data().dimension() == 1
              ? new FitCurves(result, view).over(data, charts, model)
              : data.with(charts.steps(model, view.expected, Pen.MODEL).optional());
      figure =
          Figure.stacked(
              view.display.data.titles().title(), main, charts.pulls("Pull", view.pulls));
      hidden = charts.hidden(log);
    } else {
      figure = new Maps(view.display).figure(name, model, view.expected, "Pull", view.pulls, log);
    }
    // A long column loses its last lines, so the warnings come before the numbers.
    figure =
        figure
            .withNotes(quality(result, view, settings.toys))
            .withNotes(Captions.warnings(result.warnings(), settings.toys));
    figure =
        result.isValid()
            ? figure.withNotes(estimates(result, settings.profile && result.hasProfile()))
            : figure.withAlert("THE FIT IS NOT VALID (" + result.status() + ")");
    return figure.withNotes(hidden);
  }

  private static List<Label> quality(FitResult result, FitView view, Optional<ToyPValue> toys) {
    List<Label> lines = new ArrayList<>();
    boolean unbinned = result.data() instanceof Sample;
    lines.add(Label.plain("Method: " + result.method()));
    if (unbinned) {
      lines.add(Label.plain("Binned only for this plot"));
      if (!view.display.isRescaled() && result.data().dimension() == 1) {
        lines.add(Captions.named("Bin width", Captions.number(view.curveFactor, 3)));
      }
    }
    if (result.isValid() && !unbinned) {
      PValueMethod test = result.pValueMethod();
      // Only on weights has the calibrated test a statistic of its own.

      lines.addAll(
          Captions.test(
              test.toString(),
              result.isPairStatistic(),
              result.chiSquare(),
              result.ndf(),
              result.pValue(),
              toys));
    }
    return lines;
  }

  private static List<Label> estimates(FitResult result, boolean profile) {
    List<Label> lines = new ArrayList<>();
    lines.add(Label.EMPTY);
    for (FittedParameter parameter : result.parameters()) {
      lines.add(Captions.named(parameter.name(), estimate(result, parameter, profile)));
    }
    if (result.data() instanceof Efficiency || result.yields().isEmpty()) {
      return lines;
    }
    lines.add(Label.EMPTY);
    if (!result.fitter().range().equals(Range.ALL)) {
      lines.add(Label.plain("In the fitted range:"));
    }
    for (Yield yield : result.yields()) {
      String name = result.yields().size() == 1 ? "Yield" : "Yield of " + yield.component();
      lines.add(Captions.named(name, estimate(result, yield, profile)));
    }
    return lines;
  }

  private static String estimate(FitResult result, Yield events, boolean profile) {
    if (!profile) {
      return Captions.measured(events.value(), events.error());
    }
    Interval offsets = result.yieldProfile(events.component());
    return Captions.measured(events.value(), offsets.lower(), offsets.upper());
  }

  private static String estimate(FitResult result, FittedParameter parameter, boolean profile) {
    if (parameter.isFixed()) {
      return Captions.typeset(Numbers.text(parameter.value())) + " (fixed)";
    }
    String limit = parameter.isAtLimit() ? " (at limit)" : "";
    if (!profile) {
      return Captions.measured(parameter.value(), parameter.error()) + limit;
    }
    Interval offsets = result.profile(parameter.name());
    return Captions.measured(parameter.value(), offsets.lower(), offsets.upper()) + limit;
  }
}
