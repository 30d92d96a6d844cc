package hep.binfit.samples.papers;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.stats.ErrorBars;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Tails;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.toys.Experiment;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** The bias and scatter of four chi-squares on sparse peaks, and the paper's error bars. */
final class Almeida implements Paper {
  private static final int[] ENTRIES = {20, 50, 100, 300, 1000, 10_000};
  private static final String TRIMMED = "first-to-last";
  private static final String FULL = "full";
  private static final List<String> RANGES = Arrays.asList(TRIMMED, FULL);
  private static final List<FitMethod> METHODS =
      Arrays.asList(
          FitMethod.BAKER_COUSINS, FitMethod.ALMEIDA, FitMethod.NEYMAN, FitMethod.PEARSON);

  /** Rows of the paper's Table 1: the count, the bar's ends, and the probability between them. */
  private static final double[][] PRINTED_BARS = {
    {0, 0.04289321873, 1.457106781, 0.7251045244},
    {1, 0.5252551288, 2.974744873, 0.6990903884},
    {2, 1.16886117, 4.33113883, 0.6926877287},
    {5, 3.40479212, 8.09520788, 0.6872666311},
    {10, 7.50962965, 13.99037035, 0.6850897795},
    {50, 43.64366478, 57.85633518, 0.6831886429},
    {100, 90.72503123, 110.7749689, 0.6829403087}
  };

  @Override
  public String citation() {
    return "Almeida, Barbi and do Vale: A proposal for a different chi-square function for Poisson distributions";
  }

  @Override
  public int defaultToys() {
    return 2000;
  }

  @Override
  public void study(Simulation simulation, Report report) {
    for (Peak peak : Peak.ALL) {
      Table table =
          report.add(
              peak.name,
              "The yield is relative to the entries; the mean and the width to the true width.\n"
                  + "Fits that are invalid or far off count as failed, and are left out of their row.\n"
                  + "The paper, in curves only: from the first to the last filled bin, almeida's bias and\n"
                  + "r.m.s. error are no larger than bakercousins's, and both beat neyman.",
              "entries",
              "range",
              "method");
      for (int entries : ENTRIES) {
        compareMethods(simulation, peak, entries, table);
      }
    }
    errorBars(report);
  }

  private static void compareMethods(Simulation simulation, Peak peak, int entries, Table table) {
    Generator<Histogram> generator = peak.generator(entries);
    List<Experiment> experiments = new ArrayList<>();
    List<Table.Row> rows = new ArrayList<>();
    for (String range : RANGES) {
      for (FitMethod method : METHODS) {
        Fitter fitter = peak.startedAtTruth(Fitter.of(method), entries);
        rows.add(table.row(entries, range, method));
        experiments.add(
            toy -> {
              Histogram data = generator.draw(toy.random());
              peak.fit(range.equals(FULL) ? fitter : trimmed(fitter, data), data, toy);
            });
      }
    }
    String setUp = peak.name + ", " + entries + " entries";
    Iterator<Table.Row> row = rows.iterator();
    simulation.runOnSameData(setUp, 1, experiments).forEach(tally -> enter(tally, row.next()));
  }

  /** Returns the fitter with the paper's range: from the first to the last bin that is filled. */
  private static Fitter trimmed(Fitter fitter, Histogram data) {
    int[] filled = IntStream.range(0, data.size()).filter(i -> data.content(i) > 0).toArray();
    Axis axis = data.binning().axis(0);
    return fitter.withRange(axis.edge(filled[0]), axis.edge(filled[filled.length - 1] + 1));
  }

  private static void enter(Tally tally, Table.Row row) {
    row.put("failed", Estimate.rate((double) tally.failed(), tally.toys()));
    for (String name : new String[] {"yield", "mean", "width"}) {
      row.put(name + " bias", Estimate.mean(tally.moments(name)));
    }
    for (String name : new String[] {"mean", "width"}) {
      row.put(name + " r.m.s.", Estimate.mean(tally.moments(name + "^2")).map(Math::sqrt));
    }
    row.put("width coverage", Estimate.rate((double) tally.count("covered"), tally.succeeded()))
        .put("statistic/ndf", Estimate.mean(tally.moments("statistic/ndf")));
  }

  private static void errorBars(Report report) {
    Table table =
        report.add(
            "Error bars",
            "The paper's Table 1: a count's bar, and the flat-prior posterior probability within it.\n"
                + "The printed values are given for seven of its rows.",
            "count");
    IntStream.concat(IntStream.range(0, 10), IntStream.rangeClosed(1, 10).map(i -> 10 * i))
        .forEach(
            count -> {
              Interval bar = ErrorBars.ALMEIDA.count(count);
              // Twice the posterior's variable is a chi-square of 2 (count + 1) degrees of freedom.
              int ndf = 2 * (count + 1);
              double within =
                  Tails.chiSquare(2 * bar.lower(), ndf) - Tails.chiSquare(2 * bar.upper(), ndf);
              table
                  .row(count)
                  .put("lower", bar.lower())
                  .put("upper", bar.upper())
                  .put("probability", within);
            });
    for (double[] printed : PRINTED_BARS) {
      table
          .row(printed[0])
          .put("paper's lower", printed[1])
          .put("paper's upper", printed[2])
          .put("paper's probability", printed[3]);
    }
  }

  @Override
  public Figure plot(Report report) {
    List<Chart> charts = new ArrayList<>();
    for (Peak peak : Peak.ALL) {
      Table table = report.table(peak.name);
      charts.add(
          chart(table, "width bias")
              .withHeading(peak.name)
              .with(Series.level("", 0, ENTRIES[0], ENTRIES[ENTRIES.length - 1])));
      charts.add(chart(table, "width r.m.s.").withHeading(peak.name).withLogY());
    }
    return Figure.grid("Almeida, Barbi and do Vale", 2, charts)
        .withNotes("The paper fits from the first", "to the last filled bin.");
  }

  private static Chart chart(Table table, String column) {
    Chart chart = Chart.of("entries", column).withLogX();
    for (String range : RANGES) {
      for (FitMethod method : METHODS.subList(0, range.equals(FULL) ? 2 : 3)) {
        String name = method + ", " + range;
        chart = chart.with(Curves.of(name, ENTRIES, n -> table.row(n, range, method).get(column)));
      }
    }
    return chart;
  }
}
