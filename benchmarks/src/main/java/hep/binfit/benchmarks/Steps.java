package hep.binfit.benchmarks;

import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import java.util.Arrays;
import java.util.Optional;

/** The mean number of steps to the minimum of the deviance of a linear model. */
enum Steps implements Contender {
  /** The passes of liwls. */
  LIWLS,
  /** The calls of JMinuit, which must reach the same minimum. */
  JMINUIT;

  @Override
  public Optional<String> lack() {
    return this == JMINUIT ? Minuit.lack() : Optional.empty();
  }

  @Override
  public Figure measure() {
    Spectra spectra = Spectra.of("bern2");
    double steps = 0;
    for (int i = 0; i < Spectra.COUNT; i++) {
      FitResult ours = spectra.fit(Fitter.of(FitMethod.LIWLS), i);
      steps += this == LIWLS ? ours.passes() : calls(ours, spectra.start());
    }
    return new Figure(steps / Spectra.COUNT, this == LIWLS ? "passes" : "calls");
  }

  private static int calls(FitResult ours, double[] start) {
    double[][] parameters =
        Arrays.stream(start)
            .mapToObj(value -> new double[] {value, 0.1 * value})
            .toArray(double[][]::new);
    // MIGRAD needs a finite value where the model is negative.
    Minuit.Result theirs = Minuit.minimize(p -> Math.min(1e6, ours.statisticAt(p)), parameters);
    Agreement.check("JMinuit", ours, theirs.point().stream().mapToDouble(value -> value).toArray());
    return theirs.calls();
  }
}
