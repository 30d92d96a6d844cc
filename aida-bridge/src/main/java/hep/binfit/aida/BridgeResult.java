package hep.binfit.aida;

import hep.aida.IFitParameterSettings;
import hep.aida.IFitResult;
import hep.binfit.aida.internal.WarningLog;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.Estimates;
import java.util.List;

/**
 * What one of binfit's methods returns to a script. It extends JAIDA's result only to be cast to
 * it, and leaves that class's fields empty.
 */
abstract class BridgeResult extends hep.aida.ref.fitter.FitResult {
  static final String ENGINE = "binfit";

  // The values of JAIDA's IOptimizerResult.
  private static final int CONVERGED = 3;
  private static final int NOT_CONVERGED = 6;

  final FitFunction function;
  final ParameterRules.Applied rules;
  private final String methodName;
  private final String description;

  BridgeResult(
      String methodName, String description, FitFunction function, ParameterRules.Applied rules) {
    super(0);
    this.methodName = methodName;
    this.description = description;
    this.function = function;
    this.rules = rules;
  }

  static BridgeResult of(IFitResult result) {
    if (!(result instanceof BridgeResult)) {
      throw new BadInputException(
          "this result comes from the host's method "
              + result.fitMethodName()
              + "; fit with one of binfit's, such as createFitter(\"bakercousins\")");
    }
    return (BridgeResult) result;
  }

  /** Returns binfit's own result, or refuses if there was no fit. */
  abstract Estimates estimates();

  /** Returns every reason to doubt the result, with options spelled as a script gives them. */
  abstract List<Warning> warnings();

  /** Logs what a script that never asks would miss. */
  void log() {
    WarningLog.report(warnings());
  }

  /** Returns the name under which the fitter has a parameter's settings. */
  String nameInRules(int parameter) {
    return function.names.get(parameter);
  }

  @Override
  public int fitStatus() {
    return isValid() ? CONVERGED : NOT_CONVERGED;
  }

  @Override
  public String fitMethodName() {
    return methodName;
  }

  @Override
  public String engineName() {
    return ENGINE;
  }

  @Override
  public String dataDescription() {
    return description;
  }

  @Override
  public String[] constraints() {
    return rules.constraints.clone();
  }

  @Override
  public IFitParameterSettings fitParameterSettings(String name) {
    String known = nameInRules(function.indexOf(name));
    return rules.copies.stream()
        .filter(copy -> copy.name().equals(known))
        .findFirst()
        .orElseGet(() -> new SettingsCopy(name));
  }

  @Override
  public String[] fittedParameterNames() {
    return function.names.toArray(new String[0]);
  }

  @Override
  public double fittedParameter(String name) {
    return fittedParameters()[function.indexOf(name)];
  }

  @Override
  public void printResult() {
    System.out.println(this);
  }
}
