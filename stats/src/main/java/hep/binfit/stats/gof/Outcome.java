package hep.binfit.stats.gof;

import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.internal.calibrate.Tested;
import hep.binfit.stats.internal.text.Doubt;
import java.util.Optional;

/** A statistic with its degrees of freedom and its p-value, or the reason why there is none. */
final class Outcome {
  final double statistic;
  final int ndf;
  final double pValue;
  final double sigma;
  final Optional<String> reason;

  private Outcome(double statistic, int ndf, double pValue, double sigma, Optional<String> reason) {
    this.statistic = statistic;
    this.ndf = ndf;
    this.pValue = pValue;
    this.sigma = sigma;
    this.reason = reason;
  }

  /** Takes a statistic as a chi-square. */
  static Outcome of(double statistic, int ndf) {
    return Double.isNaN(statistic)
        ? undefined(ndf, "the statistic overflows; rescale the weights, or use wider bins")
        : of(Tested.chiSquare(statistic, ndf));
  }

  static Outcome of(Tested test) {
    return new Outcome(test.statistic, test.ndf, test.pValue(), test.sigma(), test.obstacle);
  }

  /** Takes the test of a fit. */
  static Outcome of(FitResult fit) {
    if (!Double.isNaN(fit.pValue())) {
      return new Outcome(fit.chiSquare(), fit.ndf(), fit.pValue(), fit.sigma(), Optional.empty());
    }
    return undefined(
        fit.ndf(),
        fit.warnings().stream()
            .filter(
                warning ->
                    Doubt.isAny(
                        warning,
                        Doubt.NO_P_VALUE,
                        Doubt.MODEL_NEGATIVE,
                        Doubt.MODEL_UNDEFINED,
                        Doubt.MODEL_ZERO))
            .map(Warning::message)
            .findFirst()
            .orElse(
                "the statistic could not be minimised; give start values, set limits, or simplify the model"));
  }

  static Outcome undefined(int ndf, String reason) {
    return new Outcome(Double.NaN, ndf, Double.NaN, Double.NaN, Optional.of(reason));
  }
}
