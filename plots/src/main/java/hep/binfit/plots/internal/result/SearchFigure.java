package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Scale;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.Tails;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.search.MixtureFit;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.search.SearchResult;
import hep.binfit.stats.search.SearchToys;
import hep.binfit.stats.search.Verdict;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** The plot of a search: the data under both hypotheses, and T over the scan. */
public final class SearchFigure {
  private static final int HIGHEST_SIGMA = 5;

  private SearchFigure() {}

  /** Returns the plot of one search. A log scale is for the data, since T is often 0. */
  public static Figure of(SearchResult result, PlotSettings settings) {
    List<Chart> charts = dataChart(result, settings);
    charts.add(scan(result, settings));
    return captioned(result, charts, result.isValid(), settings)
        .withNotes(significance(result))
        .withNotes(hidden(result, settings));
  }

  /** Returns the plot of a test in both directions. */
  public static Figure of(Verdict verdict, PlotSettings settings) {
    List<Chart> charts = dataChart(verdict.forward(), settings);
    charts.add(scan(verdict.forward(), settings).withHeading("Against the null"));
    Chart reverse = scan(verdict.reverse(), settings).withHeading("Against the alternative");
    // A second row makes room for the results of both directions.
    Figure figure = captioned(verdict.forward(), charts, verdict.isValid(), settings);
    Figure.Row first = figure.rows.get(0);
    return figure
        .withRows(
            Arrays.asList(new Figure.Row(Arrays.asList(reverse), first.width, first.height, false)))
        .withNotes(
            "Rejected at "
                + Captions.number(verdict.threshold(), 3)
                + "σ"
                + (verdict.forward().toys().isPresent() ? ", by formula: " : ": ")
                + verdict.rejected())
        .withNotes("", "Against the null:")
        .withNotes(significance(verdict.forward()))
        .withNotes("", "Against the alternative:")
        .withNotes(significance(verdict.reverse()))
        .withNotes(hidden(verdict.forward(), settings));
  }

  private static Figure captioned(
      SearchResult result, List<Chart> charts, boolean valid, PlotSettings settings) {
    String text = result.search().toString();
    Figure figure =
        Figure.grid("", charts.size(), charts)
            .withTitle(
                settings.title(text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1)));
    return valid ? figure : figure.withAlert("THE SEARCH IS NOT VALID: a fit did not converge");
  }

  private static List<Chart> dataChart(SearchResult result, PlotSettings settings) {
    List<Chart> charts = new ArrayList<>();
    if (result.data().dimension() == 1) {
      Display display = display(result, settings);
      DataCharts data = new DataCharts(display);
      charts.add(
          data.data(Label.plain("Data"), settings.log)
              .with(
                  model(settings.name(1, "Best fit"), result.bestFit(), Pen.MODEL, result, display))
              .with(
                  model(
                      settings.name(0, "Null hypothesis"),
                      result.nullFit(),
                      Pen.component(0),
                      result,
                      display))
              .withHeading(settings.hasTitle() ? "" : display.data.titles().title()));
    }
    return charts;
  }

  private static List<Label> hidden(SearchResult result, PlotSettings settings) {
    return settings.log && result.data().dimension() == 1
        ? new DataCharts(display(result, settings)).hidden(true)
        : Collections.emptyList();
  }

  private static Display display(SearchResult result, PlotSettings settings) {
    Data data = result.data();
    if (data instanceof Sample) {
      return SampleBins.of((Sample) data, result.range(), result.events(), settings);
    }
    Histogram histogram = (Histogram) data;
    int[] bins = result.range().bins(histogram.binning());
    return new Display(
        settings.titled(histogram),
        Arrays.stream(bins).filter(bin -> !histogram.isGap(bin)).toArray(),
        false,
        settings);
  }

  private static Series model(
      Label name, MixtureFit fit, Pen pen, SearchResult result, Display display) {
    Binning binning = display.binning();
    if (!(result.data() instanceof Sample)) {
      return new DataCharts(display)
          .steps(name, display.shown(fit.expected(binning)), pen)
          .optional();
    }
    DoubleUnaryOperator curve = at -> fit.density(at) * display.unitVolume();
    double[] x = CurveGrid.across(display.axis(0), curve, DoubleStream.of(result.best()));
    Spans y = Spans.of(Arrays.stream(x).map(curve).toArray());
    return Series.of(name, Series.Kind.LINE, Spans.of(x), y, pen).optional();
  }

  /** A peak's position is a value of x, and takes that axis' title. */
  private static Label scanTitle(SearchResult result, PlotSettings settings) {
    Scan scan = result.scan();
    String x = settings.axis(0).orElse(result.data().titles().axis(0));
    boolean position =
        result.data().dimension() == 1
            && scan.parameter().matches("(mean|location)(_\\d+)?")
            && result.rangeUsed().contains(0, scan.value(scan.size() / 2));
    return position && !x.isEmpty() ? Label.marked(x) : Label.plain(scan.parameter());
  }

  private static Chart scan(SearchResult result, PlotSettings settings) {
    Scan scan = result.scan();
    SortedMap<Double, String> levels = levels(result);
    double highest =
        DoubleStream.concat(
                Spans.of(result.t()).finite(), levels.keySet().stream().mapToDouble(t -> t))
            .max()
            .orElse(1);
    Scale across = Scale.titled(scanTitle(result, settings)).withLog(scan.isLogarithmic());
    Scale up = Scale.titled("Test statistic T").between(0, 1.08 * Math.max(1, highest));
    return Chart.of(across.between(scan.value(0), scan.value(scan.size() - 1)), up)
        .withLevels(levels)
        .with(
            Series.of(
                Label.plain("T"),
                Series.Kind.LINE,
                Spans.of(scan.values()),
                Spans.of(result.t()),
                Pen.solid(Color.BLACK, 2)))
        .with(
            Series.of(
                Label.plain("Largest T"),
                Series.Kind.POINTS,
                Spans.of(result.best()),
                Spans.of(result.statistic()),
                Pen.numbered(1)))
        // This draws nothing, and names the levels in the legend.
        .with(
            Series.level(
                levels.isEmpty()
                    ? ""
                    : "Global significance" + (result.toys().isPresent() ? ", by formula" : ""),
                Double.NaN,
                0,
                0));
  }

  /** Returns T at each whole global significance, up to 3 or to the first that was not reached. */
  private static SortedMap<Double, String> levels(SearchResult result) {
    SortedMap<Double, String> levels = new TreeMap<>();
    for (int sigma = 1; sigma <= HIGHEST_SIGMA && result.isValid(); sigma++) {
      double t = result.lookElsewhere().statisticFor(sigma);
      if (Double.isFinite(t)) {
        levels.put(t, sigma + "σ");
      }
      if (sigma >= 3 && t > result.statistic()) {
        break;
      }
    }
    return levels;
  }

  private static List<Label> significance(SearchResult result) {
    List<Label> lines = new ArrayList<>();
    if (result.isValid()) {
      lines.add(
          Label.marked("T = " + Captions.number(result.statistic(), 3) + " at ")
              .plus(
                  Captions.named(
                      result.scan().parameter(),
                      Captions.typeset(
                          Numbers.onAxis(
                              result.best(), 5, Numbers.ends(result.rangeUsed().intervals(0)))))));
      lines.add(line("Local", result.localPValue(), result.localSigma()));
      result.toys().ifPresent(toys -> lines.addAll(fromToys(toys)));
      lines.add(line("Global", result.pValue(), result.sigma()));
      lines.add(Label.plain("    by formula (" + result.search().formula() + ")"));
    }
    lines.addAll(Captions.warnings(result.warnings()));
    return lines;
  }

  /** If no toy reached the data's T, 3 / N is the upper limit at 95%. */
  private static List<Label> fromToys(SearchToys toys) {
    long count = toys.tally().succeeded();
    double p = toys.pValue();
    return Arrays.asList(
        toys.exceeding() == 0 && count > 0
            ? Label.marked(
                "Global p < " + Captions.number(Math.min(1, 3.0 / count), 2) + " (95% CL)")
            : line("Global", p, Double.isNaN(p) ? p : Tails.significance(p)),
        Label.plain("    from " + Numbers.counted(count, "toy")));
  }

  private static Label line(String kind, double p, double sigma) {
    String sigmas = sigma > 0 ? String.format(Locale.ROOT, " (%.1fσ)", sigma) : "";
    return Label.marked(kind + " p " + Captions.probability(p) + sigmas);
  }
}
