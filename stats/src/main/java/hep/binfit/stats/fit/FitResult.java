package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.infer.Estimate;
import hep.binfit.stats.internal.infer.EventSum;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.likelihood.Minimization;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Spelling;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a fit found, and every reason to doubt it. Look at {@link #isValid()} and {@link
 * #warnings()} first. A number that is undefined is NaN. Immutable, so threads may share it.
 */
public final class FitResult {
  final Estimate estimate;
  final Channel channel;

  private final Fitter fitter;
  private final FitMethod method;
  private final Model model;
  final Goodness goodness;
  private final ProfileCache profiles;
  private final List<Warning> warnings;
  private final List<FittedParameter> parameters = new ArrayList<>();
  private final List<Yield> yields = new ArrayList<>();

  FitResult(
      Fitter fitter,
      FitMethod method,
      Model model,
      Estimate estimate,
      List<Warning> warnings,
      Goodness goodness) {
    this.fitter = fitter;
    this.method = method;
    this.model = model;
    this.estimate = estimate;
    this.warnings = warnings;
    channel = estimate.likelihood.channels.get(0);
    profiles = new ProfileCache(estimate);
    for (int k = 0; k < estimate.values.length; k++) {
      parameters.add(
          new FittedParameter(
              model.parameterNames().get(k),
              estimate.values[k],
              estimate.errors[k],
              estimate.likelihood.parameters.isFixed(k),
              estimate.atLimit[k]));
    }
    List<String> components = model.componentNames();
    for (double[] events : estimate.yields.get(0)) {
      yields.add(new Yield(components.get(yields.size()), events[0], events[1]));
    }
    this.goodness = goodness;
  }

  /** Returns this result as that of another fitter, with more warnings before its own. */
  FitResult with(Fitter asked, List<Warning> doubts) {
    if (asked.equals(fitter) && doubts.isEmpty()) {
      return this;
    }
    return new FitResult(
        asked,
        method,
        model,
        estimate,
        Stream.concat(doubts.stream(), warnings.stream()).collect(Collectors.toList()),
        goodness);
  }

  /** Returns the fitter that made this result. */
  public Fitter fitter() {
    return fitter;
  }

  /** Returns the method that was used, never {@code AUTO}. */
  public FitMethod method() {
    return method;
  }

  /** Returns the model, with its polynomials spanning the data's axis. */
  public Model model() {
    return model;
  }

  /** Returns the data. */
  public Data data() {
    return channel.data.data;
  }

  /** Returns the sampling that was in effect. For efficiencies and bare points it is the centre. */
  public Sampling sampling() {
    return channel.data.sampling();
  }

  /** Returns the range. For a sample, ends that were not given are its extremes. */
  public Range range() {
    return channel.data.range;
  }

  /**
   * Returns the range that the bins used cover, from edge to edge. For a sample it is the range
   * over which the model was integrated, which may have infinite ends.
   */
  public Range rangeUsed() {
    return channel.data.rangeUsed();
  }

  /** Returns what the data's numbers were taken as. Counts times one constant are counts. */
  public DataKind takenAs() {
    return channel.data.kind;
  }

  /**
   * Returns what was recognised in the data, a sentence each. Unlike warnings, these are no doubts.
   */
  public List<String> notes() {
    Recognition contents = channel.data.contents();
    return contents == null || contents.kind != takenAs()
        ? Collections.emptyList()
        : contents.notes();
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
    return parameters.get(estimate.likelihood.parameters.place(name));
  }

  /** Returns the parameters' values. */
  public double[] values() {
    return estimate.values.clone();
  }

  /** Returns the parameters' symmetric errors: 0 if fixed, NaN at a limit or where undefined. */
  public double[] errors() {
    return estimate.errors.clone();
  }

  /** Returns the covariance of all parameters. The rows of those fixed or on a limit are 0. */
  public double[][] covariance() {
    return estimate.covariance();
  }

  /** Returns each component's events in the range; for an efficiency, those that pass. */
  public List<Yield> yields() {
    return Collections.unmodifiableList(yields);
  }

  /** Returns one component's events in the range. */
  public Yield yieldOf(String component) {
    return yields.get(placeOf(component));
  }

  /**
   * Returns each component's events in a window, which may lie within the fit's range, in a hole of
   * it, or beyond it. Along an axis that the window leaves open, the fit's range holds.
   */
  public List<Yield> yields(Range window) {
    List<Yield> inside = new ArrayList<>();
    for (String component :
        window.equals(Range.ALL) ? Collections.<String>emptyList() : model.componentNames()) {
      double[] events = EventSum.of(channel, inside.size(), window).at(estimate);
      inside.add(new Yield(component, events[0], events[1]));
    }
    return window.equals(Range.ALL) ? yields() : Collections.unmodifiableList(inside);
  }

  /** Returns the one-sigma profile interval of a component's yield, as signed offsets from it. */
  public Interval yieldProfile(String component) {
    return yieldProfile(component, Range.ALL);
  }

  /** Returns the same for its yield in a window. */
  public Interval yieldProfile(String component, Range window) {
    return profiles.ofYield(channel, placeOf(component), component, window).value;
  }

  /**
   * Returns the reasons to doubt the profile intervals of the yields in a window; with {@code
   * Range.ALL}, in the range.
   */
  public List<Warning> yieldProfileWarnings(Range window) {
    List<Warning> doubts = new ArrayList<>();
    for (int c = 0; c < yields.size() && hasProfile(); c++) {
      doubts.addAll(profiles.ofYield(channel, c, yields.get(c).component(), window).doubts);
    }
    return doubts;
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

  /**
   * Tells whether {@link #chiSquare} is the pair statistic, which is of groups of bins and may be
   * negative.
   */
  public boolean isPairStatistic() {
    return pValueMethod() == PValueMethod.CALIBRATED && channel.data.weightScale() != null;
  }

  /** Returns how many bins, points or events counted. */
  public int binsUsed() {
    return channel.counted() - channel.ruledOut(estimate.expected.get(0));
  }

  /** Returns the bins or points in the fit, in order; none for a sample. */
  public int[] bins() {
    return Arrays.stream(channel.data.bins).sorted().toArray();
  }

  /** Returns the bin width for which the curve is an expected content; 1 for a sample, or NaN. */
  public double referenceWidth() {
    return channel.data.referenceWidth();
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

  /** Returns each bin's or point's expectation, NaN outside the fit; none for a sample. */
  public double[] expected() {
    return byBin(cell -> channel.data.asStored(cell, estimate.expected.get(0)[cell]));
  }

  /** Returns each bin's or point's deviation from the model in sigmas, NaN outside the fit. */
  public double[] pulls() {
    return byBin(cell -> channel.data.pull(cell, estimate.expected.get(0)[cell]));
  }

  /** Returns the fitted curve at a point. */
  public double curve(double... x) {
    return at(x).values()[0];
  }

  /** Returns one component of the fitted curve, counted from 0, at a point. */
  public double componentCurve(int component, double... x) {
    if (component < 0 || component >= channel.curve.leaves().size()) {
      throw new BadInputException(
          "the model " + model + " has no component " + component + "; they are counted from 0");
    }
    Coordinates slots = estimate.likelihood.coordinates;
    return at(x).componentSum(component, new double[] {1}, slots, new double[slots.size()]);
  }

  /** Returns the half-width of the fitted curve's one-sigma band at a point. */
  public double curveError(double... x) {
    return estimate.error(at(x).jacobian().ofCell(0, estimate.likelihood.coordinates));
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
    if (values.length != estimate.values.length) {
      throw new BadInputException(
          values.length + " values were given; give one for each of " + model().parameterNames());
    }
    double[] all = estimate.point.clone();
    System.arraycopy(values, 0, all, 0, values.length);
    return channel.reported(
        new Minimization(estimate.likelihood)
            .objectiveAt(estimate.point)
            .evaluateWithinBounds(estimate.likelihood.toInternal(all)));
  }

  /** Returns the result as a table, with values rounded to their errors. */
  @Override
  public String toString() {
    return toString(false);
  }

  /** Returns the result as a table, with or without the profile intervals. */
  public String toString(boolean withProfile) {
    return toString(withProfile, Range.ALL);
  }

  /** Returns the result as a table that also has the yields in a window. */
  public String toString(boolean withProfile, Range window) {
    return new FitTable(this, withProfile, window).toString();
  }

  private int placeOf(String component) {
    if (yields.isEmpty()) {
      throw new BadInputException("points are not events, so their fit has no yields");
    }
    return Spelling.indexOf("component", component, model.componentNames());
  }

  private Expectation at(double[] x) {
    if (x.length != data().dimension()) {
      throw new BadInputException(
          "the curve takes " + data().dimension() + " coordinates, not " + x.length);
    }
    Expectation at = channel.curve.on(Cells.ofPoint(x));
    at.evaluate(estimate.point);
    return at;
  }

  private double[] byBin(IntToDoubleFunction ofCell) {
    return Vectors.spread(
        IntStream.range(0, channel.data.bins.length).mapToDouble(ofCell).toArray(),
        channel.data.bins,
        channel.data.size(),
        Double.NaN);
  }
}
