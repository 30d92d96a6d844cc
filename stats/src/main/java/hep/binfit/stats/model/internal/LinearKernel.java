package hep.binfit.stats.model.internal;

import hep.binfit.stats.internal.Vectors;
import java.util.Arrays;

/** A linear combination of fixed columns, which the shape writes into the Jacobian once. */
final class LinearKernel extends Kernel {
  LinearKernel(int parameters, Cells cells) {
    super(parameters, cells);
  }

  @Override
  void evaluate(double[] parameters) {
    Arrays.fill(values, 0);
    for (int k = 0; k < jacobian.length; k++) {
      Vectors.addTo(values, parameters[k], jacobian[k]);
    }
  }

  @Override
  boolean hasCurvature() {
    return true;
  }

  @Override
  double[][] curvature(double[] parameters, double[] weights) {
    return Vectors.zeros(jacobian.length, jacobian.length);
  }
}
