package hep.binfit.stats.toys;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.internal.curve.FreeScale;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.likelihood.Observed;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.simulate.Simulation;
import hep.binfit.stats.internal.simulate.SystematicShifts;
import hep.binfit.stats.internal.text.Doubt;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Data drawn from a fitted model, and fitted in the same way. */
final class FitReplicas implements Replicas {
  /** A model that can follow a change of the total but for this share counts as free to. */
  private static final double NEARLY_FREE = 4e-4;

  private final FitResult fit;
  private final Parameters started;
  private final Simulation simulation;
  private final Function<RandomStream, Data> generator;
  private final boolean shifted;

  FitReplicas(FitResult fit, @Nullable SystematicShifts systematics) {
    this.fit = fit;
    shifted = systematics != null;
    started =
        new Parameters(fit.model().parameterNames(), fit.fitter().parameters())
            .startingAt(fit.values());
    List<Shape> shapes = ModelAccess.shapesOf(fit.model());
    Observed data =
        Observed.of(
            fit.data(), fit.range(), fit.sampling(), shapes, fit.takenAs() == DataKind.WEIGHTED);
    // If the model can follow the total, that says nothing about the fit, and toys must keep it: on
    // sparse data its scatter would swamp that of the statistic.
    boolean followsTotal =
        fit.warnings().stream()
                .anyMatch(w -> Doubt.isAny(w, Doubt.MODEL_RESCALED, Doubt.NOT_REPRESENTABLE))
            || new FreeScale(
                        data.curveOf(ModelAccess.of(fit.model()), k -> k).on(data.cells),
                        fit.values())
                    .carrier(started.coordinates().holding(started::isConstrained), NEARLY_FREE)
                >= 0;
    simulation = data.simulation(followsTotal && !shifted);
    double[] expected = fit.expected();
    generator =
        systematics == null
            ? simulation.around.apply(expected)
            : random ->
                simulation.around.apply(systematics.shifted(expected, random)).apply(random);
  }

  @Override
  public double statistic(Toy toy) {
    Data data = generator.apply(toy.random());
    FitResult refit =
        fit.fitter()
            .withParameters(started.remeasured(fit.values(), toy.random()::gaussian))
            .fit(data, fit.model());
    if (Double.isNaN(refit.chiSquare())) {
      toy.fail(
          refit.isValid() ? "no-p-value" : refit.status().toString(),
          refit.isValid() ? "the weighted test has no value" : Replicas.causeOf(refit));
    }
    return refit.isPairStatistic()
        ? Replicas.regrouped(refit.chiSquare(), refit.ndf(), fit.ndf())
        : refit.chiSquare();
  }

  @Override
  public String description() {
    return simulation.description
        + (shifted ? "; Gaussian systematic shifts" : "")
        + Replicas.remeasuring(started.settings)
        + "; each refitted";
  }

  @Override
  public List<Warning> warnings() {
    return simulation.doubts;
  }
}
