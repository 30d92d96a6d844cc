package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Damped Fisher scoring, which turns into Newton's method near the minimum.
 *
 * <p>Each step solves a quadratic problem within the parameters' limits. If it takes a cell beyond
 * a bound, the bound's tangent there joins the limits and the step is solved again, so the solver
 * moves along a bound instead of stalling at it. Tangents of bounds that were never crossed are not
 * used: in a Gaussian's far tail they would forbid every useful step.
 */
public final class Solver {
  private static final double FIRST_DAMPING = 1e-5;

  private static final double CAUTIOUS_DAMPING = 1e4;
  private static final double LEAST_DAMPING = 1e-10;

  private static final double ROUNDING = 1e-14;

  /** A step must gain this share of what the quadratic promises. */
  private static final double LEAST_GAIN = 0.05;

  /** Closer to the minimum than this, the observed Hessian is worth trying. */
  private static final double NEWTON_DISTANCE = 10;

  /** If rounding lets no step succeed, this distance (0.003 errors) still counts as converged. */
  private static final double STALLED_DISTANCE = 1e-5;

  /** So many steps that gain less than this in all have reached the floor of a valley. */
  private static final int PATIENCE = 25;

  private static final double RIDGE_GAIN = 1e-4;

  /** The penalties, tried in turn, that lead a start back within the bounds. */
  private static final double[] STIFFNESSES = {1e2, 1e5, 1e9};

  private static final int MOST_ATTEMPTS = 24;
  private static final int MOST_NEW_BOUNDS = 12;

  private final Objective objective;
  private final Coordinates coordinates;
  private final Precision precision;
  private final double[] scales;
  private final List<CellBound> bounds = new ArrayList<>();
  private double[] point;
  private double value;
  private double damping;
  private boolean isCautious;

  /** Whether a step has failed, so that it is worth looking for a valley. */
  private boolean hasStumbled;

  private @Nullable Valley valley;

  private double earlierValue = Double.POSITIVE_INFINITY;

  private Solver(Objective objective, Precision precision, double[] point, double value) {
    this.objective = objective;
    coordinates = objective.coordinates();
    this.precision = precision;
    scales = new double[coordinates.size()];
    this.point = point;
    this.value = value;
  }

  /** Minimises from a start. Afterwards the objective's last evaluation is at the result. */
  public static Minimum minimize(Objective objective, double[] start, Precision precision) {
    Minimum first = firstAllowed(objective, start);
    if (Double.isInfinite(first.value)) {
      return first;
    }
    Minimum bold = new Solver(objective, precision, first.point, first.value).run();
    return (bold.converged && !bold.hasIdleSlot()) || precision != Precision.FULL
        ? bold
        : cautiously(objective, first, bold);
  }

  /**
   * From far off, whole steps can throw a parameter out to where it has no effect. So this starts
   * again with heavy damping.
   */
  private static Minimum cautiously(Objective objective, Minimum first, Minimum bold) {
    Solver solver =
        new Solver(objective, Precision.FULL, first.point, objective.evaluate(first.point));
    solver.isCautious = true;
    solver.damping = CAUTIOUS_DAMPING;
    Minimum second = solver.run();
    if (second.converged && second.value < bold.value + (bold.converged ? -1 : 1)) {
      return second;
    }
    objective.evaluate(bold.point);
    return bold;
  }

  /**
   * Returns where to begin: within the limits and bounds, or with an infinite value if that fails.
   */
  static Minimum firstAllowed(Objective objective, double[] start) {
    double[] point = objective.coordinates().confined(start);
    double value = objective.evaluateWithinBounds(point);
    if (Double.isInfinite(value)) {
      point = allowed(objective, point);
      value = objective.evaluateWithinBounds(point);
    }
    return new Minimum(point, value, false, 0, 0, Collections.emptyList(), null, null);
  }

  /** Returns a point near the start at which the objective is defined, or else the start. */
  private static double[] allowed(Objective objective, double[] start) {
    double[] point = start;
    for (double stiffness : STIFFNESSES) {
      Objective relaxed = objective.replacing(term -> term.relaxed(stiffness));
      double value = relaxed.evaluate(point);
      if (Double.isInfinite(value)) {
        break;
      }
      point = new Solver(relaxed, Precision.ROUGH, point, value).run().point;
      if (Double.isFinite(objective.evaluateWithinBounds(point))) {
        return point;
      }
    }
    return start;
  }

  /**
   * Returns the step of Fisher scoring from the last evaluation, within the limits and some bounds.
   */
  static Step scoringStep(Objective objective, double[] point, List<CellBound> bounds) {
    return Step.of(
        objective.gradient(),
        Cholesky.regularized(objective.matrix(Term.Matrix.STEP)),
        inequalities(objective.coordinates(), point, bounds));
  }

  private Minimum run() {
    double enough = precision.distance;
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; ; iteration++) {
      if (precision == Precision.ONE_STEP && iteration > 0) {
        return new Minimum(point, value, false, iteration, 0, bounds, null, null);
      }
      double[] gradient = objective.gradient();
      Symmetric matrix = objective.matrix(Term.Matrix.STEP);
      // Named shapes have frames for their usual valleys, and a rough fit of one need follow no
      // other.
      valley =
          hasStumbled && (precision != Precision.ROUGH || !objective.hasCurvature())
              ? Valley.at(objective, point, matrix)
              : null;
      List<Inequality> inequalities = inequalities(coordinates, point, bounds);
      Step scoring = Step.of(gradient, Cholesky.regularized(matrix), inequalities);
      if (iteration == 0) {
        enough = Math.max(enough, precision.shareOfFirstDistance * scoring.gain);
      }
      keepBounds(scoring);
      Symmetric hessian =
          wantsHessian(scoring.gain, previous, enough)
              ? objective.hessian(matrix, scoring, point, bounds)
              : null;
      Cholesky newton = hessian == null ? null : newtonMatrix(hessian, scoring, matrix);
      Step step = newton == null ? scoring : Step.of(gradient, newton, inequalities);
      previous = scoring.gain;
      // Stiffening slows a step away from an inequality, so both estimates must agree where it is
      // used.
      boolean arrived = step.gain < enough && scoring.gain < 100 * enough;
      if (arrived || iteration == precision.iterations || Double.isNaN(step.gain)) {
        keepBounds(step);
        Minimum minimum = new Minimum(point, value, arrived, iteration, 0, bounds, matrix, hessian);
        return arrived && newton != null ? minimum.withLastStep(step) : minimum;
      }
      if (iteration % PATIENCE == 0 && creeps(matrix)) {
        return new Minimum(point, value, false, iteration, 0, bounds, null, null).onRidge();
      }
      boolean moved =
          newton != null && step.gain >= enough && attempt(gradient, newton, inequalities, step);
      if (!moved && !descend(gradient, matrix, inequalities)) {
        objective.evaluate(point);
        keepBounds(scoring);
        boolean close =
            Math.min(step.gain, scoring.gain) < STALLED_DISTANCE + noise() + objective.rounding();
        return new Minimum(point, value, close, iteration, 0, bounds, matrix, hessian);
      }
    }
  }

  /**
   * Factors the Hessian, if it is positive at least along the inequalities that the point rests on.
   * A far limit that only the end of a long step meets must not stiffen it, or the solver would
   * crawl.
   */
  private static @Nullable Cholesky newtonMatrix(Symmetric hessian, Step scoring, Symmetric scale) {
    Cholesky plain = Cholesky.of(hessian);
    if (plain != null || scoring.active.isEmpty()) {
      return plain;
    }
    List<Inequality> resting = new ArrayList<>(scoring.active);
    resting.removeIf(inequality -> inequality.bound == null && inequality.least != 0);
    return Cholesky.of(Inequality.stiffened(hessian, resting, scale));
  }

  /** Tells whether the last steps only crept along a flat ridge, as after a peak has collapsed. */
  private boolean creeps(Symmetric matrix) {
    boolean level = earlierValue - value < RIDGE_GAIN;
    earlierValue = value;
    return level && Cholesky.of(matrix, -Covariance.NEARLY_DEPENDENT) == null;
  }

  /** A Hessian that needs differences is taken only where scoring is slow, and at the end. */
  private boolean wantsHessian(double distance, double previous, double enough) {
    if (distance < enough) {
      return precision == Precision.FULL;
    }
    boolean slow = distance > 0.05 * previous;
    return precision.shareOfFirstDistance == 0
        && precision != Precision.ONE_STEP
        && (distance < NEWTON_DISTANCE
            ? slow || objective.hasCurvature()
            : distance > 0.5 * previous && objective.hasCurvature() && !isCautious);
  }

  /** Tries shorter and more damped steps (Levenberg-Marquardt, with More's scaling). */
  private boolean descend(double[] gradient, Symmetric matrix, List<Inequality> inequalities) {
    for (int s = 0; s < scales.length; s++) {
      // Along a valley a scale, and with it its curvature, may change by orders of magnitude.
      scales[s] =
          valley != null && valley.isScale(s)
              ? matrix.diagonal(s)
              : Math.max(scales[s], matrix.diagonal(s));
    }
    for (int tries = 0; tries < MOST_ATTEMPTS; tries++) {
      // Scoring mostly overshoots in all directions alike, which halving mends at once.
      double shortening = tries == 0 || isCautious ? 1 : tries == 1 ? 2 : 4;
      damping =
          tries < (isCautious ? 1 : 3)
              ? damping
              : Math.max(isCautious ? LEAST_DAMPING : FIRST_DAMPING, 10 * damping);
      Symmetric damped = matrix.times(shortening);
      for (int s = 0; s < scales.length; s++) {
        damped.add(s, s, damping * scales[s]);
      }
      Cholesky factor = Cholesky.regularized(damped);
      Step step = Step.of(gradient, factor, inequalities);
      if (attempt(gradient, factor, inequalities, step)) {
        damping =
            tries > 1 ? damping : damping > LEAST_DAMPING ? damping / (isCautious ? 2 : 10) : 0;
        return true;
      }
      if (step.gain < noise()) {
        break;
      }
    }
    return false;
  }

  /** Takes a step if it gains enough, solving it again for each bound that it crosses. */
  private boolean attempt(double[] gradient, Cholesky factor, List<Inequality> known, Step first) {
    List<Inequality> inequalities = known;
    Step step = first;
    for (int added = 0; added <= MOST_NEW_BOUNDS && step.gain > 0; added++) {
      double[] trial = coordinates.moved(point, step.change);
      double there = objective.evaluate(trial);
      CellBound bound = Double.isInfinite(there) ? null : objective.breach();
      if ((bound != null || !(value - there > LEAST_GAIN * step.gain)) && added == 0) {
        hasStumbled = true;
        Minimum floor = valley == null ? null : valley.follow(step, value);
        if (floor != null) {
          point = floor.point;
          value = floor.value;
          bounds.clear();

          return true;
        }
        if (valley != null && bound != null) {
          objective.evaluate(trial);
        }
      }
      if (bound == null) {
        if (!(value - there > LEAST_GAIN * step.gain)) {
          return false;
        }
        point = trial;
        value = there;
        keepBounds(step);
        return true;
      }
      double[] normal = bound.normal(coordinates);
      // A bound that is crossed again is curved: aim a little inside it.
      boolean again =
          inequalities.stream()
              .anyMatch(inequality -> inequality.bound != null && inequality.bound.isSameAs(bound));
      double least = Vectors.dot(normal, step.change) - bound.clearance() * (again ? 1.2 : 1);
      inequalities = new ArrayList<>(inequalities);
      inequalities.add(new Inequality(normal, least, bound));
      step = Step.of(gradient, factor, inequalities);
      if (!again
          && step.gain < precision.distance
          && step.active.contains(inequalities.get(inequalities.size() - 1))) {
        // The point rests on this bound already. The next iteration takes its tangent there.
        objective.evaluate(point);
        keepBounds(step);
        return true;
      }
    }
    return false;
  }

  private void keepBounds(Step step) {
    bounds.clear();
    for (Inequality inequality : step.active) {
      CellBound bound = inequality.bound;
      if (bound != null && bounds.stream().noneMatch(bound::isSameAs)) {
        bounds.add(bound);
      }
    }
  }

  /** Returns the limits, and the tangents of the bounds that the last step ended on. */
  static List<Inequality> inequalities(
      Coordinates coordinates, double[] point, List<CellBound> bounds) {
    List<Inequality> inequalities = new ArrayList<>();
    for (int s = 0; s < coordinates.size(); s++) {
      int k = coordinates.leader(s);
      for (int side = -1; side <= 1; side += 2) {
        double limit = side > 0 ? coordinates.lower(k) : coordinates.upper(k);
        if (Double.isFinite(limit)) {
          inequalities.add(new Inequality(s, side, side * (limit - point[k])));
        }
      }
    }
    for (CellBound bound : bounds) {
      inequalities.add(
          new Inequality(bound.normal(coordinates), Math.min(0, -bound.clearance()), bound));
    }
    return inequalities;
  }

  private double noise() {
    return ROUNDING * (1 + Math.abs(value));
  }
}
