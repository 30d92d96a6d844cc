package hep.binfit.stats.toys;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.internal.simulate.WeightModel;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** As many events as were observed, drawn from the shape under test and tested in the same way. */
final class ShapeReplicas implements Replicas {
  private final GoodnessOfFit test;
  private final GofResult observed;
  private final BiFunction<GoodnessOfFit, Histogram, GofResult> apply;
  private final double[] truth;
  private final Parameters started;
  private final WeightModel weights;
  private final Function<RandomStream, Histogram> generator;

  ShapeReplicas(
      GoodnessOfFit test,
      GofResult observed,
      BiFunction<GoodnessOfFit, Histogram, GofResult> apply) {
    this.test = test;
    this.observed = observed;
    this.apply = apply;
    truth = observed.parameters().values().stream().mapToDouble(Double::doubleValue).toArray();
    started =
        new Parameters(
                new ArrayList<>(observed.parameters().keySet()),
                truth.length == 0 ? ParameterSettings.NONE : test.parameters())
            .startingAt(truth);
    WeightedBins bins = WeightedBins.of(observed.histogram(), observed.bins());
    if (bins.entries() != observed.entries()) {
      bins = WeightedBins.of(observed.histogram(), observed.bins(), observed.entries());
    }
    weights = new WeightModel(bins);
    generator = weights.multinomial(observed.expected(), observed.entries());
  }

  @Override
  public double statistic(Toy toy) {
    Histogram data = generator.apply(toy.random());
    GoodnessOfFit again = test.withParameters(started.remeasured(truth, toy.random()));
    return Replicas.statisticOf(apply.apply(again, data), observed, toy);
  }

  @Override
  public String description() {
    boolean fitted = observed.fittedParameters() > 0;
    return Numbers.counted(Math.round(observed.entries()), "event")
        + (fitted ? " from the fitted shape" : " from the given shape")
        + weights.description("weights")
        + Replicas.remeasuring(started.settings)
        + (fitted ? "; each refitted" : "");
  }

  @Override
  public List<Warning> warnings() {
    return weights.warnings();
  }
}
