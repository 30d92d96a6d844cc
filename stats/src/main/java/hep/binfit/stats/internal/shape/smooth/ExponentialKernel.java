package hep.binfit.stats.internal.shape.smooth;

import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;

/**
 * Evaluates amplitude exp(rate u) at points or over bins. The derivatives by the rate follow from
 * the mean and the variance of u under that curve.
 */
public final class ExponentialKernel extends Kernel {
  /** Below this product of rate and width, series replace differences that would cancel. */
  private static final double SMALL = 0.05;

  /**
   * Bins in which that product differs by no more than this, as equal ones do, share their means.
   */
  private static final double SAME = 1e-14;

  private final Cells cells;
  private final double[] nodes;
  private final double[] widths;
  private final boolean logarithmic;
  private final double extraRate;
  private final double unit;
  private final double[] means;

  ExponentialKernel(
      Cells cells,
      double[] nodes,
      double[] widths,
      boolean logarithmic,
      double extraRate,
      double unit) {
    super(2, cells);
    this.cells = cells;
    this.nodes = nodes;
    this.widths = widths;
    this.logarithmic = logarithmic;
    this.extraRate = extraRate;
    this.unit = unit;
    means = cells.isIntegrated() ? new double[cells.size()] : nodes;
  }

  /** Returns the mean of exp(-t v) for v from 0 to 1. */
  public static double meanDecay(double t) {
    if (t < SMALL) {
      return 1
          - t
              / 2
              * (1 - t / 3 * (1 - t / 4 * (1 - t / 5 * (1 - t / 6 * (1 - t / 7 * (1 - t / 8))))));
    }
    return (1 - Math.exp(-t)) / t;
  }

  /** Returns the mean of v, from 0 to 1, under exp(-t v), given {@link #meanDecay}. */
  public static double meanDepth(double t, double decay) {
    return t < SMALL ? 0.5 - t / 12 * (1 - t * t / 60 * (1 - t * t / 42)) : 1 + (1 - 1 / decay) / t;
  }

  @Override
  public void evaluate(double[] parameters) {
    double rate = parameters[1] + extraRate;
    double offset = logarithmic ? parameters[0] : 0;
    double known = Double.NaN;
    double decay = 0;
    double depth = 0;
    for (int i = 0; i < values.length; i++) {
      double curve;
      if (cells.isIntegrated()) {
        // Measured from the bin's higher end, so that nothing overflows before the result does.
        int j = cells.indices(0)[i];
        double width = widths[i];
        double t = Math.abs(rate) * width;
        if (!(Math.abs(t - known) < SAME)) {
          known = t;
          decay = meanDecay(t);
          depth = meanDepth(t, decay);
        }
        double top = rate > 0 ? nodes[j + 1] : nodes[j];
        curve = Math.exp(offset + rate * top) * width * decay;
        means[i] = rate > 0 ? top - width * depth : top + width * depth;
      } else {
        curve = Math.exp(offset + rate * nodes[i]);
      }
      jacobian[0][i] = cells.factors()[i] * unit * curve;
      values[i] = logarithmic ? jacobian[0][i] : parameters[0] * jacobian[0][i];
      jacobian[1][i] = values[i] * means[i];
    }
  }

  @Override
  public boolean hasCurvature() {
    return true;
  }

  @Override
  public double[][] curvature(double[] parameters, double[] weights) {
    double rate = Math.abs(parameters[1] + extraRate);
    double total = 0;
    double mixed = 0;
    double byRate = 0;
    for (int i = 0; i < values.length; i++) {
      double variance = 0;
      if (cells.isIntegrated()) {
        variance = widths[i] * widths[i] * unitVariance(rate * widths[i]);
      }
      total += weights[i] * values[i];
      mixed += weights[i] * jacobian[0][i] * means[i];
      byRate += weights[i] * values[i] * (means[i] * means[i] + variance);
    }
    return new double[][] {{logarithmic ? total : 0, mixed}, {mixed, byRate}};
  }

  /** Returns the variance of v, from 0 to 1, under exp(-t v). */
  private static double unitVariance(double t) {
    if (t < SMALL) {
      return (1 - t * t / 20) / 12;
    }
    double end = Math.exp(-t);
    return 1 / (t * t) - end / ((1 - end) * (1 - end));
  }
}
