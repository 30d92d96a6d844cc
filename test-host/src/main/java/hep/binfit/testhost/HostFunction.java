package hep.binfit.testhost;

import hep.aida.IFunction;
import hep.aida.IModelFunction;
import hep.aida.IRangeSet;
import hep.binfit.stats.model.ModelFunction;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A catalog or scripted function, which holds its parameters in a live array. */
public final class HostFunction extends Named implements IModelFunction {
  private final String codelet;
  private final List<String> names;
  private final double[] values;
  private final ModelFunction formula;
  private final List<RangeSet> ranges;
  private boolean normalized;

  HostFunction(
      String path,
      String codelet,
      int dimension,
      List<String> names,
      double[] values,
      ModelFunction formula) {
    super(path, path);
    this.codelet = codelet;
    this.names = names;
    this.values = values.clone();
    this.formula = formula;
    ranges = Stream.generate(RangeSet::new).limit(dimension).toList();
  }

  HostFunction copy(String path) {
    return new HostFunction(path, codelet, dimension(), names, values, formula);
  }

  double value(double[] x, double[] parameters) {
    return formula.value(x, parameters);
  }

  @Override
  public double value(double[] x) {
    return value(x, values);
  }

  @Override
  public int dimension() {
    return ranges.size();
  }

  @Override
  public boolean isEqual(IFunction other) {
    return equals(other);
  }

  @Override
  public double[] gradient(double[] x) {
    throw new UnsupportedOperationException("no gradient");
  }

  @Override
  public boolean providesGradient() {
    return false;
  }

  @Override
  public String variableName(int index) {
    return "x" + index;
  }

  @Override
  public String[] variableNames() {
    return IntStream.range(0, dimension()).mapToObj(this::variableName).toArray(String[]::new);
  }

  @Override
  public void setParameters(double[] parameters) {
    System.arraycopy(parameters, 0, values, 0, values.length);
  }

  @Override
  public double[] parameters() {
    return values;
  }

  @Override
  public int numberOfParameters() {
    return values.length;
  }

  @Override
  public String[] parameterNames() {
    return names.toArray(String[]::new);
  }

  @Override
  public void setParameter(String name, double value) {
    values[indexOfParameter(name)] = value;
  }

  @Override
  public double parameter(String name) {
    return values[indexOfParameter(name)];
  }

  @Override
  public int indexOfParameter(String name) {
    return names.indexOf(name);
  }

  @Override
  public String codeletString() {
    return codelet;
  }

  @Override
  public String normalizationParameter() {
    throw new UnsupportedOperationException("no normalization");
  }

  @Override
  public void normalize(boolean on) {
    normalized = on;
  }

  @Override
  public boolean isNormalized() {
    return normalized;
  }

  @Override
  public IRangeSet normalizationRange(int axis) {
    return ranges.get(axis);
  }
}
