package hep.binfit.aida;

import hep.aida.IFunction;
import hep.binfit.aida.internal.FunctionDisplay;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** binfit's result as AIDA's. The fitted function is made on first use. */
final class FittedResult extends SolvedResult {
  private final FitResult details;
  private final FitInput input;
  private final HostFunctions host;
  private @Nullable IFunction fitted;

  FittedResult(
      FitResult details,
      String methodName,
      FitInput input,
      FitFunction function,
      ParameterRules.Applied rules,
      HostFunctions host) {
    super(details, methodName, input.description, function, rules);
    this.details = details;
    this.input = input;
    this.host = host;
  }

  @Override
  List<String> notes() {
    return isOfRatio() ? Collections.emptyList() : details.notes();
  }

  /**
   * A script that fits the result of {@code divide} is warned, since it asked for a fit of counts.
   */
  private boolean isOfRatio() {
    return details.takenAs() == DataKind.POINTS && input.data instanceof Histogram;
  }

  @Override
  List<Warning> ownWarnings() {
    List<Warning> own = new ArrayList<>(input.warnings);
    own.addAll(rules.warnings);
    if (isOfRatio()) {
      details.notes().forEach(note -> own.add(Doubt.RATIO.because(note)));
    }
    if (Double.isNaN(details.referenceWidth())
        || !(input.data instanceof Histogram)
        || ((Histogram) input.data).binning().isUniform()) {
      return own;
    }
    own.add(
        Doubt.CURVE_OFF_HEIGHTS.because(
            "the bins are unequal and the curve gives the content of a bin of size "
                + Numbers.text(details.referenceWidth())));
    return own;
  }

  /** Makes the function that was passed the fitted one, as the option noClone asks. */
  synchronized void writeToOriginal() {
    if (function.original != null) {
      fitted = function.original;
      fitted.setParameters(details.values());
      IFunction behind = FunctionDisplay.current().behind(fitted);
      if (behind instanceof BinfitFunction) {
        ((BinfitFunction) behind).evaluateAs(details.model());
      }
      FunctionDisplay.current().update(fitted, details);
    }
  }

  @Override
  public synchronized IFunction fittedFunction() {
    if (fitted == null) {
      Range range = input.data instanceof Sample ? details.rangeUsed() : details.range();
      IFunction made = host.fitted(function, details.model(), details.values(), range);
      fitted = FunctionDisplay.current().showing(made, details);
    }
    return fitted;
  }

  /** One set of several has the rules of the whole fit. */
  @Override
  String nameInRules(int parameter) {
    return rules.function.equals(function)
        ? super.nameInRules(parameter)
        : details.parameters().get(parameter).name();
  }
}
