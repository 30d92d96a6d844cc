package hep.binfit.stats.fit;

import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.solve.Precision;
import hep.binfit.stats.internal.solve.Solver;
import hep.binfit.stats.internal.solve.Term;
import hep.binfit.stats.internal.start.StartProblem;
import hep.binfit.stats.internal.start.StartSearch;
import java.util.ArrayList;
import java.util.List;

/** Decides where a problem's minimisation starts. */
final class StartValues {
  /** With more cells than this, the search takes a formula at their centres. */
  private static final int MANY_CELLS = 300;

  private final Problem problem;
  private final Setup setup;
  private final double[] given;
  private int evaluations;

  StartValues(Problem problem) {
    this.problem = problem;
    setup = problem.setup;
    given = setup.parametrization.given();
  }

  /** Returns the evaluations that the search took beside those of the problem's own objective. */
  int evaluations() {
    return evaluations;
  }

  double[] find() {
    boolean complete = true;
    for (double value : given) {
      complete &= !Double.isNaN(value);
    }
    boolean unbinned = setup.measurement.method == FitMethod.UNBINNED;
    if (complete && !unbinned) {
      return given;
    }
    CellTerm cells = roughCells();
    Objective rough = objectiveOf(cells);
    double[] start;
    if (complete) {
      // Steps on the binned events are far cheaper, and end close to the unbinned minimum.
      start = Solver.minimize(rough, given, Precision.ROUGH).point;
      start = allowsEveryEvent(start) ? start : given;
    } else if (setup.measurement.method == FitMethod.LIWLS) {
      start = equalShares(search(rough, cells).firstGuess());
    } else {
      start = search(rough, cells).find();
    }
    evaluations = rough.evaluations();
    return start;
  }

  /** Tells whether the free parameters can multiply the whole model by a number. */
  boolean hasFreeScale() {
    Expectation model = problem.cells.expectation();
    double[] mu = model.evaluate(search(problem.objective, problem.cells).firstGuess());
    Coordinates coordinates = setup.coordinates;
    double[][] rows = new double[coordinates.size()][mu.length];
    for (int k = 0; k < given.length; k++) {
      int slot = coordinates.slot(k);
      if (slot != Coordinates.HELD && !setup.restrictions.isConstrained(k)) {
        rows[slot] = Vectors.along(rows[slot], 1, model.jacobian()[k]);
      }
    }
    double[][] gram = new double[rows.length][rows.length];
    double[] overlaps = new double[rows.length];
    for (int s = 0; s < rows.length; s++) {
      overlaps[s] = Vectors.dot(rows[s], mu);
      for (int t = 0; t <= s; t++) {
        gram[s][t] = Vectors.dot(rows[s], rows[t]);
      }
    }
    double[] explained = Cholesky.regularized(gram).forward(overlaps);
    return !(Vectors.dot(explained, explained) < (1 - 1e-9) * Vectors.dot(mu, mu));
  }

  /** Bins do not tell that an endpoint has moved below the last event. */
  private boolean allowsEveryEvent(double[] point) {
    for (CellTerm events : problem.furtherTerms) {
      double[] density = events.expectation().evaluate(point);
      for (int i = 0; i < density.length; i++) {
        if (events.cost().rulesOut(i, density[i])) {
          return false;
        }
      }
    }
    return true;
  }

  private StartSearch search(Objective objective, CellTerm cells) {
    return new StartSearch(
        new StartProblem(setup.parametrization.shapes(), setup.axes, objective, cells, given));
  }

  private CellTerm roughCells() {
    List<Shape> shapes = setup.parametrization.shapes();
    Cells cells = setup.measurement.cells();
    Expectation exact = problem.cells.expectation();
    boolean costly = !exact.hasCurvature() && (cells.size() > MANY_CELLS || cells.dimension() > 1);
    if (costly && cells.isIntegrated()) {
      return new CellTerm(
          new Expectation(shapes, cells.atCenters(), setup.rescaled),
          setup.measurement.likelihood());
    }
    return setup.measurement.likelihood().equals(problem.cells.cost())
        ? problem.cells
        : new CellTerm(exact, setup.measurement.likelihood());
  }

  private Objective objectiveOf(CellTerm cells) {
    List<Term> terms = new ArrayList<>(setup.restrictions.constraints());
    terms.add(cells);
    return new Objective(terms, setup.coordinates);
  }

  /** Shares the observed total equally among the components that are nowhere negative. */
  private double[] equalShares(double[] guess) {
    Expectation model = problem.cells.expectation();
    model.evaluate(guess);
    double observed = 0;
    for (int i = 0; i < model.values().length; i++) {
      observed += problem.cells.cost().observed(i);
    }
    double[] sums = new double[guess.length];
    int sharing = 0;
    for (int k = 0; k < guess.length; k++) {
      boolean positive = Double.isNaN(given[k]);
      for (double derivative : model.jacobian()[k]) {
        positive &= derivative >= 0;
      }
      sums[k] = positive ? Vectors.sum(model.jacobian()[k]) : 0;
      sharing += sums[k] > 0 ? 1 : 0;
    }
    double[] start = guess.clone();
    for (int k = 0; k < start.length && sharing > 0; k++) {
      start[k] = sums[k] > 0 ? observed / sharing / sums[k] : Double.isNaN(given[k]) ? 0 : given[k];
    }
    return start;
  }
}
