package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.infer.EventSum;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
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
 * The fit of one data set: beside the {@link Estimates}, its curve, yields and pulls. Immutable, so
 * threads may share it.
 *
 * <pre>{@code
 * FitResult fit = Fitter.withDefaults().fit(histogram, Model.parse("g+p0"));
 * if (fit.isValid()) {
 *   System.out.println(fit.parameter("mean") + ", " + fit.yieldOf("g") + ", p = " + fit.pValue());
 * }
 * fit.warnings().forEach(System.out::println);
 * }</pre>
 */
public final class FitResult extends Estimates {
  final Channel channel;

  /** The set's number in the whole fit. */
  final int set;

  private final FitMethod method;
  private final Model model;
  private final List<Yield> yields = new ArrayList<>();

  FitResult(
      Prepared prepared,
      FitMethod method,
      ProfileCache fit,
      int set,
      List<Warning> warnings,
      Goodness goodness) {
    this(
        prepared.fitter,
        method,
        ModelAccess.normalised(prepared.model, fit.fit.likelihood.channels.get(set).data::tiles),
        fit,
        set,
        prepared.places,
        warnings,
        goodness);
  }

  private FitResult(
      Fitter fitter,
      FitMethod method,
      Model model,
      ProfileCache fit,
      int set,
      int[] places,
      List<Warning> warnings,
      Goodness goodness) {
    super(fitter, fit, places, warnings, goodness);
    this.method = method;
    this.model = model;
    this.set = set;
    channel = estimate.likelihood.channels.get(set);
    List<String> components = model.componentNames();
    for (double[] events : estimate.yields.get(set)) {
      yields.add(new Yield(components.get(yields.size()), events[0], events[1]));
    }
  }

  /** Returns this result as that of another fitter, with more warnings before its own. */
  FitResult with(Fitter asked, List<Warning> doubts) {
    if (asked.equals(fitter()) && doubts.isEmpty()) {
      return this;
    }
    return new FitResult(
        asked,
        method,
        model,
        profiles,
        set,
        places,
        Stream.concat(doubts.stream(), warnings().stream()).collect(Collectors.toList()),
        goodness);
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
    List<String> notes = new ArrayList<>(channel.data.notes());
    if (channel.hasTemplateErrors() && fitter().method() == FitMethod.AUTO) {
      notes.add(
          "The templates' statistical errors are part of the fit. To take them as exact, give --method bakercousins.");
    } else if (fitter().method() == FitMethod.AUTO
        && fitter().options.pValue == PValueMethod.CALIBRATED
        && channel.data.isCounts()
        && Channel.hasSimulatedTemplates(channel.curve)) {
      notes.add(
          "The calibrated p-value takes the templates as exact, and so does this fit. To fit their errors, leave that option out.");
    } else if (channel.statistic.hasTemplateErrors() && !channel.hasTemplateErrors()) {
      notes.add("No template has statistical errors, so this is the fit of bakercousins.");
    }
    return Collections.unmodifiableList(notes);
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

  /**
   * Tells whether {@link #chiSquare} is the pair statistic, which is of groups of bins and may be
   * negative.
   */
  public boolean isPairStatistic() {
    return pValueMethod() == PValueMethod.CALIBRATED && channel.data.weightScale() != null;
  }

  /** Returns how many bins, points or events counted. */
  public int binsUsed() {
    return channel.counted() - channel.ruledOut(estimate.expected.get(set));
  }

  /** Returns the bins or points in the fit, in order; none for a sample. */
  public int[] bins() {
    return Arrays.stream(channel.data.bins).sorted().toArray();
  }

  /** Returns the bin width for which the curve is an expected content; 1 for a sample, or NaN. */
  public double referenceWidth() {
    return channel.data.referenceWidth();
  }

  /** Returns each bin's or point's expectation, NaN outside the fit; none for a sample. */
  public double[] expected() {
    return byBin(cell -> channel.data.asStored(cell, estimate.expected.get(set)[cell]));
  }

  /** Returns each bin's or point's deviation from the model in sigmas, NaN outside the fit. */
  public double[] pulls() {
    double[] own = estimate.pulls.get(set);
    return byBin(
        cell ->
            own != null ? own[cell] : channel.data.pull(cell, estimate.expected.get(set)[cell]));
  }

  /**
   * Returns each bin's error from the templates' statistics, NaN outside the fit. It is 0 if the
   * fit takes them as exact.
   */
  public double[] templateErrors() {
    return byBin(cell -> channel.data.asStored(cell, channel.templateError(cell, estimate.point)));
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
    return new FitTable(this, withProfile).of(this, window);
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
