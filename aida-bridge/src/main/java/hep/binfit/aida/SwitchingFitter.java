package hep.binfit.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.IBaseHistogram;
import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IFitParameterSettings;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.ext.IExtFitter;
import hep.aida.ext.IOptimizer;
import hep.binfit.aida.internal.Hook;
import hep.binfit.aida.internal.Options;
import hep.binfit.aida.internal.WarningLog;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.PValueMethod;
import hep.binfit.stats.internal.text.Doubt;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sends each call to binfit or, unchanged, to the host's fitter, by the method that is set. The
 * host's fitter keeps the parameter settings for both, so they outlast a change of method. It
 * extends JAIDA's fitter only to be cast to it.
 */
final class SwitchingFitter extends hep.aida.ref.fitter.Fitter {
  private final IFitter stock;
  private final @Nullable String fitterOptions;
  private final IAnalysisFactory aida;
  final HostFunctions functions;
  final ParameterRules rules;
  private MethodChoice choice;
  private @Nullable Options parsedOptions;
  private double @Nullable [][] systematics;

  SwitchingFitter(
      IFitter stock, MethodChoice choice, @Nullable String options, IAnalysisFactory aida) {
    super("", "", "");
    this.stock = stock;
    this.choice = choice;
    this.fitterOptions = options;
    this.aida = aida;
    functions = new HostFunctions(aida);
    rules = new ParameterRules(stock);
  }

  static SwitchingFitter of(IFitter fitter) {
    if (!(fitter instanceof SwitchingFitter)) {
      throw new BadInputException(
          "this fitter is the host's own; binfit is " + Hook.statusAfterBypass());
    }
    return (SwitchingFitter) fitter;
  }

  void setSystematics(double @Nullable [][] covariance) {
    if (covariance != null && isStock()) {
      throw new BadInputException(
          "the method " + fitMethodName() + " takes no systematic covariance; use iwls or liwls");
    }
    systematics =
        covariance == null
            ? null
            : Stream.of(covariance).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public void setFitMethod(@Nullable String name) {
    if (isBeingBuilt()) {
      return;
    }
    MethodChoice next = MethodChoice.of(name);
    if (next.method == null) {
      if (systematics != null) {
        throw new BadInputException(
            "only binfit's methods take a systematic covariance; remove it first with Binfit.setSystematics(fitter, null)");
      }
      rules.handConstraintsToHost();
      try {
        stock.setFitMethod(next.name);
      } catch (IllegalArgumentException e) {
        throw next.explained(e);
      }
    }
    choice = next;
  }

  @Override
  public String fitMethodName() {
    return isStock() ? stock.fitMethodName() : String.valueOf(choice.name);
  }

  @Override
  public void setEngine(String name) {
    if (!isBeingBuilt() && (isStock() || !BridgeResult.ENGINE.equalsIgnoreCase(name))) {
      stock.setEngine(name);
    }
  }

  @Override
  public String engineName() {
    return isStock() ? stock.engineName() : BridgeResult.ENGINE;
  }

  @Override
  public IFitParameterSettings fitParameterSettings(String name) {
    return stock.fitParameterSettings(name);
  }

  @Override
  public String[] listParameterSettings() {
    return stock.listParameterSettings();
  }

  @Override
  public void resetParameterSettings() {
    stock.resetParameterSettings();
  }

  @Override
  public void setConstraint(String expression) {
    if (isStock()) {
      stock.setConstraint(expression);
    } else {
      rules.addConstraint(expression);
    }
  }

  @Override
  public String[] constraints() {
    return rules.constraints();
  }

  @Override
  public void resetConstraints() {
    rules.resetConstraints();
  }

  @Override
  public void setUseFunctionGradient(boolean use) {
    stock.setUseFunctionGradient(use);
  }

  @Override
  public boolean useFunctionGradient() {
    return stock.useFunctionGradient();
  }

  @Override
  public IDataPointSet createScan1D(
      IFitData data, IFunction function, String parameter, int points, double lower, double upper) {
    if (isStock()) {
      return stock.createScan1D(
          SourceCopy.forHost(data), function, parameter, points, lower, upper);
    }
    FitFunction scanned = functions.of(function);
    ParameterScan scan = new ParameterScan(scanned, rules, parameter, points, lower, upper);
    return new ToAida(aida)
        .curve(parameter + " scan", scan.of(run(data, scanned, options(null)).details()));
  }

  @Override
  public IDataPointSet createContour(
      IFitData data, IFitResult result, String first, String second, int points, double rise) {
    if (isStock()) {
      return stock.createContour(SourceCopy.forHost(data), result, first, second, points, rise);
    }
    FittedResult fitted =
        result instanceof FittedResult && result.fitMethodName().equals(fitMethodName())
            ? (FittedResult) result
            : run(data, functions.of(result.fittedFunction()), options(null));
    return new ToAida(aida)
        .curve(first + " vs " + second + " contour", fitted.contour(first, second, rise, points));
  }

  @Override
  public IFitResult fit(IBaseHistogram data, IFunction function) {
    return isStock()
        ? stock.fit(data, function)
        : binfit(data, functions.asItStands(function), null);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, IFunction function, @Nullable String options) {
    return isStock()
        ? stock.fit(data, function, options)
        : binfit(data, functions.asItStands(function), options);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, String model) {
    return isStock() ? stock.fit(data, model) : binfit(data, functions.of(model), null);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, String model, @Nullable String options) {
    return isStock() ? stock.fit(data, model, options) : binfit(data, functions.of(model), options);
  }

  @Override
  public IFitResult fit(IBaseHistogram data, String model, double[] start) {
    return isStock()
        ? stock.fit(data, model, start)
        : binfit(data, functions.of(model).startingAt(start), null);
  }

  @Override
  public IFitResult fit(
      IBaseHistogram data, String model, double[] start, @Nullable String options) {
    return isStock()
        ? stock.fit(data, model, start, options)
        : binfit(data, functions.of(model).startingAt(start), options);
  }

  @Override
  public IFitResult fit(IDataPointSet data, IFunction function) {
    return isStock()
        ? stock.fit(data, function)
        : binfit(data, functions.asItStands(function), null);
  }

  @Override
  public IFitResult fit(IDataPointSet data, IFunction function, @Nullable String options) {
    return isStock()
        ? stock.fit(data, function, options)
        : binfit(data, functions.asItStands(function), options);
  }

  @Override
  public IFitResult fit(IDataPointSet data, String model) {
    return isStock() ? stock.fit(data, model) : binfit(data, functions.of(model), null);
  }

  @Override
  public IFitResult fit(IDataPointSet data, String model, @Nullable String options) {
    return isStock() ? stock.fit(data, model, options) : binfit(data, functions.of(model), options);
  }

  @Override
  public IFitResult fit(IDataPointSet data, String model, double[] start) {
    return isStock()
        ? stock.fit(data, model, start)
        : binfit(data, functions.of(model).startingAt(start), null);
  }

  @Override
  public IFitResult fit(
      IDataPointSet data, String model, double[] start, @Nullable String options) {
    return isStock()
        ? stock.fit(data, model, start, options)
        : binfit(data, functions.of(model).startingAt(start), options);
  }

  @Override
  public IFitResult fit(IFitData data, IFunction function) {
    return isStock()
        ? stock.fit(SourceCopy.forHost(data), function)
        : binfit(data, functions.asItStands(function), null);
  }

  @Override
  public IFitResult fit(IFitData data, IFunction function, @Nullable String options) {
    return isStock()
        ? stock.fit(SourceCopy.forHost(data), function, options)
        : binfit(data, functions.asItStands(function), options);
  }

  @Override
  public IFitResult fit(IFitData data, String model) {
    return isStock()
        ? stock.fit(SourceCopy.forHost(data), model)
        : binfit(data, functions.of(model), null);
  }

  @Override
  public IFitResult fit(IFitData data, String model, @Nullable String options) {
    return isStock()
        ? stock.fit(SourceCopy.forHost(data), model, options)
        : binfit(data, functions.of(model), options);
  }

  @Override
  public IFitResult fit(IFitData data, String model, double[] start) {
    return isStock()
        ? stock.fit(SourceCopy.forHost(data), model, start)
        : binfit(data, functions.of(model).startingAt(start), null);
  }

  @Override
  public IFitResult fit(IFitData data, String model, double[] start, @Nullable String options) {
    return isStock()
        ? stock.fit(SourceCopy.forHost(data), model, start, options)
        : binfit(data, functions.of(model).startingAt(start), options);
  }

  @Override
  public IFitResult fit(
      IDataPointSet data,
      IFunction function,
      @Nullable String options,
      @Nullable Object correlations) {
    return isStock()
        ? extended().fit(data, function, options, correlations)
        : fit(uncorrelated(data, correlations), function, options);
  }

  @Override
  public IFitResult fit(
      IDataPointSet data, String model, @Nullable String options, @Nullable Object correlations) {
    return isStock()
        ? extended().fit(data, model, options, correlations)
        : fit(uncorrelated(data, correlations), model, options);
  }

  @Override
  public IFitResult fit(
      IDataPointSet data,
      String model,
      double[] start,
      @Nullable String options,
      @Nullable Object correlations) {
    return isStock()
        ? extended().fit(data, model, start, options, correlations)
        : fit(uncorrelated(data, correlations), model, start, options);
  }

  @Override
  public IFitResult fit(
      IFitData data, IFunction function, @Nullable String options, @Nullable Object correlations) {
    return isStock()
        ? extended().fit(SourceCopy.forHost(data), function, options, correlations)
        : fit(uncorrelated(data, correlations), function, options);
  }

  @Override
  public IFitResult fit(
      IFitData data, String model, @Nullable String options, @Nullable Object correlations) {
    return isStock()
        ? extended().fit(SourceCopy.forHost(data), model, options, correlations)
        : fit(uncorrelated(data, correlations), model, options);
  }

  @Override
  public IFitResult fit(
      IFitData data,
      String model,
      double[] start,
      @Nullable String options,
      @Nullable Object correlations) {
    return isStock()
        ? extended().fit(SourceCopy.forHost(data), model, start, options, correlations)
        : fit(uncorrelated(data, correlations), model, start, options);
  }

  @Override
  public IFitResult fit(IDataPointSet data, IFunction function, double[] start) {
    return fit(data, startedAt(function, start));
  }

  @Override
  public IFitResult fit(
      IDataPointSet data,
      IFunction function,
      double @Nullable [] start,
      @Nullable String options,
      @Nullable Object correlations) {
    return fit(data, startedAt(function, start), options, correlations);
  }

  /** Like JAIDA, this writes the start values into the function that was passed. */
  private static IFunction startedAt(IFunction function, double @Nullable [] start) {
    if (start != null) {
      FitFunction.checkCount(start, Arrays.asList(function.parameterNames()));
      function.setParameters(start);
    }
    return function;
  }

  @Override
  public IOptimizer optimizer() {
    if (!isStock() || !(stock instanceof hep.aida.ref.fitter.Fitter)) {
      throw new BadInputException(
          "this fitter ("
              + fitMethodName()
              + ") has no IOptimizer to configure; leave the call out");
    }
    return ((hep.aida.ref.fitter.Fitter) stock).optimizer();
  }

  /** JAIDA's constructor sets a method and an engine before any field here has its value. */
  private boolean isBeingBuilt() {
    return stock == null;
  }

  private boolean isStock() {
    return choice.method == null;
  }

  private IExtFitter extended() {
    return (IExtFitter) stock;
  }

  Options options(@Nullable String ofFit) {
    if (parsedOptions == null) {
      parsedOptions = Options.ofFitter(fitterOptions);
    }
    return parsedOptions.ofFit(ofFit);
  }

  private IFitResult binfit(Object data, FitFunction function, @Nullable String text) {
    Options options = options(text);
    BridgeResult result;
    try {
      FittedResult fitted = run(data, function, options);
      if (options.noClone) {
        fitted.writeToOriginal();
      }
      result = fitted;
    } catch (UnfittableException e) {
      result =
          new UnfittedResult(
              e,
              fitMethodName(),
              FitInput.describe(data),
              function,
              rules.snapshot(function),
              functions);
    }
    WarningLog.report(result.warnings());
    return result;
  }

  FitMethod method() {
    if (choice.method == null) {
      throw new BadInputException(
          "the method "
              + fitMethodName()
              + " is the host's; use one of binfit's, such as createFitter(\"binfit\")");
    }
    return choice.method;
  }

  Fitter fitter(FitMethod method, Options options, ParameterRules.Applied applied) {
    Fitter fitter = options.applyTo(Fitter.of(method)).withParameters(applied.settings);
    return systematics == null ? fitter : fitter.withSystematics(systematics);
  }

  private FittedResult run(Object data, FitFunction function, Options options) {
    FitInput input = FitInput.of(data, options);
    function.checkDimension(input.data);
    ParameterRules.Applied applied = rules.applyTo(function, input.data, data);
    Fitter fitter = fitter(input.methodFor(method()), options, applied).withRange(input.range);
    function.checkValues();
    FitResult fit = function.fit(fitter, input.data);
    input.checkEntries(fit);
    if (fit.pValueMethod() == PValueMethod.CHI2
        && "calibrated".equalsIgnoreCase(options.value("pValue"))) {
      input.warnings.add(
          Doubt.OPTION_IGNORED.because(
              "pValue=calibrated has no effect on points with errors",
              "their test is the chi-square"));
    }
    return new FittedResult(fit, fitMethodName(), input, function, applied, functions);
  }

  private static <T> T uncorrelated(T data, @Nullable Object correlations) {
    if (correlations != null) {
      throw new BadInputException(
          "binfit's methods take no correlation object; give a covariance with Binfit.setSystematics");
    }
    return data;
  }
}
