package hep.binfit.stats.fit;

import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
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
  private final FitMethod method;
  private final Range range;
  private final Sampling sampling;
  private final ParameterSettings parameters;
  private final @Nullable Systematics systematics;
  private final boolean sandwich;

  private Fitter(
      FitMethod method,
      Range range,
      Sampling sampling,
      ParameterSettings parameters,
      @Nullable Systematics systematics,
      boolean sandwich) {
    this.method = method;
    this.range = range;
    this.sampling = sampling;
    this.parameters = parameters;
    this.systematics = systematics;
    this.sandwich = sandwich;
  }

  /** Returns a fitter that chooses the method from the data. */
  public static Fitter withDefaults() {
    return of(FitMethod.AUTO);
  }

  /** Returns a fitter with this method. */
  public static Fitter of(FitMethod method) {
    return new Fitter(method, Range.ALL, Sampling.INTEGRAL, ParameterSettings.NONE, null, false);
  }

  /** Returns this fitter with another method. */
  public Fitter withMethod(FitMethod method) {
    return new Fitter(method, range, sampling, parameters, systematics, sandwich);
  }

  /** Returns this fitter with one interval of x as its range. */
  public Fitter withRange(double lower, double upper) {
    return withRange(Range.of(lower, upper));
  }

  /** Returns this fitter with another range. */
  public Fitter withRange(Range range) {
    return new Fitter(method, range, sampling, parameters, systematics, sandwich);
  }

  /** Returns this fitter with another way to get a bin's expectation from the model. */
  public Fitter withSampling(Sampling sampling) {
    return new Fitter(method, range, sampling, parameters, systematics, sandwich);
  }

  /** Returns this fitter with all its parameter settings replaced. */
  public Fitter withParameters(ParameterSettings parameters) {
    return new Fitter(method, range, sampling, parameters, systematics, sandwich);
  }

  /** Returns this fitter with a start value, which wins over the one from the data. */
  public Fitter withStart(String name, double value) {
    return withParameters(parameters.withStart(name, value));
  }

  /** Returns this fitter with a parameter fixed at a value. */
  public Fitter withFixed(String name, double value) {
    return withParameters(parameters.withFixed(name, value));
  }

  /** Returns this fitter with limits on a parameter. An infinite end is no limit. */
  public Fitter withLimit(String name, double lower, double upper) {
    return withParameters(parameters.withLimit(name, lower, upper));
  }

  /** Returns this fitter with one parameter always equal to another. */
  public Fitter withTie(String name, String other) {
    return withParameters(parameters.withTie(name, other));
  }

  /** Returns this fitter with a Gaussian constraint on a parameter. */
  public Fitter withConstraint(String name, double value, double sigma) {
    return withParameters(parameters.withConstraint(name, value, sigma));
  }

  /**
   * Returns this fitter with a systematic covariance, which is added to the statistical one. It has
   * a row for each bin or point, either of all the data or of the range.
   */
  public Fitter withSystematics(double[][] covariance) {
    return new Fitter(method, range, sampling, parameters, new Systematics(covariance), sandwich);
  }

  /**
   * Returns this fitter with the sandwich covariance, which {@code almeida} needs on sparse data.
   */
  public Fitter withSandwichErrors() {
    return new Fitter(method, range, sampling, parameters, systematics, true);
  }

  /** Returns the method. */
  public FitMethod method() {
    return method;
  }

  /** Returns the range. */
  public Range range() {
    return range;
  }

  /** Returns the sampling. */
  public Sampling sampling() {
    return sampling;
  }

  /** Returns the parameter settings. */
  public ParameterSettings parameters() {
    return parameters;
  }

  /** Tells whether a systematic covariance was given. */
  public boolean hasSystematics() {
    return systematics != null;
  }

  /** Tells whether the sandwich covariance was asked for. */
  public boolean hasSandwichErrors() {
    return sandwich;
  }

  /**
   * Fits. A fit that fails returns a result that is not valid and says why.
   *
   * @throws hep.binfit.stats.BadInputException if the data, model and settings do not go together
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public FitResult fit(Data data, Model model) {
    return new FitResult(this, Problem.of(this, data, model).solve());
  }

  @Nullable Systematics systematics() {
    return systematics;
  }

  @Override
  public String toString() {
    return method + " fitter";
  }
}
