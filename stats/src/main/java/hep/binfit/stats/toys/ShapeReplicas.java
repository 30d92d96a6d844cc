package hep.binfit.stats.toys;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.text.Numbers;
import java.util.List;
import java.util.function.BiFunction;

/** As many events as were observed, drawn from the shape under test and tested in the same way. */
final class ShapeReplicas implements Replicas {
  private final GoodnessOfFit test;
  private final GofResult observed;
  private final BiFunction<GoodnessOfFit, Histogram, GofResult> apply;
  private final Truth truth;
  private final ParameterSettings started;
  private final ObservedWeights weights;
  private final Generator<Histogram> generator;

  ShapeReplicas(
      GoodnessOfFit test,
      GofResult observed,
      BiFunction<GoodnessOfFit, Histogram, GofResult> apply) {
    this.test = test;
    this.observed = observed;
    this.apply = apply;
    truth = new Truth(observed.parameters());
    started = truth.asStart(test.parameters());
    WeightedBins bins = WeightedBins.of(observed.histogram(), observed.bins());
    if (bins.entries() != observed.entries()) {
      bins = WeightedBins.of(observed.histogram(), observed.bins(), observed.entries());
    }
    weights = new ObservedWeights(bins);
    generator = weights.multinomial(observed.expected(), observed.entries());
  }

  @Override
  public double statistic(Toy toy) {
    Histogram data = generator.draw(toy.random());
    GoodnessOfFit again = test.withParameters(truth.remeasured(started, toy.random()));
    return Replicas.statisticOf(apply.apply(again, data), toy);
  }

  @Override
  public String description() {
    boolean fitted = observed.fittedParameters() > 0;
    return Numbers.counted(Math.round(observed.entries()), "event")
        + (fitted ? " from the fitted shape" : " from the given shape")
        + weights.description("weights")
        + Truth.description(started)
        + (fitted ? "; each refitted" : "");
  }

  @Override
  public List<Warning> warnings() {
    return weights.warnings();
  }
}
