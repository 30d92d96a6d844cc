package hep.binfit.stats.internal.infer;

import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.solve.Precision;
import hep.binfit.stats.internal.solve.Solver;
import hep.binfit.stats.internal.solve.Term;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The test statistics of a signal strength mu on one set of data, observed or drawn (Cowan,
 * Cranmer, Gross and Vitells, 2011). Each fit starts from the nearest one before it. It serves one
 * thread.
 */
public final class LikelihoodRatio {
  /** A fit at fixed mu that ends this far below the free one has found a deeper minimum. */
  private static final double DEEPER = 1e-5;

  private final Objective free;
  private final Objective held;
  private final int place;
  private final boolean[] moving;
  private final TreeMap<Double, Minimum> fits = new TreeMap<>();
  private double[] best;
  private double minimum;
  private boolean bestConverged = true;

  /**
   * Takes an objective in which mu is limited at 0, and a point that is its minimum or else a
   * start.
   */
  public LikelihoodRatio(Objective objective, int place, double[] point, boolean isMinimum) {
    free = objective;
    this.place = place;
    Coordinates coordinates = objective.coordinates();
    moving = new boolean[point.length];
    for (int k = 0; k < moving.length; k++) {
      moving[k] = coordinates.slot(k) == coordinates.slot(place);
    }
    held = objective.holding(moving);
    best = point;
    if (isMinimum) {
      minimum = objective.evaluate(point);
    } else {
      refit(point);
    }
  }

  /** Returns the best mu, which is not negative. */
  public double best() {
    return best[place];
  }

  /**
   * Returns q-tilde: the rise of the statistic at a mu, or 0 if the best one is higher. It is NaN
   * if a fit failed.
   */
  public double q(double mu) {
    double rise = best() > mu ? 0 : rise(mu);
    return !bestConverged ? Double.NaN : best() > mu ? 0 : rise;
  }

  /** Returns the rise of the statistic at mu = 0, or NaN. */
  public double q0() {
    double rise = rise(0);
    return bestConverged ? rise : Double.NaN;
  }

  /** Returns the best parameters at a mu. */
  public double[] pointAt(double mu) {
    return at(mu).point;
  }

  /** Returns the error of mu that the model expects at the best point. */
  public double expectedError() {
    free.evaluate(best);
    double[] unit = new double[free.coordinates().size()];
    int slot = free.coordinates().slot(place);
    unit[slot] = 1;
    return Math.sqrt(2 * Cholesky.regularized(free.matrix(Term.Matrix.STEP)).solve(unit)[slot]);
  }

  /** Returns the free parameters that have an effect only with a signal. */
  public int[] shapeOfSignal(double mu) {
    double[] none = pointAt(0);
    held.evaluate(none);
    Symmetric without = held.matrix(Term.Matrix.STEP);
    held.evaluate(with(none, mu));
    Symmetric withSignal = held.matrix(Term.Matrix.STEP);
    return IntStream.range(0, without.size())
        .filter(s -> without.diagonal(s) == 0 && withSignal.diagonal(s) > 0)
        .map(held.coordinates()::leader)
        .toArray();
  }

  /** Returns a point with another mu. */
  public double[] with(double[] point, double mu) {
    return Vectors.of(point.length, k -> moving[k] ? mu : point[k]);
  }

  /** Where the model is impossible the rise is infinite. */
  private double rise(double mu) {
    Minimum fit = at(mu);
    return fit.converged || fit.isOnRidge() || Double.isInfinite(fit.value)
        ? Math.max(0, fit.value - minimum)
        : Double.NaN;
  }

  private Minimum at(double mu) {
    Minimum known = fits.get(mu);
    if (known != null) {
      return known;
    }
    double[] start = best;
    for (Map.Entry<Double, Minimum> near :
        Arrays.asList(fits.floorEntry(mu), fits.ceilingEntry(mu))) {
      start =
          near != null
                  && near.getValue().converged
                  && Math.abs(near.getKey() - mu) < Math.abs(start[place] - mu)
              ? near.getValue().point
              : start;
    }
    Minimum fit = Solver.minimize(held, with(start, mu), Precision.RATIO);
    if (!fit.converged && start != best) {
      Minimum again = Solver.minimize(held, with(best, mu), Precision.RATIO);
      fit = again.value < fit.value ? again : fit;
    }
    fits.put(mu, fit);
    if (fit.value < minimum - DEEPER && mu <= free.coordinates().upper(place)) {
      refit(fit.point);
    }
    return fit;
  }

  private void refit(double[] start) {
    Minimum fit = Solver.minimize(free, start, Precision.RATIO);
    best = fit.point;
    minimum = fit.value;
    bestConverged = fit.converged || fit.isOnRidge();
  }
}
