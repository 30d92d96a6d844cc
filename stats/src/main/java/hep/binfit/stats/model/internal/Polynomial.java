package hep.binfit.stats.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A combination of basis polynomials, each given by its coefficients in t = (x - center) / half.
 */
class Polynomial implements Shape {
  private final String name;
  private final List<String> parameters;
  private final double center;
  private final double half;
  private final double[][] basis;
  private final double[] one;

  /**
   * Describes a basis.
   *
   * @param basis for each parameter, the coefficients of the powers of t
   * @param one parameters that give the constant 1, or come as close as is simple
   */
  Polynomial(
      String name,
      List<String> parameters,
      double center,
      double half,
      double[][] basis,
      double[] one) {
    this.name = name;
    this.parameters = parameters;
    this.center = center;
    this.half = half;
    this.basis = basis;
    this.one = one;
  }

  static List<String> numbered(String prefix, int degree) {
    List<String> names = new ArrayList<>();
    for (int k = 0; k <= degree; k++) {
      names.add(prefix + k);
    }
    return Collections.unmodifiableList(names);
  }

  static double[][] identity(int size) {
    double[][] matrix = new double[size][size];
    for (int k = 0; k < size; k++) {
      matrix[k][k] = 1;
    }
    return matrix;
  }

  /** Returns the coefficients times (constant + slope t). The highest one must be 0. */
  static double[] timesLine(double[] coefficients, double constant, double slope) {
    double[] product = new double[coefficients.length];
    for (int m = 0; m < product.length; m++) {
      product[m] = constant * coefficients[m] + (m == 0 ? 0 : slope * coefficients[m - 1]);
    }
    return product;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<String> parameters() {
    return parameters;
  }

  @Override
  public final boolean isLinearIn(boolean[] varying, Cells cells) {
    return true;
  }

  @Override
  public final List<double[]> guesses(List<Spectrum> axes) {
    double level = axes.get(0).level();
    double[] flat = new double[one.length];
    Arrays.setAll(flat, k -> level * one[k]);
    return Collections.singletonList(flat);
  }

  @Override
  public Kernel on(Cells cells) {
    LinearKernel kernel = new LinearKernel(basis.length, cells);
    double[] means = new double[basis.length];
    for (int i = 0; i < cells.size(); i++) {
      boolean bin = cells.isIntegrated();
      double a =
          ((bin ? cells.edges(0)[cells.indices(0)[i]] : cells.centers(0)[i]) - center) / half;
      double b = bin ? (cells.edges(0)[cells.indices(0)[i] + 1] - center) / half : a;
      // The mean of t^m from a to b is (a^m + a^(m-1) b + ... + b^m) / (m + 1), free of
      // cancellation.
      double power = 1;
      double sum = 0;
      for (int m = 0; m < means.length; m++) {
        sum = sum * b + power;
        means[m] = sum / (m + 1);
        power *= a;
      }
      double exposure = cells.exposure(i);
      for (int k = 0; k < basis.length; k++) {
        double mean = 0;
        for (int m = 0; m < means.length; m++) {
          mean += basis[k][m] * means[m];
        }
        kernel.jacobian[k][i] = exposure * mean;
      }
    }
    return kernel;
  }
}
