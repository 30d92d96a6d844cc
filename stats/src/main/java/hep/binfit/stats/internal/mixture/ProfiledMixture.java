package hep.binfit.stats.internal.mixture;

import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Differences;
import hep.binfit.stats.internal.math.Simplex;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.solve.Minimum;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.solve.Precision;
import hep.binfit.stats.internal.solve.Solver;
import hep.binfit.stats.internal.solve.Term;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Function;

/**
 * -2 ln L of the mixture as a function of the nuisance parameters, with eta at its best for each of
 * their values. The solver so never sees eta or its bounds. It serves one thread.
 */
public final class ProfiledMixture implements Term {
  private static final double ETA_TOLERANCE = 1e-8;
  private static final double MOST_EXPLAINED = 0.9999;
  private static final double LEAST_SHIFT = 1e-3;

  /** In errors. The gradient is only as exact as eta, so the step is wider than a fit takes. */
  private static final double DIFFERENCE_STEP = 1e-3;

  public final Mixture mixture;
  private final Observations data;
  private final Coordinates coordinates;
  private final Objective objective;
  private final boolean moving;
  private final double[][] rows;
  private final double[] inverses;
  private final double[] weighted;
  private boolean mixed;
  private double[] alternative = new double[0];
  private double[] first = alternative;
  private double[] second = alternative;
  private double eta;

  public ProfiledMixture(MixtureParameters models, Coordinates coordinates, Observations data) {
    this.data = data;
    this.coordinates = coordinates;
    mixture = new Mixture(models, data);
    objective = new Objective(Collections.singletonList(this), coordinates);
    moving = models.movesAlternative();
    rows = new double[coordinates.size()][data.counts.length];
    inverses = new double[data.counts.length];
    weighted = new double[data.counts.length];
  }

  /** Returns the maximum at eta = 0 that a start leads to. */
  public Optimum fitNull(double[] start) {
    mixed = false;
    eta = 0;
    return fit(start);
  }

  /** Returns the maximum that a start leads to, given the alternative's values at that start. */
  public Optimum fitMixture(double[] start, double startEta, double[] alternativeValues) {
    mixed = true;
    eta = startEta;
    alternative = alternativeValues;
    return fit(start);
  }

  private Optimum fit(double[] start) {
    if (coordinates.size() == 0) {
      double value = objective.evaluate(start);
      return new Optimum(start, eta, value, Double.isFinite(value));
    }
    Minimum minimum = Solver.minimize(objective, start, Precision.VALUE);
    Optimum found = new Optimum(minimum.point, eta, minimum.value, minimum.converged);
    return !found.converged && Double.isFinite(found.deviance) && mixture.hasKinks()
        ? overKinks(found)
        : found;
  }

  /** The solver stalls where a model just reaches 0 in an empty bin. A simplex gets along there. */
  private Optimum overKinks(Optimum stalled) {
    gradientAt(stalled.point);
    Symmetric information = objective.matrix(Matrix.STEP);
    Function<double[], double[]> toPoint =
        errors -> {
          double[] point = stalled.point.clone();
          for (int s = 0; s < errors.length; s++) {
            point[coordinates.leader(s)] +=
                information.diagonal(s) > 0 ? errors[s] / Math.sqrt(information.diagonal(s)) : 0;
          }
          return coordinates.confined(point);
        };
    return new Simplex(
            errors -> objective.evaluate(toPoint.apply(errors)) - stalled.deviance,
            information.size())
        .minimum(Collections.singletonList(new double[information.size()]))
        .map(toPoint)
        .map(
            point -> {
              double deviance = objective.evaluate(point);
              return new Optimum(point, eta, deviance, true);
            })
        .orElse(stalled);
  }

  @Override
  public double evaluate(double[] point) {
    first = mixture.start(point);
    second = first;
    if (mixed) {
      alternative = moving ? mixture.alternative().evaluate(point) : alternative;
      second = mixture.end(alternative);
      eta = data.bestEta(first, second, eta, ETA_TOLERANCE);
    }
    return data.deviance(first, second, eta);
  }

  /** At the best eta, its own change adds nothing to the derivative. */
  @Override
  public void addGradient(Coordinates slots, double[] gradient) {
    mixture.derivatives(slots, eta, alternative, moving, rows);
    for (int i = 0; i < inverses.length; i++) {
      inverses[i] = data.counts[i] > 0 ? 1 / ((1 - eta) * first[i] + eta * second[i]) : 0;
    }
    for (int s = 0; s < rows.length; s++) {
      double[] row = rows[s];
      double sum = 0;
      for (int i = 0; i < row.length; i++) {
        row[i] *= inverses[i];
        sum += data.counts[i] * row[i];
      }
      gradient[s] -= 2 * sum;
    }
  }

  /** The events' outer products of derivatives of ln L, less the part that eta takes up. */
  @Override
  public void addMatrix(Matrix kind, Coordinates slots, Symmetric matrix) {
    if (kind != Matrix.STEP) {
      return;
    }
    double[] withEta = new double[rows.length];
    double ofEta = 0;
    if (eta > 0 && eta < 1) {
      for (int i = 0; i < weighted.length; i++) {
        double ratio = (second[i] - first[i]) * inverses[i];
        weighted[i] = data.counts[i] * ratio;
        ofEta += weighted[i] * ratio;
      }
      Arrays.setAll(withEta, s -> Vectors.dot(weighted, rows[s]));
    }
    // Where eta can stand in for a parameter entirely, a little is left to keep the step finite.
    double share = ofEta > 0 ? MOST_EXPLAINED / ofEta : 0;
    for (int s = 0; s < rows.length; s++) {
      for (int i = 0; i < weighted.length; i++) {
        weighted[i] = data.counts[i] * rows[s][i];
      }
      for (int t = 0; t <= s; t++) {
        matrix.add(s, t, 2 * (Vectors.dot(weighted, rows[t]) - share * withEta[s] * withEta[t]));
      }
    }
  }

  @Override
  public boolean hasCurvature() {
    return false;
  }

  /** The whole Hessian, by differences of the gradient. The solver asks only if it is slow. */
  @Override
  public void addModelCurvature(
      Coordinates slots, double[] point, Symmetric stepMatrix, Symmetric matrix) {
    double[] origin = new double[slots.size()];
    double[][] hessian =
        Differences.hessian(
            step ->
                step == origin
                    ? objective.gradient()
                    : gradientAt(Vectors.along(point, 1, slots.spread(step))),
            origin,
            slots.bySlot(slots.gradientSteps(DIFFERENCE_STEP, point, stepMatrix)));
    matrix.add(1, Symmetric.of(hessian));
    evaluate(point);
    makePositive(matrix, stepMatrix);
  }

  /**
   * Where two models nearly coincide, the likelihood has a long ridge that curves the wrong way,
   * and scoring crawls along it. Adding twice what makes the Hessian positive mirrors that
   * curvature.
   */
  private static void makePositive(Symmetric hessian, Symmetric stepMatrix) {
    if (Cholesky.of(hessian) != null) {
      return;
    }
    for (double share = LEAST_SHIFT; share < 1; share *= 2) {
      Symmetric sum = stepMatrix.times(share);
      sum.add(1, hessian);
      if (Cholesky.of(sum) != null) {
        hessian.add(2 * share, stepMatrix);
        return;
      }
    }
  }

  private double[] gradientAt(double[] point) {
    evaluate(point);
    return objective.gradient();
  }
}
