package hep.binfit.stats.internal.curve;

import hep.binfit.stats.internal.math.Differences;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A curve set on cells: it fills all their expectations and derivatives in one call. It reuses its
 * arrays, so it serves one thread, and what it returns holds until the next evaluation.
 */
public abstract class Expectation {
  private final Cells cells;

  /** Where the values start among the cells of a sum that this is a term of. */
  final int first;

  final List<Expectation> parts;

  Expectation(Cells cells, int first, List<Expectation> parts) {
    this.cells = cells;
    this.first = first;
    this.parts = parts;
  }

  public final Cells cells() {
    return cells;
  }

  /** Fills and returns the expectations. */
  public abstract double[] evaluate(double[] point);

  /** Returns the last expectations. */
  public abstract double[] values();

  /** Returns their derivatives. */
  public abstract Jacobian jacobian();

  /** Returns the weighted sum of the expectations at another point. Evaluate again afterwards. */
  public double weightedSum(double[] point, double[] weights) {
    return Vectors.dot(evaluate(point), within(weights));
  }

  /**
   * Returns the last weighted sum of one of a model's components, and adds its derivatives by the
   * slots to a gradient.
   */
  public double componentSum(
      int component, double[] weights, Coordinates slots, double[] gradient) {
    jacobian().addGradient(weights, slots, gradient);
    return Vectors.dot(values(), within(weights));
  }

  /**
   * Adds the cells' second derivatives at the last point, weighted and summed, to a matrix over the
   * slots.
   *
   * @param steps for each parameter a small step, in case differences are needed
   */
  public void addCurvature(
      double[] point,
      double[] weights,
      IntToDoubleFunction steps,
      Coordinates slots,
      Symmetric matrix) {
    int[] places = Arrays.stream(jacobian().places).distinct().toArray();
    double[] moved = point.clone();
    UnaryOperator<double[]> gradient =
        own -> {
          for (int k = 0; k < own.length; k++) {
            moved[places[k]] = own[k];
          }
          evaluate(moved);
          return jacobian().gradient(weights, places);
        };
    double[] ownSteps = Arrays.stream(places).mapToDouble(steps).toArray();
    addBlock(
        places, Differences.hessian(gradient, Vectors.at(point, places), ownSteps), slots, matrix);
    evaluate(point);
  }

  /** Tells whether second derivatives come without further evaluations. */
  public boolean hasCurvature() {
    for (Expectation part : parts) {
      if (!part.hasCurvature()) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether some first derivatives come from differences. */
  public boolean isNumerical() {
    return parts.stream().anyMatch(Expectation::isNumerical);
  }

  /** Tells whether the last integrals reached their precision. */
  public boolean isAccurate() {
    for (Expectation part : parts) {
      if (!part.isAccurate()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Lets functions that are costly to call be integrated from fewer points. Confirm that at the
   * result.
   */
  public void allowShortcuts(boolean allowed) {
    for (Expectation part : parts) {
      part.allowShortcuts(allowed);
    }
  }

  /** Checks the shortcuts at the last point. If one fails, gives it up and returns false. */
  public boolean confirmShortcuts() {
    boolean confirmed = true;
    for (Expectation part : parts) {
      confirmed &= part.confirmShortcuts();
    }
    return confirmed;
  }

  /** Returns the weights of these cells, out of those of all. */
  final double[] within(double[] weights) {
    return weights.length == cells.size()
        ? weights
        : Arrays.copyOfRange(weights, first, first + cells.size());
  }

  static void addBlock(int[] places, double[][] block, Coordinates slots, Symmetric matrix) {
    for (int k = 0; k < places.length; k++) {
      int s = slots.slot(places[k]);
      for (int l = 0; l < places.length && s != Coordinates.HELD; l++) {
        int t = slots.slot(places[l]);
        if (t != Coordinates.HELD && t <= s) {
          matrix.add(s, t, block[k][l]);
        }
      }
    }
  }
}
