package hep.binfit.stats.internal.shape.numeric;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;

/** Evaluates an integrand at the cells' points, a block at a time. */
final class PointKernel extends IntegrandKernel {

  private final double[][] x;
  private final double[] block;

  PointKernel(Cells cells, int parameters, Integrand integrand) {
    super(cells, parameters, integrand);
    block = new double[blockSize];
    x = Vectors.zeros(cells.dimension(), block.length);
  }

  @Override
  public void fill(double[] breakpoints, double[][] derivatives) {
    for (int from = 0; from < values.length; from += block.length) {
      int count = Math.min(block.length, values.length - from);
      for (int d = 0; d < x.length; d++) {
        System.arraycopy(cells.centers(d), from, x[d], 0, count);
      }
      integrand.evaluate(x, count, block, derivatives);
      store(block, values, from, count);
      for (int k = 0; k < derivatives.length; k++) {
        store(derivatives[k], jacobian[k], from, count);
      }
    }
  }

  private void store(double[] source, double[] target, int from, int count) {
    double[] factors = cells.factors();
    for (int i = 0; i < count; i++) {
      target[from + i] = factors[from + i] * source[i];
    }
  }
}
