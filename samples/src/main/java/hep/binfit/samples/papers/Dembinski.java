package hep.binfit.samples.papers;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.toys.Experiment;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The bias, the mean of Q and the calls of iterated weighted least squares. */
final class Dembinski implements Paper {
  private static final String PLAIN = "plain liwls";
  private static final String TRUE_VARIANCES = "true variances";
  private static final List<String> LIKELIHOOD_FITS =
      Arrays.asList("bakercousins", "iwls", "liwls", PLAIN);
  private static final int[] PERCENTILES = {5, 25, 50, 75, 95};
  private static final double[] MEANS = {0.5, 2, 10, 100};
  private static final List<FitMethod> CONSTANT_FITS =
      Arrays.asList(FitMethod.IWLS, FitMethod.NEYMAN, FitMethod.PEARSON);
  private static final Binning TEN_BINS = Binning.of(Axis.uniform(10, 0, 10));
  private static final Model CONSTANT = Model.parse("p0");

  @Override
  public String citation() {
    return "Dembinski, Schmelling and Waldi: Application of the Iterated Weighted Least-Squares Fit to counting experiments";
  }

  @Override
  public int defaultToys() {
    return 10_000;
  }

  @Override
  public void study(Simulation simulation, Report report) {
    parabola(simulation, report);
    Table constant =
        report.add(
            "Constant",
            "The bias of the mean of ten Poisson counts.\n"
                + "The paper: iwls has none, unlike Neyman's and Pearson's chi-squares.",
            "true mean");
    for (double mean : MEANS) {
      for (FitMethod method : CONSTANT_FITS) {
        Tally tally = simulation.run(method + " of the mean " + mean, constant(method, mean));
        constant.row(mean).put(method.toString(), Estimate.mean(tally.moments("bias")));
      }
    }
  }

  private static void parabola(Simulation simulation, Report report) {
    Map<String, Experiment> fits = new LinkedHashMap<>();
    for (String method : Arrays.asList("bakercousins", "iwls", "liwls", "neyman")) {
      fits.put(method, Parabola.fittedBy(FitMethod.parse(method)));
    }
    fits.put(PLAIN, Parabola::fitByPlainIteration);
    fits.put(TRUE_VARIANCES, Parabola::fitWithTrueVariances);
    List<Tally> tallies = simulation.runOnSameData("parabola", 1, new ArrayList<>(fits.values()));
    Table bias =
        report.add(
            "Bias",
            "Ten counts of mean p0 + p1 x^2, with p0 = 1 and p1 = 10 and neither allowed below 0.\n"
                + "The paper: the iteration gives the likelihood's estimates, and the mean of Q is ndf.\n"
                + "Its own iteration is 'plain liwls'; binfit's liwls guards each pass.",
            "fit");
    Table calls =
        report.add(
            "Calls",
            "Percentiles of the cost's evaluations, each with its derivatives; for the iterations, of\n"
                + "their passes. The paper's minimisers and stopping rules are not binfit's.\n"
                + "A fit has missed if its deviance is more than 0.01 above the minimum.",
            "fit");
    int next = 0;
    for (String name : fits.keySet()) {
      Tally tally = tallies.get(next++);
      bias.row(name)
          .put("failed toys", (double) tally.failed())
          .put("p0 bias", Estimate.mean(tally.moments("p0")))
          .put("p1 bias", Estimate.mean(tally.moments("p1")))
          .put("mean statistic", Estimate.mean(tally.moments("statistic")));
      if (LIKELIHOOD_FITS.contains(name)) {
        enterCalls(tally, calls.row(name));
      }
    }
    bias.row("iwls").put("paper's", 8);
    bias.row(TRUE_VARIANCES).put("paper's", 8);
    calls.row("bakercousins").put("paper's median", 19);
    calls.row("iwls").put("paper's median", 34);
    calls.row(PLAIN).put("paper's median", 10);
  }

  private static void enterCalls(Tally tally, Table.Row row) {
    row.put("missed", Estimate.rate((double) tally.count("missed"), tally.succeeded()));
    double[] below = tally.histogram("calls", Parabola.CALLS).contents();
    Arrays.parallelPrefix(below, Double::sum);
    for (int percent : PERCENTILES) {
      double wanted = percent / 100.0 * tally.succeeded();
      row.put(percent + "%", (double) Arrays.stream(below).filter(toys -> toys < wanted).count());
    }
  }

  private static Experiment constant(FitMethod method, double mean) {
    double[] means = new double[TEN_BINS.size()];
    Arrays.fill(means, mean);
    Generator<Histogram> counts = Generator.poisson(TEN_BINS, means);
    return toy -> {
      Histogram data = counts.draw(toy.random());
      if (data.total() > 0) {
        FitResult fit = Fitter.of(method).fit(data, CONSTANT);
        toy.add("bias", fit.isValid() ? fit.values()[0] - mean : Double.NaN);
      } else if (method != FitMethod.NEYMAN) {
        // binfit refuses an empty histogram, but leaving out its estimate, 0, would be a bias.
        // Neyman's chi-square has no estimate then.
        toy.add("bias", -mean);
      }
    };
  }

  @Override
  public Figure plot(Report report) {
    return Figure.grid(
        "Dembinski, Schmelling and Waldi",
        2,
        Arrays.asList(biasChart(report.table("Constant")), callsChart(report.table("Calls"))));
  }

  private static Chart biasChart(Table table) {
    Chart chart = Chart.of("true mean", "bias").withLogX().withHeading("The mean of ten counts");
    for (FitMethod method : CONSTANT_FITS) {
      String name = method.toString();
      chart = chart.with(Curves.of(name, MEANS, mean -> table.row(mean).get(name)));
    }
    return chart.with(Series.level("", 0, MEANS[0], MEANS[MEANS.length - 1]));
  }

  private static Chart callsChart(Table table) {
    Chart chart = Chart.of("percentile of the toys", "calls").withHeading("The parabola");
    int unusedStyle = CONSTANT_FITS.size();
    for (String name : LIKELIHOOD_FITS) {
      Table.Row row = table.row(name);
      int style = name.equals("iwls") ? 0 : unusedStyle++;
      chart =
          chart.with(
              Curves.of(name, PERCENTILES, percent -> row.get(percent + "%")).withStyle(style));
      if (!name.equals("liwls")) {
        double median = row.get("paper's median").value;
        chart =
            chart.with(
                Series.points(name + ", paper", new double[] {50}, new double[] {median})
                    .withStyle(style));
      }
    }
    return chart;
  }
}
