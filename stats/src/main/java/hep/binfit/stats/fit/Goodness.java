package hep.binfit.stats.fit;

import hep.binfit.stats.Tails;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.infer.Estimate;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.likelihood.Observed;
import hep.binfit.stats.internal.likelihood.Statistic;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A fit's statistic, and the chi-square and p-value that go with it. */
final class Goodness {
  final double statistic;
  final double chiSquare;
  final int ndf;

  Goodness(Fitter fitter, Model model, Estimate fit, List<Warning> warnings) {
    Channel channel = fit.likelihood.channels.get(0);
    boolean defined = fit.status != FitStatus.MODEL_IMPOSSIBLE;
    boolean pearson = channel.statistic.is(Statistic.Trait.ITERATED) && !fitter.hasSystematics();
    statistic =
        defined
            ? channel.reported(pearson ? frozenChiSquare(fit, channel.cost) : fit.minimum)
            : Double.NaN;
    boolean tested =
        defined
            && fit.status != FitStatus.NOT_CONVERGED
            && !channel.statistic.is(Statistic.Trait.FOR_EVENTS);
    FitResult test =
        tested && channel.isWeightedLikelihood() ? allBins(fitter, model, fit, warnings) : null;
    chiSquare =
        test != null
            ? test.chiSquare()
            : tested && !channel.isWeightedLikelihood() ? statistic : Double.NaN;
    ndf = test != null ? test.ndf() : fit.likelihood.ndf() - channel.ruledOut(fit.expected.get(0));
    // The tail costs as much as a step of a small fit, and up to the mean it is above 0.3.
    if (chiSquare > ndf && pValue() < Doubt.POOR_P_VALUE) {
      warnings.add(
          Doubt.POOR_FIT.because(
              "the model does not describe the data (p-value "
                  + Numbers.pValue(pValue(), 2)
                  + "), so its values and errors may mislead"));
    }
  }

  double pValue() {
    return Tails.chiSquare(Math.max(0, chiSquare), ndf);
  }

  /** Q, the sum of (n - mu)^2 / v, with the variances of the fixed point. */
  private static double frozenChiSquare(Estimate fit, Cost cost) {
    double[] mu = fit.expected.get(0);
    double q = 0;
    for (int i = 0; i < mu.length; i++) {
      q +=
          0.5
              * cost.information(i, mu[i])
              * (cost.observed(i) - mu[i])
              * (cost.observed(i) - mu[i]);
    }
    return q + fit.likelihood.parameters.penalty(fit.point);
  }

  /**
   * Minimises the all-bins test: with this fit's estimates plugged in, it would reject too often.
   */
  private static @Nullable FitResult allBins(
      Fitter fitter, Model model, Estimate fit, List<Warning> warnings) {
    Observed data = fit.likelihood.channels.get(0).data;
    String obstacle = Objects.requireNonNull(data.weights()).whyUndefined().orElse("");
    if (obstacle.isEmpty() && fit.likelihood.ndf() > 0) {
      FitResult test =
          fitter
              .withMethod(FitMethod.GAGUNASHVILI)
              .withParameters(fit.likelihood.parameters.startingAt(fit.values).settings)
              .fitOnce(data.data, model);
      if (!Double.isNaN(test.chiSquare())) {
        return test;
      }
      obstacle = "its statistic could not be minimised";
    }
    if (!obstacle.isEmpty()) {
      warnings.add(
          Doubt.NO_P_VALUE.because("the weighted goodness-of-fit test is undefined: " + obstacle));
    }
    return null;
  }
}
