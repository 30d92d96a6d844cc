package hep.aida.ref.function;

import hep.aida.IAnnotation;
import hep.aida.IFunction;
import java.util.Arrays;

/** A function that lacks only its value, for the tests and benchmarks that extend JAIDA's. */
public abstract class AbstractIFunction implements IFunction {
  protected double[] p;
  protected String[] variableNames;
  protected String[] parameterNames;
  private String title;

  /** Starts with every parameter 0. */
  public AbstractIFunction(String title, String[] variableNames, String[] parameterNames) {
    this.title = title;
    this.variableNames = variableNames;
    this.parameterNames = parameterNames;
    p = new double[parameterNames.length];
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public void setTitle(String title) {
    this.title = title;
  }

  @Override
  public int dimension() {
    return variableNames.length;
  }

  @Override
  public boolean isEqual(IFunction other) {
    return equals(other);
  }

  @Override
  public double[] gradient(double[] x) {
    return new double[x.length];
  }

  @Override
  public boolean providesGradient() {
    return false;
  }

  @Override
  public String variableName(int index) {
    return variableNames[index];
  }

  @Override
  public String[] variableNames() {
    return variableNames;
  }

  @Override
  public void setParameters(double[] values) {
    System.arraycopy(values, 0, p, 0, p.length);
  }

  @Override
  public double[] parameters() {
    return p;
  }

  @Override
  public int numberOfParameters() {
    return p.length;
  }

  @Override
  public String[] parameterNames() {
    return parameterNames;
  }

  @Override
  public void setParameter(String name, double value) {
    p[indexOfParameter(name)] = value;
  }

  @Override
  public double parameter(String name) {
    return p[indexOfParameter(name)];
  }

  @Override
  public int indexOfParameter(String name) {
    return Arrays.asList(parameterNames).indexOf(name);
  }

  @Override
  public IAnnotation annotation() {
    throw new UnsupportedOperationException();
  }

  @Override
  public String codeletString() {
    return "codelet:" + getClass().getName() + ":classPath:";
  }

  @Override
  public String normalizationParameter() {
    throw new UnsupportedOperationException();
  }
}
