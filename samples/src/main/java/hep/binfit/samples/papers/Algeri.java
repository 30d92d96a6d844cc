package hep.binfit.samples.papers;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.stats.Tails;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.search.SearchResult;
import java.util.Arrays;

/** The type-I error, power and significances of the test between non-nested models. */
final class Algeri implements Paper {
  private static final double NOMINAL = 0.003;
  private static final int[] EVENTS = {10, 50, 100, 200, 500, 1000};
  private static final int[] MASSES = {5, 15, 35, 100};
  private static final int[] THRESHOLDS = {2, 4, 6, 9, 12};
  private static final double POWER_SHARE = 0.05;
  private static final double TEST_1_SHARE = 0.5;
  private static final double TEST_2_SHARE = 0.1;

  /** What the paper prints for each test: its events, T, and sigma in Table 1 and in the text. */
  private enum Printed {
    TEST_1(1, 200, 21.018, 4.038, 4.198),
    TEST_2(2, 2726, 12.096, 2.673, 2.9);

    final int test;
    final int events;
    final double statistic;
    final double sigmaInTable;
    final double sigmaInText;

    Printed(int test, int events, double statistic, double sigmaInTable, double sigmaInText) {
      this.test = test;
      this.events = events;
      this.statistic = statistic;
      this.sigmaInTable = sigmaInTable;
      this.sigmaInText = sigmaInText;
    }
  }

  @Override
  public String citation() {
    return "Algeri, Conrad and van Dyk: A method for comparing non-nested models";
  }

  @Override
  public int defaultToys() {
    return 10_000;
  }

  @Override
  public void study(Simulation simulation, Report report) {
    sizeAndPower(simulation, report);
    report.add(
        "Significance",
        "Test 1 is a power law against dark matter; test 2 adds 80% of power-law background.\n"
            + "The paper gives no indices and no level: ours are 1.4, the background's below, and 0.5.\n"
            + "The sigmas are for the paper's T, one-sided unless marked.",
        "test",
        "background",
        "events");
    report.add(
        "Tail",
        "How often the largest T reaches a threshold under the null.\n"
            + "The paper: the formula bounds this from above, and closely for large T.",
        "test",
        "background",
        "events",
        "T");
    for (int events : new int[] {Printed.TEST_1.events, 10_000}) {
      Histogram truth = Spectra.powerLaw(events);
      SearchResult search = Spectra.TEST_1.run(truth, Scan.linear("mass", 1, 100, 100));
      String setUp = "test 1, " + events + " events";
      Scans scans = Scans.run(simulation, setUp, TEST_1_SHARE, search, truth);
      enter(report, scans, Printed.TEST_1, "none", events);
    }
    for (double index : new double[] {0.7, 2.5}) {
      for (int events : new int[] {Printed.TEST_2.events, 10_000}) {
        Histogram truth = Spectra.powerLaws(events, index);
        SearchResult search = Spectra.TEST_2.run(truth, Scan.logarithmic("mass", 1, 100, 40));
        String setUp = "test 2, background index " + index + ", " + events + " events";
        Scans scans = Scans.run(simulation, setUp, TEST_2_SHARE, search, truth);
        enter(report, scans, Printed.TEST_2, index, events);
      }
    }
  }

  private static void sizeAndPower(Simulation simulation, Report report) {
    Table size =
        report.add(
            "Type-I error",
            "A true power law, tested against dark matter of 20 masses from 1 to 100.\n"
                + "The paper: the rate agrees with the nominal one from 100 events up.",
            "events");
    Table power =
        report.add(
            "Power",
            "The same test on dark matter of the mass M.\n"
                + "The paper: close to 1 at 500 events, for every mass that it tried.",
            "events");
    for (int events : EVENTS) {
      Histogram truth = Spectra.powerLaw(events);
      SearchResult search = Spectra.TEST_1.run(truth, Scan.logarithmic("mass", 1, 100, 20));
      Scans underNull = Scans.run(simulation, "power law, " + events + " events", 1, search, truth);
      Estimate critical = underNull.statisticFor(Tails.significance(NOMINAL));
      size.row(events)
          .put("upcrossings", underNull.upcrossings())
          .put("critical T", critical)
          .put("binfit", underNull.tail(critical.value));
      if (events >= 100) {
        size.row(events).put("paper", NOMINAL);
      }
      for (int mass : MASSES) {
        String setUp = "mass " + mass + ", " + events + " events";
        Scans signal =
            Scans.run(simulation, setUp, POWER_SHARE, search, Spectra.darkMatter(events, mass));
        power.row(events).put("M = " + mass, signal.tail(critical.value));
      }
    }
    power.row(500).put("paper", 1);
  }

  private static void enter(
      Report report, Scans scans, Printed printed, Object background, int events) {
    Table.Row row = report.table("Significance").row(printed.test, background, events);
    row.put("T", printed.statistic)
        .put("upcrossings", scans.upcrossings())
        .put("binfit", scans.sigma(printed.statistic));
    if (events == printed.events) {
      row.put("paper's table", printed.sigmaInTable)
          .put("two-sided", scans.pValue(printed.statistic).map(p -> Tails.significance(p / 2)))
          .put("paper's text", printed.sigmaInText);
    }
    for (int threshold : THRESHOLDS) {
      report
          .table("Tail")
          .row(printed.test, background, events, threshold)
          .put("toys", scans.tail(threshold))
          .put("formula", scans.pValue(threshold));
    }
  }

  @Override
  public Figure plot(Report report) {
    Table sizes = report.table("Type-I error");
    Chart size =
        Chart.of("events", "type-I error")
            .withLogX()
            .withHeading("A true power law")
            .with(Curves.of("type-I error", EVENTS, n -> sizes.row(n).get("binfit")))
            .with(Series.level("the paper", NOMINAL, 100, 1000));
    Chart power = Chart.of("events", "power").withLogX().withHeading("True dark matter");
    int style = 1;
    for (int mass : MASSES) {
      String name = "M = " + mass;
      power =
          power.with(
              Curves.of(name, EVENTS, n -> report.table("Power").row(n).get(name))
                  .withStyle(style++));
    }
    Table tails = report.table("Tail");
    return Figure.grid(
        "Algeri, Conrad and van Dyk",
        2,
        Arrays.asList(
            size,
            power.with(Series.level("the paper", 1, 500, 1000)),
            tail(tails, Printed.TEST_1, "none").withHeading("Test 1, 200 events"),
            tail(tails, Printed.TEST_2, 2.5).withHeading("Test 2, background index 2.5")));
  }

  private static Chart tail(Table table, Printed printed, Object background) {
    Chart chart = Chart.of("largest T", "global p-value").withLogY().withYRange(1e-4, 1);
    int style = 1 + MASSES.length;
    for (String column : new String[] {"toys", "formula"}) {
      Series series =
          Curves.of(
              column,
              THRESHOLDS,
              t -> table.row(printed.test, background, printed.events, t).get(column));
      chart = chart.with(series.withStyle(style++));
    }
    return chart;
  }
}
