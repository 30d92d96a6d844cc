package hep.binfit.aida;

import hep.aida.IFunction;
import hep.binfit.aida.internal.ScriptTerms;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.internal.text.Doubt;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The result for data that admit no fit, so that a loop over channels goes on. Its numbers are NaN
 * and not the start values, since many programs never ask whether a result is valid.
 */
class UnfittedResult extends BridgeResult {
  private final String reason;
  private final HostFunctions host;
  private @Nullable IFunction fitted;

  UnfittedResult(
      UnfittableException refusal,
      String methodName,
      String description,
      FitFunction function,
      ParameterRules.Applied rules,
      HostFunctions host) {
    super(methodName, description, function, rules);
    reason =
        description + " was not fitted: " + ScriptTerms.of(Objects.toString(refusal.getMessage()));
    this.host = host;
  }

  @Override
  Estimates estimates() {
    throw new UnfittableException(reason + ". There are no details; test isValid() first");
  }

  @Override
  List<Warning> warnings() {
    return Collections.singletonList(Doubt.UNFITTABLE.because(reason));
  }

  @Override
  public synchronized IFunction fittedFunction() {
    if (fitted == null) {
      fitted = host.fitted(function, function.model, fittedParameters(), Range.ALL);
    }
    return fitted;
  }

  @Override
  public boolean isValid() {
    return false;
  }

  @Override
  public double quality() {
    return Double.NaN;
  }

  @Override
  public int ndf() {
    return 0;
  }

  @Override
  public double covMatrixElement(int i, int j) {
    return errors()[i] * errors()[j];
  }

  @Override
  public double[] fittedParameters() {
    return FitFunction.unset(function.names.size());
  }

  @Override
  public double[] errors() {
    return fittedParameters();
  }

  @Override
  public double[] errorsMinus() {
    return errors();
  }

  @Override
  public double[] errorsPlus() {
    return errors();
  }

  @Override
  public String toString() {
    return reason;
  }
}
