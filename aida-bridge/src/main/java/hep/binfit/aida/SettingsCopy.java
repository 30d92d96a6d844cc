package hep.binfit.aida;

import hep.aida.IFitParameterSettings;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.internal.text.Numbers;

/** A parameter's settings as they stood at a fit. Changing them changes no fitter. */
final class SettingsCopy implements IFitParameterSettings {
  private final String name;
  private double step = Double.NaN;
  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;
  private boolean fixed;

  SettingsCopy(String name) {
    this.name = name;
  }

  SettingsCopy(IFitParameterSettings source) {
    name = source.name();
    step = source.stepSize();
    lower = source.lowerBound();
    upper = source.upperBound();
    fixed = source.isFixed();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double stepSize() {
    return step;
  }

  @Override
  public double upperBound() {
    return upper;
  }

  @Override
  public double lowerBound() {
    return lower;
  }

  @Override
  public boolean isBound() {
    return lower != Double.NEGATIVE_INFINITY || upper != Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean isFixed() {
    return fixed;
  }

  @Override
  public void setStepSize(double step) {
    if (!(step > 0)) {
      throw new BadInputException(
          "a step of " + Numbers.text(step) + " is no use; give a positive one");
    }
    this.step = step;
  }

  @Override
  public void setBounds(double lower, double upper) {
    Interval bounds = Interval.of(lower, upper);
    this.lower = bounds.lower();
    this.upper = bounds.upper();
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
  public void setLowerBound(double lower) {
    this.lower = lower;
  }

  @Override
  public void setUpperBound(double upper) {
    this.upper = upper;
  }

  @Override
  public void reset() {
    step = Double.NaN;
    fixed = false;
    removeBounds();
  }
}
