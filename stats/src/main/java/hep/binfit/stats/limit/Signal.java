package hep.binfit.stats.limit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.infer.Estimate;
import hep.binfit.stats.internal.infer.FitAccess;
import hep.binfit.stats.internal.infer.LikelihoodRatio;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.likelihood.Fluctuation;
import hep.binfit.stats.internal.likelihood.Likelihood;
import hep.binfit.stats.internal.likelihood.Minimization;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A model with a parameter of interest, fitted to the observed data. It serves one thread, but what
 * it draws may serve another.
 */
final class Signal {
  /** The fit's doubts about its own errors and p-value do not concern a limit. */
  private static final Doubt[] OF_THE_FIT = {
    Doubt.WEAK_PEAK,
    Doubt.FEW_ENTRIES,
    Doubt.NO_P_VALUE,
    Doubt.COVARIANCE_NOT_POSITIVE,
    Doubt.NOT_CONVERGED,
    Doubt.NO_EFFECT,
    Doubt.ERRORS_TOO_LARGE
  };

  final UpperLimit asked;
  final Likelihood likelihood;
  final LikelihoodRatio observed;
  final List<Warning> warnings = new ArrayList<>();

  private final int place;

  Signal(UpperLimit asked, DataSets sets) {
    this.asked = asked;
    String name = asked.parameter;
    place = Spelling.indexOf("parameter of interest", name, sets.parameterNames());
    ParameterSettings settings = asked.fitter.parameters();
    Interval limits = settings.limits().getOrDefault(name, Interval.ALL);
    if (limits.lower() > 0) {
      throw new BadInputException(
          name + " is limited above 0, but 0 is what a limit compares with; lower that limit");
    }
    JointResult fit = asked.fitter.withLimit(name, 0, limits.upper()).fit(sets);
    Estimate estimate = FitAccess.of(fit);
    if (estimate.likelihood.parameters.isFixed(place)) {
      throw new BadInputException(
          name + " is fixed, so it has no limit; free it, or test one value with --at");
    }
    likelihood = estimate.likelihood.keeping(place);
    likelihood
        .whyNoProfile()
        .ifPresent(
            obstacle -> {
              throw new BadInputException(
                  "there is no limit: "
                      + obstacle
                      + "; use unweighted data, and constraints for systematic errors");
            });
    fit.warnings().stream()
        .filter(
            warning ->
                !Doubt.isAny(warning, OF_THE_FIT)
                    && !(Doubt.AT_LIMIT.is(warning) && fit.values()[place] < limits.upper()))
        .forEach(warnings::add);
    double[] point = likelihood.toInternal(estimate.values);
    observed =
        new LikelihoodRatio(
            new Minimization(likelihood).objectiveAt(point), place, point, fit.isValid());
    String shape =
        Arrays.stream(observed.shapeOfSignal(1))
            .mapToObj(likelihood.parameters.names::get)
            .collect(Collectors.joining(", "));
    if (!shape.isEmpty()) {
      throw new BadInputException(
          "without a signal nothing determines " + shape + "; fix, constrain or scan each");
    }
  }

  /** Returns the test statistics of data drawn about a point. */
  LikelihoodRatio about(double[] point, Fluctuation by) {
    return new LikelihoodRatio(
        Minimization.about(likelihood, point, by), place, point, by.equals(Fluctuation.NONE));
  }

  LimitResult.Basis basis() {
    double q0 = observed.q0();
    return new LimitResult.Basis(
        asked.parameter, asked.level, Double.isNaN(q0) ? Double.NaN : observed.best(), q0);
  }

  /**
   * Returns the signal's events at a value, and the background of one bin that would be as
   * sensitive; NaN if the data are no events.
   */
  double[] events(double value) {
    double[] none = observed.pointAt(0);
    double signal = 0;
    double sensitivity = 0;
    for (Channel channel : likelihood.channels) {
      if (channel.data.eventsPerContent() > 0) {
        Expectation model = channel.curve.on(channel.data.cellsOfToys());
        double[] background = model.evaluate(none).clone();
        double[] both = model.evaluate(observed.with(none, value));
        for (int i = 0; i < both.length; i++) {
          double excess = both[i] - background[i];
          signal += Math.abs(excess);
          sensitivity += excess == 0 ? 0 : excess * excess / Math.max(0, background[i]);
        }
      }
    }
    return new double[] {signal == 0 ? Double.NaN : signal, signal * signal / sensitivity};
  }
}
