package hep.binfit.stats.internal.shape.smooth;

import hep.binfit.stats.internal.math.LegendreRule;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.LinearKernel;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A combination of basis polynomials in t = (x - center) / half. */
class Polynomial implements Shape {
  private final String name;
  private final List<String> parameters;
  private final double center;
  private final double half;
  private final Basis basis;
  private final double[] one;

  /**
   * Describes a basis.
   *
   * @param one parameters that give the constant 1, or come as close as is simple
   */
  Polynomial(
      String name, List<String> parameters, double center, double half, Basis basis, double[] one) {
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

  /** Returns the coefficients 1, 0, 0, ... */
  static double[] firstOnly(int degree) {
    double[] coefficients = new double[degree + 1];
    coefficients[0] = 1;
    return coefficients;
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
    LinearKernel kernel = new LinearKernel(one.length, cells);
    LegendreRule rule = new LegendreRule(cells.isIntegrated() ? one.length - 1 : 0);
    double[] values = new double[one.length];
    for (int i = 0; i < cells.size(); i++) {
      double reach = cells.isIntegrated() ? 0.5 * cells.width(i, 0) : 0;
      double start =
          cells.isIntegrated() ? cells.edges(0)[cells.indices(0)[i]] : cells.centers(0)[i];
      double exposure = cells.exposure(i);
      for (int j = 0; j < rule.nodes.length; j++) {
        basis.evaluate((start - center + reach * (1 + rule.nodes[j])) / half, values);
        for (int k = 0; k < values.length; k++) {
          kernel.jacobian[k][i] += exposure * rule.weights[j] * values[k];
        }
      }
    }
    return kernel;
  }
}
