package hep.aida;

/** A function of coordinates and parameters. */
public interface IFunction {
  String title();

  void setTitle(String title);

  double value(double[] x);

  int dimension();

  boolean isEqual(IFunction other);

  double[] gradient(double[] x);

  boolean providesGradient();

  String variableName(int index);

  String[] variableNames();

  void setParameters(double[] values);

  double[] parameters();

  int numberOfParameters();

  String[] parameterNames();

  void setParameter(String name, double value);

  double parameter(String name);

  int indexOfParameter(String name);

  IAnnotation annotation();

  String codeletString();

  String normalizationParameter();
}
