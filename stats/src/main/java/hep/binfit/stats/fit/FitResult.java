package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.text.Spelling;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * What a fit found, and every reason to doubt it. Look at {@link #isValid()} and {@link
 * #warnings()} first. A number that is undefined is NaN. Immutable, so threads may share it.
 */
public final class FitResult {
  private final Fitter fitter;
  private final Solution solution;
  private final Measurement measurement;
  private final Profiles profiles;

  private final List<Warning> warnings;

  FitResult(Fitter fitter, Solution solution, List<Warning> doubts) {
    warnings = new ArrayList<>(doubts);
    warnings.addAll(solution.warnings);
    this.fitter = fitter;
    this.solution = solution;
    measurement = solution.setup.measurement;
    profiles = new Profiles(solution);
  }

  /** Returns the fitter that made this result. */
  public Fitter fitter() {
    return fitter;
  }

  /** Returns the method that was used, never {@code AUTO}. */
  public FitMethod method() {
    return measurement.method;
  }

  /** Returns the model, with its polynomials spanning the data's axis. */
  public Model model() {
    return solution.setup.model;
  }

  /** Returns the data. */
  public Data data() {
    return measurement.data;
  }

  /** Returns the sampling that was in effect. For efficiencies and bare points it is the centre. */
  public Sampling sampling() {
    return measurement.sampling();
  }

  /** Returns the range. For a sample, ends that were not given are its extremes. */
  public Range range() {
    return measurement.range();
  }

  /** Returns the range that the bins used cover, from edge to edge. */
  public Range rangeUsed() {
    return measurement.rangeUsed();
  }

  /** Returns what the data's numbers were taken as. Counts times one constant are counts. */
  public DataKind takenAs() {
    return measurement.kind();
  }

  /**
   * Returns what was recognised in the data, a sentence each. Unlike warnings, these are no doubts.
   */
  public List<String> notes() {
    Recognition contents = measurement.contents();
    return contents == null || contents.kind != takenAs()
        ? Collections.emptyList()
        : contents.notes();
  }

  /** Tells whether a minimum was reached and its errors are defined. */
  public boolean isValid() {
    return solution.status == FitStatus.CONVERGED;
  }

  /** Returns how the fit ended. */
  public FitStatus status() {
    return solution.status;
  }

  /** Returns the reasons to doubt the result. A valid one may have some too. */
  public List<Warning> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** Returns the parameters, in the model's order. */
  public List<FittedParameter> parameters() {
    return Collections.unmodifiableList(solution.parameters);
  }

  /** Returns one parameter. */
  public FittedParameter parameter(String name) {
    return solution.parameters.get(solution.setup.restrictions.place(name));
  }

  /** Returns the parameters' values. */
  public double[] values() {
    return solution.values.clone();
  }

  /** Returns the parameters' symmetric errors: 0 if fixed, NaN at a limit or where undefined. */
  public double[] errors() {
    return solution.parameters.stream().mapToDouble(FittedParameter::error).toArray();
  }

  /** Returns the covariance of all parameters. The rows of those fixed or on a limit are 0. */
  public double[][] covariance() {
    double[][] derivatives = solution.derivatives;
    double[][] covariance = Vectors.zeros(derivatives.length, derivatives.length);
    for (int k = 0; k < covariance.length; k++) {
      for (int l = 0; l <= k; l++) {
        boolean fixed =
            solution.parameters.get(k).isFixed() || solution.parameters.get(l).isFixed();
        covariance[k][l] = fixed ? 0 : solution.between(derivatives[k], derivatives[l]);
        covariance[l][k] = covariance[k][l];
      }
    }
    return covariance;
  }

  /** Returns each component's events in the range; for an efficiency, those that pass. */
  public List<Yield> yields() {
    return Collections.unmodifiableList(solution.yields);
  }

  /** Returns one component's events in the range. */
  public Yield yieldOf(String component) {
    int place = model().componentNames().indexOf(component);
    if (solution.yields.isEmpty()) {
      throw new BadInputException("points are not events, so their fit has no yields");
    }
    if (place < 0) {
      throw Spelling.unknown("component", component, model().componentNames());
    }
    return solution.yields.get(place);
  }

  /** Returns the method's statistic at the result, on the scale of -2 ln L. */
  public double statistic() {
    return solution.goodness.statistic;
  }

  /**
   * Returns the number that the p-value comes from: the statistic, or for a weighted likelihood the
   * minimised all-bins test. An unbinned fit has none.
   */
  public double chiSquare() {
    return solution.goodness.chiSquare;
  }

  /** Returns the bins that count, plus the constraints, less the free parameters. */
  public int ndf() {
    return solution.goodness.ndf;
  }

  /** Returns the chi-square over its degrees of freedom. */
  public double reducedChiSquare() {
    return ndf() > 0 ? chiSquare() / ndf() : Double.NaN;
  }

  /** Returns the probability of a chi-square at least this large, if the model is true. */
  public double pValue() {
    return solution.goodness.pValue();
  }

  /** Returns how many bins, points or events counted. */
  public int binsUsed() {
    return measurement.counted() - measurement.ruledOut(solution.expected);
  }

  /** Returns the bins or points in the fit, in order; none for a sample. */
  public int[] bins() {
    return Arrays.stream(measurement.bins()).sorted().toArray();
  }

  /** Returns the bin width for which the curve is an expected content; 1 for a sample, or NaN. */
  public double referenceWidth() {
    return measurement.referenceWidth();
  }

  /** Returns the solver's steps from the start values. */
  public int iterations() {
    return solution.iterations;
  }

  /** Returns the passes with frozen variances of {@code iwls} and {@code liwls}; otherwise 0. */
  public int passes() {
    return solution.passes;
  }

  /** Returns how often a cost was evaluated, in the search for start values too. */
  public int evaluations() {
    return solution.evaluations;
  }

  /** Returns each bin's or point's expectation, NaN outside the fit; none for a sample. */
  public double[] expected() {
    double[] stored = new double[measurement.bins().length];
    Arrays.setAll(stored, i -> measurement.asStored(i, solution.expected[i]));
    return spread(stored);
  }

  /** Returns each bin's or point's deviation from the model in sigmas, NaN outside the fit. */
  public double[] pulls() {
    double[] pulls = new double[measurement.bins().length];
    Arrays.setAll(pulls, i -> measurement.pull(i, solution.expected[i]));
    return spread(pulls);
  }

  /** Returns the fitted curve at a point. */
  public double curve(double... x) {
    return at(x).values()[0];
  }

  /** Returns one component of the fitted curve, counted from 0, at a point. */
  public double componentCurve(int component, double... x) {
    return at(x).componentSum(component, new double[] {1}, new double[solution.point.length]);
  }

  /** Returns the half-width of the fitted curve's one-sigma band at a point. */
  public double curveError(double... x) {
    return solution.error(solution.setup.coordinates.gathered(at(x).gradient(0)));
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
    return profiles.interval(name, rise);
  }

  /** Returns the reasons to doubt the one-sigma profile intervals, or why there are none. */
  public List<Warning> profileWarnings() {
    return profiles.warnings();
  }

  /**
   * Returns points, each a pair of values, at which the statistic, minimised over the other
   * parameters, has risen by so much. A rise of 2.30 encloses both true values 68% of the time.
   */
  public double[][] contour(String first, String second, double rise, int points) {
    return profiles.contour(first, second, rise, points);
  }

  /** Returns the statistic at other values; for {@code iwls} and {@code liwls}, the deviance. */
  public double statisticAt(double... values) {
    if (values.length != solution.values.length) {
      throw new BadInputException(
          values.length + " values were given; give one for each of " + model().parameterNames());
    }
    double[] all = solution.point.clone();
    System.arraycopy(values, 0, all, 0, values.length);
    double[] point = solution.setup.parametrization.toInternal(all);
    Problem problem = new Problem(solution.setup);
    return Goodness.reported(
        solution.setup, problem.objectiveAt(solution.point).evaluateWithinBounds(point));
  }

  /** Returns the result as a table, with values rounded to their errors. */
  @Override
  public String toString() {
    return toString(false);
  }

  /** Returns the result as a table, with or without the profile intervals. */
  public String toString(boolean withProfile) {
    return new FitTable(this, withProfile).toString();
  }

  private Expectation at(double[] x) {
    if (x.length != data().dimension()) {
      throw new BadInputException(
          "the curve takes " + data().dimension() + " coordinates, not " + x.length);
    }
    Setup setup = solution.setup;
    Expectation at =
        new Expectation(setup.parametrization.shapes(), Cells.ofPoint(x), setup.rescaled);
    at.evaluate(solution.point);
    return at;
  }

  private double[] spread(double[] byCell) {
    double[] all = new double[measurement.size()];
    Arrays.fill(all, Double.NaN);
    int[] bins = measurement.bins();
    for (int i = 0; i < bins.length; i++) {
      all[bins[i]] = byCell[i];
    }
    return all;
  }
}
