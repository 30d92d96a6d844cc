package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import java.util.Arrays;
import java.util.List;

/**
 * A sum of factors times shapes whose parameters are expressions. It keeps the shapes' own exact
 * integrals and curvature.
 */
final class ShapesKernel extends Kernel {
  private final Kernel[] kernels;
  private final Scalar[] factors;
  private final Scalar[][] arguments;
  private final double[][] numbers;
  private final boolean hasCurvature;

  /** Takes whether a factor is a pdf's, whose second derivatives would take further integrals. */
  ShapesKernel(List<Summand> terms, List<String> parameters, Cells cells, boolean normalised) {
    super(parameters.size(), cells);
    kernels = new Kernel[terms.size()];
    factors = new Scalar[kernels.length];
    arguments = new Scalar[kernels.length][];
    numbers = new double[kernels.length][];
    boolean all = !normalised;
    for (int t = 0; t < kernels.length; t++) {
      Node call = terms.get(t).varying.get(0);
      kernels[t] = call.shape().on(cells.firstAxes(call.shape().dimension()));
      all &= kernels[t].hasCurvature();
      factors[t] = new Scalar(terms.get(t).factor, parameters);
      arguments[t] = new Scalar[call.arguments().size()];
      Arrays.setAll(arguments[t], k -> new Scalar(call.arguments().get(k), parameters));
      numbers[t] = Vectors.filled(arguments[t].length, Double.NaN);
    }
    hasCurvature = all;
  }

  @Override
  public void evaluate(double[] parameters) {
    Arrays.fill(values, 0);
    for (double[] row : jacobian) {
      Arrays.fill(row, 0);
    }
    for (int t = 0; t < kernels.length; t++) {
      Kernel kernel = kernels[t];
      boolean changed = numbers[t].length == 0;
      for (int k = 0; k < numbers[t].length; k++) {
        arguments[t][k].set(parameters);
        changed |= numbers[t][k] != arguments[t][k].value;
        numbers[t][k] = arguments[t][k].value;
      }
      if (changed) {
        kernel.evaluate(numbers[t]);
      }
      factors[t].set(parameters);
      Vectors.addTo(values, factors[t].value, kernel.values);
      addRows(factors[t], 1, kernel.values);
      for (int k = 0; k < numbers[t].length; k++) {
        addRows(arguments[t][k], factors[t].value, kernel.jacobian[k]);
      }
    }
  }

  @Override
  public boolean hasCurvature() {
    return hasCurvature;
  }

  /** The chain rule, for each term c S(a). */
  @Override
  public double[][] curvature(double[] parameters, double[] weights) {
    double[][] matrix = Vectors.zeros(parameters.length, parameters.length);
    for (int t = 0; t < kernels.length; t++) {
      Scalar c = factors[t];
      double[][] ofShape = kernels[t].curvature(numbers[t], weights);
      c.addCurvature(parameters, Vectors.dot(weights, kernels[t].values), matrix);
      for (int k = 0; k < ofShape.length; k++) {
        Scalar a = arguments[t][k];
        double slope = Vectors.dot(weights, kernels[t].jacobian[k]);
        a.addCurvature(parameters, c.value * slope, matrix);
        a.addProduct(c, slope, matrix);
        c.addProduct(a, slope, matrix);
        for (int l = 0; l < ofShape.length; l++) {
          a.addProduct(arguments[t][l], c.value * ofShape[k][l], matrix);
        }
      }
    }
    return matrix;
  }

  @Override
  public boolean isAccurate() {
    for (Kernel kernel : kernels) {
      if (!kernel.isAccurate()) {
        return false;
      }
    }
    return true;
  }

  private void addRows(Scalar of, double factor, double[] row) {
    for (int k = 0; k < of.places.length; k++) {
      if (of.gradient[k] != 0) {
        Vectors.addTo(jacobian[of.places[k]], factor * of.gradient[k], row);
      }
    }
  }
}
