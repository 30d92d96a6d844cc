package hep.binfit.aida;

import hep.aida.IFunction;
import hep.binfit.aida.internal.FunctionDisplay;
import hep.binfit.aida.internal.Options;
import hep.binfit.aida.internal.WarningLog;
import hep.binfit.stats.Interval;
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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** binfit's result as AIDA's. The fitted function and the profile errors are made on first use. */
final class FittedResult extends BridgeResult {
  private final FitResult details;
  private final FitInput input;
  private final HostFunctions host;
  private @Nullable IFunction fitted;
  private double @Nullable [][] covariance;
  private double @Nullable [][] profile;

  FittedResult(
      FitResult details,
      String methodName,
      FitInput input,
      FitFunction function,
      ParameterRules.Applied rules,
      HostFunctions host) {
    super(methodName, input.description, function, rules);
    this.details = details;
    this.input = input;
    this.host = host;
  }

  @Override
  FitResult details() {
    return details;
  }

  @Override
  List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(details.warnings());
    all.addAll(ownWarnings());
    details
        .notes()
        .forEach(
            note ->
                all.add(
                    (details.takenAs() == DataKind.POINTS ? Doubt.RATIO : Doubt.TAKEN_AS)
                        .because(note)));
    all.replaceAll(
        one ->
            new Warning(
                one.code(),
                Options.inScriptTerms(one.cause()),
                Options.inScriptTerms(one.remedy())));
    return all;
  }

  private List<Warning> ownWarnings() {
    List<Warning> own = new ArrayList<>(input.warnings);
    own.addAll(rules.warnings);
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

  double[][] contour(String first, String second, double rise, int points) {
    WarningLog.report(details.contourWarnings(modelName(first), modelName(second), rise, points));
    return details.contour(modelName(first), modelName(second), rise, points);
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

  @Override
  public boolean isValid() {
    return details.isValid();
  }

  @Override
  public double quality() {
    return details.reducedChiSquare();
  }

  @Override
  public int ndf() {
    return details.ndf();
  }

  @Override
  public synchronized double covMatrixElement(int i, int j) {
    if (covariance == null) {
      covariance = details.covariance();
    }
    return covariance[i][j];
  }

  @Override
  public double[] fittedParameters() {
    return details.values();
  }

  @Override
  public double[] errors() {
    return details.errors();
  }

  @Override
  public double[] errorsMinus() {
    return profile()[0].clone();
  }

  @Override
  public double[] errorsPlus() {
    return profile()[1].clone();
  }

  @Override
  public String toString() {
    return ownWarnings().stream()
        .map(warning -> warning + "\n")
        .collect(
            Collectors.joining("", Options.inScriptTerms(details.toString()).trim() + "\n", ""))
        .trim();
  }

  private synchronized double[][] profile() {
    if (profile == null) {
      double[][] errors = {errors(), errors()};
      for (int i = 0; details.hasProfile() && i < errors[0].length; i++) {
        Interval offsets = details.profile(function.modelName(i));
        errors[0][i] = Math.abs(offsets.lower());
        errors[1][i] = offsets.upper();
      }
      profile = errors;
      WarningLog.report(details.hasProfile() ? details.profileWarnings() : Collections.emptyList());
    }
    return profile;
  }

  private String modelName(String name) {
    return function.modelName(function.indexOf(name));
  }
}
