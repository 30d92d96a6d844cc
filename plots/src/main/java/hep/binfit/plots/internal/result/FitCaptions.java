package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.FittedParameter;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.fit.PValueMethod;
import hep.binfit.stats.fit.Yield;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** What stands beside the plot of a fit: its method, its test, its warnings and its estimates. */
final class FitCaptions {
  private static final Label BINNED = Label.plain("Binned only for this plot");

  private FitCaptions() {}

  /** Returns the lines of a fit's method and test. */
  static List<Label> method(FitResult result, Display display, PlotSettings settings) {
    List<Label> lines = new ArrayList<>();
    lines.add(Label.plain("Method: " + result.method()));
    if (result.data() instanceof Sample) {
      lines.addAll(binning(display));
    } else {
      lines.addAll(test(result, settings));
    }
    return lines;
  }

  /** Returns the lines on the bins that a sample was given. */
  static List<Label> binning(Display display) {
    return display.data.dimension() == 1 && AxisTitles.ofValues(display).endsWith("/ bin")
        ? Arrays.asList(BINNED, Captions.named("Bin width", Captions.number(display.unit(0), 3)))
        : Collections.singletonList(BINNED);
  }

  /** Returns the lines of a simultaneous fit's methods and test. */
  static List<Label> method(JointResult result, PlotSettings settings) {
    List<Label> lines = new ArrayList<>();
    lines.add(
        Label.plain(
            result.sets().stream()
                .map(set -> set.method().toString())
                .distinct()
                .collect(Collectors.joining(", ", "Method: ", ""))));
    if (result.sets().stream().anyMatch(set -> set.data() instanceof Sample)) {
      lines.add(BINNED);
    } else {
      lines.addAll(test(result, settings));
    }
    return lines;
  }

  /** A long column loses its last lines, so the warnings come before the numbers. */
  static Figure captioned(
      Figure figure, Estimates result, List<FittedParameter> stated, PlotSettings settings) {
    List<Label> lines = new ArrayList<>(Captions.warnings(result.warnings(), settings.toys));
    if (!result.isValid()) {
      return figure.withNotes(lines).withAlert("THE FIT IS NOT VALID (" + result.status() + ")");
    }
    lines.add(Label.EMPTY);
    boolean profile = settings.profile && result.hasProfile();
    stated.forEach(one -> lines.add(Captions.named(one.name(), estimate(result, one, profile))));
    return figure.withNotes(lines);
  }

  private static List<Label> test(Estimates result, PlotSettings settings) {
    return result.isValid()
        ? Captions.test(
            StatisticName.of(result),
            result.chiSquare(),
            result.ndf(),
            result.pValue(),
            result.pValueMethod() == PValueMethod.CALIBRATED,
            settings.toys)
        : Collections.emptyList();
  }

  static List<Label> yields(
      FitResult result, Label heading, LegendNames names, Range window, PlotSettings settings) {
    List<Label> lines = new ArrayList<>();
    lines.add(heading);
    if (!result.isValid() || result.data() instanceof Efficiency || result.yields().isEmpty()) {
      return lines;
    }
    boolean profile = settings.profile && result.hasProfile();
    List<Label> whole = yieldsIn(Range.ALL, result, names, profile);
    if (!whole.isEmpty() && !result.fitter().range().equals(Range.ALL)) {
      lines.add(Label.plain("In the fitted range:"));
    }
    lines.addAll(whole);
    if (!window.equals(Range.ALL)) {
      lines.add(Label.EMPTY);
      lines.add(Label.plain("In the window, " + window + ":"));
      lines.addAll(yieldsIn(window, result, names, profile));
    }
    return lines;
  }

  private static List<Label> yieldsIn(
      Range window, FitResult result, LegendNames names, boolean profile) {
    List<Label> lines = new ArrayList<>();
    for (Yield events : result.yields(window)) {
      if (window.equals(Range.ALL) && isParameter(events, result)) {
        continue;
      }
      Label name =
          result.yields().size() == 1
              ? Label.plain("Yield")
              : names.of(events.component()).plus(Label.plain(" yield"));
      String value = Captions.measured(events.value(), events.error());
      if (profile) {
        Interval offsets = result.yieldProfile(events.component(), window);
        value = Captions.measured(events.value(), offsets.lower(), offsets.upper());
      }
      lines.add(name.plus(Label.marked(" = " + value)));
    }
    return lines;
  }

  private static boolean isParameter(Yield events, FitResult result) {
    return result.parameters().stream()
        .anyMatch(
            one -> Captions.areSame(one.value(), one.error(), events.value(), events.error()));
  }

  private static String estimate(Estimates result, FittedParameter parameter, boolean profile) {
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
