package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.XErrors;
import hep.binfit.stats.internal.calibrate.WeightScale;
import hep.binfit.stats.internal.infer.Calibration;
import hep.binfit.stats.internal.infer.Estimate;
import hep.binfit.stats.internal.infer.FitAccess;
import hep.binfit.stats.internal.likelihood.Likelihood;
import hep.binfit.stats.internal.likelihood.Observed;
import hep.binfit.stats.internal.likelihood.Statistic;
import hep.binfit.stats.internal.likelihood.Systematics;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Fits a model to data.
 *
 * <pre>{@code
 * FitResult r = Fitter.of(FitMethod.BAKER_COUSINS).withRange(70, 181).fit(histogram, Model.parse("g+p0"));
 * }</pre>
 *
 * <p>With no options every bin counts, the model is integrated over each bin, weights are
 * recognised and start values come from the data. A fitter is immutable, so threads may share it.
 */
public final class Fitter {
  static {
    FitAccess.grantShapeOnly(fitter -> ((Fitter) fitter).withShapeOnly());
  }

  /** The "with" methods set these on a copy that has not been handed out yet. */
  static final class Options {
    FitMethod method = FitMethod.AUTO;
    Range range = Range.ALL;
    @Nullable Sampling sampling;
    ParameterSettings parameters = ParameterSettings.NONE;
    @Nullable Systematics systematics;
    @Nullable XErrors xErrors;
    boolean sandwich;
    boolean shapeOnly;
    @Nullable PValueMethod pValue;
    OptionalDouble core = OptionalDouble.empty();

    Options copy() {
      Options copy = new Options();
      copy.method = method;
      copy.range = range;
      copy.sampling = sampling;
      copy.parameters = parameters;
      copy.systematics = systematics;
      copy.xErrors = xErrors;
      copy.sandwich = sandwich;
      copy.shapeOnly = shapeOnly;
      copy.pValue = pValue;
      copy.core = core;
      return copy;
    }
  }

  final Options options;

  private Fitter(Options options) {
    this.options = options;
  }

  /** Returns a fitter that chooses the method from the data. */
  public static Fitter withDefaults() {
    return of(FitMethod.AUTO);
  }

  /** Returns a fitter with this method. */
  public static Fitter of(FitMethod method) {
    Options options = new Options();
    options.method = method;
    return new Fitter(options);
  }

  /** Returns this fitter with another method. */
  public Fitter withMethod(FitMethod method) {
    return with(next -> next.method = method);
  }

  /** Returns this fitter with one interval of x as its range. */
  public Fitter withRange(double lower, double upper) {
    return withRange(Range.of(lower, upper));
  }

  /** Returns this fitter with another range. */
  public Fitter withRange(Range range) {
    return with(next -> next.range = range);
  }

  /**
   * Returns this fitter for the core of the model's first peak: it fits within so many sigma of the
   * mean, and repeats that until the bins stop changing. Tails and stray events then have no say.
   */
  public Fitter withCore(double sigmas) {
    if (!(sigmas > 0 && Double.isFinite(sigmas))) {
      throw new BadInputException(
          "a core of "
              + Numbers.text(sigmas)
              + " sigma is impossible; give a positive width, such as 2");
    }
    return with(next -> next.core = OptionalDouble.of(sigmas));
  }

  /** Returns this fitter with another way to get a bin's expectation from the model. */
  public Fitter withSampling(Sampling sampling) {
    return with(next -> next.sampling = sampling);
  }

  /** Returns this fitter with a meaning for the points' errors in x. */
  public Fitter withXErrors(XErrors meaning) {
    return with(next -> next.xErrors = meaning);
  }

  /** Returns this fitter with all its parameter settings replaced. */
  public Fitter withParameters(ParameterSettings parameters) {
    return with(next -> next.parameters = parameters);
  }

  /** Returns this fitter with a start value, which wins over the one from the data. */
  public Fitter withStart(String name, double value) {
    return withParameters(parameters().withStart(name, value));
  }

  /** Returns this fitter with a parameter fixed at a value. */
  public Fitter withFixed(String name, double value) {
    return withParameters(parameters().withFixed(name, value));
  }

  /** Returns this fitter with limits on a parameter. An infinite end is no limit. */
  public Fitter withLimit(String name, double lower, double upper) {
    return withParameters(parameters().withLimit(name, lower, upper));
  }

  /** Returns this fitter with one parameter always equal to another. */
  public Fitter withTie(String name, String other) {
    return withParameters(parameters().withTie(name, other));
  }

  /** Returns this fitter with a Gaussian constraint on a parameter. */
  public Fitter withConstraint(String name, double value, double sigma) {
    return withParameters(parameters().withConstraint(name, value, sigma));
  }

  /**
   * Returns this fitter with a systematic covariance, which is added to the statistical one. It has
   * a row for each bin or point, either of all the data or of the range.
   */
  public Fitter withSystematics(double[][] covariance) {
    return with(next -> next.systematics = new Systematics(covariance));
  }

  /**
   * Returns this fitter with the sandwich covariance, which {@code almeida} needs on sparse data.
   */
  public Fitter withSandwichErrors() {
    return with(next -> next.sandwich = true);
  }

  /**
   * Returns this fitter with a method for the p-value. By default the likelihoods' is calibrated,
   * and any other statistic is taken as a chi-square.
   */
  public Fitter withPValue(PValueMethod method) {
    return with(next -> next.pValue = method);
  }

  /**
   * Returns this fitter for a model's shape alone: one without a free overall scale is given one.
   */
  private Fitter withShapeOnly() {
    return with(next -> next.shapeOnly = true);
  }

  /** Returns the method. */
  public FitMethod method() {
    return options.method;
  }

  /** Returns the range. */
  public Range range() {
    return options.range;
  }

  /** Returns the sampling: the integral, unless another was asked for. */
  public Sampling sampling() {
    return options.sampling == null ? Sampling.INTEGRAL : options.sampling;
  }

  /**
   * Tells whether a sampling was asked for. If not, an efficiency is taken at the bins' centres.
   */
  public boolean hasSampling() {
    return options.sampling != null;
  }

  /** Returns the half-width, in sigmas, of the core that is fitted, if one was asked for. */
  public OptionalDouble core() {
    return options.core;
  }

  /** Returns the parameter settings. */
  public ParameterSettings parameters() {
    return options.parameters;
  }

  /** Tells whether a systematic covariance was given. */
  public boolean hasSystematics() {
    return options.systematics != null;
  }

  /** Tells whether the sandwich covariance was asked for. */
  public boolean hasSandwichErrors() {
    return options.sandwich;
  }

  /**
   * Fits. A fit that fails returns a result that is not valid and says why.
   *
   * @throws hep.binfit.stats.BadInputException if the data, model and settings do not go together
   * @throws hep.binfit.stats.UnfittableException if the cause is in the numbers, such as no events
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public FitResult fit(Data data, Model model) {
    FitResult fit = core().isPresent() ? PeakCore.fit(this, data, model) : fitOnce(data, model);
    List<Warning> doubts = new ArrayList<>(ContentsDoubt.of(fit));
    doubts.addAll(Outliers.of(fit));
    return fit.with(this, doubts);
  }

  /**
   * Fits several data sets at once, with the sum of their statistics. {@code auto} gives each the
   * method of its kind.
   *
   * @throws hep.binfit.stats.BadInputException if the data, models and settings do not go together
   */
  public JointResult fit(DataSets sets) {
    return JointFit.of(this, sets);
  }

  /** Returns this fitter with what a set has of its own. */
  Fitter forSet(DataSet set) {
    return with(
        next -> {
          next.range = set.range == null ? next.range : set.range;
          next.sampling = set.sampling == null ? next.sampling : set.sampling;
          next.systematics = set.systematics == null ? next.systematics : set.systematics;
          next.xErrors = set.xErrors == null ? next.xErrors : set.xErrors;
        });
  }

  /** Fits in the range as it is, without the checks that take further fits. */
  FitResult fitOnce(Data data, Model model) {
    int[] places = new int[model.parameterNames().size()];
    Arrays.setAll(places, k -> k);
    Prepared prepared = new Prepared(this, data, model, "", places, false);
    FitMethod method = prepared.method;
    Observed observed = prepared.channel.data;
    Model spanned = prepared.model;
    Likelihood likelihood =
        Likelihood.of(
            Collections.singletonList(prepared.channel),
            spanned.parameterNames(),
            parameters(),
            options.shapeOnly);
    Estimate estimate = Estimate.of(likelihood, hasSandwichErrors());
    boolean calibrated = prepared.isCalibrated();
    WeightScale scale = method() == FitMethod.AUTO ? observed.weightScale() : null;
    boolean mayGain =
        scale != null
            && !hasSystematics()
            && estimate.status == FitStatus.CONVERGED
            && !scale.obstacle().isPresent()
            && Calibration.quasiGains(estimate, scale);
    Estimate tested = calibrated || mayGain ? tested(estimate, method) : null;
    if (mayGain && tested != null && tested.status == FitStatus.CONVERGED) {
      method = FitMethod.QUASI;
      estimate = tested;
    }
    List<Warning> warnings = new ArrayList<>(estimate.warnings);
    if (estimate.status != FitStatus.MODEL_IMPOSSIBLE) {
      new ModelWarnings(estimate, 0, spanned.componentNames()).addTo(warnings);
    }
    Goodness goodness =
        calibrated
            ? Goodness.calibrated(estimate, tested, warnings)
            : Goodness.ofChiSquare(this, spanned, estimate, warnings);
    return new FitResult(prepared, method, new ProfileCache(estimate), 0, warnings, goodness);
  }

  /** Returns the fit that a calibrated test is of, which may be this one; null if there is none. */
  private @Nullable Estimate tested(Estimate fit, FitMethod method) {
    WeightScale scale = fit.likelihood.channels.get(0).data.weightScale();
    if (!Goodness.isMinimum(fit) || (scale != null && scale.obstacle().isPresent())) {
      return null;
    }
    if (scale == null ? method.statistic.isLikelihood() : method == FitMethod.QUASI) {
      return fit;
    }
    Statistic statistic = (scale == null ? FitMethod.BAKER_COUSINS : FitMethod.QUASI).statistic;
    Estimate again =
        Estimate.of(fit.likelihood.refitted(statistic, fit.point), hasSandwichErrors());
    return Goodness.isMinimum(again) ? again : null;
  }

  /** Returns the same, or null if there is no valid fit. */
  @Nullable FitResult tryFit(Data data, Model model) {
    try {
      FitResult fit = fitOnce(data, model);
      return fit.isValid() ? fit : null;
    } catch (BadInputException e) {
      return null;
    }
  }

  @Override
  public String toString() {
    return method() + " fitter";
  }

  private Fitter with(Consumer<Options> change) {
    Options next = options.copy();
    change.accept(next);
    return new Fitter(next);
  }
}
