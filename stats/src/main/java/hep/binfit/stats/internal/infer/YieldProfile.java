package hep.binfit.stats.internal.infer;

import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.likelihood.Minimization;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.solve.Precision;
import hep.binfit.stats.internal.solve.Solver;
import hep.binfit.stats.internal.solve.Term;
import hep.binfit.stats.internal.text.Doubt;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The profile interval of a yield that is no parameter. A spring pulls the yield away from its
 * estimate. Wherever the fit then settles, the statistic is the least for the yield that it has
 * there, so the spring need not be stiff.
 */
public final class YieldProfile {
  /** The spring's width, in errors of the yield. */
  private static final double SPRING = 0.2;

  /** A yield that follows the spring by less than this share has met a limit. */
  private static final double STUCK = 1e-6;

  private final Estimate best;
  private final EventSum events;
  private final String name;
  private final Objective objective;
  private final Set<Warning> warnings = new LinkedHashSet<>();

  public YieldProfile(Estimate best, EventSum events, String name) {
    this.best = best;
    this.events = events;
    this.name = name;
    objective = new Minimization(best.likelihood).objectiveAt(best.point);
  }

  /** Returns the signed offsets. */
  public Profile.Traced<Interval> interval(double rise) {
    double[] fitted = events.at(best);
    double alone = best.covariance.loneError(events.gradient(best.likelihood.coordinates));
    double step = Math.sqrt(rise) * (fitted[1] > Estimate.PINNED * alone ? fitted[1] : alone);
    if (!Double.isFinite(step)) {
      warn("could not be computed", "");
      return new Profile.Traced<>(Interval.ALL, warnings);
    }
    Interval offsets =
        step == 0
            ? Interval.of(0, 0)
            : Interval.of(
                Math.min(0, offset(fitted[0], -step, rise)),
                Math.max(0, offset(fitted[0], step, rise)));
    return new Profile.Traced<>(offsets, warnings);
  }

  private double offset(double fitted, double step, double rise) {
    Climb climb = new Climb(best, best.point, this::warn);
    double[] reached = {0};
    double t =
        Crossing.of(
            multiple -> {
              Term spring =
                  events.pulledTo(
                      fitted + multiple * step,
                      SPRING * Math.abs(step) * Math.max(1, Math.sqrt(multiple)));
              double before = events.evaluate(climb.innerPoint);
              double pulled = (multiple - climb.inner) * step;
              Minimum refit =
                  Solver.minimize(objective.plus(spring), climb.innerPoint, Precision.FULL);
              double root = climb.root(multiple, rise, refit, objective.evaluate(refit.point));
              reached[0] = events.evaluate(refit.point) - fitted;
              return root < 1
                      && pulled / step > 0.1
                      && (fitted + reached[0] - before) / pulled < STUCK
                  ? 1
                  : root;
            },
            Double.POSITIVE_INFINITY);
    climb.end(t);
    return Double.isInfinite(t) ? step * t : reached[0];
  }

  private void warn(String what, String remedy) {
    warnings.add(Doubt.PROFILE.because("the profile of the yield of " + name + " " + what, remedy));
  }
}
