package hep.binfit.stats.toys;

import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.DataSet;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.internal.infer.Estimate;
import hep.binfit.stats.internal.infer.FitAccess;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.internal.simulate.SystematicShifts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Data drawn from a fitted model, and fitted in the same way. */
final class FitReplicas implements Replicas {
  private final Estimates fit;
  private final Parameters started;
  private final List<SetReplicas> sets = new ArrayList<>();

  /** Takes the systematic shifts of a fit to one data set, if it has them. */
  FitReplicas(Estimates fit, List<FitResult> parts, @Nullable SystematicShifts systematics) {
    this.fit = fit;
    Estimate estimate = FitAccess.of(fit);
    started =
        new Parameters(estimate.likelihood.parameters.names, fit.fitter().parameters())
            .startingAt(fit.values());
    parts.forEach(part -> sets.add(new SetReplicas(part, estimate, sets.size(), systematics)));
  }

  @Override
  public double statistic(Toy toy) {
    List<DataSet> drawn = new ArrayList<>();
    for (SetReplicas set : sets) {
      drawn.add(
          set.draw(
              fit instanceof JointResult
                  ? ((JointResult) fit).dataSets().sets().get(drawn.size())
                  : null,
              toy.random()));
    }
    Fitter fitter = fit.fitter().withParameters(started.remeasured(fit.values(), toy.random()));
    Estimates refit =
        fit instanceof JointResult
            ? fitter.fit(((JointResult) fit).dataSets().withSets(drawn))
            : fitter.fit(drawn.get(0).data(), drawn.get(0).model());
    if (Double.isNaN(refit.chiSquare())) {
      toy.fail(
          refit.isValid() ? "no-p-value" : refit.status().toString(),
          refit.isValid() ? "the weighted test has no value" : Replicas.causeOf(refit));
    }
    return refit instanceof FitResult && ((FitResult) refit).isPairStatistic()
        ? Replicas.regrouped(refit.chiSquare(), refit.ndf(), fit.ndf())
        : refit.chiSquare();
  }

  @Override
  public String description() {
    return sets.stream().map(SetReplicas::description).distinct().collect(Collectors.joining("; "))
        + Replicas.remeasuring(started.settings)
        + "; each refitted";
  }

  @Override
  public List<Warning> warnings() {
    return sets.stream()
        .flatMap(set -> set.simulation.doubts.stream())
        .collect(Collectors.toList());
  }
}
