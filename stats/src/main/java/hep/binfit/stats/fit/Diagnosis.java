package hep.binfit.stats.fit;

import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.internal.cost.Cost;
import hep.binfit.stats.fit.internal.solver.CellTerm;
import hep.binfit.stats.fit.internal.solver.Coordinates;
import hep.binfit.stats.fit.internal.solver.Covariance;
import hep.binfit.stats.fit.internal.solver.Minimum;
import hep.binfit.stats.fit.internal.solver.Wall;
import hep.binfit.stats.internal.Numbers;
import hep.binfit.stats.model.internal.Peak;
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
          new Warning(
              "not-converged",
              "no minimum was reached, so the values are not estimates; "
                  + startAdvice()
                  + ", set limits, or simplify the model"));
      return FitStatus.NOT_CONVERGED;
    }
    addLimits(warnings);
    if (undetermined) {
      return FitStatus.UNDETERMINED;
    }
    if (!covariance.isPositive()) {
      warnings.add(
          new Warning(
              "covariance-not-positive",
              "the statistic does not curve upwards in every direction here, so there are no"
                  + " errors; "
                  + startAdvice()
                  + ", or simplify the model"));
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
      warnings.add(new Warning("model-undefined", "the statistic overflows; " + startAdvice()));
    }
    return undefined;
  }

  private Warning vanishing(String where) {
    return new Warning(
        "model-zero",
        "the model rules out what was seen "
            + where
            + "; add a background, narrow the range, or "
            + startAdvice());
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
          new Warning(
              "no-effect",
              "the model does not depend on "
                  + String.join(", ", idle)
                  + " here; fix "
                  + (idle.size() == 1 ? "it" : "them")
                  + ", or "
                  + startAdvice()));
    }
    if (!dependent.isEmpty()) {
      warnings.add(
          new Warning(
              "undetermined",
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
            new Warning(
                "at-limit",
                parameter.name()
                    + " rests on its limit "
                    + Numbers.text(parameter.value())
                    + ", so it has no symmetric error and is held for the others' errors"
                    + (Profiles.methodObstacle(setup).isPresent()
                        ? ""
                        : "; its profile interval still holds")));
      }
    }
    if (!minimum.walls.isEmpty()) {
      Wall wall = minimum.walls.get(0);
      warnings.add(
          new Warning(
              "model-at-bound",
              "the model is held at "
                  + Numbers.text(wall.level())
                  + " in "
                  + setup.measurement.describe(wall.cell())
                  + ", where it would go "
                  + (wall.level() == 0 ? "negative" : "above 1")
                  + "; the symmetric errors take that as exact and may be too small"
                  + (Profiles.methodObstacle(setup).isPresent()
                      ? ""
                      : ", so prefer profile intervals")));
    }
  }
}
