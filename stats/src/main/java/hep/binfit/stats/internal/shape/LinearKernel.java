package hep.binfit.stats.internal.shape;

import hep.binfit.stats.internal.math.Vectors;
import java.util.Arrays;

/** A linear combination of fixed columns, which the shape writes into the Jacobian once. */
public final class LinearKernel extends Kernel {
  public LinearKernel(int parameters, Cells cells) {
    super(parameters, cells);
  }

  @Override
  public void evaluate(double[] parameters) {
    Arrays.fill(values, 0);
    for (int k = 0; k < jacobian.length; k++) {
      Vectors.addTo(values, parameters[k], jacobian[k]);
    }
  }

  @Override
  public boolean hasCurvature() {
    return true;
  }

  @Override
  public double[][] curvature(double[] parameters, double[] weights) {
    return Vectors.zeros(jacobian.length, jacobian.length);
  }
}
