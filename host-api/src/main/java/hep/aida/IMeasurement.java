package hep.aida;

/** A value with its errors. */
public interface IMeasurement {
  double value();

  double errorPlus();

  double errorMinus();

  void setValue(double value);

  void setErrorPlus(double value);

  void setErrorMinus(double value);
}
