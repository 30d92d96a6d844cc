package hep.binfit.stats.fit;

import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.calibrate.Calibrated;
import hep.binfit.stats.internal.calibrate.Tested;
import hep.binfit.stats.internal.calibrate.WeightScale;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.infer.Calibration;
import hep.binfit.stats.internal.infer.Estimate;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.likelihood.Likelihood;
import hep.binfit.stats.internal.likelihood.Observed;
import hep.binfit.stats.internal.likelihood.Statistic;
import hep.binfit.stats.internal.math.Vectors;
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
    double statistic = statistic(fit);
    boolean tested = isMinimum(fit) && hasChiSquare(channel);
    FitResult test =
        tested && channel.isWeightedLikelihood() ? allBins(fitter, model, fit, warnings) : null;
    double chiSquare =
        test != null
            ? test.chiSquare()
            : tested && !channel.isWeightedLikelihood() ? statistic : Double.NaN;
    Tested result = Tested.chiSquare(chiSquare, test != null ? test.ndf() : fit.ndf);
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

  /**
   * Takes the p-value of several sets' sum from the chi-square distribution, if each set's
   * statistic follows one.
   */
  static Goodness ofSum(Estimate fit, List<Warning> warnings) {
    boolean tested = isMinimum(fit);
    for (int c = 0; c < fit.shares.length && isMinimum(fit); c++) {
      Channel channel = fit.likelihood.channels.get(c);
      tested &= hasChiSquare(channel) && !channel.isWeightedLikelihood();
      if (channel.isWeightedLikelihood() && hasChiSquare(channel)) {
        warnings.add(
            channel.own(
                noPValue("a weighted likelihood follows no chi-square; test that set alone")));
      }
    }
    for (int c = 0; c < fit.shares.length && tested; c++) {
      Channel channel = fit.likelihood.channels.get(c);
      channel
          .data
          .doubtsOfChiSquare(channel.statistic, fit.expected.get(c))
          .forEach(doubt -> warnings.add(channel.own(doubt)));
    }
    double statistic = statistic(fit);
    Tested result = Tested.chiSquare(tested ? statistic : Double.NaN, fit.ndf);
    if (result.pValue() < Doubt.POOR_P_VALUE) {
      warnings.add(poorFit(result));
    }
    return new Goodness(
        statistic, result.statistic, result.ndf, PValueMethod.CHI2, "chi-square", () -> result);
  }

  /** Returns one set's share of the statistic, which has no test. */
  static Goodness ofShare(Estimate fit, int set) {
    return new Goodness(
        fit.status == FitStatus.MODEL_IMPOSSIBLE ? Double.NaN : share(fit, set),
        Double.NaN,
        fit.ndf,
        PValueMethod.CHI2,
        "chi-square",
        () -> Tested.chiSquare(Double.NaN, fit.ndf));
  }

  /** Returns the statistic of several sets at a point, given their parts of the objective. */
  static double total(Likelihood likelihood, double[] shares, double[] point) {
    return likelihood.penalty(point)
        + Vectors.sum(
            Vectors.of(shares.length, c -> likelihood.channels.get(c).reported(shares[c])));
  }

  /** Takes the p-value from the calibrated test of a fit, which may be another one, or missing. */
  static Goodness calibrated(Estimate fit, @Nullable Estimate tested, List<Warning> warnings) {
    Channel channel = fit.likelihood.channels.get(0);
    WeightScale scale = channel.data.weightScale();
    double statistic = statistic(fit);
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
          fit.ndf,
          PValueMethod.CALIBRATED,
          "calibrated",
          () -> Tested.undefined(fit.ndf, obstacle));
    }
    Calibrated test = Calibration.test(tested);
    Optional<String> obstacle = test.obstacle();
    if (!obstacle.isPresent()) {
      warnings.addAll(test.doubts);
    } else if (fit.ndf > 0) {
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

  private static double statistic(Estimate fit) {
    double sum = fit.minimum - Vectors.sum(fit.shares);
    Channel first = fit.likelihood.channels.get(0);
    if (fit.status == FitStatus.MODEL_IMPOSSIBLE || fit.shares.length == 1) {
      return fit.status == FitStatus.MODEL_IMPOSSIBLE
          ? Double.NaN
          : first.reported(first.reportsPearson() ? frozenChiSquare(fit, 0) + sum : fit.minimum);
    }
    for (int c = 0; c < fit.shares.length; c++) {
      sum += share(fit, c);
    }
    return sum;
  }

  private static double share(Estimate fit, int set) {
    Channel channel = fit.likelihood.channels.get(set);
    return channel.reported(channel.reportsPearson() ? frozenChiSquare(fit, set) : fit.shares[set]);
  }

  private static boolean hasChiSquare(Channel channel) {
    return !channel.statistic.is(Statistic.Trait.FOR_EVENTS)
        && Double.isNaN(channel.data.scatter());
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
  private static double frozenChiSquare(Estimate fit, int set) {
    Cost cost = fit.likelihood.channels.get(set).cost;
    double[] mu = fit.expected.get(set);
    double q = 0;
    for (int i = 0; i < mu.length; i++) {
      q +=
          0.5
              * cost.information(i, mu[i])
              * (cost.observed(i) - mu[i])
              * (cost.observed(i) - mu[i]);
    }
    return q;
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
