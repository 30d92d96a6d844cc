package hep.binfit.benchmarks;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.RandomStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Simulated histograms of 100 bins, and the start values that every contender gets. A benchmark
 * goes round many of them, so that neither luck nor the branch predictor favours anyone.
 */
final class Spectra {
  static final int COUNT = 64;
  static final Axis AXIS = Axis.uniform(100, -5, 5);

  private static final String DIJET = "p0*(1-x/13000)^p1/(x/13000)^(p2+p3*log(x/13000))";

  final String model;
  private final double[] start;
  private final List<Histogram> histograms = new ArrayList<>();
  private int turn;

  private Spectra(String model, double[] truth, double[] start) {
    this.model = model;
    this.start = start;
    Binning binning = Binning.of(model.equals(DIJET) ? Axis.uniform(100, 1100, 6100) : AXIS);
    Generator<Histogram> generator =
        Generator.poisson(binning, Model.parse(model).expected(binning, Sampling.INTEGRAL, truth));
    for (int toy = 0; toy < COUNT; toy++) {
      histograms.add(generator.draw(RandomStream.of(1, toy)));
    }
  }

  /**
   * Returns 1000 events of g; 5000 of g on 5000 of p1; 1000 of a linear model, bern2; or a falling
   * dijet spectrum.
   */
  static Spectra of(String model) {
    return switch (model) {
      case "g" -> new Spectra(model, new double[] {39.9, 0, 1}, new double[] {35, 0.1, 1.1});
      case "g+p1" ->
          new Spectra(
              model, new double[] {199.5, 0, 1, 50, -2}, new double[] {180, 0.1, 1.1, 45, -1});
      case "bern2" -> new Spectra(model, new double[] {4, 6, 20}, new double[] {10, 10, 10});
      case "dijet" ->
          new Spectra(DIJET, new double[] {0.5, 10, 5, 0.05}, new double[] {0.45, 9, 5.2, 0.055});
      default -> throw new IllegalArgumentException("no spectra are simulated for " + model);
    };
  }

  /** Returns a fitter that starts a model's parameters at these values. */
  static Fitter starting(Fitter fitter, Model model, double... start) {
    Fitter started = fitter;
    for (int k = 0; k < start.length; k++) {
      started = started.withStart(model.parameterNames().get(k), start[k]);
    }
    return started;
  }

  /** Fits one of the histograms from the start values. */
  FitResult fit(Fitter fitter, int histogram) {
    Model parsed = Model.parse(model);
    return starting(fitter, parsed, start).fit(histograms.get(histogram), parsed);
  }

  double[] start() {
    return start.clone();
  }

  List<Histogram> histograms() {
    return histograms;
  }

  /** Returns the number of the histogram whose turn it is. */
  int nextTurn() {
    turn = (turn + 1) % COUNT;
    return turn;
  }

  Histogram next() {
    return histograms.get(nextTurn());
  }
}
