package hep.binfit.plugin;

import hep.binfit.plugin.internal.Report;
import hep.binfit.stats.fit.FitResult;
import jas.hist.FitFailed;
import jas.hist.Fittable1DFunction;
import jas.hist.Fitter;
import jas.hist.InvalidFunctionParameter;
import java.util.stream.IntStream;

/**
 * A result, in the form in which a plotted function holds it. This is never the fitter that is
 * running: when a function's values change, it stops the thread of the fitter that it holds.
 */
final class FinishedFit extends Fitter {
  final FitResult result;
  private final double[] sigmas;

  private FinishedFit(FitResult result, boolean[] free) {
    this.result = result;
    double[] errors = result.errors();
    sigmas =
        IntStream.range(0, free.length).filter(i -> free[i]).mapToDouble(i -> errors[i]).toArray();
  }

  /** Gives a function a fit's values, errors and quality. */
  static void attach(Fittable1DFunction function, FitResult result) {
    try {
      function.setFit(
          new FinishedFit(result, function.getIncludeParametersInFit()), result.values());
    } catch (InvalidFunctionParameter e) {
      throw new IllegalStateException("the function refuses its fitted values", e);
    }
  }

  /** JAS3 labels this number chi-square per degree of freedom. */
  @Override
  public double getChiSquared() {
    return Report.reducedChiSquare(result);
  }

  @Override
  public double[] getParameterSigmas() {
    return sigmas.clone();
  }

  @Override
  protected void fit(Fittable1DFunction function, double[] x, double[] y, double[] errors)
      throws FitFailed {
    throw new FitFailed("this fit has finished");
  }
}
