package hep.binfit.cli.internal.plot;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.FittedParameter;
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
   * Returns the plot of a fit in one or two dimensions.
   *
   * @param profile whether to state profile errors in place of the symmetric ones
   * @param toys the p-value to state in place of the asymptotic one
   */
  public static Figure of(
      FitResult result, boolean profile, Optional<ToyPValue> toys, boolean log) {
    FitView view = new FitView(result);
    Label name = Label.plain("Data");
    Figure figure;
    List<Label> hidden = Collections.emptyList();
    if (result.data().dimension() == 1) {
      DataCharts charts = new DataCharts(view.display);
      Chart main = new FitCurves(result, view).over(charts.data(name, log), charts);
      figure =
          Figure.stacked(
              view.display.data.titles().title(), main, charts.pulls("Pull", view.pulls));
      hidden = charts.hidden(log);
    } else {
      Label model = Label.plain((result.isValid() ? "Fit: " : "Failed fit: ") + result.model());
      figure = new Maps(view.display).figure(name, model, view.expected, "Pull", view.pulls, log);
    }
    // A long column loses its last lines, so the warnings come before the numbers.
    figure =
        figure
            .withNotes(quality(result, view, toys))
            .withNotes(Captions.warnings(result.warnings(), toys));
    figure =
        result.isValid()
            ? figure.withNotes(estimates(result, profile && result.hasProfile()))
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
      lines.addAll(Captions.test(result.chiSquare(), result.ndf(), result.pValue(), toys));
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
      lines.add(Captions.named(name, Captions.measured(yield.value(), yield.error())));
    }
    return lines;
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
