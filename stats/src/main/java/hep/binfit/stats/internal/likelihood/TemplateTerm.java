package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.internal.cost.TemplateCost;
import hep.binfit.stats.internal.curve.Jacobian;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.DataTerm;
import hep.binfit.stats.internal.solve.Term;
import java.util.Arrays;

/**
 * Counts against a model whose templates have statistical errors. A bin's cost is a function of its
 * nominal expectation mu and of the scales s, for its exact part is m = mu - sum of s W.
 */
final class TemplateTerm implements DataTerm {
  /** An exact part below this share of the expectation is rounding. */
  private static final double ROUNDING = 1e-13;

  private final CellTerm nominal;
  private final SimulatedTemplates templates;
  private final TemplateCost cost;
  private final double[] scales;
  private final double[] p;
  private final double[] slopes;
  private final double[] byScale;
  private final double[] weights;

  TemplateTerm(CellTerm nominal, SimulatedTemplates templates) {
    this.nominal = nominal;
    this.templates = templates;
    cost = templates.cost();
    scales = new double[templates.places.length];
    p = new double[scales.length];
    byScale = new double[scales.length];
    slopes = new double[templates.sums.length];
    weights = new double[slopes.length];
  }

  @Override
  public double evaluate(double[] point) {
    nominal.expectation().evaluate(point);
    Arrays.setAll(scales, k -> point[templates.places[k]]);
    Arrays.fill(byScale, 0);
    double sum = 0;
    for (int i = 0; i < slopes.length; i++) {
      sum += ofBin(i);
      slopes[i] = cost.gradient[0];
      for (int k = 0; k < p.length; k++) {
        byScale[k] +=
            cost.gradient[1 + k] * templates.weights[i][k] - slopes[i] * templates.sums[i][k];
      }
    }
    return sum;
  }

  @Override
  public void addGradient(Coordinates coordinates, double[] gradient) {
    nominal.expectation().jacobian().addGradient(slopes, coordinates, gradient);
    for (int k = 0; k < p.length; k++) {
      int slot = coordinates.slot(templates.places[k]);
      if (slot != Coordinates.HELD) {
        gradient[slot] += byScale[k];
      }
    }
  }

  /** Expected matrices are those of least squares with the variance mu + V. */
  @Override
  public void addMatrix(Matrix kind, Coordinates coordinates, Symmetric matrix) {
    if (kind == Matrix.OBSERVED) {
      addObserved(coordinates, matrix);
      return;
    }
    double[] mu = nominal.expectation().values();
    for (int i = 0; i < weights.length; i++) {
      double variance = Math.abs(mu[i]);
      for (int k = 0; k < p.length; k++) {
        variance += Math.pow(scales[k] * templates.weights[i][k], 2) * templates.events[i][k];
      }
      weights[i] = (kind == Matrix.SCORE_VARIANCE ? 2 : 1) * nominal.cost().stepWeight(i, variance);
    }
    nominal.expectation().jacobian().addProducts(weights, coordinates, matrix);
  }

  @Override
  public void addModelCurvature(
      Coordinates coordinates, double[] point, Symmetric stepMatrix, Symmetric matrix) {
    nominal.addModelCurvature(slopes, coordinates, point, stepMatrix, matrix);
  }

  @Override
  public boolean hasCurvature() {
    return nominal.hasCurvature();
  }

  @Override
  public Term relaxed(double stiffness) {
    return nominal.relaxed(stiffness);
  }

  @Override
  public double[] pulls() {
    return Vectors.of(
        slopes.length, i -> Math.copySign(Math.sqrt(Math.max(0, ofBin(i))), -slopes[i]));
  }

  /**
   * Returns by cell the templates' true events at the last evaluation, and after them the expected
   * counts.
   */
  double[][] fitted() {
    double[][] fitted = new double[slopes.length][];
    for (int i = 0; i < fitted.length; i++) {
      ofBin(i);
      fitted[i] = Arrays.copyOf(cost.trueEvents, p.length + 1);
      fitted[i][p.length] = Math.max(0, exactPart(i) + Vectors.dot(p, cost.trueEvents));
    }
    return fitted;
  }

  private void addObserved(Coordinates coordinates, Symmetric matrix) {
    int[] slots = Arrays.stream(templates.places).map(coordinates::slot).toArray();
    double[][] mixed = Vectors.zeros(p.length, slopes.length);
    for (int i = 0; i < slopes.length; i++) {
      ofBin(i);
      double[] u = templates.weights[i];
      double[] w = templates.sums[i];
      weights[i] = cost.hessian(0, 0);
      for (int k = 0; k < p.length; k++) {
        mixed[k][i] = cost.hessian(0, 1 + k) * u[k] - weights[i] * w[k];
        boolean present = w[k] != 0 || cost.trueEvents[k] != 0;
        for (int l = 0; l < p.length && present && slots[k] != Coordinates.HELD; l++) {
          if (slots[l] != Coordinates.HELD && slots[l] <= slots[k]) {
            matrix.add(
                slots[k],
                slots[l],
                (cost.hessian(1 + k, 1 + l) * u[k] - cost.hessian(0, 1 + l) * w[k]) * u[l]
                    - mixed[k][i] * w[l]);
          }
        }
      }
    }
    Jacobian jacobian = nominal.expectation().jacobian();
    jacobian.addProducts(weights, coordinates, matrix);
    for (int k = 0; k < p.length; k++) {
      if (slots[k] != Coordinates.HELD) {
        matrix.addToRowAndColumn(
            slots[k], jacobian.addGradient(mixed[k], coordinates, new double[matrix.size()]));
      }
    }
  }

  private double ofBin(int i) {
    for (int k = 0; k < p.length; k++) {
      p[k] = scales[k] * templates.weights[i][k];
    }
    return cost.evaluate(nominal.cost().observed(i), exactPart(i), templates.events[i], p);
  }

  private double exactPart(int i) {
    double mu = nominal.expectation().values()[i];
    double m = mu - Vectors.dot(scales, templates.sums[i]);
    return Math.abs(m) <= ROUNDING * Math.abs(mu) ? 0 : m;
  }
}
