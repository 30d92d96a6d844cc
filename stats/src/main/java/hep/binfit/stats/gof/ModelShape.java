package hep.binfit.stats.gof;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.FitStatus;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.likelihood.Likelihood;
import hep.binfit.stats.internal.math.Simplex;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A model's shape at the parameters that minimise a statistic. The fitter minimises the all-bins
 * statistic of unmerged bins. For any other, a search starts from there.
 */
final class ModelShape implements Hypothesis {
  private static final double ROUNDING = 1e-12;

  /** The fit's warnings that are about its errors and estimates, or that the test makes itself. */
  private static final Doubt[] NOT_OF_THE_TEST = {
    Doubt.BIASED_METHOD,
    Doubt.POOR_FIT,
    Doubt.NO_P_VALUE,
    Doubt.WEAK_PEAK,
    Doubt.NEGATIVE_BINS,
    Doubt.FEW_ENTRIES,
    Doubt.SPREAD_WEIGHTS,
    Doubt.FRACTIONAL_COUNTS,
    Doubt.MODEL_RESCALED,
    Doubt.OUTLIERS,
    Doubt.DIGITISED,
    Doubt.STORED_RANGE,
    Doubt.COVARIANCE_NOT_POSITIVE
  };

  /** The fit's warnings that make the number of fitted parameters uncertain. */
  private static final Doubt[] OF_FREEDOM = {
    Doubt.AT_LIMIT, Doubt.MODEL_AT_BOUND, Doubt.UNDETERMINED, Doubt.NO_EFFECT
  };

  private final FitResult start;
  private final SearchSpace space;
  private final double[] values;
  private final double[] expected;
  private final boolean settled;

  private ModelShape(
      FitResult start, SearchSpace space, double[] values, double[] expected, boolean settled) {
    this.start = start;
    this.space = space;
    this.values = values;
    this.expected = expected;
    this.settled = settled;
  }

  static ModelShape of(Model model, Fitter fitter, WeightedBins bins) {
    FitResult fit = fitter.fit(usable(bins), model);
    return new ModelShape(
        fit, new SearchSpace(fit, fitter.parameters()), fit.values(), fit.expected(), true);
  }

  /** The fit that gives the start takes a negative bin as empty. Merging may bring it back. */
  private static Histogram usable(WeightedBins bins) {
    Histogram data = bins.histogram();
    if (!bins.whyUndefined().isPresent()) {
      return data;
    }
    double[] contents = data.contents();
    for (int i = 0; i < bins.bins().length; i++) {
      if (!ShapeStatistics.isUsable(bins.ratios()[i])) {
        contents[bins.bins()[i]] = 0;
      }
    }
    return Histogram.of(data.binning(), contents)
        .withSumsOfSquaredWeights(data.sumsOfSquaredWeights())
        .withGaps(data.gaps())
        .asWeighted();
  }

  @Override
  public String name() {
    return "the model " + start.model().text();
  }

  @Override
  public double[] shape(BinGroups cells) {
    return shape(cells, expected);
  }

  @Override
  public Hypothesis fitted(BinGroups cells, WeightedBins bins, GofStatistic statistic) {
    boolean minimised =
        (statistic == GofStatistic.ALL_BINS || statistic == GofStatistic.PEARSON)
            && !cells.isMerged();
    if (minimised || space.shapeParameters() == 0 || failure().isPresent()) {
      return this;
    }
    List<double[]> starts = new ArrayList<>();
    starts.add(new double[space.dimension()]);
    if (statistic == GofStatistic.KNOWN) {
      // Where some X_k^2 are undefined, the median of the rest has false minima.
      search(cells, bins, ShapeStatistics::smoothKnown).minimum(starts).ifPresent(starts::add);
    }
    Optional<double[]> best = search(cells, bins, all -> all.value(statistic)).minimum(starts);
    double[] found = best.map(space::values).orElse(values);
    return new ModelShape(start, space, found, expected(start, found), best.isPresent());
  }

  @Override
  public int fittedParameters() {
    return space.shapeParameters();
  }

  @Override
  public int constraints() {
    return space.constraints();
  }

  @Override
  public double penalty() {
    return Likelihood.penalty(space.parameters, values);
  }

  @Override
  public Map<String, Double> parameters() {
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (int k = 0; k < values.length; k++) {
      parameters.put(start.model().parameterNames().get(k), values[k]);
    }
    return Collections.unmodifiableMap(parameters);
  }

  @Override
  public boolean mayUnderflow() {
    return true;
  }

  @Override
  public Optional<String> failure() {
    if (start.status() == FitStatus.MODEL_IMPOSSIBLE && fittedParameters() > 0) {
      return Optional.of(
          start.warnings().stream()
              .filter(
                  warning ->
                      Doubt.isAny(
                          warning, Doubt.MODEL_NEGATIVE, Doubt.MODEL_UNDEFINED, Doubt.MODEL_ZERO))
              .map(Warning::message)
              .collect(Collectors.joining("; ")));
    }
    return !settled || (start.status() == FitStatus.NOT_CONVERGED && fittedParameters() > 0)
        ? Optional.of(
            "the statistic could not be minimised; give start values, set limits, "
                + "or simplify the model")
        : Optional.empty();
  }

  @Override
  public List<Warning> warnings(BinGroups cells, WeightedBins bins) {
    return ofTheTest(start.warnings());
  }

  /** Returns what a fit's warnings mean for a test. */
  static List<Warning> ofTheTest(List<Warning> ofFit) {
    List<Warning> warnings = new ArrayList<>();
    List<String> causes = new ArrayList<>();
    for (Warning warning : ofFit) {
      if (Doubt.isAny(warning, OF_FREEDOM)) {
        causes.add(warning.cause());
      } else if (!Doubt.isAny(warning, NOT_OF_THE_TEST)) {
        warnings.add(warning);
      }
    }
    if (!causes.isEmpty()) {
      warnings.add(Doubt.NDF_UNCERTAIN.because(String.join("; ", causes)));
    }
    return warnings;
  }

  private Simplex search(
      BinGroups cells, WeightedBins bins, ToDoubleFunction<ShapeStatistics> statistic) {
    double total = Vectors.sum(shape(cells));
    double variance = Vectors.sum(bins.variances());
    ToDoubleFunction<double[]> objective =
        step -> {
          double[] trial = space.values(step);
          double[] shape = shape(cells, expected(start, trial));
          if (GofTrial.firstImpossible(shape, bins, true) >= 0) {
            return Double.NaN;
          }
          // No statistic depends on the model's own scale. Holding that in place costs nothing.
          double drift = space.hasOwnScale() ? Vectors.sum(shape) - total : 0;
          return statistic.applyAsDouble(new ShapeStatistics(bins, GofTrial.normalized(shape)))
              + Likelihood.penalty(space.parameters, trial)
              + drift * drift / variance;
        };
    return new Simplex(objective, space.dimension());
  }

  /** A model that the fit holds at 0 in a bin may come out just below it. */
  private static double[] shape(BinGroups cells, double[] expected) {
    double[] shape = cells.sums(bin -> expected[bin]);
    double rounding = ROUNDING * Vectors.sum(shape);
    Arrays.setAll(shape, i -> shape[i] < 0 && shape[i] > -rounding ? 0 : shape[i]);
    return shape;
  }

  private static double[] expected(FitResult fit, double[] values) {
    return fit.model().expected(((Histogram) fit.data()).binning(), fit.sampling(), values);
  }
}
