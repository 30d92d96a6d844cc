package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Subspace;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The covariance of the slots at a minimum. Slots on a limit or that the data do not determine are
 * held, and the rest is restricted to the bounds that the model rests on. It keeps the Hessian's
 * factor, which stays sparse where the inverse would not.
 */
public final class Covariance {
  private static final double CLEARLY = 1e3;

  /** A slot that gives this share of a dependent one is undetermined too. */
  private static final double TAKES_PART = 1e-6;

  /** A bound with less than this share of its error left adds nothing. */
  private static final double ALREADY_HELD = 3e-5;

  /** Where the covariance comes from. H is the observed Hessian, F the expected one. */
  public enum Kind {
    /** 2 H^-1. */
    HESSIAN,
    /** 2 F^-1. */
    FISHER,
    /** H^-1 B H^-1, with B the variance of the gradient. */
    SANDWICH,
    /** F^-1 B F^-1. */
    FISHER_SANDWICH
  }

  /** What became of a slot. */
  public enum State {
    FREE,
    AT_LIMIT,
    NO_EFFECT,
    /** Other slots can undo any change of it. */
    UNDETERMINED
  }

  /** On a ridge, the share of its information that a slot keeps for itself is below this. */
  static final double NEARLY_DEPENDENT = 1e-8;

  private static final double DEPENDENT = 1e-12;
  static final double NEGLIGIBLE = 1e-200;

  private final State[] states;
  private final boolean[] held;
  private final double[] loneErrors;

  /** L, with L L' = H or F; null if that is not positive definite. */
  private final @Nullable Cholesky factor;

  /** The bounds' normals, multiplied by L^-1. */
  private final Subspace normals = new Subspace();

  /** B, for a sandwich. */
  private final @Nullable Symmetric filling;

  /** Computes it. The objective's last evaluation must be at the minimum. */
  public Covariance(Objective objective, Minimum minimum, Kind kind) {
    Coordinates coordinates = objective.coordinates();
    int size = coordinates.size();
    states = new State[size];
    held = new boolean[size];
    loneErrors = new double[size];
    Symmetric scale =
        minimum.stepMatrix != null ? minimum.stepMatrix : objective.matrix(Term.Matrix.STEP);
    for (int s = 0; s < size; s++) {
      loneErrors[s] = Math.sqrt(2 / scale.diagonal(s));
      states[s] =
          coordinates.isAtLimit(coordinates.leader(s), minimum.point)
              ? State.AT_LIMIT
              : scale.diagonal(s) > NEGLIGIBLE ? State.FREE : State.NO_EFFECT;
      held[s] = states[s] != State.FREE;
    }
    List<Inequality> bounds = new ArrayList<>();
    for (CellBound bound : minimum.bounds) {
      bounds.add(new Inequality(bound.normal(coordinates), 0, bound));
    }
    holdDependent(
        Inequality.stiffened(scale, bounds, scale),
        minimum.isOnRidge() ? 100 * NEARLY_DEPENDENT : DEPENDENT);
    Symmetric curvature =
        kind == Kind.FISHER || kind == Kind.FISHER_SANDWICH
            ? objective.matrix(Term.Matrix.FISHER)
            : hessian(objective, minimum, scale);
    filling =
        kind == Kind.SANDWICH || kind == Kind.FISHER_SANDWICH
            ? objective.matrix(Term.Matrix.SCORE_VARIANCE).without(held)
            : null;
    boolean finite =
        filling == null || Double.isFinite(Vectors.sum(Vectors.of(size, filling::diagonal)));
    factor =
        finite ? Cholesky.of(Inequality.stiffened(curvature, bounds, scale).without(held)) : null;
    for (int b = 0; b < bounds.size() && factor != null; b++) {
      normals.extend(whitened(bounds.get(b).normal(size)), ALREADY_HELD);
    }
  }

  /** Tells whether the Hessian was positive definite. If not, all covariances are 0. */
  public boolean isPositive() {
    return factor != null;
  }

  /** Returns what became of a slot. */
  public State state(int slot) {
    return states[slot];
  }

  /**
   * Returns the scale of a quantity's error, whatever limits and bounds hold it: the sum of what
   * each slot would give it if all others were known.
   */
  public double loneError(double[] gradient) {
    double sum = 0;
    for (int slot = 0; slot < gradient.length; slot++) {
      sum += gradient[slot] == 0 ? 0 : Math.abs(gradient[slot]) * loneErrors[slot];
    }
    return sum;
  }

  /** Returns each slot's covariance with a quantity that has these derivatives by the slots. */
  public double[] with(double[] gradient) {
    double[] response = solve(gradient);
    return filling == null ? Vectors.along(response, 1, response) : solve(filling.times(response));
  }

  /** Returns the variance of such a quantity. */
  public double variance(double[] gradient) {
    if (filling == null) {
      double[] whitened = whitened(gradient);
      return 2 * Vectors.dot(whitened, whitened);
    }
    double[] response = solve(gradient);
    return Vectors.dot(response, filling.times(response));
  }

  /** Returns H^-1 g along the bounds, with 0 for the held slots. */
  private double[] solve(double[] gradient) {
    return factor == null ? new double[held.length] : factor.backward(whitened(gradient));
  }

  /** Returns L^-1 g likewise. A held slot's row of L is the identity's, so it affects no other. */
  private double[] whitened(double[] gradient) {
    double[] whitened = factor == null ? new double[held.length] : factor.forward(gradient);
    for (int s = 0; s < held.length; s++) {
      whitened[s] = held[s] ? 0 : whitened[s];
    }
    return normals.residual(whitened);
  }

  private static Symmetric hessian(Objective objective, Minimum minimum, Symmetric scale) {
    if (minimum.hessian != null) {
      return minimum.hessian;
    }
    return objective.hessian(
        scale,
        Solver.scoringStep(objective, minimum.point, minimum.bounds),
        minimum.point,
        minimum.bounds);
  }

  /** Holds each free slot that earlier ones can stand in for, and marks all that take part. */
  private void holdDependent(Symmetric information, double least) {
    // Usually the matrix stays positive with a lowered diagonal, so that no slot can be dependent.
    if (Cholesky.of(information, -CLEARLY * DEPENDENT) != null) {
      return;
    }
    Cholesky earlier = Cholesky.regularized(new Symmetric(0));
    for (int s = 0; s < held.length; s++) {
      double[] overlaps = new double[s + 1];
      for (int t = 0; t < s && !held[s]; t++) {
        overlaps[t] = held[t] ? 0 : information.get(s, t);
      }
      double[] shares = earlier.solve(overlaps);
      double own = information.diagonal(s) - Vectors.dot(shares, overlaps);
      if (!held[s] && !(own > least * information.diagonal(s))) {
        held[s] = true;
        states[s] = State.UNDETERMINED;
        for (int t = 0; t < s; t++) {
          if (shares[t] * shares[t] * information.diagonal(t)
              > TAKES_PART * information.diagonal(s)) {
            states[t] = State.UNDETERMINED;
          }
        }
      }
      earlier = held[s] ? earlier.extended(new double[s + 1], 1) : earlier.extended(overlaps, own);
    }
  }
}
