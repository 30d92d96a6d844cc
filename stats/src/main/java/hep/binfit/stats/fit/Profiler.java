package hep.binfit.stats.fit;

import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.solve.Precision;
import hep.binfit.stats.internal.solve.Solver;
import hep.binfit.stats.internal.text.Doubt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Follows the statistic away from its minimum along one or two parameters, minimising it over the
 * others, to where it has risen by a given amount or a limit comes first.
 */
final class Profiler {
  /** The relative precision of the rise's square root, and so of the offset. */
  private static final double PRECISION = 1e-5;

  private static final int MOST_REFITS = 60;
  private static final double FURTHEST = 1e6;

  private final Solution solution;
  private final int[] places;
  private final Objective objective;
  private final Parametrization map;
  private final double[] center;
  private final Set<Warning> warnings = new LinkedHashSet<>();

  Profiler(Solution solution, int... places) {
    this.solution = solution;
    this.places = places;
    Setup fitted = solution.setup;
    ParameterSettings settings = fitted.fitter.parameters();
    for (int k : places) {
      double value = Double.isFinite(solution.values[k]) ? solution.values[k] : 0;
      settings = settings.withFixed(name(k), value);
    }
    Problem problem = new Problem(fitted.with(settings));
    map = problem.setup.parametrization;
    center = reframed(solution.point);
    objective = problem.objectiveAt(center);
  }

  /** Fixing a parameter may change its shape's frame. The other shapes' coordinates carry over. */
  private double[] reframed(double[] fitted) {
    double[] point = fitted.clone();
    double[] converted = map.toInternal(solution.setup.parametrization.toExternal(fitted));
    for (int k : places) {
      int shape = map.shapeOf(k);
      double[] own = map.own(converted, shape);
      if (Double.isFinite(Vectors.sum(own))) {
        System.arraycopy(own, 0, point, map.offset(shape), own.length);
      }
    }
    return point;
  }

  /** Returns how the covariance expects all parameters to follow a move along a direction. */
  private double[] drift(double[] direction) {
    double[][] own = new double[places.length][places.length];
    for (int a = 0; a < own.length; a++) {
      for (int b = 0; b < own.length; b++) {
        own[a][b] =
            solution.between(solution.derivatives[places[a]], solution.derivatives[places[b]]);
      }
    }
    double[] pulls = Cholesky.regularized(own).solve(direction);
    double small = 1e-3;
    double[] moved = solution.point.clone();
    for (int k = 0; k < moved.length; k++) {
      double[] unit = new double[moved.length];
      unit[k] = small;
      double[] bySlot = solution.setup.coordinates.gathered(unit);
      for (int a = 0; a < own.length; a++) {
        moved[k] += pulls[a] * solution.between(bySlot, solution.derivatives[places[a]]);
      }
    }
    return Vectors.along(
        new double[moved.length], 1 / small, Vectors.along(reframed(moved), -1, center));
  }

  /** Returns the doubts about what was computed so far. */
  List<Warning> warnings() {
    return new ArrayList<>(warnings);
  }

  /** Returns the signed offsets of the first parameter. */
  Interval interval(double rise) {
    double step = scale(0) * Math.sqrt(rise);
    if (!Double.isFinite(step + solution.values[places[0]]) || step == 0) {
      warn("could not be computed");
      return Interval.ALL;
    }
    double below = reach(new double[] {-step}, rise);
    return Interval.of(0 - step * below, step * reach(new double[] {step}, rise));
  }

  /** Returns points of the two parameters' contour, anticlockwise. */
  double[][] contour(double rise, int count) {
    double correlation =
        solution.between(solution.derivatives[places[0]], solution.derivatives[places[1]])
            / (scale(0) * scale(1));
    double rho = Math.abs(correlation) < 1 ? correlation : 0;
    double[][] points = new double[count][];
    for (int j = 0; j < count; j++) {
      double angle = 2 * Math.PI * j / count;
      double[] direction = {
        Math.sqrt(rise) * scale(0) * Math.cos(angle),
        Math.sqrt(rise)
            * scale(1)
            * (rho * Math.cos(angle) + Math.sqrt(1 - rho * rho) * Math.sin(angle))
      };
      double[] fitted = {solution.values[places[0]], solution.values[places[1]]};
      points[j] = Vectors.along(fitted, reach(direction, rise), direction);
    }
    return points;
  }

  /** Returns a parameter's error, or a stand-in for it where it has none. */
  private double scale(int which) {
    double error = solution.parameters.get(places[which]).error();
    return error > 0 ? error : solution.covariance.loneError(solution.derivatives[places[which]]);
  }

  /**
   * Returns the multiple of a direction at which the rise is reached, by regula falsi on its root.
   */
  private double reach(double[] direction, double rise) {
    double limit = limitAlong(direction);
    double[] drift = drift(direction);
    double inner = 0;
    double innerRoot = 0;
    double[] innerPoint = center;
    double outer = Double.POSITIVE_INFINITY;
    double outerRoot = Double.POSITIVE_INFINITY;
    double t = Math.min(1, limit);
    for (int refit = 0; refit < MOST_REFITS && t > 0; refit++) {
      Minimum there =
          refit(
              placed(innerPoint, direction, t),
              placed(Vectors.along(innerPoint, t - inner, drift), direction, t));
      double root = Math.sqrt(Math.max(0, there.value - solution.minimum) / rise);
      if (Math.abs(root - 1) < PRECISION || (root < 1 && t == limit)) {
        if (!there.converged) {
          warn("ends where a refit did not converge, so it may be too narrow");
        }
        return t;
      }
      if (root < 1) {
        inner = t;
        innerRoot = root;
        innerPoint = there.point;
      } else {
        outer = t;
        outerRoot = root;
      }
      if (Double.isInfinite(outer)) {
        t = Math.min(limit, t * Math.min(4, Math.max(1 / root, refit > 3 ? 1.5 : 1)));
        if (t > FURTHEST) {
          break;
        }
      } else if (outer - inner < PRECISION * Math.max(1, inner)) {
        return inner;
      } else {
        double share = (1 - innerRoot) / (outerRoot - innerRoot);
        t = inner + (outer - inner) * (share > 0 && refit % 4 != 3 ? share : 0.5);
      }
    }
    if (t > 0 && Double.isInfinite(outer)) {
      warn("is open on one side: the statistic never rises far enough");
      return limit;
    }
    return t;
  }

  private double[] placed(double[] near, double[] direction, double t) {
    double[] start = near.clone();
    Coordinates fitted = solution.setup.coordinates;
    for (int j = 0; j < places.length; j++) {
      double value = solution.values[places[j]] + t * direction[j];
      for (int k = 0; k < start.length; k++) {
        if (fitted.slot(k) == fitted.slot(places[j])) {
          start[k] = Math.max(fitted.lower(k), Math.min(fitted.upper(k), value));
        }
      }
    }
    return objective.coordinates().confined(start);
  }

  private Minimum refit(double[] last, double[] predicted) {
    boolean follows =
        objective.evaluateWithinBounds(last) > objective.evaluateWithinBounds(predicted);
    Minimum there = Solver.minimize(objective, follows ? predicted : last, Precision.VALUE);
    if (there.value < solution.minimum - 0.01) {
      warn("passes a deeper minimum than the fit's; refit with a start value inside the interval");
    }
    return there;
  }

  private double limitAlong(double[] direction) {
    double limit = Double.POSITIVE_INFINITY;
    Coordinates fitted = solution.setup.coordinates;
    for (int j = 0; j < places.length; j++) {
      int k = places[j];
      double end = direction[j] > 0 ? fitted.upper(k) : fitted.lower(k);
      // A width has the same effect on both sides of 0, so its interval stops there.
      if (direction[j] < 0
          && solution.values[k] > 0
          && solution.setup.parametrization.isEvenIn(k)) {
        end = Math.max(end, 1e-9 * solution.values[k]);
      }
      limit =
          direction[j] == 0 ? limit : Math.min(limit, (end - solution.values[k]) / direction[j]);
    }
    return Math.max(0, limit);
  }

  private void warn(String what) {
    String[] names = Arrays.stream(places).mapToObj(this::name).toArray(String[]::new);
    warnings.add(
        Doubt.PROFILE.because("the profile of " + String.join(" and ", names) + " " + what));
  }

  private String name(int place) {
    return solution.setup.model.parameterNames().get(place);
  }
}
