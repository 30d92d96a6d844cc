package hep.binfit.aida;

import hep.binfit.aida.internal.ScriptTerms;
import hep.binfit.aida.internal.WarningLog;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.internal.text.Doubt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The estimates of a fit that ran, as AIDA's. The profile errors are made on first use. */
abstract class SolvedResult extends BridgeResult {
  private final Estimates estimates;
  private double @Nullable [][] covariance;
  private double @Nullable [][] profile;

  SolvedResult(
      Estimates estimates,
      String methodName,
      String description,
      FitFunction function,
      ParameterRules.Applied rules) {
    super(methodName, description, function, rules);
    this.estimates = estimates;
  }

  /** Returns the doubts that concern AIDA. */
  abstract List<Warning> ownWarnings();

  /** Returns what was recognised in the data, which a script would not see otherwise. */
  abstract List<String> notes();

  @Override
  Estimates estimates() {
    return estimates;
  }

  @Override
  void log() {
    super.log();
    WarningLog.inform(notes());
  }

  /** Returns a profile contour. One set of several has other names than the whole fit. */
  double[][] contour(String first, String second, double rise, int points) {
    String x = estimates.parameters().get(function.indexOf(first)).name();
    String y = estimates.parameters().get(function.indexOf(second)).name();
    WarningLog.report(estimates.contourWarnings(x, y, rise, points));
    return estimates.contour(x, y, rise, points);
  }

  @Override
  List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(estimates.warnings());
    all.addAll(ownWarnings());
    all.replaceAll(ScriptTerms::of);
    return all;
  }

  @Override
  public boolean isValid() {
    return estimates.isValid();
  }

  @Override
  public double quality() {
    return estimates.reducedChiSquare();
  }

  @Override
  public int ndf() {
    return estimates.ndf();
  }

  @Override
  public synchronized double covMatrixElement(int i, int j) {
    if (covariance == null) {
      covariance = estimates.covariance();
    }
    return covariance[i][j];
  }

  @Override
  public double[] fittedParameters() {
    return estimates.values();
  }

  @Override
  public double[] errors() {
    return estimates.errors();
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
    // The table tells of a ratio among its notes.
    return ownWarnings().stream()
        .filter(warning -> !Doubt.RATIO.is(warning))
        .map(warning -> warning + "\n")
        .collect(Collectors.joining("", ScriptTerms.of(estimates.toString()).trim() + "\n", ""))
        .trim();
  }

  private synchronized double[][] profile() {
    if (profile == null) {
      double[][] errors = {errors(), errors()};
      for (int i = 0; estimates.hasProfile() && i < errors[0].length; i++) {
        Interval offsets = estimates.profile(estimates.parameters().get(i).name());
        errors[0][i] = Math.abs(offsets.lower());
        errors[1][i] = offsets.upper();
      }
      profile = errors;
      WarningLog.report(
          estimates.hasProfile() ? estimates.profileWarnings() : Collections.emptyList());
    }
    return profile;
  }
}
