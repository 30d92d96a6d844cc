package hep.binfit.stats.toys;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Data drawn from a fitted model, and fitted in the same way. */
final class FitReplicas implements Replicas {
  private final FitResult fit;
  private final Truth truth;
  private final ParameterSettings started;
  private final List<Warning> warnings = new ArrayList<>();
  private final StringBuilder description = new StringBuilder();
  private final Generator<? extends Data> generator;

  FitReplicas(FitResult fit, @Nullable SystematicShifts systematics) {
    this.fit = fit;
    truth = Truth.of(fit.model().parameterNames(), fit.values());
    started = truth.asStart(fit.fitter().parameters());
    Function<double[], Generator<? extends Data>> around = generators(systematics == null);
    double[] expected = fit.expected();
    generator =
        systematics == null
            ? around.apply(expected)
            : random -> around.apply(systematics.shifted(expected, random)).draw(random);
    description.append(systematics == null ? "" : "; Gaussian systematic shifts");
    description.append(Truth.description(started)).append("; each refitted");
  }

  @Override
  public double statistic(Toy toy) {
    Data data = generator.draw(toy.random());
    ParameterSettings settings = truth.remeasured(started, toy.random());
    FitResult refit = fit.fitter().withParameters(settings).fit(data, fit.model());
    if (Double.isNaN(refit.chiSquare())) {
      toy.fail(
          refit.isValid() ? "no-p-value" : refit.status().toString(),
          refit.isValid() ? "the weighted test has no value" : Replicas.causeOf(refit));
    }
    return refit.chiSquare();
  }

  @Override
  public String description() {
    return description.toString();
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  /** Returns what makes a generator for any expectations, and describes it. */
  private Function<double[], Generator<? extends Data>> generators(boolean mayFixTotal) {
    if (fit.takenAs() == DataKind.POINTS || fit.takenAs() == DataKind.SUBTRACTED) {
      description.append("Gaussian values about the fitted curve, with the points' errors");
      Points points =
          fit.data() instanceof Points ? (Points) fit.data() : Points.of((Histogram) fit.data());
      return expected -> random -> scattered(points, expected, random);
    }
    if (fit.data() instanceof Efficiency) {
      Histogram trials = ((Efficiency) fit.data()).trials();
      description.append("binomial counts from the fitted curve, with each bin's ");
      description.append(trials.isWeighted() ? "effective trials, unweighted" : "trials");
      Histogram effective = effective(trials);
      return expected -> Generator.binomial(effective, clipped(expected, 1));
    }
    Recognition contents =
        Recognition.of(
            fit.data() instanceof Histogram
                ? (Histogram) fit.data()
                : ((Points) fit.data()).histogram().orElseThrow(IllegalStateException::new));
    Histogram histogram = contents.events;
    WeightedBins bins = WeightedBins.of(histogram, fit.bins());
    ObservedWeights weights = new ObservedWeights(bins);
    warnings.addAll(weights.warnings());
    boolean fixesTotal = mayFixTotal && hasFreeScale(contents);
    description.append(
        fixesTotal
            ? Numbers.counted(Math.round(bins.entries()), "event") + " from the fitted shape"
            : "Poisson counts from the fitted model");
    description.append(weights.description("weights"));
    return expected -> {
      double[] events = clipped(expected, Double.MAX_VALUE);
      Arrays.setAll(events, bin -> events[bin] * contents.gain(bin));
      Generator<Histogram> drawn =
          fixesTotal ? weights.multinomial(events, bins.entries()) : weights.poisson(events);
      return random -> contents.asStored(drawn.draw(random));
    };
  }

  /**
   * Tells whether the model can follow a change of the total. Then the total says nothing about the
   * fit, and toys must keep it: on sparse data its scatter would swamp that of the statistic.
   */
  private boolean hasFreeScale(Recognition contents) {
    Binning binning = contents.stored.binning();
    double[] raised = clipped(fit.expected(), Double.MAX_VALUE);
    Arrays.setAll(raised, bin -> 1.05 * raised[bin] * contents.gain(bin));
    BinCounts bins = new BinCounts(binning, raised);
    ParameterSettings held = started;
    for (Map.Entry<String, ParameterSettings.Constraint> one : started.constraints().entrySet()) {
      double value = fit.parameter(one.getKey()).value();
      held = held.withConstraint(one.getKey(), value, 1e-3 * one.getValue().sigma());
    }
    FitResult follower =
        Fitter.of(FitMethod.BAKER_COUSINS)
            .withSampling(fit.sampling())
            .withParameters(held)
            .fit(
                contents.asStored(
                    Histogram.of(binning, bins.expected)
                        .withSumsOfSquaredWeights(bins.expected)
                        .withGaps(bins.gaps)),
                fit.model());
    // A model that could not move would be left with 0.0024 for each event.
    return fit.method() == FitMethod.GAGUNASHVILI || follower.statistic() < 1e-6 * bins.total();
  }

  private static Histogram effective(Histogram trials) {
    double[] counts = trials.contents();
    for (int i = 0; trials.isWeighted() && i < counts.length; i++) {
      counts[i] = Math.max(1, counts[i] / trials.sumOfSquaredWeights(i) * counts[i]);
    }
    return Histogram.of(trials.binning(), counts);
  }

  private static double[] clipped(double[] expected, double most) {
    return Arrays.stream(expected).map(mu -> Math.max(0, Math.min(most, mu))).toArray();
  }

  private Data scattered(Points points, double[] expected, RandomStream random) {
    double[][] x = new double[points.dimension()][points.size()];
    double[] values = new double[points.size()];
    double[] errors = new double[points.size()];
    for (int i = 0; i < values.length; i++) {
      for (int d = 0; d < x.length; d++) {
        x[d][i] = points.coordinate(i, d);
      }
      errors[i] = points.error(i);
      values[i] = expected[i] + errors[i] * random.gaussian();
    }
    if (fit.takenAs() == DataKind.SUBTRACTED) {
      return Histogram.of(points.binning().orElseThrow(IllegalStateException::new), values)
          .withSumsOfSquaredWeights(Arrays.stream(errors).map(error -> error * error).toArray())
          .as(DataKind.SUBTRACTED);
    }
    Points drawn = Points.of(x, values, errors);
    return points.binning().map(drawn::withBinning).orElse(drawn);
  }
}
