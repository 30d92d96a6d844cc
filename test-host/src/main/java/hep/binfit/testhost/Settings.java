package hep.binfit.testhost;

import hep.aida.IFitParameterSettings;

/** One parameter's settings. */
public final class Settings implements IFitParameterSettings {
  private final String name;
  private double[] stepAndBounds = initial();
  private boolean fixed;

  Settings(String name) {
    this.name = name;
  }

  private static double[] initial() {
    return new double[] {Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double stepSize() {
    return stepAndBounds[0];
  }

  @Override
  public double lowerBound() {
    return stepAndBounds[1];
  }

  @Override
  public double upperBound() {
    return stepAndBounds[2];
  }

  @Override
  public boolean isBound() {
    return Double.isFinite(lowerBound()) || Double.isFinite(upperBound());
  }

  @Override
  public boolean isFixed() {
    return fixed;
  }

  @Override
  public void setStepSize(double step) {
    stepAndBounds[0] = step;
  }

  @Override
  public void setLowerBound(double lower) {
    stepAndBounds[1] = lower;
  }

  @Override
  public void setUpperBound(double upper) {
    stepAndBounds[2] = upper;
  }

  @Override
  public void setBounds(double lower, double upper) {
    setLowerBound(lower);
    setUpperBound(upper);
  }

  @Override
  public void removeBounds() {
    setBounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Override
  public void setFixed(boolean fixed) {
    this.fixed = fixed;
  }

  @Override
  public void reset() {
    stepAndBounds = initial();
    fixed = false;
  }
}
