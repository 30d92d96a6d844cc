package hep.binfit.stats.internal.curve;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Shape;
import java.util.Arrays;
import java.util.List;

/**
 * A model set on cells: it fills all their expectations and derivatives in one call. It reuses its
 * arrays, so it serves one thread, and what it returns holds until the next evaluation.
 */
public final class Expectation {
  private final Cells cells;
  private final Kernel[] kernels;
  private final int[] offsets;
  private final double[][] parameters;
  private final boolean[] stale;
  private final double[] values;
  private final double[][] jacobian;
  private final boolean rescaled;
  private double scale = 1;

  /** Sets shapes on cells. Their parameters follow each other. */
  public Expectation(List<Shape> shapes, Cells cells) {
    this(shapes, cells, false);
  }

  /** Sets shapes on cells. If rescaled, one more parameter at the end multiplies their sum. */
  public Expectation(List<Shape> shapes, Cells cells, boolean rescaled) {
    this.cells = cells;
    this.rescaled = rescaled;
    kernels = new Kernel[shapes.size()];
    offsets = new int[kernels.length + 1];
    parameters = new double[kernels.length][];
    stale = new boolean[kernels.length];
    for (int c = 0; c < kernels.length; c++) {
      Shape shape = shapes.get(c);
      kernels[c] = shape.on(cells.firstAxes(shape.dimension()));
      parameters[c] = new double[shape.parameters().size()];
      offsets[c + 1] = offsets[c] + parameters[c].length;
      stale[c] = true;
    }
    int count = offsets[kernels.length];
    values = kernels.length == 1 && !rescaled ? kernels[0].values : new double[cells.size()];
    jacobian = rescaled ? Vectors.zeros(count + 1, cells.size()) : new double[count][];
    for (int c = 0; c < kernels.length && !rescaled; c++) {
      System.arraycopy(kernels[c].jacobian, 0, jacobian, offsets[c], parameters[c].length);
    }
  }

  /** Returns the cells. */
  public Cells cells() {
    return cells;
  }

  /** Fills and returns the expectations. A shape whose parameters are unchanged costs nothing. */
  public double[] evaluate(double[] all) {
    for (int c = 0; c < kernels.length; c++) {
      double[] own = parameters[c];
      for (int k = 0; k < own.length; k++) {
        stale[c] |= own[k] != all[offsets[c] + k];
        own[k] = all[offsets[c] + k];
      }
      if (stale[c]) {
        kernels[c].evaluate(own);
        stale[c] = false;
      }
    }
    if (values != kernels[0].values) {
      System.arraycopy(kernels[0].values, 0, values, 0, values.length);
      for (int c = 1; c < kernels.length; c++) {
        double[] part = kernels[c].values;
        for (int i = 0; i < values.length; i++) {
          values[i] += part[i];
        }
      }
    }
    if (rescaled) {
      rescale(all[jacobian.length - 1]);
    }
    return values;
  }

  /** Returns the last expectations. */
  public double[] values() {
    return values;
  }

  /** Returns, for each parameter, the last derivative of each cell's expectation. */
  public double[][] jacobian() {
    return jacobian;
  }

  /** Returns one cell's derivatives by all parameters. */
  public double[] gradient(int cell) {
    double[] gradient = new double[jacobian.length];
    Arrays.setAll(gradient, k -> jacobian[k][cell]);
    return gradient;
  }

  /** Returns one shape's weighted sum over the cells, and fills in its derivatives. */
  public double componentSum(int component, double[] weights, double[] gradient) {
    Kernel kernel = kernels[component];
    Arrays.fill(gradient, 0);
    double[] own = Vectors.dots(kernel.jacobian, weights);
    for (int k = 0; k < own.length; k++) {
      gradient[offsets[component] + k] = scale * own[k];
    }
    double sum = Vectors.dot(weights, kernel.values);
    if (rescaled) {
      gradient[jacobian.length - 1] = sum;
    }
    return scale * sum;
  }

  /** Tells whether second derivatives come without further evaluations. */
  public boolean hasCurvature() {
    for (Kernel kernel : kernels) {
      if (!kernel.hasCurvature()) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether some derivatives come from differences. */
  public boolean isNumerical() {
    return Arrays.stream(kernels).anyMatch(Kernel::isNumerical);
  }

  /**
   * Returns the weighted sum of the expectations at other parameters. Evaluate again afterwards.
   */
  public double weightedSum(double[] all, double[] weights) {
    double sum = 0;
    for (int c = 0; c < kernels.length; c++) {
      stale[c] = true;
      kernels[c].evaluateValues(Arrays.copyOfRange(all, offsets[c], offsets[c + 1]));
      sum += Vectors.dot(weights, kernels[c].values);
    }
    return rescaled ? all[all.length - 1] * sum : sum;
  }

  /** Tells whether the last integrals reached their precision. */
  public boolean isAccurate() {
    for (Kernel kernel : kernels) {
      if (!kernel.isAccurate()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the cells' second derivatives, weighted and summed.
   *
   * @param steps for each parameter a small step to take differences with, or 0 to leave it out
   */
  public double[][] curvature(double[] weights, double[] steps) {
    double[][] sum = Vectors.zeros(jacobian.length, jacobian.length);
    int last = jacobian.length - 1;
    for (int c = 0; c < kernels.length; c++) {
      double[][] block =
          kernels[c].hasCurvature()
              ? kernels[c].curvature(parameters[c], weights)
              : curvatureByDifferences(c, weights, steps);
      for (int k = 0; k < block.length; k++) {
        for (int l = 0; l < block.length; l++) {
          sum[offsets[c] + k][offsets[c] + l] = scale * block[k][l];
        }
        if (rescaled) {
          sum[offsets[c] + k][last] = Vectors.dot(weights, kernels[c].jacobian[k]);
          sum[last][offsets[c] + k] = sum[offsets[c] + k][last];
        }
      }
    }
    return sum;
  }

  private double[][] curvatureByDifferences(int component, double[] weights, double[] steps) {
    Kernel kernel = kernels[component];
    double[] own = parameters[component];
    double[] base = Vectors.dots(kernel.jacobian, weights);
    double[][] block = Vectors.zeros(own.length, own.length);
    boolean moved = false;
    for (int k = 0; k < own.length; k++) {
      double[] shifted = own.clone();
      shifted[k] += steps[offsets[component] + k];
      double step = shifted[k] - own[k];
      if (step != 0) {
        moved = true;
        kernel.evaluate(shifted);
        double[] there = Vectors.dots(kernel.jacobian, weights);
        for (int l = 0; l < own.length; l++) {
          double half = 0.5 * (there[l] - base[l]) / step;
          block[k][l] += half;
          block[l][k] += half;
        }
      }
    }
    if (moved) {
      kernel.evaluate(own);
    }
    return block;
  }

  private void rescale(double factor) {
    scale = factor;
    System.arraycopy(values, 0, jacobian[jacobian.length - 1], 0, values.length);
    Arrays.setAll(values, i -> factor * values[i]);
    for (int c = 0; c < kernels.length; c++) {
      for (int k = 0; k < parameters[c].length; k++) {
        double[] unscaled = kernels[c].jacobian[k];
        Arrays.setAll(jacobian[offsets[c] + k], i -> factor * unscaled[i]);
      }
    }
  }
}
