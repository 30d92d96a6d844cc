package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * r' C^-1 r for the residuals r, where C is a systematic covariance plus the statistical variances,
 * frozen at the expectations that the model had when the term was made.
 */
public final class CorrelatedTerm implements Term {
  private final CellTerm independent;
  private final double[][] systematics;
  private final Cholesky covariance;
  private double[] whitened = new double[0];

  /** Adds a positive semi-definite covariance to the variances of the last evaluation. */
  public CorrelatedTerm(CellTerm independent, double[][] systematics) {
    this.independent = independent;
    this.systematics = systematics;
    double[] mu = independent.expectation().values();
    Symmetric total = Symmetric.of(systematics);
    for (int i = 0; i < mu.length; i++) {
      double weight = independent.cost().stepWeight(i, mu[i]);
      total.add(i, i, Double.isFinite(weight) ? 2 / weight : 0);
    }
    covariance = Cholesky.regularized(total);
  }

  @Override
  public double evaluate(double[] point) {
    Cost cost = independent.cost();
    double[] residuals = independent.expectation().evaluate(point).clone();
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] -= cost.observed(i);
    }
    whitened = covariance.forward(residuals);
    return Vectors.dot(whitened, whitened);
  }

  @Override
  public void addGradient(Coordinates coordinates, double[] gradient) {
    double[][] rows = whitenedJacobian(coordinates);
    for (int s = 0; s < rows.length; s++) {
      gradient[s] += 2 * Vectors.dot(rows[s], whitened);
    }
  }

  @Override
  public void addMatrix(Matrix kind, Coordinates coordinates, Symmetric matrix) {
    matrix.addProducts(kind == Matrix.SCORE_VARIANCE ? 4 : 2, whitenedJacobian(coordinates));
  }

  @Override
  public @Nullable CellBound breach() {
    return independent.breach();
  }

  @Override
  public Term relaxed(double stiffness) {
    return independent.relaxed(stiffness);
  }

  @Override
  public Term frozen() {
    return new CorrelatedTerm(independent, systematics);
  }

  private double[][] whitenedJacobian(Coordinates coordinates) {
    double[][] rows =
        independent
            .expectation()
            .jacobian()
            .addRows(1, coordinates, Vectors.zeros(coordinates.size(), whitened.length));
    Arrays.setAll(rows, s -> covariance.forward(rows[s]));
    return rows;
  }
}
