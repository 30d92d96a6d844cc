package hep.binfit.samples.papers;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.Experiment;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.Toy;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The example of Dembinski, Schmelling and Waldi: counts of mean 1 + 10 x^2 at ten places. */
final class Parabola {
  private static final int MOST_PASSES = 200;

  /** The axis on which calls are counted: one bin for each whole number. */
  static final Axis CALLS = Axis.uniform(MOST_PASSES + 1, -0.5, MOST_PASSES + 0.5);

  private static final double[] TRUTH = {1, 10};
  private static final double LEAST_VARIANCE = 1e-9;
  private static final Model MODEL = Model.parse("p0+p1*x^2");
  private static final Binning PLACES = Binning.of(Axis.uniform(10, -1.0 / 18, 1 + 1.0 / 18));
  private static final double[] X =
      IntStream.range(0, PLACES.size()).mapToDouble(i -> PLACES.center(i, 0)).toArray();
  private static final double[] MEANS = MODEL.expected(PLACES, Sampling.CENTER, TRUTH);
  private static final Generator<Histogram> COUNTS = Generator.poisson(PLACES, MEANS);
  private static final Fitter NON_NEGATIVE =
      Fitter.withDefaults()
          .withLimit("p0", 0, Double.POSITIVE_INFINITY)
          .withLimit("p1", 0, Double.POSITIVE_INFINITY);
  private static final Fitter AT_CENTERS = NON_NEGATIVE.withSampling(Sampling.CENTER);

  private Parabola() {}

  /** Returns the toy that fits with one of binfit's methods. Only liwls is not told the truth. */
  static Experiment fittedBy(FitMethod method) {
    Fitter cold = AT_CENTERS.withMethod(method);
    Fitter fitter =
        method == FitMethod.LIWLS ? cold : cold.withStart("p0", TRUTH[0]).withStart("p1", TRUTH[1]);
    return toy -> {
      Histogram data = COUNTS.draw(toy.random());
      FitResult fit = fitter.fit(data, MODEL);
      if (!fit.isValid()) {
        toy.fail("invalid", fit.status().toString());
      }
      record(toy, data, fit, fit.passes() > 0 ? fit.passes() : fit.evaluations());
    };
  }

  /** Fits a toy by least squares with the true variances, which no experiment knows. */
  static void fitWithTrueVariances(Toy toy) {
    Histogram data = COUNTS.draw(toy.random());
    record(toy, data, leastSquares(data, MEANS), 1);
  }

  /**
   * Fits a toy by the paper's iteration, with none of binfit's guards: from unit variances, until a
   * step is below 0.01 standard deviations.
   */
  static void fitByPlainIteration(Toy toy) {
    Histogram data = COUNTS.draw(toy.random());
    double[] unit = new double[X.length];
    Arrays.fill(unit, 1);
    FitResult fit = leastSquares(data, unit);
    int passes = 1;
    for (double step = 1; step >= 0.01 && passes < MOST_PASSES; passes++) {
      double[] before = fit.expected();
      double[] variances = Arrays.stream(before).map(v -> Math.max(v, LEAST_VARIANCE)).toArray();
      fit = leastSquares(data, variances);
      step = distance(before, fit.expected(), variances);
    }
    record(toy, data, fit, passes);
  }

  private static double distance(double[] from, double[] to, double[] variances) {
    return Math.sqrt(
        IntStream.range(0, from.length)
            .mapToDouble(i -> Math.pow(to[i] - from[i], 2) / variances[i])
            .sum());
  }

  private static FitResult leastSquares(Histogram data, double[] variances) {
    double[] errors = Arrays.stream(variances).map(Math::sqrt).toArray();
    return NON_NEGATIVE.fit(Points.of(X, data.contents(), errors), MODEL);
  }

  private static void record(Toy toy, Histogram data, FitResult fit, int calls) {
    double[] values = fit.values();
    FitResult likelihood = AT_CENTERS.fit(data, MODEL);
    toy.add("p0", values[0] - TRUTH[0]);
    toy.add("p1", values[1] - TRUTH[1]);
    toy.add("statistic", fit.statistic());
    toy.count("missed", !(likelihood.statisticAt(values) <= likelihood.statistic() + 0.01));
    toy.fill("calls", CALLS, calls);
  }
}
