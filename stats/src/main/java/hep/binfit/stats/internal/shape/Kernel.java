package hep.binfit.stats.internal.shape;

import hep.binfit.stats.internal.math.Vectors;

/** A shape set on cells. It owns the arrays it fills, so it serves one thread. */
public abstract class Kernel {
  /** Each cell's expectation. */
  public final double[] values;

  /** For each parameter, the derivative of each cell's expectation. */
  public final double[][] jacobian;

  public Kernel(int parameters, Cells cells) {
    values = new double[cells.size()];
    jacobian = Vectors.zeros(parameters, cells.size());
  }

  /** Fills the values and the Jacobian. */
  public abstract void evaluate(double[] parameters);

  /** Tells whether {@link #curvature} is there. If not, differences of the Jacobian stand in. */
  public boolean hasCurvature() {
    return false;
  }

  /** Returns the cells' second derivatives, weighted and summed, at the last parameters. */
  public double[][] curvature(double[] parameters, double[] weights) {
    throw new UnsupportedOperationException("this shape has no second derivatives");
  }

  /** Tells whether the last integrals reached their precision. */
  public boolean isAccurate() {
    return true;
  }

  /**
   * Tells whether the Jacobian comes from differences, and so is too noisy to take differences of.
   */
  public boolean isNumerical() {
    return false;
  }

  /** Fills the values, and may leave the Jacobian undefined. */
  public void evaluateValues(double[] parameters) {
    evaluate(parameters);
  }

  /** Lets later evaluations integrate from fewer points, which may miss a feature. */
  public void allowShortcuts(boolean allowed) {}

  /** Checks the shortcuts at the last parameters. If they fail, gives them up and returns false. */
  public boolean confirmShortcuts(double[] parameters) {
    return true;
  }
}
