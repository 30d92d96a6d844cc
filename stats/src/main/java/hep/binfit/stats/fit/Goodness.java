package hep.binfit.stats.fit;

import hep.binfit.stats.Tails;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.solve.Term;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.List;
import java.util.Optional;

/** A fit's statistic, and the chi-square and p-value that go with it. */
final class Goodness {
  static final double POOR = 1e-3;

  final double statistic;
  final double chiSquare;
  final int ndf;

  Goodness(
      Setup setup,
      double[] point,
      double minimum,
      double[] mu,
      FitStatus status,
      List<Warning> warnings) {
    Measurement measurement = setup.measurement;
    boolean defined = status != FitStatus.MODEL_IMPOSSIBLE;
    statistic = defined ? statistic(setup, point, minimum, mu) : Double.NaN;
    int free = setup.ndf() - measurement.ruledOut(mu);
    boolean atMinimum = defined && status != FitStatus.NOT_CONVERGED;
    if (measurement.method == FitMethod.UNBINNED) {
      chiSquare = Double.NaN;
      ndf = free;
    } else if (measurement.isWeightedLikelihood() && atMinimum) {
      Optional<Goodness> test = allBins(setup, point, warnings);
      chiSquare = test.map(goodness -> goodness.chiSquare).orElse(Double.NaN);
      ndf = test.map(goodness -> goodness.ndf).orElse(free);
    } else {
      chiSquare = atMinimum ? statistic : Double.NaN;
      ndf = free;
    }
    // The tail costs as much as a step of a small fit, and up to the mean it is above 0.3.
    if (chiSquare > ndf && pValue() < POOR) {
      warnings.add(
          Doubt.POOR_FIT.because(
              "the model does not describe the data (p-value "
                  + Numbers.pValue(pValue(), 2)
                  + "), so its values and errors may mislead"));
    }
  }

  double pValue() {
    return Tails.chiSquare(Math.max(0, chiSquare), ndf);
  }

  /** Returns the statistic that is reported for a value of the objective. */
  static double reported(Setup setup, double cost) {
    Measurement measurement = setup.measurement;
    if (measurement.method == FitMethod.GAGUNASHVILI) {
      return cost + cost * cost / (4 * ((CountMeasurement) measurement).weights().entries());
    }
    // Rounding can take a perfect fit's statistic just below 0.
    return cost < 0 && cost > -1e-6 ? 0 : cost / measurement.costScale();
  }

  private static double statistic(Setup setup, double[] point, double minimum, double[] mu) {
    if (!setup.measurement.method.isIterated() || setup.fitter.hasSystematics()) {
      return reported(setup, minimum);
    }
    // Q, the sum of (n - mu)^2 / v, with the variances of the fixed point.
    Cost cost = setup.measurement.cost();
    double q = 0;
    for (int i = 0; i < mu.length; i++) {
      double residual = cost.observed(i) - mu[i];
      q += 0.5 * cost.information(i, mu[i]) * residual * residual;
    }
    for (Term constraint : setup.restrictions.constraints()) {
      q += constraint.evaluate(point);
    }
    return reported(setup, q);
  }

  /**
   * Minimises the all-bins test: with this fit's estimates plugged in, it would reject too often.
   */
  private static Optional<Goodness> allBins(Setup setup, double[] point, List<Warning> warnings) {
    CountMeasurement counts = (CountMeasurement) setup.measurement;
    String obstacle = counts.weights().whyUndefined().orElse("");
    if (obstacle.isEmpty() && setup.ndf() > 0) {
      ParameterSettings settings = setup.fitter.parameters();
      List<String> names = setup.model.parameterNames();
      double[] values = setup.parametrization.toExternal(point);
      for (int k = 0; k < names.size(); k++) {
        settings =
            Double.isFinite(values[k]) ? settings.withStart(names.get(k), values[k]) : settings;
      }
      Fitter tester = setup.fitter.withMethod(FitMethod.GAGUNASHVILI).withParameters(settings);
      Goodness test = Problem.of(tester, counts.data, setup.model).solve().goodness;
      if (!Double.isNaN(test.chiSquare)) {
        return Optional.of(test);
      }
      obstacle = "its statistic could not be minimised";
    }
    if (!obstacle.isEmpty()) {
      warnings.add(
          Doubt.NO_P_VALUE.because("the weighted goodness-of-fit test is undefined: " + obstacle));
    }
    return Optional.empty();
  }
}
