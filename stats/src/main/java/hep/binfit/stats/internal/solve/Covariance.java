package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The covariance of the slots at a minimum. Slots on a limit or that the data do not determine are
 * held, and the rest is restricted to the bounds that the model rests on.
 */
public final class Covariance {
  private static final double CLEARLY = 1e3;

  /** A slot that gives this share of a dependent one is undetermined too. */
  private static final double TAKES_PART = 1e-6;

  /** A bound with less than this share of its variance left adds nothing. */
  private static final double ALREADY_HELD = 1e-9;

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
  private final double[][] matrix;
  private final double[] loneErrors;
  private boolean positive = true;

  /** Computes it. The objective's last evaluation must be at the minimum. */
  public Covariance(Objective objective, Minimum minimum, Kind kind) {
    Coordinates coordinates = objective.coordinates();
    int size = coordinates.size();
    states = new State[size];
    matrix = Vectors.zeros(size, size);
    loneErrors = new double[size];
    double[][] scale =
        minimum.stepMatrix != null ? minimum.stepMatrix : objective.matrix(Term.Matrix.STEP);
    for (int s = 0; s < size; s++) {
      loneErrors[s] = Math.sqrt(2 / scale[s][s]);
      states[s] =
          coordinates.isAtLimit(coordinates.leader(s), minimum.point)
              ? State.AT_LIMIT
              : scale[s][s] > NEGLIGIBLE ? State.FREE : State.NO_EFFECT;
    }
    List<Inequality> bounds = new ArrayList<>();
    for (CellBound bound : minimum.bounds) {
      bounds.add(new Inequality(bound.normal(coordinates), 0, bound));
    }
    int[] kept =
        determined(
            Inequality.stiffened(scale, bounds, scale),
            minimum.isOnRidge() ? 100 * NEARLY_DEPENDENT : DEPENDENT);
    double[][] curvature =
        kind == Kind.FISHER || kind == Kind.FISHER_SANDWICH
            ? objective.matrix(Term.Matrix.FISHER)
            : hessian(objective, minimum, scale);
    Cholesky factor = Cholesky.of(part(Inequality.stiffened(curvature, bounds, scale), kept));
    if (factor == null) {
      positive = false;
      return;
    }
    double[][] inverse = restricted(factor.inverse(), bounds, kept, size);
    boolean sandwich = kind == Kind.SANDWICH || kind == Kind.FISHER_SANDWICH;
    double[][] filling =
        sandwich ? part(objective.matrix(Term.Matrix.SCORE_VARIANCE), kept) : inverse;
    for (int a = 0; a < kept.length; a++) {
      double[] filled = sandwich ? Vectors.times(filling, inverse[a]) : inverse[a];
      for (int b = 0; b <= a; b++) {
        double element = sandwich ? Vectors.dot(filled, inverse[b]) : 2 * inverse[a][b];
        matrix[kept[a]][kept[b]] = element;
        matrix[kept[b]][kept[a]] = element;
        positive &= Double.isFinite(element);
      }
    }
  }

  /** Tells whether the Hessian was positive definite. If not, the matrix means nothing. */
  public boolean isPositive() {
    return positive;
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
    return Vectors.times(matrix, gradient);
  }

  /** Returns the variance of such a quantity. */
  public double variance(double[] gradient) {
    return Vectors.form(gradient, matrix, gradient);
  }

  private static double[][] hessian(Objective objective, Minimum minimum, double[][] scale) {
    if (minimum.hessian != null) {
      return minimum.hessian;
    }
    return objective.hessian(
        scale,
        Solver.scoringStep(objective, minimum.point, minimum.bounds),
        minimum.point,
        minimum.bounds);
  }

  /** Returns independent free slots, and marks all that take part in a dependence. */
  private int[] determined(double[][] information, double least) {
    int[] kept = new int[states.length];
    int count = 0;
    // Usually the matrix stays positive with a lowered diagonal, so that no slot can be dependent.
    boolean clear = Cholesky.of(information, -CLEARLY * DEPENDENT) != null;
    for (int s = 0; s < states.length; s++) {
      if (states[s] != State.FREE) {
        continue;
      }
      if (clear) {
        kept[count++] = s;
        continue;
      }
      int[] earlier = Arrays.copyOf(kept, count);
      double[] overlaps = Vectors.at(information[s], earlier);
      double[] shares = Cholesky.regularized(part(information, earlier)).solve(overlaps);
      if (information[s][s] - Vectors.dot(shares, overlaps) > least * information[s][s]) {
        kept[count++] = s;
        continue;
      }
      states[s] = State.UNDETERMINED;
      for (int a = 0; a < count; a++) {
        if (shares[a] * shares[a] * information[kept[a]][kept[a]]
            > TAKES_PART * information[s][s]) {
          states[kept[a]] = State.UNDETERMINED;
        }
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Conditions an inverse Hessian on each bound in turn. */
  private static double[][] restricted(
      double[][] free, List<Inequality> bounds, int[] kept, int slots) {
    double[][] inverse = bounds.isEmpty() ? free : Vectors.copy(free);
    for (Inequality bound : bounds) {
      double[] normal = Vectors.at(bound.normal(slots), kept);
      double[] response = new double[kept.length];
      Arrays.setAll(response, a -> Vectors.dot(inverse[a], normal));
      double variance = Vectors.dot(response, normal);
      for (int a = 0;
          a < kept.length && variance > ALREADY_HELD * Vectors.form(normal, free, normal);
          a++) {
        inverse[a] = Vectors.along(inverse[a], -response[a] / variance, response);
      }
    }
    return inverse;
  }

  private static double[][] part(double[][] whole, int[] kept) {
    double[][] part = new double[kept.length][];
    for (int a = 0; a < kept.length; a++) {
      part[a] = Vectors.at(whole[kept[a]], kept);
    }
    return part;
  }
}
