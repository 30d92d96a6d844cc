package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Scale;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.FittedParameter;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.workspace.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The plot of a workspace's fit: the channels with their stacked samples, and the pulls. */
public final class WorkspaceFigure {
  private static final int MOST_PANELS = 9;
  private static final int MOST_IN_STRIP = 48;

  /** Channels side by side get a log axis if their rates differ by more than this factor. */
  private static final double WIDE_SPREAD = 50;

  private static final String REST = "Other samples";

  private final JointResult fit;
  private final PlotSettings settings;
  private final List<Map<String, double[]>> samples = new ArrayList<>();

  /** The samples that get a colour of their own, the largest first, and then the rest. */
  private final List<String> names;

  private final LegendNames given;
  private final List<Label> notes = new ArrayList<>();

  private WorkspaceFigure(Workspace workspace, JointResult fit, PlotSettings settings) {
    this.fit = fit;
    this.settings = settings;
    Map<String, Double> totals = new TreeMap<>();
    for (int c = 0; c < fit.sets().size(); c++) {
      samples.add(workspace.samples(c, fit.values()));
      samples
          .get(c)
          .forEach((name, rates) -> totals.merge(name, Arrays.stream(rates).sum(), Double::sum));
    }
    names =
        totals.keySet().stream()
            .sorted(Comparator.comparing(totals::get).reversed())
            .limit(totals.size() > Pen.FILL_COUNT ? Pen.FILL_COUNT - 1 : Pen.FILL_COUNT)
            .collect(Collectors.toCollection(ArrayList::new));
    names.add(REST);
    given = new LegendNames(samples(workspace), settings);
  }

  /** Returns the plot. Channels of one bin, and all if they are many, stand side by side. */
  public static Figure of(Workspace workspace, JointResult fit, PlotSettings settings) {
    return new WorkspaceFigure(workspace, fit, settings).figure();
  }

  /** Returns the names of the samples, in the order in which the workspace first has them. */
  public static List<String> samples(Workspace workspace) {
    double[] anyValues = new double[workspace.dataSets().parameterNames().size()];
    return IntStream.range(0, workspace.dataSets().sets().size())
        .mapToObj(channel -> workspace.samples(channel, anyValues))
        .flatMap(rates -> rates.keySet().stream())
        .distinct()
        .collect(Collectors.toList());
  }

  private Figure figure() {
    int count = fit.sets().size();
    boolean few =
        IntStream.range(0, count).filter(c -> counts(c).size() > 1).count() <= MOST_PANELS;
    List<Chart> panels = new ArrayList<>();
    List<Integer> gathered = new ArrayList<>();
    for (int c = 0; c < count; c++) {
      if (few && counts(c).size() > 1) {
        panels.addAll(charts(Collections.singletonList(c), false));
      } else {
        gathered.add(c);
      }
    }
    List<Figure.Row> rows = FitFigure.panels(panels);
    for (int first = 0; first < gathered.size(); first += MOST_IN_STRIP) {
      List<Integer> strip =
          gathered.subList(first, Math.min(first + MOST_IN_STRIP, gathered.size()));
      rows.addAll(
          Figure.pairs(
              charts(strip, true), 1, Math.max(strip.size() > 12 ? 1100 : 760, 26 * strip.size())));
    }
    if (settings.pulls) {
      rows.addAll(new PullCharts(fit).rows());
    }
    List<FittedParameter> free =
        fit.parameters().stream()
            .filter(
                one ->
                    !one.isFixed()
                        && !fit.fitter().parameters().constraints().containsKey(one.name()))
            .collect(Collectors.toList());
    Figure figure =
        Figure.of("", rows)
            .withTitle(settings.title(""))
            .withNotes(FitCaptions.method(fit, settings));
    return FitCaptions.captioned(figure, fit, free, settings).withNotes(notes);
  }

  /** Returns the chart of some channels, and that of their pulls. In a strip each is 1 wide. */
  private List<Chart> charts(List<Integer> channels, boolean strip) {
    int size = channels.stream().mapToInt(c -> counts(c).size()).sum();
    double[] edges = new double[size + 1];
    double[] observed = new double[size];
    double[] expected = new double[size];
    double[] errors = new double[size];
    double[] pulls = new double[size];
    Map<String, double[]> rates = new TreeMap<>(Comparator.comparing(names::indexOf));
    SortedMap<Double, String> ticks = new TreeMap<>();
    int bin = 0;
    for (int c : channels) {
      FitResult channel = fit.sets().get(c);
      int bins = counts(c).size();
      System.arraycopy(counts(c).contents(), 0, observed, bin, bins);
      System.arraycopy(channel.expected(), 0, expected, bin, bins);
      System.arraycopy(channel.pulls(), 0, pulls, bin, bins);
      int start = channels.indexOf(c);
      for (int i = 0; i < bins; i++, bin++) {
        edges[bin + 1] = strip ? start + (i + 1.0) / bins : i + 1;
        errors[bin] = channel.curveError(i + 0.5);
        ticks.put(
            strip ? start + 0.5 : i + 0.5,
            strip ? settings.panel(c).orElse(nameOf(c)) : String.valueOf(i));
        for (Map.Entry<String, double[]> sample : samples.get(c).entrySet()) {
          String name = names.contains(sample.getKey()) ? sample.getKey() : REST;
          rates.computeIfAbsent(name, key -> new double[size])[bin] += sample.getValue()[i];
        }
      }
    }
    DoubleSummaryStatistics spread = Spans.of(expected).finite().summaryStatistics();
    boolean log =
        settings.log
            || (strip && spread.getMin() > 0 && spread.getMax() > WIDE_SPREAD * spread.getMin());
    Histogram data = Histogram.of(Axis.of(edges), observed);
    Display display =
        new Display(data, IntStream.range(0, size).toArray(), true, PlotSettings.DEFAULTS);
    DataCharts charts =
        new DataCharts(
            display,
            Scale.titled(settings.axis(0, strip ? "" : "Bin"))
                .between(0, edges[size])
                .withNames(ticks));
    Chart points = charts.data(Label.plain("Data"), log);
    Chart main = points.withY(Scale.titled(settings.axis(1, "Events / bin")).withLog(log));
    if (fit.isValid()) {
      // On a log axis the small samples are seen only at the bottom.
      List<String> order = new ArrayList<>(rates.keySet());
      if (!log) {
        Collections.reverse(order);
      }
      Map<String, double[]> layers = new LinkedHashMap<>();
      order.forEach(name -> layers.put(name, rates.get(name)));
      main =
          charts.withStack(
              main.with(charts.steps(Label.plain("Fit"), expected, Pen.MODEL_IN_BINS))
                  .with(charts.hatched("±1σ of the fit", expected, i -> errors[i])),
              layers,
              given::of,
              names::indexOf);
    } else {
      main =
          main.with(charts.steps(Label.plain("Failed fit"), expected, Pen.FAILED_MODEL).optional());
    }
    notes.addAll(charts.hidden(log));
    return Arrays.asList(
        main.withHeading(
            strip
                ? Label.EMPTY
                : settings
                    .panel(channels.get(0))
                    .map(Label::marked)
                    .orElse(Label.plain(nameOf(channels.get(0))))),
        charts.pulls("Pull", pulls));
  }

  private Histogram counts(int channel) {
    return (Histogram) fit.sets().get(channel).data();
  }

  private String nameOf(int channel) {
    return fit.dataSets().sets().get(channel).name();
  }
}
