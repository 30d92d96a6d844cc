package hep.binfit.stats.internal.start;

import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.solve.Precision;
import hep.binfit.stats.internal.solve.Solver;
import java.util.Arrays;
import java.util.List;

/** What the search for start values works on: shapes, data, and the values the user gave. */
public final class StartProblem {
  final List<Shape> shapes;
  final List<Spectrum> axes;
  final Objective objective;
  final CellTerm cells;
  private final double[] given;
  private final int[] offsets;

  /**
   * Describes a search.
   *
   * @param given each parameter's start value, or NaN where it is to be found. One more than the
   *     shapes have is an overall scale.
   */
  public StartProblem(
      List<Shape> shapes,
      List<Spectrum> axes,
      Objective objective,
      CellTerm cells,
      double[] given) {
    this.shapes = shapes;
    this.axes = axes;
    this.objective = objective;
    this.cells = cells;
    this.given = given;
    offsets = new int[shapes.size() + 1];
    for (int c = 0; c < shapes.size(); c++) {
      offsets[c + 1] = offsets[c] + shapes.get(c).parameters().size();
    }
  }

  Coordinates coordinates() {
    return objective.coordinates();
  }

  int size() {
    return given.length;
  }

  int offset(int shape) {
    return offsets[shape];
  }

  double given(int parameter) {
    return given[parameter];
  }

  boolean isOpen(int parameter) {
    return Double.isNaN(given[parameter]);
  }

  boolean hasOpen(int shape) {
    boolean open = false;
    for (int k = offsets[shape]; k < offsets[shape + 1]; k++) {
      open |= isOpen(k);
    }
    return open;
  }

  double[] own(double[] point, int shape) {
    return Arrays.copyOfRange(point, offsets[shape], offsets[shape + 1]);
  }

  /** Returns a point with one shape's parameters replaced, except for those the user gave. */
  double[] with(double[] point, int shape, double[] values) {
    double[] next = point.clone();
    for (int k = offsets[shape]; k < offsets[shape + 1]; k++) {
      next[k] = isOpen(k) ? values[k - offsets[shape]] : given[k];
    }
    return next;
  }

  /** Returns a point with its overall scale, if it has one, set to give the observed total. */
  double[] normalized(double[] point) {
    int last = offsets[shapes.size()];
    if (last == point.length) {
      return point;
    }
    double[] next = point.clone();
    next[last] = 1;
    double[] mu = cells.expectation().evaluate(next);
    double expected = 0;
    double observed = 0;
    for (int i = 0; i < mu.length; i++) {
      expected += mu[i];
      observed += cells.cost().observed(i);
    }
    next[last] = expected > 0 && Double.isFinite(observed / expected) ? observed / expected : 1;
    return next;
  }

  Minimum roughFit(double[] start, boolean[] held) {
    return Solver.minimize(objective.holding(held), normalized(start), Precision.ROUGH);
  }

  /** Marks all parameters but the open ones in which the model is linear together. */
  boolean[] notLinear(boolean[] held) {
    boolean[] marked = new boolean[size()];
    for (int c = 0; c < shapes.size(); c++) {
      boolean[] linear = new boolean[offsets[c + 1] - offsets[c]];
      for (int k = 0; k < linear.length; k++) {
        linear[k] = isOpen(offsets[c] + k) && !held[offsets[c] + k];
        linear[k] = linear[k] && shapes.get(c).isLinearIn(linear, cells.expectation().cells());
        marked[offsets[c] + k] = !linear[k];
      }
    }
    return marked;
  }

  /** Solves for the unmarked, linear parameters by rough least squares. */
  Minimum solveLinear(double[] point, boolean[] notLinear) {
    Objective linear = objective.holding(notLinear).replacing(term -> term.relaxed(0));
    return Solver.minimize(linear, normalized(point), Precision.ONE_STEP);
  }

  /** Tells whether a fit is too bad to stop looking. */
  boolean isPoor(Minimum minimum) {
    int bins = cells.expectation().cells().size();
    return !minimum.converged || minimum.value > bins + 4 * Math.sqrt(2.0 * bins);
  }
}
