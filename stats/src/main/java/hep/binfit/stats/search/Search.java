package hep.binfit.stats.search;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.mixture.Hypotheses;
import hep.binfit.stats.internal.mixture.SearchedData;
import hep.binfit.stats.internal.shape.smooth.Template;
import hep.binfit.stats.model.Model;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Tests a null model against an alternative that need not contain it, with the look-elsewhere
 * effect of one scanned parameter (Algeri, Conrad and van Dyk 2016).
 *
 * <pre>{@code
 * SearchResult r = Search.forSignal(Model.parse("e"), Model.parse("g"))
 *     .withFixed("sigma", 2)
 *     .run(histogram, Scan.linear("mean", 110, 150, 81));
 * }</pre>
 *
 * <p>Each model is normalised over the range, and both are embedded in (1 - eta) null + eta
 * alternative. At each scanned value, T is the likelihood-ratio statistic of eta = 0. A parameter's
 * name that comes again in a later model gets the suffix {@code _1}, unless it is shared. A search
 * is immutable, so threads may share it.
 */
public final class Search {
  private static final double DEFAULT_LEVEL = 0.5;

  private final Hypotheses hypotheses;
  private final Range range;
  private final ParameterSettings parameters;
  private final double level;
  private final SearchFormula formula;

  private Search(
      Hypotheses hypotheses,
      Range range,
      ParameterSettings parameters,
      double level,
      SearchFormula formula) {
    this.formula = formula;
    this.hypotheses = hypotheses;
    this.range = range;
    this.parameters = parameters;
    this.level = level;
  }

  private Search(Hypotheses hypotheses) {
    this(
        hypotheses,
        Range.ALL,
        ParameterSettings.NONE,
        DEFAULT_LEVEL,
        hypotheses.bumpHunt ? SearchFormula.STEPS : SearchFormula.PAPER);
  }

  /** Returns the test of a null model against an alternative. */
  public static Search between(Model nullModel, Model alternative) {
    return new Search(new Hypotheses(nullModel, alternative, false));
  }

  /** Returns a bump hunt: the test of a background against itself with a signal on top. */
  public static Search forSignal(Model background, Model signal) {
    return new Search(new Hypotheses(background, signal, true));
  }

  /**
   * Returns this test with a background under both models. Its share of the events is the parameter
   * {@code backgroundFraction}.
   */
  public Search withBackground(Model background) {
    return new Search(hypotheses.withBackground(background), range, parameters, level, formula);
  }

  /** Returns this search with one parameter for all models that have this name. */
  public Search withShared(String name) {
    return new Search(hypotheses.withShared(name), range, parameters, level, formula);
  }

  /** Returns this search with one interval of x as its range. */
  public Search withRange(double lower, double upper) {
    return withRange(Range.of(lower, upper));
  }

  /** Returns this search with another range. */
  public Search withRange(Range range) {
    return new Search(hypotheses, range, parameters, level, formula);
  }

  /** Returns this search with all its parameter settings replaced. Constraints are refused. */
  public Search withParameters(ParameterSettings parameters) {
    return new Search(hypotheses, range, parameters, level, formula);
  }

  /** Returns this search with a start value for the fit under the null. */
  public Search withStart(String name, double value) {
    return withParameters(parameters.withStart(name, value));
  }

  /** Returns this search with a parameter fixed at a value. */
  public Search withFixed(String name, double value) {
    return withParameters(parameters.withFixed(name, value));
  }

  /** Returns this search with limits on a fitted parameter. An infinite end is no limit. */
  public Search withLimit(String name, double lower, double upper) {
    return withParameters(parameters.withLimit(name, lower, upper));
  }

  /** Returns this search with another level whose upcrossings are counted. The default is 0.5. */
  public Search withLevel(double level) {
    return new Search(hypotheses, range, parameters, LookElsewhere.checked(level), formula);
  }

  /** Returns this search with another formula for the global p-value. */
  public Search withFormula(SearchFormula formula) {
    return new Search(hypotheses, range, parameters, level, formula);
  }

  /** Returns the formula: by default that of steps for a bump hunt, and otherwise the paper's. */
  public SearchFormula formula() {
    return formula;
  }

  /** Returns this test with null and alternative in each other's place. All names stay. */
  public Search reversed() {
    return new Search(hypotheses.reversed(), range, parameters, level, formula);
  }

  /** Returns the range. */
  public Range range() {
    return range;
  }

  /** Returns the parameter settings. */
  public ParameterSettings parameters() {
    return parameters;
  }

  /** Returns the level whose upcrossings are counted. */
  public double level() {
    return level;
  }

  /** Returns the null, or a bump hunt's background. */
  public Model nullModel() {
    return hypotheses.model(hypotheses.nullIndex());
  }

  /** Returns the alternative, or a bump hunt's signal. */
  public Model alternative() {
    return hypotheses.model(hypotheses.alternativeIndex());
  }

  /** Returns the background under both models, if there is one. */
  public Optional<Model> background() {
    return hypotheses.hasBackground()
        ? Optional.of(hypotheses.model(Hypotheses.BACKGROUND))
        : Optional.empty();
  }

  boolean isBumpHunt() {
    return hypotheses.bumpHunt;
  }

  /** Returns each model's parameters under the names they go by here, in the order given. */
  public List<List<String>> parameterNames() {
    return hypotheses.names();
  }

  /**
   * Searches a histogram of counts or a sample. For the paper's formula the upcrossings come from
   * Rice's; {@link SearchResult#withToys} takes them from toys.
   *
   * @throws BadInputException if the data, models and settings do not go together
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public SearchResult run(Data data, Scan scan) {
    return new SearchResult(
        this,
        new Analysis(
            hypotheses, parameters, scan, new SearchedData(data, range, scan.size(), measured())));
  }

  /**
   * Tests both ways. A scanned parameter is fitted in the other direction, within its scan unless
   * it has limits of its own.
   *
   * @param scan the scan of the alternative's parameter
   * @param reverseScan the scan of the null's parameter
   */
  public Verdict runBothWays(Data data, Scan scan, Scan reverseScan) {
    Search reverse = reversed();
    return new Verdict(
        within(reverseScan).run(data, scan), reverse.within(scan).run(data, reverseScan));
  }

  @Override
  public String toString() {
    return (hypotheses.bumpHunt ? "search for " : "test of ") + hypotheses;
  }

  private Search within(Scan scan) {
    String name = scan.parameter();
    if (parameters.limits().containsKey(name) || parameters.fixed().containsKey(name)) {
      return this;
    }
    return scan.size() == 1
        ? withFixed(name, scan.value(0))
        : withLimit(name, scan.value(0), scan.value(scan.size() - 1));
  }

  private IntPredicate measured() {
    return Template.measuredBy(
        ModelAccess.shapesOf(
            background().map(nullModel()::plus).orElse(nullModel()).plus(alternative())));
  }
}
