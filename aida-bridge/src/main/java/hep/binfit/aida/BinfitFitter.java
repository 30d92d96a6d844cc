package hep.binfit.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.binfit.aida.internal.Options;
import hep.binfit.aida.internal.ScriptTerms;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.internal.math.Vectors;
import org.jspecify.annotations.Nullable;

/** binfit's half of a {@link SwitchingFitter}: what a script has set on it, and its fits. */
final class BinfitFitter {
  final HostFunctions functions;
  final ParameterRules rules;
  MethodChoice choice;

  private final IFitter stock;
  private final IAnalysisFactory aida;
  private final @Nullable String fitterOptions;

  /** Parsed on first use, since the host's methods may be given any text. */
  private @Nullable Options parsedOptions;

  private double @Nullable [][] systematics;

  BinfitFitter(
      IFitter stock, MethodChoice choice, @Nullable String options, IAnalysisFactory aida) {
    this.stock = stock;
    this.choice = choice;
    this.fitterOptions = options;
    this.aida = aida;
    functions = new HostFunctions(aida);
    rules = new ParameterRules(stock);
  }

  void setSystematics(double @Nullable [][] covariance) {
    if (covariance != null && choice.method == null) {
      throw new BadInputException(
          "the method " + methodName() + " takes no systematic covariance; use iwls or liwls");
    }
    systematics = covariance == null ? null : Vectors.copy(covariance);
  }

  /** Gives the host's fitter the settings that it lacks, or refuses if it cannot take them. */
  void handOverToHost() {
    if (systematics != null) {
      throw new BadInputException(
          "only binfit's methods take a systematic covariance; remove it first with Binfit.setSystematics(fitter, null)");
    }
    rules.handConstraintsToHost();
  }

  String methodName() {
    return choice.method == null ? stock.fitMethodName() : String.valueOf(choice.name);
  }

  FitMethod method() {
    if (choice.method == null) {
      throw new BadInputException(
          "the method "
              + methodName()
              + " is the host's; use one of binfit's, such as createFitter(\"binfit\")");
    }
    return choice.method;
  }

  /** Returns the fitter's options, overruled by those of one fit. */
  Options options(@Nullable String ofFit) {
    if (parsedOptions == null) {
      parsedOptions = Options.ofFitter(fitterOptions);
    }
    return parsedOptions.ofFit(ofFit);
  }

  /** Returns the library's fitter with all but the range. */
  Fitter fitter(FitMethod method, Options options, ParameterRules.Applied applied) {
    Fitter fitter = Fitter.of(method).withParameters(applied.settings);
    fitter = options.sampling().map(fitter::withSampling).orElse(fitter);
    fitter = options.xErrors().map(fitter::withXErrors).orElse(fitter);
    fitter = options.pValue().map(fitter::withPValue).orElse(fitter);
    fitter = options.value("core") == null ? fitter : fitter.withCore(options.number("core", 0));
    fitter = options.asksForSandwich() ? fitter.withSandwichErrors() : fitter;
    return systematics == null ? fitter : fitter.withSystematics(systematics);
  }

  IFitResult fit(Object data, String model, double @Nullable [] start, @Nullable String options) {
    return fit(data, functions.of(model).startingAt(start), options(options));
  }

  IFitResult fit(Object data, IFunction function, @Nullable String options) {
    return fit(data, functions.asItStands(function), options(options));
  }

  IDataPointSet scan(
      IFitData data, IFunction function, String parameter, int points, double lower, double upper) {
    FitFunction scanned = functions.of(function);
    ParameterScan scan = new ParameterScan(scanned, rules, parameter, points, lower, upper);
    return new ToAida(aida)
        .curve(parameter + " scan", scan.of(run(data, scanned, options(null)).estimates()));
  }

  /** Another method's result is fitted anew, but for one of several sets: the data are only one. */
  IDataPointSet contour(
      IFitData data, IFitResult result, String first, String second, int points, double rise) {
    boolean usable =
        result instanceof SolvedResult
            && (result instanceof SimultaneousResult
                || result.fitMethodName().equals(methodName()));
    SolvedResult solved =
        usable
            ? (SolvedResult) result
            : run(data, functions.of(result.fittedFunction()), options(null));
    return new ToAida(aida)
        .curve(first + " vs " + second + " contour", solved.contour(first, second, rise, points));
  }

  private IFitResult fit(Object data, FitFunction function, Options options) {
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
              methodName(),
              FitInput.describe(data),
              function,
              rules.snapshot(function),
              functions);
    }
    result.log();
    return result;
  }

  private FittedResult run(Object data, FitFunction function, Options options) {
    FitInput input = FitInput.of(data, options);
    function.checkDimension(input.data);
    ParameterRules.Applied applied = rules.applyTo(function, input.data, data);
    Fitter fitter = fitter(input.methodFor(method()), options, applied).withRange(input.range());
    function.checkValues();
    FitResult fit = ScriptTerms.inRefusalOf(() -> function.fit(fitter, input.data));
    input.checkEntries(fit);
    input.noteIgnored(fit, fit);
    return new FittedResult(fit, methodName(), input, function, applied, functions);
  }
}
