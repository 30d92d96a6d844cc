package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.JointResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** The plot of a fit: data, model and pulls, with the results beside them. */
public final class FitFigure {
  private static final double PROJECTION_WIDTH = 590;

  private FitFigure() {}

  /**
   * Returns the plot of a fit in one or two dimensions, or in any number if its bins are unrolled.
   */
  public static Figure of(FitResult result, PlotSettings settings) {
    FitView view = new FitView(result, settings);
    List<String> components = result.model().componentNames();
    LegendNames names = new LegendNames(components, settings);
    Label model =
        model(result)
            .plus(
                settings.hasNames() && components.size() > 1
                    ? Label.EMPTY
                    : Label.plain(": ").plus(settings.name(0, result.model().toString())));
    Range window = settings.window(0);
    Figure figure = charts(result, view, model, names, window, settings);
    if (isMap(result, settings) && view.display.hasBins()) {
      List<Chart> pairs = new ArrayList<>();
      for (int axis = 0; axis < 2; axis++) {
        pairs.addAll(
            new ProjectedFit(result, view, axis).charts(model, names, window, settings.log));
      }
      figure = figure.withRows(Figure.pairs(pairs, 2, PROJECTION_WIDTH));
    }
    return FitCaptions.captioned(
            figure.withNotes(FitCaptions.method(result, view.display, settings)),
            result,
            result.parameters(),
            settings)
        .withNotes(FitCaptions.yields(result, Label.EMPTY, names, window, settings))
        .withNotes(hidden(view, settings));
  }

  /** Returns the plot of a simultaneous fit, with a panel for each set. */
  public static Figure of(JointResult result, PlotSettings settings) {
    List<FitResult> sets = result.sets();
    LegendNames names = new LegendNames(components(result.dataSets()), settings);
    List<Chart> pairs = new ArrayList<>();
    List<Figure.Row> maps = new ArrayList<>();
    List<Label> notes = new ArrayList<>();
    for (int s = 0; s < sets.size(); s++) {
      FitResult set = sets.get(s);
      FitView view = new FitView(set, settings);
      Figure own = charts(set, view, model(set), names, settings.window(s), settings);
      Label name = settings.panel(s).map(Label::marked).orElse(nameOf(result, s));
      if (!isMap(set, settings)) {
        pairs.add(own.charts.get(0).withHeading(name));
        pairs.add(own.charts.get(1));
      } else {
        List<Chart> named = new ArrayList<>(own.charts);
        named.set(0, named.get(0).withHeading(name));
        maps.addAll(Figure.grid("", named.size(), named).rows);
      }
      notes.add(Label.EMPTY);
      notes.addAll(
          FitCaptions.yields(
              set,
              name.plus(Label.plain(": " + set.model())),
              names,
              settings.window(s),
              settings));
      notes.addAll(own.notes);
      notes.addAll(hidden(view, settings));
    }
    List<Figure.Row> rows = panels(pairs);
    rows.addAll(maps);
    Figure figure =
        Figure.of("", rows)
            .withTitle(settings.title(""))
            .withNotes(FitCaptions.method(result, settings));
    return FitCaptions.captioned(figure, result, result.parameters(), settings).withNotes(notes);
  }

  /** Returns the components of all sets, each once. */
  public static List<String> components(DataSets sets) {
    return sets.sets().stream()
        .flatMap(set -> set.model().componentNames().stream())
        .distinct()
        .collect(Collectors.toList());
  }

  /** Lays out charts, each followed by that of its pulls, in rows of up to three. */
  static List<Figure.Row> panels(List<Chart> pairs) {
    int count = pairs.size() / 2;
    int columns = count == 4 ? 2 : Math.min(count, 3);
    return Figure.pairs(pairs, columns, columns == 1 ? 620 : columns == 2 ? 460 : 360);
  }

  /** A set goes by its data's title, unless another set has the same. */
  private static Label nameOf(JointResult result, int set) {
    String title = result.sets().get(set).data().titles().title();
    String name = result.dataSets().sets().get(set).name();
    boolean own =
        result.sets().stream().filter(other -> other.data().titles().title().equals(title)).count()
            == 1;
    return own && !title.isEmpty()
        ? Label.marked(title)
        : Label.plain(name.isEmpty() ? "Set " + (set + 1) : name);
  }

  private static Label model(FitResult result) {
    return Label.plain(result.isValid() ? "Fit" : "Failed fit");
  }

  private static boolean isMap(FitResult result, PlotSettings settings) {
    return result.data().dimension() > 1 && !settings.unrolled;
  }

  private static Figure charts(
      FitResult result,
      FitView view,
      Label model,
      LegendNames names,
      Range window,
      PlotSettings settings) {
    Label name = Label.plain("Data");
    if (isMap(result, settings)) {
      return new Maps(view.display)
          .figure(name, model, view.expected, "Pull", view.pulls, settings.log);
    }
    DataCharts charts = new DataCharts(view.display);
    Chart data = charts.data(name, settings.log);
    Chart main =
        result.data().dimension() == 1
            ? DataCharts.withWindow(
                new FitCurves(result, view, names).over(data, charts, model), window.intervals(0))
            : data.with(charts.steps(model, view.expected, Pen.MODEL).optional());
    return Figure.stacked(
        view.display.data.titles().title(), main, charts.pulls("Pull", view.pulls));
  }

  private static List<Label> hidden(FitView view, PlotSettings settings) {
    return view.display.data.dimension() == 1 || settings.unrolled
        ? new DataCharts(view.display).hidden(settings.log)
        : Collections.emptyList();
  }
}
