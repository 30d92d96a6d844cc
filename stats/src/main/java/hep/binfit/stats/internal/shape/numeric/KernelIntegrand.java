package hep.binfit.stats.internal.shape.numeric;

import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Shape;
import java.util.Arrays;

/** Any shape as an integrand: it is set on each block of points anew. */
public final class KernelIntegrand implements Integrand {
  private final Shape shape;
  private double[] parameters = new double[0];

  public KernelIntegrand(Shape shape) {
    this.shape = shape;
  }

  /** A peak's position, a turn-on's midpoint and an endpoint all come second. */
  @Override
  public double[] prepare(double[] parameters, boolean withDerivatives) {
    this.parameters = parameters;
    return parameters.length > 2 ? new double[] {parameters[1]} : new double[0];
  }

  @Override
  public void evaluate(double[][] x, int count, double[] values, double[][] derivatives) {
    double[][] points = new double[x.length][];
    Arrays.setAll(points, d -> Arrays.copyOf(x[d], count));
    Kernel kernel = shape.on(Cells.ofPoints(points));
    kernel.evaluate(parameters);
    System.arraycopy(kernel.values, 0, values, 0, count);
    for (int k = 0; k < derivatives.length; k++) {
      System.arraycopy(kernel.jacobian[k], 0, derivatives[k], 0, count);
    }
  }
}
