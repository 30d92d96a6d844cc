package hep.binfit.stats.internal.start;

import hep.binfit.stats.internal.curve.Curve;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.curve.Scaled;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.solve.Precision;
import hep.binfit.stats.internal.solve.Solver;
import hep.binfit.stats.internal.solve.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the search for start values works on: shapes, data, and the values the user gave. */
public final class StartProblem {
  /** The mean deviance of a bin stays below this, whatever it expects. */
  private static final double SPARSE_DEVIANCE = 1.2;

  /** Rough fits that differ by less than this may be of one minimum. */
  static final double CLEARLY_BETTER = 0.1;

  final Curve curve;

  /** The shapes, with formulas taken apart. */
  final List<Leaf> leaves;

  /** The rough fits of all parameters so far. */
  final List<Minimum> fits;

  /** For each place, how many of the leaves read it. */
  private final int[] uses;

  final List<Spectrum> axes;
  final Objective objective;
  final CellTerm cells;
  private final double[] given;

  /** The place of a factor on the whole curve, or -1. */
  private final int scale;

  private @Nullable CellTerm atCenters;

  /**
   * Describes a search.
   *
   * @param cells the objective's term of this curve
   * @param given each parameter's start value, or NaN where it is to be found
   */
  public StartProblem(
      Curve curve, List<Spectrum> axes, Objective objective, CellTerm cells, double[] given) {
    this(curve, curve.pieces(), axes, objective, cells, given, new ArrayList<>());
  }

  private StartProblem(
      Curve curve,
      List<Leaf> leaves,
      List<Spectrum> axes,
      Objective objective,
      CellTerm cells,
      double[] given,
      List<Minimum> fits) {
    this.curve = curve;
    this.fits = fits;
    uses = new int[given.length];
    leaves.forEach(leaf -> Arrays.stream(leaf.places).forEach(place -> uses[place]++));
    this.leaves = leaves;
    scale = curve instanceof Scaled ? ((Scaled) curve).place : -1;
    this.axes = axes;
    this.objective = objective;
    this.cells = cells;
    this.given = given;
  }

  Coordinates coordinates() {
    return objective.coordinates();
  }

  /** Returns this search with its formulas left whole. */
  StartProblem whole() {
    return new StartProblem(curve, curve.leaves(), axes, objective, cells, given, fits);
  }

  boolean isShared(int place) {
    return uses[place] > 1;
  }

  int size() {
    return given.length;
  }

  Shape shape(int leaf) {
    return leaves.get(leaf).shape;
  }

  /** Holds or releases a shape's parameters. */
  void hold(int leaf, boolean[] held, boolean holds) {
    for (int place : leaves.get(leaf).places) {
      held[place] = holds;
    }
  }

  /** Returns the given values, with 0 for the others. */
  double[] blank() {
    double[] blank = new double[given.length];
    Arrays.setAll(blank, k -> isOpen(k) ? 0 : given[k]);
    return blank;
  }

  double given(int parameter) {
    return given[parameter];
  }

  boolean isOpen(int parameter) {
    return Double.isNaN(given[parameter]);
  }

  boolean hasOpen(int shape) {
    boolean open = false;
    for (int k : leaves.get(shape).places) {
      open |= isOpen(k);
    }
    return open;
  }

  /** Returns a point with one shape's parameters replaced, except for those the user gave. */
  double[] with(double[] point, int shape, double[] values) {
    double[] next = point.clone();
    int[] places = leaves.get(shape).places;
    for (int k = 0; k < places.length; k++) {
      next[places[k]] = isOpen(places[k]) ? values[k] : given[places[k]];
    }
    return next;
  }

  /** Returns a point with its overall scale, if it has one, set to give the observed total. */
  double[] normalized(double[] point) {
    if (scale < 0) {
      return point;
    }
    double[] next = point.clone();
    next[scale] = 1;
    double[] mu = cells.expectation().evaluate(next);
    double expected = 0;
    double observed = 0;
    for (int i = 0; i < mu.length; i++) {
      expected += mu[i];
      observed += cells.cost().observed(i);
    }
    next[scale] = expected > 0 && Double.isFinite(observed / expected) ? observed / expected : 1;
    return next;
  }

  Minimum roughFit(double[] start, boolean[] held) {
    Minimum fit = Solver.minimize(objective.holding(held), normalized(start), Precision.ROUGH);
    if (IntStream.range(0, held.length).noneMatch(k -> held[k])) {
      fits.add(fit);
    }
    return fit;
  }

  /** Marks all parameters but the open ones in which the model is linear together. */
  boolean[] notLinear(boolean[] held) {
    boolean[] marked = new boolean[size()];
    for (Leaf leaf : leaves) {
      BitSet linear = new BitSet();
      for (int place : leaf.places) {
        linear.set(
            place,
            isOpen(place)
                && !held[place]
                && leaf.isLinearIn(k -> k == place || linear.get(k), cells.expectation().cells()));
        marked[place] |= !linear.get(place);
      }
    }
    return marked;
  }

  /**
   * Solves for the unmarked, linear parameters by rough least squares. Wild trials are costly to
   * integrate, so it takes the centres.
   */
  Minimum solveLinear(double[] point, boolean[] notLinear) {
    if (atCenters == null) {
      Expectation exact = cells.expectation();
      atCenters =
          exact.hasCurvature() || !exact.cells().isIntegrated()
              ? cells
              : new CellTerm(curve.on(exact.cells().atCenters()), cells.cost());
    }
    Term rough = atCenters;
    Objective linear =
        objective
            .holding(notLinear)
            .replacing(term -> (term.equals(cells) ? rough : term).relaxed(0));
    return Solver.minimize(linear, normalized(point), Precision.ONE_STEP);
  }

  /** Tells whether a fit is too bad to stop looking. */
  boolean isPoor(Minimum minimum) {
    int bins = cells.expectation().cells().size();
    return !minimum.converged
        || minimum.value > Math.max(SPARSE_DEVIANCE * bins, bins + 4 * Math.sqrt(2.0 * bins));
  }

  /** Returns the best fit so far, unless another is clearly better. */
  static Minimum better(Minimum best, Minimum other) {
    return other.value < best.value - CLEARLY_BETTER ? other : best;
  }
}
