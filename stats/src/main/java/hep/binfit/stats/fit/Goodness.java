package hep.binfit.stats.fit;

import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.calibrate.Calibrated;
import hep.binfit.stats.internal.calibrate.Tested;
import hep.binfit.stats.internal.calibrate.WeightScale;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.infer.Calibration;
import hep.binfit.stats.internal.infer.Estimate;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.likelihood.Observed;
import hep.binfit.stats.internal.likelihood.Statistic;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fit's statistic, and the test that gives its p-value. */
final class Goodness {
  final double statistic;
  final double chiSquare;
  final int ndf;
  final PValueMethod method;

  /** What the test is called in a sentence. */
  final String name;

  private final Supplier<Tested> test;

  private Goodness(
      double statistic,
      double chiSquare,
      int ndf,
      PValueMethod method,
      String name,
      Supplier<Tested> test) {
    this.statistic = statistic;
    this.chiSquare = chiSquare;
    this.ndf = ndf;
    this.method = method;
    this.name = name;
    this.test = test;
  }

  /** Takes the p-value from the chi-square distribution. */
  static Goodness ofChiSquare(Fitter fitter, Model model, Estimate fit, List<Warning> warnings) {
    Channel channel = fit.likelihood.channels.get(0);
    if (fit.status != FitStatus.MODEL_IMPOSSIBLE) {
      warnings.addAll(channel.data.doubtsOfChiSquare(channel.statistic, fit.expected.get(0)));
    }
    double statistic = statistic(fit, fitter.hasSystematics());
    boolean tested = isMinimum(fit) && !channel.statistic.is(Statistic.Trait.FOR_EVENTS);
    FitResult test =
        tested && channel.isWeightedLikelihood() ? allBins(fitter, model, fit, warnings) : null;
    double chiSquare =
        test != null
            ? test.chiSquare()
            : tested && !channel.isWeightedLikelihood() ? statistic : Double.NaN;
    Tested result = Tested.chiSquare(chiSquare, test != null ? test.ndf() : ndf(fit));
    // The tail costs as much as a step of a small fit, and up to the mean it is above 0.3.
    if (chiSquare > result.ndf && result.pValue() < Doubt.POOR_P_VALUE) {
      warnings.add(poorFit(result));
    }
    return new Goodness(
        statistic,
        chiSquare,
        result.ndf,
        PValueMethod.CHI2,
        test != null ? "all-bins test" : "chi-square",
        () -> result);
  }

  /** Takes the p-value from the calibrated test of a fit, which may be another one, or missing. */
  static Goodness calibrated(Estimate fit, @Nullable Estimate tested, List<Warning> warnings) {
    Channel channel = fit.likelihood.channels.get(0);
    WeightScale scale = channel.data.weightScale();
    double statistic = statistic(fit, false);
    if (scale != null
        && fit.status != FitStatus.MODEL_IMPOSSIBLE
        && (tested == null || !fit.warnings.isEmpty())) {
      // Negative bins are worth a word only if something has gone wrong.
      channel.data.doubtsOfChiSquare(channel.statistic, fit.expected.get(0)).stream()
          .filter(Doubt.NEGATIVE_BINS::is)
          .forEach(warnings::add);
    }
    if (tested == null) {
      String obstacle =
          (scale == null ? Optional.<String>empty() : scale.obstacle())
              .orElse("the fit that it is of did not converge");
      if (isMinimum(fit)) {
        warnings.add(noPValue(obstacle));
      }
      return new Goodness(
          statistic,
          Double.NaN,
          ndf(fit),
          PValueMethod.CALIBRATED,
          "calibrated",
          () -> Tested.undefined(ndf(fit), obstacle));
    }
    Calibrated test = Calibration.test(tested);
    Optional<String> obstacle = test.obstacle();
    if (!obstacle.isPresent()) {
      warnings.addAll(test.doubts);
    } else if (ndf(fit) > 0) {
      warnings.add(noPValue(obstacle.get()));
    }
    if (test.isPoor()) {
      warnings.add(poorFit(test.tested()));
    }
    boolean own = scale == null && tested.equals(fit);
    return new Goodness(
        statistic,
        own ? statistic : test.statistic,
        test.ndf,
        PValueMethod.CALIBRATED,
        "calibrated " + test.name,
        test::tested);
  }

  static boolean isMinimum(Estimate fit) {
    return fit.status != FitStatus.MODEL_IMPOSSIBLE && fit.status != FitStatus.NOT_CONVERGED;
  }

  Tested tested() {
    return test.get();
  }

  private static double statistic(Estimate fit, boolean systematics) {
    Channel channel = fit.likelihood.channels.get(0);
    boolean pearson = channel.statistic.is(Statistic.Trait.ITERATED) && !systematics;
    return fit.status == FitStatus.MODEL_IMPOSSIBLE
        ? Double.NaN
        : channel.reported(pearson ? frozenChiSquare(fit, channel.cost) : fit.minimum);
  }

  private static int ndf(Estimate fit) {
    return fit.likelihood.ndf() - fit.likelihood.channels.get(0).ruledOut(fit.expected.get(0));
  }

  private static Warning poorFit(Tested test) {
    return Doubt.POOR_FIT.because(
        "the model does not describe the data (p-value "
            + Numbers.pValue(test.pValue(), 2)
            + "), so its values and errors may mislead");
  }

  private static Warning noPValue(String obstacle) {
    return Doubt.NO_P_VALUE.because("the goodness-of-fit test is undefined: " + obstacle);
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
