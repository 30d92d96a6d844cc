package hep.aida;

/** The step, bounds and fixing of one parameter. */
public interface IFitParameterSettings {
  String name();

  double stepSize();

  double upperBound();

  double lowerBound();

  boolean isBound();

  boolean isFixed();

  void setStepSize(double step);

  void setBounds(double lower, double upper);

  void removeBounds();

  void setFixed(boolean fixed);

  void setLowerBound(double lower);

  void setUpperBound(double upper);

  void reset();
}
