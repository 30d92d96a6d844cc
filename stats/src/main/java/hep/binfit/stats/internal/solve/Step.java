package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The step d that minimises g . d + d' H d / 2 within some inequalities, by the dual active-set
 * method of Goldfarb and Idnani (1983). With limits at 0 on a linear model this is non-negative
 * least squares.
 */
final class Step {
  /** In units of the errors. */
  private static final double TOLERANCE = 1e-12;

  /** The change of each slot. */
  final double[] change;

  /** How far the quadratic falls: the estimated distance to the minimum. */
  final double gain;

  /** The inequalities that the step ends on. */
  final List<Inequality> active;

  private Step(double[] change, double gain, List<Inequality> active) {
    this.change = change;
    this.gain = gain;
    this.active = active;
  }

  static Step of(double[] gradient, Cholesky matrix, List<Inequality> inequalities) {
    // In the coordinates u = L' d the quadratic is |u - target|^2 / 2, less a constant.
    double[] target = matrix.forward(gradient);
    for (int s = 0; s < target.length; s++) {
      target[s] = -target[s];
    }
    double[] free = matrix.backward(target);
    boolean within = true;
    for (Inequality inequality : inequalities) {
      within &= Vectors.dot(inequality.normal, free) >= inequality.least;
    }
    if (within) {
      return new Step(free, 0.5 * Vectors.dot(target, target), Collections.emptyList());
    }
    Projection projection = new Projection(target, matrix, inequalities);
    double[] u = projection.nearest();
    List<Inequality> active = new ArrayList<>();
    double[] change = matrix.backward(u);
    for (int index : projection.active) {
      active.add(inequalities.get(index));
      CellBound bound = inequalities.get(index).bound;
      if (bound != null) {
        bound.press(projection.multipliers[index] / projection.lengths[index]);
      }
      meetExactly(inequalities.get(index), change);
    }
    return new Step(change, Vectors.dot(target, u) - 0.5 * Vectors.dot(u, u), active);
  }

  /** Rounding must not leave a parameter just inside the limit that it rests on. */
  private static void meetExactly(Inequality inequality, double[] change) {
    for (int s = 0; s < change.length && inequality.bound == null; s++) {
      change[s] = inequality.normal[s] == 0 ? change[s] : inequality.least / inequality.normal[s];
    }
  }

  /** Finds the point nearest to a target within half-spaces. */
  private static final class Projection {
    private final double[][] normals;
    private final double[] leasts;
    private final double[] lengths;
    private final double[] multipliers;
    private final boolean[] settled;
    private final List<Integer> active = new ArrayList<>();
    private double[] u;

    Projection(double[] target, Cholesky matrix, List<Inequality> inequalities) {
      u = target;
      normals = new double[inequalities.size()][];
      leasts = new double[inequalities.size()];
      lengths = new double[inequalities.size()];
      multipliers = new double[inequalities.size()];
      settled = new boolean[inequalities.size()];
      for (int c = 0; c < normals.length; c++) {
        double[] normal = matrix.forward(inequalities.get(c).normal);
        double length = Math.sqrt(Vectors.dot(normal, normal));
        lengths[c] = length;
        settled[c] = !(length > 0);
        normals[c] = Vectors.along(new double[normal.length], 1 / length, normal);
        leasts[c] = inequalities.get(c).least / length;
      }
    }

    double[] nearest() {
      for (int round = 0; round < 10 * normals.length; round++) {
        int worst = -1;
        double furthest = TOLERANCE;
        for (int c = 0; c < normals.length; c++) {
          if (!settled[c] && violation(c) > furthest) {
            furthest = violation(c);
            worst = c;
          }
        }
        if (worst < 0) {
          break;
        }
        satisfy(worst);
      }
      return u;
    }

    private double violation(int c) {
      return leasts[c] - Vectors.dot(normals[c], u);
    }

    /**
     * Moves onto an inequality along the active ones, releasing those whose multipliers reach 0.
     */
    private void satisfy(int inequality) {
      settled[inequality] = true;
      while (true) {
        double[] shares = sharesOfActive(normals[inequality]);
        double[] direction = normals[inequality];
        int released = -1;
        double partial = Double.POSITIVE_INFINITY;
        for (int a = 0; a < shares.length; a++) {
          direction = Vectors.along(direction, -shares[a], normals[active.get(a)]);
          if (shares[a] > TOLERANCE && multipliers[active.get(a)] / shares[a] < partial) {
            partial = multipliers[active.get(a)] / shares[a];
            released = a;
          }
        }
        double room = Vectors.dot(direction, direction);
        double full =
            room > Cholesky.SINGULAR ? violation(inequality) / room : Double.POSITIVE_INFINITY;
        double length = Math.min(full, partial);
        if (!Double.isFinite(length)) {
          return;
        }
        u = Vectors.along(u, length, direction);
        multipliers[inequality] += length;
        for (int a = 0; a < shares.length; a++) {
          multipliers[active.get(a)] -= length * shares[a];
        }
        if (full <= partial) {
          active.add(inequality);
          return;
        }
        settled[active.remove(released)] = false;
      }
    }

    private double[] sharesOfActive(double[] normal) {
      double[][] gram = new double[active.size()][active.size()];
      double[] overlaps = new double[gram.length];
      for (int a = 0; a < gram.length; a++) {
        overlaps[a] = Vectors.dot(normals[active.get(a)], normal);
        for (int b = 0; b <= a; b++) {
          gram[a][b] = Vectors.dot(normals[active.get(a)], normals[active.get(b)]);
        }
      }
      return Cholesky.regularized(gram).solve(overlaps);
    }
  }
}
