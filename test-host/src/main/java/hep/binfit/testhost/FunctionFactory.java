package hep.binfit.testhost;

import hep.aida.IFunction;
import hep.aida.IFunctionCatalog;
import hep.aida.IFunctionFactory;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.ModelFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes sums of g, g2, e and pN, and scripts in the part of JEL's syntax that binfit's formulas
 * share.
 */
public final class FunctionFactory implements IFunctionFactory, IFunctionCatalog {
  private static final Map<String, HostFunction> ADDED = new ConcurrentHashMap<>();

  FunctionFactory() {}

  @Override
  public IFunction createFunctionByName(String path, String model) {
    if (ADDED.containsKey(model)) {
      HostFunction added = ADDED.get(model).copy(path);
      added.setParameters(new double[added.numberOfParameters()]);
      return added;
    }
    List<String> terms =
        Stream.of(model.toLowerCase(Locale.ROOT).split("\\+", -1)).map(String::trim).toList();
    List<HostFunction> shapes = terms.stream().map(FunctionFactory::shape).toList();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      for (String name : shapes.get(i).parameterNames()) {
        names.add(names.contains(name) ? name + "_" + i : name);
      }
    }
    double[] defaults =
        names.stream().mapToDouble(name -> name.startsWith("mean") ? 0 : 1).toArray();
    return new HostFunction(
        path,
        "codelet:" + String.join(" + ", terms) + ":catalog",
        shapes.get(0).dimension(),
        names,
        defaults,
        (x, p) -> sum(shapes, x, p));
  }

  private static double sum(List<HostFunction> shapes, double[] x, double[] p) {
    double sum = 0;
    int from = 0;
    for (HostFunction shape : shapes) {
      sum += shape.value(x, Arrays.copyOfRange(p, from, from + shape.numberOfParameters()));
      from += shape.numberOfParameters();
    }
    return sum;
  }

  private static HostFunction shape(String name) {
    return switch (name) {
      case "g" -> shape(1, (x, p) -> p[0] * bell(x[0], p[1], p[2]), "amplitude", "mean", "sigma");
      case "g2" ->
          shape(
              2,
              (x, p) -> p[0] * bell(x[0], p[1], p[2]) * bell(x[1], p[3], p[4]),
              "amplitude",
              "meanX",
              "sigmaX",
              "meanY",
              "sigmaY");
      case "e" -> shape(1, (x, p) -> p[0] * Math.exp(p[1] * x[0]), "amplitude", "exponent");
      default -> polynomial(name);
    };
  }

  private static HostFunction shape(int dimension, ModelFunction formula, String... names) {
    return new HostFunction("", "", dimension, List.of(names), new double[names.length], formula);
  }

  private static HostFunction polynomial(String name) {
    if (!name.matches("p\\d")) {
      throw new IllegalArgumentException("Can not create function: " + name);
    }
    return shape(
        1,
        (x, p) -> IntStream.range(0, p.length).mapToDouble(k -> p[k] * Math.pow(x[0], k)).sum(),
        IntStream.rangeClosed(0, name.charAt(1) - '0')
            .mapToObj(k -> "p" + k)
            .toArray(String[]::new));
  }

  private static double bell(double x, double mean, double sigma) {
    return Math.exp(-0.5 * Math.pow((x - mean) / sigma, 2));
  }

  @Override
  public IFunction createFunctionFromScript(
      String path, int dimension, String expression, String parameters, String description) {
    Model formula =
        Model.parse(expression.replace("x[0]", "x").replace("x[1]", "y").replace("x[2]", "z"));
    List<String> names = Stream.of(parameters.split(",")).map(String::trim).toList();
    int[] places = formula.parameterNames().stream().mapToInt(names::indexOf).toArray();
    return new HostFunction(
        path,
        "codelet:" + description + ":verbatim:jel : " + dimension + " : " + expression,
        dimension,
        names,
        new double[names.size()],
        (x, p) -> formula.value(x, IntStream.of(places).mapToDouble(k -> p[k]).toArray()));
  }

  @Override
  public IFunction cloneFunction(String path, IFunction function) {
    if (function instanceof HostFunction own) {
      return own.copy(path);
    }
    throw new IllegalArgumentException(
        "\"" + function.codeletString() + "\" is not a codelet string");
  }

  @Override
  public IFunctionCatalog catalog() {
    return this;
  }

  @Override
  public String[] list() {
    return Stream.concat(
            Stream.of("g", "g2", "e", "landau", "p0", "p1", "p2"), ADDED.keySet().stream())
        .toArray(String[]::new);
  }

  @Override
  public boolean add(String name, IFunction function) {
    return ADDED.putIfAbsent(name, (HostFunction) function) == null;
  }
}
