package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import java.util.Arrays;

/**
 * The part of the Hessian that the model's second derivatives give, weighted by the cost's slopes.
 * Where it takes differences, the steps come from the parameters' errors, not from their values.
 */
final class ModelCurvature {
  /** The step for differences of an exact Jacobian, in errors. */
  private static final double FIRST_DIFFERENCE = 2e-4;

  /** The step for second differences of values, in errors. */
  private static final double SECOND_DIFFERENCE = 0.03;

  private final Expectation model;
  private final double[] slopes;
  private final Coordinates coordinates;
  private final double[] point;
  private final double[][] stepMatrix;

  ModelCurvature(
      Expectation model,
      double[] slopes,
      Coordinates coordinates,
      double[] point,
      double[][] stepMatrix) {
    this.model = model;
    this.slopes = slopes;
    this.coordinates = coordinates;
    this.point = point;
    this.stepMatrix = stepMatrix;
  }

  void addTo(double[][] matrix) {
    if (!model.hasCurvature() && model.isNumerical()) {
      addFromValues(matrix);
      return;
    }
    double[] steps = new double[point.length];
    for (int k = 0; k < steps.length; k++) {
      int slot = coordinates.slot(k);
      if (slot != Coordinates.HELD && stepMatrix[slot][slot] > 0) {
        double step = FIRST_DIFFERENCE / Math.sqrt(stepMatrix[slot][slot]);
        steps[k] = point[k] + step > coordinates.upper(k) ? -step : step;
      }
    }
    double[][] curvature = model.curvature(slopes, steps);
    for (int k = 0; k < curvature.length; k++) {
      for (int l = 0; l < curvature.length; l++) {
        if (coordinates.slot(k) != Coordinates.HELD && coordinates.slot(l) != Coordinates.HELD) {
          matrix[coordinates.slot(k)][coordinates.slot(l)] += curvature[k][l];
        }
      }
    }
  }

  /**
   * Takes second differences along uncorrelated directions. Along the parameters' own axes,
   * rounding would swamp the weak direction of a strongly correlated pair.
   */
  private void addFromValues(double[][] matrix) {
    double[][] metric = Vectors.copy(stepMatrix);
    int size = metric.length;
    boolean[] still = new boolean[size];
    for (int s = 0; s < size; s++) {
      still[s] = coordinates.isAtLimit(coordinates.leader(s), point) || !(metric[s][s] > 0);
      for (int t = 0; t < size && still[s]; t++) {
        metric[s][t] = s == t ? 1 : 0;
        metric[t][s] = metric[s][t];
      }
    }
    Cholesky factor = Cholesky.regularized(metric);
    double center = Vectors.dot(slopes, model.values());
    double[][] steps = new double[size][];
    double[][] bends = new double[size][size];
    for (int a = 0; a < size; a++) {
      double[] unit = new double[size];
      unit[a] = still[a] ? 0 : SECOND_DIFFERENCE;
      steps[a] = factor.backward(unit);
      bends[a][a] = still[a] ? 0 : bend(steps[a], center);
      for (int b = 0; b < a; b++) {
        if (!still[a] && !still[b]) {
          bends[a][b] =
              0.5
                  * (bend(Vectors.along(steps[a], 1, steps[b]), center)
                      - bends[a][a]
                      - bends[b][b]);
          bends[b][a] = bends[a][b];
        }
      }
    }
    for (int s = 0; s < size; s++) {
      for (int t = 0; t < size; t++) {
        matrix[s][t] += Vectors.form(factor.row(s), bends, factor.row(t));
      }
    }
    model.evaluate(point);
  }

  private double bend(double[] step, double center) {
    double sum = -2 * center;
    for (int side : new int[] {-1, 1}) {
      double[] there = new double[point.length];
      Arrays.setAll(
          there,
          k ->
              point[k]
                  + (coordinates.slot(k) == Coordinates.HELD
                      ? 0
                      : side * step[coordinates.slot(k)]));
      sum += model.weightedSum(there, slopes);
    }
    return sum / (SECOND_DIFFERENCE * SECOND_DIFFERENCE);
  }
}
