package hep.binfit.stats.fit;

import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.solve.CellBound;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.Covariance;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Decides whether a fit is valid, and says what is wrong with its minimum. */
final class Diagnosis {
  /** A peak whose position or width is uncertain by so many ranges has not been found. */
  private static final double LOST = 20;

  private final Problem problem;
  private final Setup setup;
  private final Minimum minimum;
  private final Covariance covariance;
  private final List<FittedParameter> parameters;

  Diagnosis(
      Problem problem, Minimum minimum, Covariance covariance, List<FittedParameter> parameters) {
    this.problem = problem;
    setup = problem.setup;
    this.minimum = minimum;
    this.covariance = covariance;
    this.parameters = parameters;
  }

  FitStatus addTo(List<Warning> warnings) {
    if (addImpossible(warnings)) {
      return FitStatus.MODEL_IMPOSSIBLE;
    }
    boolean undetermined = addUndetermined(warnings);
    if (!minimum.converged && !(undetermined && minimum.isOnRidge())) {
      warnings.add(
          0,
          Doubt.NOT_CONVERGED.because(
              "no minimum was reached, so the values are not estimates",
              startAdvice() + ", set limits, or simplify the model"));
      return FitStatus.NOT_CONVERGED;
    }
    addLimits(warnings);
    if (undetermined) {
      return FitStatus.UNDETERMINED;
    }
    if (!covariance.isPositive()) {
      warnings.add(
          Doubt.COVARIANCE_NOT_POSITIVE.because(
              "the statistic does not curve upwards in every direction here, so there are no errors",
              startAdvice() + ", or simplify the model"));
      return FitStatus.COVARIANCE_NOT_POSITIVE;
    }
    return FitStatus.CONVERGED;
  }

  private String startAdvice() {
    return setup.fitter.parameters().starts().isEmpty()
        ? "give start values"
        : "try other start values or none";
  }

  private boolean addImpossible(List<Warning> warnings) {
    Cost cost = problem.cells.cost();
    double[] mu = problem.cells.expectation().values();
    boolean undefined = Double.isInfinite(minimum.value);
    for (int i = 0; i < mu.length; i++) {
      boolean outside =
          !(mu[i] >= cost.lowest() && mu[i] <= cost.highest()) || Double.isInfinite(mu[i]);
      if (undefined && outside) {
        warnings.add(
            new Warning(
                mu[i] < 0 ? "model-negative" : "model-undefined",
                "the model is "
                    + Numbers.text(mu[i], 3)
                    + " in "
                    + setup.measurement.describe(i)
                    + ", and no values were found that make it possible everywhere; "
                    + startAdvice()
                    + ", or check the range and the fixed values"));
        return true;
      }
      if (cost.rulesOut(i, mu[i])) {
        warnings.add(vanishing("in " + setup.measurement.describe(i)));
        return true;
      }
    }
    for (CellTerm events : problem.furtherTerms) {
      double[] density = events.expectation().values();
      for (int i = 0; i < density.length; i++) {
        if (events.cost().rulesOut(i, density[i])) {
          double x = events.expectation().cells().centers(0)[i];
          warnings.add(vanishing("at x = " + Numbers.text(x)));
          return true;
        }
      }
    }
    if (undefined) {
      warnings.add(Doubt.MODEL_UNDEFINED.because("the statistic overflows", startAdvice()));
    }
    return undefined;
  }

  private Warning vanishing(String where) {
    return Doubt.MODEL_ZERO.because(
        "the model rules out what was seen " + where,
        "add a background, narrow the range, or " + startAdvice());
  }

  private boolean addUndetermined(List<Warning> warnings) {
    List<String> idle = new ArrayList<>();
    List<String> dependent = new ArrayList<>();
    for (int k = 0; k < parameters.size(); k++) {
      int slot = setup.coordinates.slot(k);
      if (slot != Coordinates.HELD && covariance.state(slot) == Covariance.State.NO_EFFECT) {
        idle.add(parameters.get(k).name());
      } else if (slot != Coordinates.HELD
          && (covariance.state(slot) == Covariance.State.UNDETERMINED || isLost(k))) {
        dependent.add(parameters.get(k).name());
      }
    }
    if (!idle.isEmpty()) {
      warnings.add(
          Doubt.NO_EFFECT.because(
              "the model does not depend on " + String.join(", ", idle) + " here",
              "fix " + (idle.size() == 1 ? "it" : "them") + ", or " + startAdvice()));
    }
    if (!dependent.isEmpty()) {
      warnings.add(
          Doubt.UNDETERMINED.because(
              "the data do not determine "
                  + String.join(", ", dependent)
                  + (dependent.size() == 1 ? "; fix it" : " separately; fix one of them")
                  + ", or simplify the model"));
    }
    return !idle.isEmpty() || !dependent.isEmpty();
  }

  private boolean isLost(int parameter) {
    int shape = setup.parametrization.shapeOf(parameter);
    int own = parameter - setup.parametrization.offset(shape);
    return setup.parametrization.shapes().get(shape) instanceof Peak
        && (own == 1 || own == 2)
        && parameters.get(parameter).error() > LOST * setup.axes.get(0).span();
  }

  private void addLimits(List<Warning> warnings) {
    for (int k = 0; k < parameters.size(); k++) {
      if (setup.coordinates.isAtLimit(k, minimum.point)) {
        FittedParameter parameter = parameters.get(k);
        warnings.add(
            Doubt.AT_LIMIT.because(
                parameter.name()
                    + " rests on its limit "
                    + Numbers.text(parameter.value())
                    + ", so it has no symmetric error and is held for the others' errors"
                    + (Profiles.methodObstacle(setup).isPresent()
                        ? ""
                        : "; its profile interval still holds")));
      }
    }
    if (!minimum.bounds.isEmpty()) {
      CellBound bound = minimum.bounds.get(0);
      warnings.add(
          Doubt.MODEL_AT_BOUND.because(
              "the model is held at "
                  + Numbers.text(bound.level())
                  + " in "
                  + setup.measurement.describe(bound.cell())
                  + ", where it would go "
                  + (bound.level() == 0 ? "negative" : "above 1"),
              "the symmetric errors take that as exact and may be too small"
                  + (Profiles.methodObstacle(setup).isPresent()
                      ? ""
                      : ", so prefer profile intervals")));
    }
  }
}
