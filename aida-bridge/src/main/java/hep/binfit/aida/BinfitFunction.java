package hep.binfit.aida;

import hep.aida.IAnnotation;
import hep.aida.IFunction;
import hep.binfit.stats.internal.text.Spelling;
import hep.binfit.stats.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A model that the host lacks, as an {@code IFunction} to plot and to fit.
 *
 * <p>JAIDA saves a function as its codelet and cannot open a file with a codelet it does not know.
 * So this is no managed object and has no real codelet: no tree can take it or a clone of it.
 */
final class BinfitFunction implements IFunction {
  private final Model model;

  /** The model as it is evaluated: after a fit in place, with that fit's range and span. */
  private Model curve;

  private final List<String> names;
  private final double[] values;

  /** The values that were set; NaN for the others, whose start comes from the data. */
  private final double[] chosen;

  /** A host's function, for its title and annotation. */
  private final IFunction labels;

  BinfitFunction(FitFunction source, List<String> names, HostFunctions host) {
    model = source.model;
    curve = model;
    this.names = names;
    chosen = source.chosen();
    values = source.values();
    labels = host.factory().createFunctionByName("labels", "p0");
    labels.setTitle(model.text());
  }

  void evaluateAs(Model fitted) {
    curve = fitted;
  }

  FitFunction toFitFunction() {
    return new FitFunction(model, names, this, values.clone(), chosen.clone());
  }

  @Override
  public String title() {
    return labels.title();
  }

  @Override
  public void setTitle(String title) {
    labels.setTitle(title);
  }

  @Override
  public IAnnotation annotation() {
    return labels.annotation();
  }

  @Override
  public double value(double[] x) {
    return curve.value(x, values);
  }

  @Override
  public int dimension() {
    return model.dimension();
  }

  @Override
  public boolean isEqual(IFunction other) {
    return other instanceof BinfitFunction
        && model.equals(((BinfitFunction) other).model)
        && Arrays.equals(values, other.parameters());
  }

  @Override
  public boolean providesGradient() {
    return false;
  }

  @Override
  public double[] gradient(double[] x) {
    throw new UnsupportedOperationException("this function provides no gradient in x");
  }

  @Override
  public String variableName(int index) {
    return variableNames()[index];
  }

  @Override
  public String[] variableNames() {
    return IntStream.range(0, dimension()).mapToObj(d -> "x" + d).toArray(String[]::new);
  }

  @Override
  public void setParameters(double[] parameters) {
    FitFunction.checkCount(parameters, names);
    System.arraycopy(parameters, 0, values, 0, values.length);
    System.arraycopy(parameters, 0, chosen, 0, values.length);
  }

  @Override
  public double[] parameters() {
    return values.clone();
  }

  @Override
  public int numberOfParameters() {
    return values.length;
  }

  @Override
  public String[] parameterNames() {
    return names.toArray(new String[0]);
  }

  @Override
  public void setParameter(String name, double value) {
    int index = indexOfParameter(name);
    values[index] = value;
    chosen[index] = value;
  }

  @Override
  public double parameter(String name) {
    return values[indexOfParameter(name)];
  }

  @Override
  public int indexOfParameter(String name) {
    return Spelling.indexOf("parameter", name, names);
  }

  /** JAIDA quotes this when it refuses to clone the function, so it gives the reason. */
  @Override
  public String codeletString() {
    return "a binfit model, which the host can neither copy, save nor fit; save Binfit.errorBand(result, points) instead";
  }

  @Override
  public String normalizationParameter() {
    throw new UnsupportedOperationException("this function has no normalization parameter");
  }

  @Override
  public String toString() {
    return model.text() + " " + Arrays.toString(values);
  }
}
