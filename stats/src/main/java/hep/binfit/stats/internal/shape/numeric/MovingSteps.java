package hep.binfit.stats.internal.shape.numeric;

import hep.binfit.stats.internal.math.Differences;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;

/**
 * Integrates a function that may have steps. Moving a step changes a bin's integral although the
 * function's derivative is 0 on both sides, so such a parameter takes differences of the integrals.
 */
final class MovingSteps extends Kernel {

  private static final double ROUNDING = 1e-13;

  private final Integrand integrand;
  private final Quadrature quadrature;
  private final double[] shifts;
  private final double span;
  private boolean accurate = true;

  MovingSteps(Cells cells, int parameters, Integrand integrand) {
    super(parameters, cells);
    this.integrand = integrand;
    quadrature = new Quadrature(cells, parameters, integrand);
    shifts = new double[parameters];
    double[] edges = cells.edges(0);
    span = edges[edges.length - 1] - edges[0];
  }

  @Override
  public void evaluate(double[] parameters) {
    integrand.prepare(parameters, false);
    boolean[] moving = new boolean[parameters.length];
    for (int k = 0; k < parameters.length; k++) {
      moving[k] = integrand.movesStep(k);
    }
    quadrature.evaluate(parameters);
    keepValues();
    for (int k = 0; k < parameters.length; k++) {
      System.arraycopy(quadrature.jacobian[k], 0, jacobian[k], 0, values.length);
      if (moving[k]) {
        differentiate(parameters, k);
      }
    }
  }

  @Override
  public void evaluateValues(double[] parameters) {
    quadrature.evaluateValues(parameters);
    keepValues();
  }

  @Override
  public boolean isAccurate() {
    return accurate;
  }

  @Override
  public boolean isNumerical() {
    return true;
  }

  @Override
  public void allowShortcuts(boolean allowed) {
    quadrature.allowShortcuts(allowed);
  }

  @Override
  public boolean confirmShortcuts(double[] parameters) {
    return quadrature.confirmShortcuts(parameters);
  }

  private void keepValues() {
    System.arraycopy(quadrature.values, 0, values, 0, values.length);
    accurate = quadrature.isAccurate();
  }

  private void differentiate(double[] parameters, int k) {
    double first =
        shifts[k] > 0 ? shifts[k] : Differences.EFFECT * Math.max(Math.abs(parameters[k]), span);
    shifts[k] =
        Differences.tunedStep(
            first,
            shift -> difference(parameters, k, Math.max(shift, 64 * Math.ulp(parameters[k]))));
  }

  /**
   * Fills a row of the Jacobian, and returns the shift's effect: NaN if the step is out of reach.
   */
  private double difference(double[] parameters, int k, double shift) {
    double[] moved = parameters.clone();
    double above = parameters[k] + shift;
    moved[k] = above;
    quadrature.evaluateValues(moved);
    System.arraycopy(quadrature.values, 0, jacobian[k], 0, values.length);
    moved[k] = parameters[k] - shift;
    quadrature.evaluateValues(moved);
    double change = 0;
    double size = 0;
    for (int i = 0; i < values.length; i++) {
      double difference = jacobian[k][i] - quadrature.values[i];
      change = Math.max(change, Math.abs(difference));
      size = Math.max(size, Math.abs(values[i]));
      jacobian[k][i] = difference / (above - moved[k]);
    }
    return change > ROUNDING * size ? change / size : Double.NaN;
  }
}
