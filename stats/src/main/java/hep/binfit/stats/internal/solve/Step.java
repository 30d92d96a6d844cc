package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Symmetric;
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
      within &= inequality.shortfall(free) <= 0;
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
      inequalities.get(index).meetExactly(change);
    }
    return new Step(change, Vectors.dot(target, u) - 0.5 * Vectors.dot(u, u), active);
  }

  /** Finds the point nearest to a target within half-spaces. */
  private static final class Projection {
    private final Cholesky matrix;
    private final List<Inequality> inequalities;

    /** The unit normals in the coordinates u, each made when it is first violated. */
    private final double[][] normals;

    private final double[] lengths;
    private final double[] multipliers;
    private final boolean[] settled;
    private final List<Integer> active = new ArrayList<>();
    private final double[] u;

    /** The lower triangle of the active normals' scalar products, and its factor. */
    private final List<double[]> gram = new ArrayList<>();

    private Cholesky factor = Cholesky.regularized(new Symmetric(0));

    Projection(double[] target, Cholesky matrix, List<Inequality> inequalities) {
      u = target.clone();
      this.matrix = matrix;
      this.inequalities = inequalities;
      normals = new double[inequalities.size()][];

      lengths = new double[inequalities.size()];
      multipliers = new double[inequalities.size()];
      settled = new boolean[inequalities.size()];
    }

    double[] nearest() {
      for (int round = 0; round < 10 * normals.length; round++) {
        int worst = -1;
        double furthest = TOLERANCE;
        double[] step = matrix.backward(u);
        for (int c = 0; c < normals.length; c++) {
          double shortfall = settled[c] ? 0 : inequalities.get(c).shortfall(step);
          if (shortfall > 0 && normals[c] == null) {
            transform(c);
          }
          if (shortfall > 0 && !settled[c] && shortfall / lengths[c] > furthest) {
            furthest = shortfall / lengths[c];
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

    private void transform(int c) {
      double[] normal = matrix.forward(inequalities.get(c).normal(u.length));
      lengths[c] = Vectors.length(normal);
      settled[c] = !(lengths[c] > 0);
      normals[c] = Vectors.along(new double[normal.length], 1 / lengths[c], normal);
    }

    private double violation(int c) {
      return inequalities.get(c).least / lengths[c] - Vectors.dot(normals[c], u);
    }

    /**
     * Moves onto an inequality along the active ones, releasing those whose multipliers reach 0.
     */
    private void satisfy(int inequality) {
      settled[inequality] = true;
      int from = Vectors.leadingZeros(normals[inequality], u.length);
      int to = Vectors.endOfValues(normals[inequality], from);
      while (true) {
        double[] overlaps = Vectors.filled(active.size() + 1, 1);
        for (int a = 0; a < active.size(); a++) {
          overlaps[a] =
              Vectors.dot(normals[active.get(a)], from, normals[inequality], from, to - from);
        }
        double[] shares = factor.solve(overlaps);
        double[] direction = normals[inequality].clone();
        int released = -1;
        double partial = Double.POSITIVE_INFINITY;
        for (int a = 0; a < shares.length; a++) {
          if (shares[a] != 0) {
            Vectors.addTo(direction, -shares[a], normals[active.get(a)]);
          }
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
        Vectors.addTo(u, length, direction);
        multipliers[inequality] += length;
        for (int a = 0; a < shares.length; a++) {
          multipliers[active.get(a)] -= length * shares[a];
        }
        if (full <= partial) {
          active.add(inequality);
          gram.add(overlaps);
          factor = factor.extended(overlaps, room);
          return;
        }
        release(released);
      }
    }

    private void release(int a) {
      settled[active.remove(a)] = false;
      gram.remove(a);
      gram.subList(a, gram.size())
          .forEach(row -> System.arraycopy(row, a + 1, row, a, row.length - a - 1));
      factor = Cholesky.regularized(Symmetric.of(gram.toArray(new double[0][])));
    }
  }
}
