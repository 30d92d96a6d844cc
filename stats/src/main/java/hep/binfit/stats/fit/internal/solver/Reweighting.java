package hep.binfit.stats.fit.internal.solver;

import hep.binfit.stats.internal.Vectors;
import java.util.Collections;
import java.util.List;

/**
 * Iterated weighted least squares (Dembinski, Schmelling and Waldi, 2019): minimise with frozen
 * variances, take new variances from the result, repeat. The plain iteration can pin an empty bin
 * at 0, cycle or be repelled by its fixed point, so each pass's step is guarded: reversals are
 * damped, no expectation falls by more than 90%, and the step is halved while the likelihood gets
 * worse.
 */
public final class Reweighting {
  /** The fall of Q in a pass, the sum of (change of mu)^2 / v, that ends the iteration. */
  private static final double CONVERGED = 1e-9;

  private static final double STALLED = 1e-5;
  private static final double GREATEST_FALL = 0.9;
  private static final int MOST_HALVINGS = 20;
  private static final int MOST_PASSES = 200;

  /** After so many passes the likelihood equation, whose root is the fixed point, is solved. */
  private static final int SLOW = 50;

  private final Objective objective;
  private final CellTerm cells;
  private final boolean linear;
  private final boolean likelihood;
  private final double[] before;
  private double[] point;
  private double value;
  private double[] lastChange;
  private double relaxation = 1;
  private int iterations;

  private Reweighting(Objective objective, CellTerm cells, boolean linear, boolean likelihood) {
    this.objective = objective;
    this.cells = cells;
    this.linear = linear;
    this.likelihood = likelihood;
    before = new double[cells.expectation().cells().size()];
    lastChange = new double[0];
    point = new double[0];
  }

  /**
   * Iterates from a start. Afterwards the objective's last evaluation is at the result.
   *
   * @param cells the objective's term of the data, or the one beneath it
   * @param linear whether the model is linear, so that one solve is a whole pass
   * @param likelihood whether the fixed point is the objective's minimum, as without systematics
   */
  public static Minimum iterate(
      Objective objective, CellTerm cells, double[] start, boolean linear, boolean likelihood) {
    return new Reweighting(objective, cells, linear, likelihood).from(start);
  }

  private Minimum from(double[] start) {
    point = objective.coordinates().confined(start);
    value = objective.evaluateWithinWalls(point);
    if (Double.isInfinite(value)) {
      point = Solver.allowed(objective, point);
      value = objective.evaluateWithinWalls(point);
    }
    if (Double.isInfinite(value)) {
      return Minimum.undefined(point);
    }
    boolean singleSteps = linear;
    for (int pass = 1; pass <= MOST_PASSES; pass++) {
      if (pass == SLOW && likelihood) {
        Minimum root = Solver.minimize(objective, point, Precision.FULL);
        point = root.point;
        value = root.value;
        relaxation = 1;
      }
      System.arraycopy(cells.expectation().values(), 0, before, 0, before.length);
      Objective frozen = objective.replacing(Term::frozen);
      double q = frozen.evaluate(point);
      Minimum solved =
          Solver.minimize(frozen, point, singleSteps ? Precision.ONE_STEP : Precision.PASS);
      iterations += solved.iterations;
      double fall = q - solved.value;
      if (solved.iterations == 0 || fall * Math.max(1, relaxation * relaxation) < CONVERGED) {
        return finish(solved, solved.iterations > 0 || solved.converged, pass);
      }
      if (!advance(solved.point)) {
        if (singleSteps || fall < STALLED) {
          return finish(solved.movedTo(point), fall < STALLED, pass);
        }
        // A whole pass may overshoot so far that it points uphill. Its first step never does.
        singleSteps = true;
      }
    }
    return new Minimum(
        point, value, false, iterations, MOST_PASSES, Collections.emptyList(), null, null);
  }

  /** Moves towards a pass's solution, at which the model was evaluated last. */
  private boolean advance(double[] solution) {
    double[] after = cells.expectation().values();
    double[] change = new double[before.length];
    double share = Double.POSITIVE_INFINITY;
    for (int i = 0; i < before.length; i++) {
      change[i] = (after[i] - before[i]) * Math.sqrt(cells.cost().stepWeight(i, before[i]));
      double room = before[i] - cells.cost().lowest();
      if (after[i] < before[i] && room > 1e-3 * cells.cost().unit()) {
        share = Math.min(share, GREATEST_FALL * room / (before[i] - after[i]));
      }
    }
    share = Math.min(share, relaxationFor(change));
    double[] step = objective.coordinates().step(point, solution);
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      double[] trial = objective.coordinates().moved(point, Vectors.along(step, share - 1, step));
      double there = objective.evaluateWithinWalls(trial);
      if (likelihood ? there < value : Double.isFinite(there)) {
        point = trial;
        value = there;
        relaxation = share;
        lastChange = change;
        return true;
      }
      share = share > 1 ? 1 : share / 2;
    }
    objective.evaluate(point);
    lastChange = new double[0];
    return false;
  }

  /** Aitken's factor (Irons and Tuck, 1969): below 1 after a reversal, above 1 in a slow creep. */
  private double relaxationFor(double[] change) {
    if (lastChange.length == 0) {
      return 1;
    }
    double[] difference = Vectors.along(change, -1, lastChange);
    double factor =
        -relaxation * Vectors.dot(lastChange, difference) / Vectors.dot(difference, difference);
    return factor > 0 ? Math.max(0.1, Math.min(10, factor)) : 1;
  }

  /** Ends on the last solve, unless the likelihood is undefined there. */
  private Minimum finish(Minimum solved, boolean converged, int passes) {
    double there = objective.evaluateWithinWalls(solved.point);
    boolean allowed = Double.isFinite(there);
    double[] end = allowed ? solved.point : point;
    List<Wall> walls = solved.walls;
    return new Minimum(
        end,
        allowed ? there : objective.evaluate(point),
        converged,
        iterations,
        passes,
        walls,
        null,
        null);
  }
}
