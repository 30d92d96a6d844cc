package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.solve.Covariance;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.solve.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A finished fit in the user's terms. It keeps none of the problem's work arrays. Immutable. */
final class Solution {
  final Setup setup;
  final double[] point;
  final double[] values;
  final double minimum;
  final double[] expected;
  final Covariance covariance;
  final int iterations;
  final int passes;
  final int evaluations;
  final List<FittedParameter> parameters = new ArrayList<>();
  final List<Yield> yields = new ArrayList<>();
  final List<Warning> warnings = new ArrayList<>();
  final FitStatus status;
  final Goodness goodness;

  /** For each of the user's parameters, its derivatives by the solver's slots. */
  final double[][] derivatives;

  private final boolean hasErrors;

  /** Reads a problem whose last evaluation was at the minimum. */
  Solution(Problem problem, Objective objective, Minimum found, int startEvaluations) {
    setup = problem.setup;
    point = found.polished(setup.coordinates);
    double[] shift = Vectors.along(point, -1, found.point);
    minimum =
        setup.fitter.hasSystematics() ? objective.evaluateWithinBounds(found.point) : found.value;
    iterations = found.iterations;
    passes = found.passes;
    evaluations = startEvaluations + objective.evaluations();
    Expectation model = problem.cells.expectation();
    expected = model.values().clone();
    for (int k = 0; k < shift.length; k++) {
      double[] derivative = model.jacobian()[k];
      if (shift[k] != 0) {
        Vectors.addTo(expected, shift[k], derivative);
      }
    }
    covariance = new Covariance(objective, found, setup.covarianceKind());
    hasErrors = found.converged && covariance.isPositive();
    List<String> names = setup.model.parameterNames();
    values = Arrays.copyOf(setup.parametrization.toExternal(point), names.size());
    derivatives = new double[values.length][];
    for (int k = 0; k < values.length; k++) {
      derivatives[k] = setup.coordinates.gathered(setup.parametrization.derivatives(point, k));
      parameters.add(parameter(k, names.get(k), found.bounds.size() > 0));
    }
    addYields(model, shift);
    status = new Diagnosis(problem, found, covariance, parameters).addTo(warnings);
    if (status != FitStatus.MODEL_IMPOSSIBLE) {
      setup.measurement.warn(
          expected,
          cells ->
              new Expectation(setup.parametrization.shapes(), cells, setup.rescaled)
                  .evaluate(point),
          warnings);
      new ModelWarnings(setup, point, expected).addTo(warnings, model.isAccurate(), yields);
    }
    warnings.addAll(setup.measurement.doubts);
    goodness = new Goodness(setup, point, minimum, expected, status, warnings);
  }

  /** Returns the error of a quantity with these derivatives by the slots, or NaN. */
  double error(double[] gradient) {
    double variance = between(gradient, gradient);
    return variance < 0 ? 0 : Math.sqrt(variance);
  }

  /** Returns the fit of the same model to other data, or null if there is no valid one. */
  @Nullable Solution refit(Fitter fitter, Data data) {
    try {
      Solution other = Problem.of(fitter, data, setup.model).solve();
      return other.status == FitStatus.CONVERGED ? other : null;
    } catch (BadInputException e) {
      return null;
    }
  }

  /** Returns the covariance of two such quantities. Slots on a limit count as fixed. */
  double between(double[] first, double[] second) {
    for (int slot = 0; slot < first.length; slot++) {
      Covariance.State state = covariance.state(slot);
      boolean unknown =
          !hasErrors
              || state == Covariance.State.UNDETERMINED
              || state == Covariance.State.NO_EFFECT;
      if (unknown && (first[slot] != 0 || second[slot] != 0)) {
        return Double.NaN;
      }
    }
    return hasErrors ? covariance.between(first, second) : 0;
  }

  private FittedParameter parameter(int k, String name, boolean onBound) {
    int slot = setup.coordinates.slot(k);
    if (slot == Coordinates.HELD) {
      return new FittedParameter(name, values[k], 0, true, false);
    }
    double error = error(derivatives[k]);
    boolean atLimit = covariance.state(slot) == Covariance.State.AT_LIMIT;
    atLimit |= onBound && isPinned(derivatives[k]);
    return new FittedParameter(name, values[k], atLimit ? Double.NaN : error, false, atLimit);
  }

  /** Tells whether a quantity's error is next to nothing only because limits and bounds hold it. */
  private boolean isPinned(double[] gradient) {
    return error(gradient) < 1e-2 * covariance.loneError(gradient);
  }

  private void addYields(Expectation model, double[] shift) {
    double[] events = setup.measurement.eventsPerUnit();
    List<String> components = setup.model.componentNames();
    double[] gradient = new double[point.length];
    for (int c = 0; c < components.size() && events.length > 0; c++) {
      double sum = model.componentSum(c, events, gradient);
      sum += Vectors.dot(shift, gradient);
      double[] bySlot = setup.coordinates.gathered(gradient);
      boolean limited = false;
      for (int k = setup.parametrization.offset(c); k < setup.parametrization.offset(c + 1); k++) {
        limited |= parameters.get(k).isAtLimit();
      }
      yields.add(
          new Yield(
              components.get(c), sum, limited && isPinned(bySlot) ? Double.NaN : error(bySlot)));
    }
  }
}
