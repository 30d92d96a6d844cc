package hep.binfit.stats.fit;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.smooth.Template;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.CorrelatedTerm;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.solve.Precision;
import hep.binfit.stats.internal.solve.Reweighting;
import hep.binfit.stats.internal.solve.Solver;
import hep.binfit.stats.internal.solve.Term;
import hep.binfit.stats.model.Model;
import java.util.ArrayList;
import java.util.List;

/** A set-up with its work arrays: one fit under way, on one thread. */
final class Problem {
  final Setup setup;
  final CellTerm cells;
  final List<CellTerm> furtherTerms;
  final Objective objective;

  Problem(Setup setup) {
    this.setup = setup;
    List<Shape> shapes = setup.parametrization.shapes();
    Measurement measurement = setup.measurement;
    cells =
        new CellTerm(
            new Expectation(shapes, measurement.cells(), setup.rescaled), measurement.cost());
    furtherTerms = measurement.furtherTerms(shapes);
    List<Term> terms = new ArrayList<>(furtherTerms);
    terms.add(cells);
    terms.addAll(setup.restrictions.constraints());
    objective = new Objective(terms, setup.coordinates);
  }

  static Problem of(Fitter fitter, Data data, Model model) {
    Measurement measurement =
        Measurement.of(data, fitter, Template.measuredBy(ModelAccess.shapesOf(model)));
    Interval span = measurement.span();
    Model spanned = model.spanning(span.lower(), span.upper());
    Problem problem = new Problem(new Setup(fitter, measurement, spanned, false));
    // Gagunashvili's statistic knows the weights only up to a factor, which it minimises out.
    boolean lacksScale =
        measurement.method == FitMethod.GAGUNASHVILI && !new StartValues(problem).hasFreeScale();
    return lacksScale ? new Problem(new Setup(fitter, measurement, spanned, true)) : problem;
  }

  Solution solve() {
    StartValues starts = new StartValues(this);
    Minimum minimum = minimize(withPositiveWidths(starts.find()));
    double[] point = withPositiveWidths(minimum.point);
    if (point != minimum.point) {
      minimum = minimum.movedTo(point);
      objective.evaluate(point);
    }
    return new Solution(this, objectiveAt(point), minimum, starts.evaluations());
  }

  /** Returns the objective; with systematics, with the variances that the model has at a point. */
  Objective objectiveAt(double[] point) {
    Systematics systematics = setup.fitter.systematics();
    if (systematics == null) {
      return objective;
    }
    cells.evaluate(point);
    Measurement measurement = setup.measurement;
    Term correlated =
        new CorrelatedTerm(cells, systematics.of(measurement.bins(), measurement.size()));
    Objective frozen = objective.replacing(term -> term == cells ? correlated : term);
    frozen.evaluate(point);
    return frozen;
  }

  Minimum minimize(double[] start) {
    if (!setup.measurement.method.isIterated()) {
      return Solver.minimize(objectiveAt(start), start, Precision.FULL);
    }
    boolean linear = setup.measurement.method == FitMethod.LIWLS || setup.nonlinearParameter() < 0;
    return Reweighting.iterate(
        objectiveAt(start), cells, start, linear, !setup.fitter.hasSystematics());
  }

  /** Returns the point with each width made positive where nothing else depends on its sign. */
  private double[] withPositiveWidths(double[] point) {
    Coordinates coordinates = setup.coordinates;
    double[] result = point;
    for (int slot = 0; slot < coordinates.size(); slot++) {
      int leader = coordinates.leader(slot);
      boolean flips = point[leader] < 0 && -point[leader] <= coordinates.upper(leader);
      for (int k = leader; flips && k < point.length; k++) {
        flips = coordinates.slot(k) != slot || isEven(k);
      }
      if (flips) {
        result = result.clone();
        result[leader] = -point[leader];
        result = coordinates.confined(result);
      }
    }
    return result;
  }

  private boolean isEven(int parameter) {
    return parameter < setup.model.parameterNames().size()
        && !setup.restrictions.isConstrained(parameter)
        && setup.parametrization.isEvenIn(parameter);
  }
}
