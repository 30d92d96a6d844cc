package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.infer.Estimate;
import hep.binfit.stats.internal.infer.FitAccess;
import hep.binfit.stats.internal.likelihood.Likelihood;
import hep.binfit.stats.internal.likelihood.Minimization;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a fit found of its parameters, and every reason to doubt it. Look at {@link #isValid()} and
 * {@link #warnings()} first. A number that is undefined is NaN. Immutable, so threads may share it.
 */
public abstract class Estimates {
  static {
    FitAccess.grant(result -> ((Estimates) result).estimate);
  }

  final Estimate estimate;
  final Goodness goodness;
  final ProfileCache profiles;

  /** The places of these parameters among those of the whole fit. */
  final int[] places;

  private final Fitter fitter;
  private final List<Warning> warnings;
  private final List<FittedParameter> parameters = new ArrayList<>();

  Estimates(
      Fitter fitter,
      ProfileCache profiles,
      int[] places,
      List<Warning> warnings,
      Goodness goodness) {
    this.fitter = fitter;
    this.profiles = profiles;
    this.places = places;
    this.warnings = warnings;
    this.goodness = goodness;
    estimate = profiles.fit;
    Parameters all = estimate.likelihood.parameters;
    for (int k : places) {
      parameters.add(
          new FittedParameter(
              all.names.get(k),
              estimate.values[k],
              estimate.errors[k],
              all.isFixed(k),
              estimate.atLimit[k]));
    }
  }

  /** Returns the fitter that made this result. */
  public Fitter fitter() {
    return fitter;
  }

  /** Tells whether a minimum was reached and its errors are defined. */
  public boolean isValid() {
    return estimate.status == FitStatus.CONVERGED;
  }

  /** Returns how the fit ended. */
  public FitStatus status() {
    return estimate.status;
  }

  /** Returns the reasons to doubt the result. A valid one may have some too. */
  public List<Warning> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** Returns the parameters, in the model's order. */
  public List<FittedParameter> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  /** Returns one parameter. */
  public FittedParameter parameter(String name) {
    return parameters.get(Spelling.indexOf("parameter", name, names()));
  }

  /** Returns the parameters' values. */
  public double[] values() {
    return Vectors.at(estimate.values, places);
  }

  /** Returns the parameters' symmetric errors: 0 if fixed, NaN at a limit or where undefined. */
  public double[] errors() {
    return Vectors.at(estimate.errors, places);
  }

  /** Returns the covariance of all parameters. The rows of those fixed or on a limit are 0. */
  public double[][] covariance() {
    return estimate.covariance(places);
  }

  /** Returns the method's statistic at the result, on the scale of -2 ln L. */
  public double statistic() {
    return goodness.statistic;
  }

  /**
   * Returns the measure of the goodness of fit: the statistic, or for a weighted likelihood that of
   * its test. An unbinned fit has none.
   */
  public double chiSquare() {
    return goodness.chiSquare;
  }

  /**
   * Returns the bins that count (for the pair test, their groups), plus the constraints, less the
   * free parameters.
   */
  public int ndf() {
    return goodness.ndf;
  }

  /** Returns the chi-square over its degrees of freedom. */
  public double reducedChiSquare() {
    return ndf() > 0 ? chiSquare() / ndf() : Double.NaN;
  }

  /** Returns the probability of a worse fit, if the model is true. */
  public double pValue() {
    return goodness.tested().pValue();
  }

  /** Returns the p-value in one-sided standard deviations, also where it underflows to 0. */
  public double sigma() {
    return goodness.tested().sigma();
  }

  /** Returns where the p-value comes from. */
  public PValueMethod pValueMethod() {
    return goodness.method;
  }

  /** Returns the solver's steps from the start values. */
  public int iterations() {
    return estimate.iterations;
  }

  /** Returns the passes with frozen variances of {@code iwls} and {@code liwls}; otherwise 0. */
  public int passes() {
    return estimate.passes;
  }

  /** Returns how often a cost was evaluated, in the search for start values too. */
  public int evaluations() {
    return estimate.evaluations;
  }

  /** Tells whether profile intervals and contours hold for this fit. */
  public boolean hasProfile() {
    return !profiles.obstacle().isPresent();
  }

  /** Returns a parameter's one-sigma profile interval, as signed offsets from its value. */
  public Interval profile(String name) {
    return profile(name, 1);
  }

  /**
   * Returns the signed offsets at which the statistic, minimised over the other parameters, has
   * risen by so much (4 for two sigma), or at which a limit comes first. An open end is infinite.
   */
  public Interval profile(String name, double rise) {
    return profiles.interval(name, rise).map(traced -> traced.value).orElse(Interval.of(0, 0));
  }

  /** Returns the reasons to doubt the one-sigma profile intervals, or why there are none. */
  public List<Warning> profileWarnings() {
    return profiles
        .obstacle()
        .map(
            obstacle ->
                Collections.singletonList(
                    Doubt.NO_PROFILE.because("there are no profile intervals: " + obstacle)))
        .orElseGet(
            () ->
                parameters.stream()
                    .flatMap(one -> profileWarnings(one.name(), 1).stream())
                    .collect(Collectors.toList()));
  }

  /** Returns the reasons to doubt one {@link #profile(String, double)}. */
  public List<Warning> profileWarnings(String name, double rise) {
    return profiles
        .interval(name, rise)
        .map(traced -> traced.doubts)
        .orElse(Collections.emptyList());
  }

  /** Returns the reasons to doubt one {@link #contour}. */
  public List<Warning> contourWarnings(String first, String second, double rise, int points) {
    return profiles.contour(first, second, rise, points).doubts;
  }

  /**
   * Returns points, each a pair of values, at which the statistic, minimised over the other
   * parameters, has risen by so much. A rise of 2.30 encloses both true values 68% of the time.
   */
  public double[][] contour(String first, String second, double rise, int points) {
    return Vectors.copy(profiles.contour(first, second, rise, points).value);
  }

  /** Returns the statistic at other values; for {@code iwls} and {@code liwls}, the deviance. */
  public double statisticAt(double... values) {
    if (values.length != places.length) {
      throw new BadInputException(
          values.length + " values were given; give one for each of " + names());
    }
    double[] all = estimate.point.clone();
    System.arraycopy(estimate.values, 0, all, 0, estimate.values.length);
    IntStream.range(0, places.length).forEach(k -> all[places[k]] = values[k]);
    Likelihood likelihood = estimate.likelihood;
    double[] point = likelihood.toInternal(all);
    Minimization fit = new Minimization(likelihood);
    double value = fit.objectiveAt(estimate.point).evaluateWithinBounds(point);
    return likelihood.channels.size() == 1 || Double.isInfinite(value)
        ? likelihood.channels.get(0).reported(value)
        : Goodness.total(likelihood, fit.shares(point), point);
  }

  private List<String> names() {
    return parameters.stream().map(FittedParameter::name).collect(Collectors.toList());
  }
}
