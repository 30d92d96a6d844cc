package hep.binfit.samples.papers;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.GofStatistic;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.Toy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The size and power of the goodness-of-fit tests for weighted histograms. */
final class Gagunashvili implements Paper {
  private static final double NOMINAL = 0.05;
  private static final int[] ENTRIES = {200, 1000, 10_000};
  private static final int[] BINS = {5, 20, 100};
  private static final int PLOTTED_BINS = 20;
  private static final String WRONG = "2/((x-10)^2+1)+1.15/((x-14)^2+1)";
  private static final List<GofStatistic> TESTS =
      Arrays.asList(
          GofStatistic.KNOWN, GofStatistic.UNKNOWN, GofStatistic.ALL_BINS, GofStatistic.HEURISTIC);

  @Override
  public String citation() {
    return "Gagunashvili: Goodness of fit tests for weighted histograms";
  }

  @Override
  public int defaultToys() {
    return 10_000;
  }

  @Override
  public void study(Simulation simulation, Report report) {
    String[] setUp = {"source", "entries", "bins"};
    Table size =
        report.add(
            "Size",
            "How often the true density, "
                + WeightedSource.TRUTH
                + ", is rejected at 5%.\n"
                + "Events come from it (g1), from a flat one (g2) or from shifted peaks (g3), with weights.\n"
                + "The paper, in curves only: known and unknown are near the nominal size, and the heuristic\n"
                + "chi-square rejects too often with few entries. allbins is not in the paper.",
            setUp);
    Table power =
        report.add(
            "Power",
            "How often the wrong density "
                + WRONG
                + " is rejected at 5%.\n"
                + "The paper, in curves only: unknown has less power than known.",
            setUp);
    for (WeightedSource source : WeightedSource.ALL) {
      for (int entries : ENTRIES) {
        for (int bins : BINS) {
          Tally tally = run(simulation, source, entries, bins);
          enter(tally, "true", size.row(source.name, entries, bins)).put("nominal", NOMINAL);
          enter(tally, "wrong", power.row(source.name, entries, bins));
        }
      }
    }
  }

  private static Tally run(Simulation simulation, WeightedSource source, int entries, int bins) {
    Generator<Histogram> cells = source.cells(entries);
    double[] truth = WeightedSource.probabilities(WeightedSource.TRUTH, bins);
    double[] wrong = WeightedSource.probabilities(WRONG, bins);
    return simulation.run(
        source.name + ", " + entries + " entries in " + bins + " bins",
        toy -> {
          Histogram data = source.weighted(cells.draw(toy.random()), bins);
          for (GofStatistic test : TESTS) {
            record(toy, "true", GoodnessOfFit.of(test).test(data, truth));
            record(toy, "wrong", GoodnessOfFit.of(test).test(data, wrong));
          }
        });
  }

  private static void record(Toy toy, String density, GofResult result) {
    toy.count(density + result.test() + " defined", result.isDefined());
    toy.count(density + result.test() + " rejected", result.pValue() < NOMINAL);
  }

  /** Enters each test's rate among the toys for which it is defined, and the most that are not. */
  private static Table.Row enter(Tally tally, String density, Table.Row row) {
    long undefined = 0;
    for (GofStatistic test : TESTS) {
      long defined = tally.count(density + test + " defined");
      double rejected = (double) tally.count(density + test + " rejected");
      row.put(test.toString(), Estimate.rate(rejected, defined));
      undefined = Math.max(undefined, tally.toys() - defined);
    }
    return row.put("undefined toys", (double) undefined);
  }

  @Override
  public Figure plot(Report report) {
    List<Chart> charts = new ArrayList<>();
    for (WeightedSource source : WeightedSource.ALL) {
      charts.add(chart(report.table("Size"), source, "size").withYRange(0, 0.3));
      charts.add(chart(report.table("Power"), source, "power").withYRange(0, 1.05));
    }
    return Figure.grid("Gagunashvili", 2, charts).withNotes(PLOTTED_BINS + " bins");
  }

  private static Chart chart(Table table, WeightedSource source, String quantity) {
    Chart chart = Chart.of("entries", quantity).withLogX().withHeading("Source " + source.name);
    for (GofStatistic test : TESTS) {
      String name = test.toString();
      chart =
          chart.with(
              Curves.of(name, ENTRIES, n -> table.row(source.name, n, PLOTTED_BINS).get(name)));
    }
    return chart.with(Series.level("nominal", NOMINAL, ENTRIES[0], ENTRIES[ENTRIES.length - 1]));
  }
}
