package hep.binfit.stats.internal.infer;

import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.likelihood.Likelihood;
import hep.binfit.stats.internal.likelihood.Minimization;
import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.solve.Precision;
import hep.binfit.stats.internal.solve.Solver;
import hep.binfit.stats.internal.text.Doubt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Follows the statistic away from its minimum along one or two parameters, minimising it over the
 * others, to where it has risen by a given amount or a limit comes first. It serves one thread.
 */
public final class Profile {

  /** The share of a step along which the drift of the other parameters is taken. */
  private static final double SMALL = 1e-3;

  /** A width's interval ends at this share of its value, short of 0. */
  private static final double NARROWEST = 1e-9;

  /** An answer with the doubts about it. */
  public static final class Traced<T> {
    public final T value;
    public final List<Warning> doubts;

    Traced(T value, Collection<Warning> doubts) {
      this.value = value;
      this.doubts = Collections.unmodifiableList(new ArrayList<>(doubts));
    }
  }

  private final Estimate best;
  private final int[] places;
  private final Likelihood held;
  private final Objective objective;
  private final double[] center;

  /** The profiled parameters' covariances with all slots, and with each other. */
  private final double[][] responses;

  private final double[][] covariance;
  private final Set<Warning> warnings = new LinkedHashSet<>();

  /** Prepares to follow some free parameters away from a valid fit. */
  public Profile(Estimate best, int... places) {
    this.best = best;
    this.places = places;
    held =
        best.likelihood.holding(
            places,
            Arrays.stream(places)
                .mapToDouble(k -> Double.isFinite(best.values[k]) ? best.values[k] : 0)
                .toArray());
    center = reframed(best.point);
    objective = new Minimization(held).objectiveAt(center);
    responses =
        Arrays.stream(places)
            .mapToObj(k -> best.covariance.with(best.derivatives(k)))
            .toArray(double[][]::new);
    covariance =
        Arrays.stream(responses)
            .map(
                response ->
                    Arrays.stream(places)
                        .mapToDouble(k -> Vectors.dot(response, best.derivatives(k)))
                        .toArray())
            .toArray(double[][]::new);
  }

  /** Fixing a parameter may change its shape's frame. The other shapes' coordinates carry over. */
  private double[] reframed(double[] fitted) {
    double[] point = fitted.clone();
    double[] converted = held.toInternal(best.likelihood.curve.toExternal(fitted));
    for (Leaf leaf : held.curve.leaves()) {
      boolean changes =
          Arrays.stream(leaf.places)
              .anyMatch(k -> held.parameters.freedom(k) != best.likelihood.parameters.freedom(k));
      if (changes && Double.isFinite(Vectors.sum(leaf.own(converted)))) {
        leaf.put(leaf.own(converted), point);
      }
    }
    return point;
  }

  /** Returns how the covariance expects all parameters to follow a move along a direction. */
  private double[] drift(double[] direction) {
    double[] pulls = Cholesky.regularized(Symmetric.of(covariance)).solve(direction);
    double[] moved = best.point.clone();
    for (int a = 0; a < pulls.length; a++) {
      Vectors.addTo(moved, SMALL * pulls[a], best.likelihood.coordinates.spread(responses[a]));
    }
    return Vectors.along(
        new double[moved.length], 1 / SMALL, Vectors.along(reframed(moved), -1, center));
  }

  /** Returns the signed offsets of the first parameter. */
  public Traced<Interval> interval(double rise) {
    warnings.clear();
    double step = scale(0) * Math.sqrt(rise);
    if (!Double.isFinite(step + best.values[places[0]]) || step == 0) {
      warn("could not be computed", "");
      return new Traced<>(Interval.ALL, warnings);
    }
    double below = reach(new double[] {-step}, rise);
    return new Traced<>(
        Interval.of(0 - step * below, step * reach(new double[] {step}, rise)), warnings);
  }

  /** Returns points of the two parameters' contour, anticlockwise. */
  public Traced<double[][]> contour(double rise, int count) {
    warnings.clear();
    double correlation = covariance[0][1] / (scale(0) * scale(1));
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
      double[] fitted = {best.values[places[0]], best.values[places[1]]};
      points[j] = Vectors.along(fitted, reach(direction, rise), direction);
    }
    return new Traced<>(points, warnings);
  }

  /** Returns a parameter's error, or a stand-in for it where it has none. */
  private double scale(int which) {
    double error = best.errors[places[which]];
    return error > 0 ? error : best.covariance.loneError(best.derivatives(places[which]));
  }

  /** Returns the multiple of a direction at which the rise is reached. */
  private double reach(double[] direction, double rise) {
    double limit = limitAlong(direction);
    double[] drift = drift(direction);
    Climb climb = new Climb(best, center, this::warn);
    double t =
        Crossing.of(
            multiple ->
                climb.root(
                    multiple,
                    rise,
                    refit(
                        placed(climb.innerPoint, direction, multiple),
                        placed(
                            Vectors.along(climb.innerPoint, multiple - climb.inner, drift),
                            direction,
                            multiple))),
            limit);
    climb.end(t);
    return Math.min(t, limit);
  }

  private double[] placed(double[] near, double[] direction, double t) {
    double[] start = near.clone();
    Coordinates fitted = best.likelihood.coordinates;
    for (int j = 0; j < places.length; j++) {
      double value = best.values[places[j]] + t * direction[j];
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
    return Solver.minimize(objective, follows ? predicted : last, Precision.VALUE);
  }

  private double limitAlong(double[] direction) {
    double limit = Double.POSITIVE_INFINITY;
    Coordinates fitted = best.likelihood.coordinates;
    for (int j = 0; j < places.length; j++) {
      int k = places[j];
      double end = direction[j] > 0 ? fitted.upper(k) : fitted.lower(k);
      // A width has the same effect on both sides of 0, so its interval stops there.
      if (direction[j] < 0 && best.values[k] > 0 && best.likelihood.isEvenIn(k)) {
        end = Math.max(end, NARROWEST * best.values[k]);
      }
      limit = direction[j] == 0 ? limit : Math.min(limit, (end - best.values[k]) / direction[j]);
    }
    return Math.max(0, limit);
  }

  private void warn(String what, String remedy) {
    String[] names = Arrays.stream(places).mapToObj(this::name).toArray(String[]::new);
    warnings.add(
        Doubt.PROFILE.because(
            "the profile of " + String.join(" and ", names) + " " + what, remedy));
  }

  private String name(int place) {
    return held.parameters.names.get(place);
  }
}
