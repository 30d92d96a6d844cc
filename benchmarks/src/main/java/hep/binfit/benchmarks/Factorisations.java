package hep.binfit.benchmarks;

import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Symmetric;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One step's linear algebra for five parameters: a Cholesky factorisation and a solve. */
@State(Scope.Thread)
public class Factorisations {
  private final double[] gradient = {1, -2, 3, -4, 5};
  private final double[][] matrix = new double[gradient.length][gradient.length];

  /** Makes a positive definite matrix. */
  @Setup
  public void prepare() {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] = Math.pow(0.5, Math.abs(i - j));
      }
    }
  }

  /** Solves with the solver's own factorisation. */
  @Benchmark
  public double[] binfit() {
    return Cholesky.regularized(Symmetric.of(matrix)).solve(gradient);
  }

  /** Solves with Hipparchus. */
  @Benchmark
  public double[] hipparchus() {
    return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false))
        .getSolver()
        .solve(new ArrayRealVector(gradient, false))
        .toArray();
  }
}
