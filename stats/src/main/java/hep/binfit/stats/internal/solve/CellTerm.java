package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.FrozenVariance;
import hep.binfit.stats.internal.cost.Relaxed;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.math.Differences;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A cost of a model's expectations: the chain rule between the two. */
public final class CellTerm implements Term {

  /** Rounding may leave an expectation this share of the cost's unit beyond a bound. */
  private static final double BOUND_TOLERANCE = 1e-9;

  private final Expectation expectation;
  private final Cost cost;
  private final double[] slopes;
  private final double[] weights;
  private @Nullable FrozenVariance frozen;

  /** Joins a model on cells with a cost of those cells. */
  public CellTerm(Expectation expectation, Cost cost) {
    this.expectation = expectation;
    this.cost = cost;
    slopes = new double[expectation.cells().size()];
    weights = new double[slopes.length];
  }

  private CellTerm(CellTerm sharingArrays, Cost cost) {
    expectation = sharingArrays.expectation;
    this.cost = cost;
    slopes = sharingArrays.slopes;
    weights = sharingArrays.weights;
  }

  /** Returns the model on the cells. */
  public Expectation expectation() {
    return expectation;
  }

  /** Returns the cost. */
  public Cost cost() {
    return cost;
  }

  /** Returns a cell whose content the last expectations rule out, or -1. */
  public int firstRuledOut() {
    double[] mu = expectation.values();
    for (int i = 0; i < mu.length; i++) {
      if (cost.rulesOut(i, mu[i])) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public double evaluate(double[] point) {
    return cost.total(expectation.evaluate(point));
  }

  @Override
  public void addGradient(Coordinates coordinates, double[] gradient) {
    cost.fillSlopes(expectation.values(), slopes);
    expectation.jacobian().addGradient(slopes, coordinates, gradient);
  }

  @Override
  public void addMatrix(Matrix kind, Coordinates coordinates, Symmetric matrix) {
    fillWeights(kind);
    expectation.jacobian().addProducts(weights, coordinates, matrix);
  }

  /** Its part of every cell lies between nothing and the whole. */
  @Override
  public boolean isScale(int place, double[] point) {
    double[] mu = expectation.values();
    double[] change = new double[point.length];
    change[place] = point[place];
    double[] parts = weights;
    Arrays.fill(parts, 0);
    expectation.jacobian().addChange(change, parts);
    return IntStream.range(0, mu.length)
            .allMatch(
                i ->
                    Math.abs(parts[i] - 0.5 * mu[i])
                        <= (0.5 + Differences.EFFECT) * Math.abs(mu[i]))
        && Vectors.length(parts) > 0.5 * Vectors.length(mu);
  }

  @Override
  public void anticipate(double[] change) {
    double[] mu = expectation.values();
    Arrays.fill(weights, 0);
    expectation.jacobian().addChange(change, weights);
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] += weights[i] == 0 ? 0 : cost.stepWeight(i, mu[i]) * weights[i];
    }
  }

  @Override
  public double rounding() {
    double[] mu = expectation.values();
    double sum = 0;
    for (int i = 0; i < mu.length; i++) {
      sum += Math.abs(slopes[i]) * Math.ulp(mu[i]);
    }
    return sum;
  }

  @Override
  public void addModelCurvature(
      Coordinates coordinates, double[] point, Symmetric stepMatrix, Symmetric matrix) {
    addModelCurvature(slopes, coordinates, point, stepMatrix, matrix);
  }

  /** Does so with another cost's slopes. */
  public void addModelCurvature(
      double[] slopes,
      Coordinates coordinates,
      double[] point,
      Symmetric stepMatrix,
      Symmetric matrix) {
    if (expectation.hasCurvature() || !expectation.isNumerical()) {
      expectation.addCurvature(
          point, slopes, coordinates.gradientSteps(point, stepMatrix), coordinates, matrix);
      return;
    }
    // Derivatives from differences are too noisy to take differences of.
    boolean[] still = new boolean[coordinates.size()];
    for (int s = 0; s < still.length; s++) {
      still[s] =
          coordinates.isAtLimit(coordinates.leader(s), point) || !(stepMatrix.diagonal(s) > 0);
    }
    Differences.addHessian(
        step -> expectation.weightedSum(Vectors.along(point, 1, coordinates.spread(step)), slopes),
        stepMatrix,
        still,
        matrix);
    expectation.evaluate(point);
  }

  @Override
  public boolean hasCurvature() {
    return expectation.hasCurvature();
  }

  @Override
  public @Nullable CellBound breach() {
    double[] mu = expectation.values();
    double lowest = cost.lowest();
    double highest = cost.highest();
    double furthest = BOUND_TOLERANCE * cost.unit();
    int worst = -1;
    for (int i = 0; i < mu.length; i++) {
      if (lowest - mu[i] > furthest || mu[i] - highest > furthest) {
        furthest = Math.max(lowest - mu[i], mu[i] - highest);
        worst = i;
      }
    }
    if (worst < 0) {
      return null;
    }
    boolean low = mu[worst] < lowest;
    return new CellBound(expectation, slopes, worst, low ? lowest : highest, low);
  }

  @Override
  public Term relaxed(double stiffness) {
    return new CellTerm(this, new Relaxed(cost, stiffness));
  }

  @Override
  public Term frozen() {
    if (frozen == null) {
      frozen = new FrozenVariance(cost);
    }
    frozen.freezeAt(expectation.values());
    return new CellTerm(this, frozen);
  }

  private void fillWeights(Matrix kind) {
    double[] mu = expectation.values();
    if (kind == Matrix.STEP) {
      cost.fillStepWeights(mu, weights);
    } else if (kind == Matrix.OBSERVED) {
      cost.fillCurvatures(mu, weights);
    } else {
      for (int i = 0; i < mu.length; i++) {
        weights[i] =
            kind == Matrix.FISHER ? cost.information(i, mu[i]) : cost.slopeVariance(i, mu[i]);
      }
    }
  }
}
