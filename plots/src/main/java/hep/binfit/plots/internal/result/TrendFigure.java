package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Scale;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.text.Numbers;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The plot of some quantities, such as the parameters of fits to slices, each in its own chart. */
public final class TrendFigure {
  private TrendFigure() {}

  /** Returns the plot. A point whose value is NaN is left out, and counted in a note. */
  public static Figure of(List<Points> trends, PlotSettings settings) {
    List<Chart> charts =
        trends.stream().map(points -> chart(points, settings)).collect(Collectors.toList());
    Figure figure =
        Figure.grid(
            settings.titled(trends.get(0)).titles().title(), charts.size() <= 4 ? 2 : 3, charts);
    int missing =
        trends.stream().mapToInt(points -> points.size() - shown(points).length).max().orElse(0);
    return missing == 0
        ? figure
        : figure.withNotes("No value at " + Numbers.counted(missing, "point"));
  }

  private static Chart chart(Points points, PlotSettings settings) {
    int[] shown = shown(points);
    Spans across = Spans.ofPositions(points, 0, shown);
    Spans up = Spans.ofValues(points, shown);
    return Chart.of(
            Scale.titled(settings.axis(0).orElse(points.titles().axis(0))),
            Scale.titled(Label.plain(points.titles().axis(1))).withLog(settings.log))
        .with(Series.of(Label.EMPTY, Series.Kind.POINTS, across, up, Pen.numbered(0)));
  }

  private static int[] shown(Points points) {
    return IntStream.range(0, points.size()).filter(i -> !Double.isNaN(points.value(i))).toArray();
  }
}
