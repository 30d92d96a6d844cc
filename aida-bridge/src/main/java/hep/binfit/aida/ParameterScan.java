package hep.binfit.aida;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;

/** The statistic along one parameter, with the others held at a function's values. */
final class ParameterScan {
  private final FitFunction function;
  private final ParameterRules rules;
  private final int index;
  private final double[] steps;

  ParameterScan(
      FitFunction function,
      ParameterRules rules,
      String parameter,
      int points,
      double lower,
      double upper) {
    this.function = function;
    this.rules = rules;
    index = function.indexOf(parameter);
    if (points < 1 || !(lower <= upper) || Double.isInfinite(upper - lower)) {
      throw new BadInputException(
          "cannot scan "
              + points
              + " points from "
              + Numbers.text(lower)
              + " to "
              + Numbers.text(upper)
              + "; give at least 1 point and two finite ends, the lower one first");
    }
    if (rules.isHeld(parameter)) {
      throw new BadInputException(
          "the parameter "
              + parameter
              + " is fixed or tied, so it cannot be scanned; release it first");
    }
    steps = new double[points];
    Arrays.setAll(steps, i -> i == points - 1 ? upper : lower + (upper - lower) * i / (points - 1));
  }

  /** Returns rows of the parameter's value and the statistic of this fit. */
  double[][] of(Estimates fit) {
    double[][] rows = new double[steps.length][];
    for (int i = 0; i < rows.length; i++) {
      double[] values = function.values();
      values[index] = steps[i];
      rules.applyEqualities(function, values);
      rows[i] = new double[] {steps[i], fit.statisticAt(values)};
    }
    return rows;
  }
}
