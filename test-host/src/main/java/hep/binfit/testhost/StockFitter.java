package hep.binfit.testhost;

import hep.aida.IBaseHistogram;
import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IFitParameterSettings;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.ext.IFitMethod;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.model.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The host's own method, chi2: least squares on the reduced data, and so as biased as JAIDA's. It
 * honours fixed parameters, ties and one range, and has no scans or contours.
 */
public final class StockFitter implements IFitter {
  private static final Pattern RANGE = Pattern.compile("range=\"\\((.*),(.*)\\)\"");

  private final Map<String, IFitParameterSettings> settings = new LinkedHashMap<>();
  private final List<String> constraints = new ArrayList<>();
  private String method = "";
  private String engine = "";
  private @Nullable IFitMethod service;
  private boolean gradient = true;

  StockFitter(String method, String engine) {
    setFitMethod(method);
    setEngine(engine);
  }

  @Override
  public void setFitMethod(@Nullable String name) {
    String given = name == null || name.isEmpty() ? "chi2" : name;
    // Like JAIDA, this asks every service for its names, whatever the method.
    List<IFitMethod> named =
        FitFactory.services()
            .filter(m -> Stream.of(m.fitMethodNames()).anyMatch(given::equalsIgnoreCase))
            .toList();
    if (named.isEmpty() && !given.equalsIgnoreCase("chi2")) {
      throw new IllegalArgumentException("Unknown IFitMethod type: " + name);
    }
    service = named.isEmpty() ? null : named.get(0);
    method = given;
  }

  @Override
  public void setEngine(@Nullable String name) {
    String given = name == null || name.isEmpty() ? "jminuit" : name;
    if (!given.equalsIgnoreCase("jminuit")) {
      throw new IllegalArgumentException("Cannot create IOptimizer of type: " + name);
    }
    engine = given;
  }

  /** Fits any data to a function or a model's text, which may have start values. */
  private IFitResult run(
      Object source, Object model, double @Nullable [] start, @Nullable String options) {
    if (service != null) {
      service.clear();
    }
    ReducedData data = reduce(source);
    if (options != null) {
      Matcher range = RANGE.matcher(options);
      if (!range.matches()) {
        throw new IllegalArgumentException("Invalid options: " + options);
      }
      data.range(0).excludeAll();
      data.range(0).include(Double.parseDouble(range.group(1)), Double.parseDouble(range.group(2)));
    }
    FunctionFactory functions = new FunctionFactory();
    HostFunction f =
        (HostFunction)
            (model instanceof IFunction given
                ? functions.cloneFunction("fit", given)
                : functions.createFunctionByName("fit", (String) model));
    if (start != null) {
      f.setParameters(start);
    }
    FitResult fit =
        Fitter.of(FitMethod.NEYMAN)
            .withParameters(rules(f))
            .fit(points(data), Model.of("f", f.dimension(), List.of(f.parameterNames()), f::value));
    f.setParameters(fit.values());
    return new StockResult(fit, f, this, data.dataDescription());
  }

  private ParameterSettings rules(IFunction f) {
    ParameterSettings rules = ParameterSettings.NONE;
    for (String name : f.parameterNames()) {
      rules =
          fitParameterSettings(name).isFixed()
              ? rules.withFixed(name, f.parameter(name))
              : rules.withStart(name, f.parameter(name));
    }
    for (String constraint : constraints) {
      String[] sides = constraint.split("=", -1);
      rules = rules.withTie(sides[0].trim(), sides[1].trim());
    }
    return rules;
  }

  private static ReducedData reduce(Object source) {
    ReducedData data = source instanceof ReducedData given ? given : new ReducedData();
    if (source instanceof IBaseHistogram histogram) {
      data.connect(histogram, IntStream.range(0, histogram.dimension()).toArray());
    } else if (source instanceof IDataPointSet set) {
      data.createConnection(
          set, IntStream.range(0, set.dimension() - 1).toArray(), set.dimension() - 1);
    }
    return data;
  }

  private static Points points(ReducedData data) {
    List<ReducedData.Row> rows = data.inRange();
    return Points.of(
        IntStream.range(0, data.dimension())
            .mapToObj(d -> rows.stream().mapToDouble(row -> row.x[d]).toArray())
            .toArray(double[][]::new),
        rows.stream().mapToDouble(row -> row.value).toArray(),
        rows.stream().mapToDouble(row -> row.error).toArray());
  }

  @Override
  public IFitResult fit(IBaseHistogram data, IFunction model) {
    return run(data, model, null, null);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, IFunction model, String options) {
    return run(data, model, null, options);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, String model) {
    return run(data, model, null, null);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, String model, String options) {
    return run(data, model, null, options);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, String model, double[] start) {
    return run(data, model, start, null);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, String model, double[] start, String options) {
    return run(data, model, start, options);
  }

  @Override
  public IFitResult fit(IDataPointSet data, IFunction model) {
    return run(data, model, null, null);
  }

  @Override
  public IFitResult fit(IDataPointSet data, IFunction model, String options) {
    return run(data, model, null, options);
  }

  @Override
  public IFitResult fit(IDataPointSet data, String model) {
    return run(data, model, null, null);
  }

  @Override
  public IFitResult fit(IDataPointSet data, String model, String options) {
    return run(data, model, null, options);
  }

  @Override
  public IFitResult fit(IDataPointSet data, String model, double[] start) {
    return run(data, model, start, null);
  }

  @Override
  public IFitResult fit(IDataPointSet data, String model, double[] start, String options) {
    return run(data, model, start, options);
  }

  @Override
  public IFitResult fit(IFitData data, IFunction model) {
    return run(data, model, null, null);
  }

  @Override
  public IFitResult fit(IFitData data, IFunction model, String options) {
    return run(data, model, null, options);
  }

  @Override
  public IFitResult fit(IFitData data, String model) {
    return run(data, model, null, null);
  }

  @Override
  public IFitResult fit(IFitData data, String model, String options) {
    return run(data, model, null, options);
  }

  @Override
  public IFitResult fit(IFitData data, String model, double[] start) {
    return run(data, model, start, null);
  }

  @Override
  public IFitResult fit(IFitData data, String model, double[] start, String options) {
    return run(data, model, start, options);
  }

  @Override
  public String engineName() {
    return engine;
  }

  @Override
  public String fitMethodName() {
    return method;
  }

  @Override
  public IFitParameterSettings fitParameterSettings(String name) {
    return settings.computeIfAbsent(name, Settings::new);
  }

  @Override
  public String[] listParameterSettings() {
    return settings.keySet().toArray(String[]::new);
  }

  @Override
  public void resetParameterSettings() {
    settings.clear();
  }

  @Override
  public void setConstraint(String expression) {
    if (!expression.matches(" *\\w+ *= *\\w+ *")) {
      throw new IllegalArgumentException(
          "This type of constraint is not supported yet " + expression);
    }
    constraints.add(expression);
  }

  @Override
  public String[] constraints() {
    return constraints.toArray(String[]::new);
  }

  @Override
  public void resetConstraints() {
    constraints.clear();
  }

  @Override
  public IDataPointSet createScan1D(
      IFitData data, IFunction function, String parameter, int points, double lower, double upper) {
    throw new UnsupportedOperationException("no scans");
  }

  @Override
  public IDataPointSet createContour(
      IFitData data, IFitResult result, String first, String second, int points, double rise) {
    throw new UnsupportedOperationException("no contours");
  }

  @Override
  public void setUseFunctionGradient(boolean use) {
    gradient = use;
  }

  @Override
  public boolean useFunctionGradient() {
    return gradient;
  }
}
