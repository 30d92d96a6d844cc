package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.math.Vectors;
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
  /** In units of the cost. An expectation below this may fall to 0. */
  private static final double NEAR_ZERO = 1e-3;

  /** The fall of Q in a pass, the sum of (change of mu)^2 / v, that ends the iteration. */
  private static final double CONVERGED = 1e-9;

  private static final double STALLED = 1e-5;
  private static final double GREATEST_FALL = 0.9;
  private static final double MOST_RELAXATION = 10;
  private static final int MOST_HALVINGS = 20;
  private static final int MOST_PASSES = 200;

  /** After so many passes the likelihood equation, whose root is the fixed point, is solved. */
  private static final int SLOW = 50;

  private final Objective objective;
  private final CellTerm cells;
  private final boolean linear;
  private final boolean likelihood;
  private final double[] before;
  private final double[] change;
  private double[] point;

  private double value;

  /** The last pass's change of each expectation, in units of its error, if it was taken. */
  private final double[] lastChange;

  private boolean hasLastChange;
  private double relaxation = 1;
  private int iterations;

  private Reweighting(Objective objective, CellTerm cells, boolean linear, boolean likelihood) {
    this.objective = objective;
    this.cells = cells;
    this.linear = linear;
    this.likelihood = likelihood;
    before = new double[cells.expectation().cells().size()];
    change = new double[before.length];
    lastChange = new double[before.length];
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
    Minimum first = Solver.firstAllowed(objective, start);
    if (Double.isInfinite(first.value)) {
      return first;
    }
    point = first.point;
    value = first.value;
    boolean singleSteps = linear;
    for (int pass = 1; pass <= MOST_PASSES; pass++) {
      if (pass == SLOW && likelihood) {
        Minimum root = Solver.minimize(objective, point, Precision.FULL);
        point = root.point;
        value = root.value;
        relaxation = 1;
      }
      System.arraycopy(cells.expectation().values(), 0, before, 0, before.length);
      Minimum solved = solve(singleSteps);
      iterations += solved.iterations;
      double fall = -solved.value;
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

  /** Minimises with the variances of the last evaluation. The result's value is the change of Q. */
  private Minimum solve(boolean singleStep) {
    if (linear && likelihood) {
      // Q has the likelihood's gradient and step matrix, so away from bounds it need not be set up.
      Step step = Solver.scoringStep(objective, point, Collections.emptyList());
      double[] solution = objective.coordinates().moved(point, step.change);
      cells.expectation().evaluate(solution);
      if (Double.isFinite(step.gain) && cells.breach() == null) {
        return new Minimum(solution, -step.gain, true, 1, 0, Collections.emptyList(), null, null);
      }
      cells.expectation().evaluate(point);
    }
    Objective frozen = objective.replacing(Term::frozen);
    double q = frozen.evaluate(point);
    Minimum solved =
        Solver.minimize(frozen, point, singleStep ? Precision.ONE_STEP : Precision.PASS);
    return new Minimum(
        solved.point,
        solved.value - q,
        solved.converged,
        solved.iterations,
        0,
        solved.bounds,
        null,
        null);
  }

  /** Moves towards a pass's solution, at which the model was evaluated last. */
  private boolean advance(double[] solution) {
    double share = Math.min(greatestShare(), nextRelaxation());
    double[] step = objective.coordinates().step(point, solution);
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      double[] trial = objective.coordinates().moved(point, Vectors.along(step, share - 1, step));
      double there = objective.evaluateWithinBounds(trial);
      if (likelihood ? there < value : Double.isFinite(there)) {
        point = trial;
        value = there;
        relaxation = share;
        hasLastChange = true;
        return true;
      }
      share = share > 1 ? 1 : share / 2;
    }
    objective.evaluate(point);
    hasLastChange = false;
    return false;
  }

  /** Returns how much of the step may be taken before some expectation falls too far. */
  private double greatestShare() {
    double[] after = cells.expectation().values();
    double lowest = cells.cost().lowest();
    double least = NEAR_ZERO * cells.cost().unit();
    double share = MOST_RELAXATION;
    for (int i = 0; i < before.length; i++) {
      double room = before[i] - lowest;
      if (share * (before[i] - after[i]) > GREATEST_FALL * room && room > least) {
        share = GREATEST_FALL * room / (before[i] - after[i]);
      }
    }
    return share;
  }

  /**
   * Records this pass's change, and returns Aitken's factor (Irons and Tuck, 1969): below 1 after a
   * reversal, above 1 in a slow creep.
   */
  private double nextRelaxation() {
    double[] after = cells.expectation().values();
    cells.cost().fillStepWeights(before, change);
    for (int i = 0; i < before.length; i++) {
      change[i] = (after[i] - before[i]) * Math.sqrt(change[i]);
    }
    double overlap = 0;
    double length = 0;
    for (int i = 0; i < before.length; i++) {
      double difference = change[i] - lastChange[i];
      overlap += lastChange[i] * difference;
      length += difference * difference;
      lastChange[i] = change[i];
    }
    double factor = -relaxation * overlap / length;
    return hasLastChange && factor > 0
        ? Math.max(1 / MOST_RELAXATION, Math.min(MOST_RELAXATION, factor))
        : 1;
  }

  /** Ends on the last solve, unless the likelihood is undefined there. */
  private Minimum finish(Minimum solved, boolean converged, int passes) {
    double there = objective.evaluateWithinBounds(solved.point);
    boolean allowed = Double.isFinite(there);
    double[] end = allowed ? solved.point : point;
    List<CellBound> bounds = solved.bounds;
    return new Minimum(
        end,
        allowed ? there : objective.evaluate(point),
        converged,
        iterations,
        passes,
        bounds,
        null,
        null);
  }
}
