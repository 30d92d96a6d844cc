package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.math.ValueGrid;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** The plot of data alone. */
public final class DataFigure {
  /** Values with no more steps than this between their ends get ends halfway between steps. */
  private static final int FEW_STEPS = 200;

  private DataFigure() {}

  public static Figure of(Data data, PlotSettings settings) {
    Display display =
        data instanceof Sample
            ? SampleBins.of(
                (Sample) data, covering((Sample) data, settings), ((Sample) data).size(), settings)
            : new Display(
                settings.titled(data), IntStream.range(0, size(data)).toArray(), false, settings);
    requireSome(display.used.length);
    if (data.dimension() > 1) {
      return new Maps(display).figure(settings.log);
    }
    DataCharts charts = new DataCharts(display);
    return Figure.of(display.data.titles().title(), charts.data(Label.EMPTY, settings.log))
        .withNotes(data instanceof Sample ? FitCaptions.binning(display) : Arrays.asList())
        .withNotes(charts.hidden(settings.log));
  }

  private static int size(Data data) {
    return data instanceof Points
        ? ((Points) data).size()
        : (data instanceof Histogram ? (Histogram) data : ((Efficiency) data).trials()).size();
  }

  /** Returns a range with round ends that holds every event, without what is blinded. */
  private static Range covering(Sample sample, PlotSettings settings) {
    Range range = Range.ALL;
    for (int axis = 0; axis < sample.dimension(); axis++) {
      double[] x = Arrays.stream(sample.coordinates(axis)).filter(Double::isFinite).toArray();
      requireSome(x.length);
      DoubleSummaryStatistics ends = Arrays.stream(x).summaryStatistics();
      double span = ends.getMax() - ends.getMin();
      double step =
          span > 0
              ? ValueGrid.of(x).map(grid -> grid.step).orElse(0.0)
              : Math.max(1, Math.abs(ends.getMax()));
      double from = ends.getMin() - step / 2;
      double to = ends.getMax() + step / 2;
      if (span > FEW_STEPS * step) {
        double round = BinUnit.near(span / 20)[0];
        from = Math.min(ends.getMin(), round * Math.floor(ends.getMin() / round));
        to = Math.max(ends.getMax(), round * Math.ceil(ends.getMax() / round));
      }
      for (Interval hidden : settings.blinded.apply(sample).intervals(axis)) {
        if (from < Math.min(to, hidden.lower())) {
          range = range.with(axis, Interval.of(from, Math.min(to, hidden.lower())));
        }
        from = Math.max(from, hidden.upper());
      }
      range = from < to ? range.with(axis, Interval.of(from, to)) : range;
    }
    return range;
  }

  private static void requireSome(int count) {
    if (count == 0) {
      throw new BadInputException(
          "the data are empty, so there is nothing to plot; check the cuts");
    }
  }
}
