package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.cost.Almeida;
import hep.binfit.stats.internal.cost.BakerCousins;
import hep.binfit.stats.internal.cost.Binomial;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.Prescaled;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Passed of trials. The model is the efficiency at a bin's centre, or if asked its mean over the
 * bin.
 */
final class EfficiencyMeasurement extends Measurement {
  /**
   * The chi-square between the curve at the centres and its means that may move a parameter by its
   * error.
   */
  private static final double TOLERATED_BEND = 1;

  private final Efficiency efficiency;
  private final double odds;
  private final int[] bins;
  private final Cells cells;
  private final double[] trials;
  private final Cost likelihood;
  private final Cost cost;

  EfficiencyMeasurement(Efficiency efficiency, Fitter fitter, IntPredicate modelled) {
    super(
        efficiency,
        fitter,
        resolve(
            fitter,
            "an efficiency",
            "use bakercousins, iwls, liwls or almeida",
            FitMethod.BAKER_COUSINS,
            FitMethod.IWLS,
            FitMethod.LIWLS,
            FitMethod.ALMEIDA));
    this.efficiency = efficiency;
    Histogram all = efficiency.trials();
    bins =
        Arrays.stream(binsIn(fitter.range(), all.binning()))
            .filter(
                bin -> !all.isGap(bin) && !efficiency.passed().isGap(bin) && all.content(bin) != 0)
            .filter(modelled)
            .toArray();
    if (bins.length == 0) {
      throw new BadInputException(
          "no bin in the range has any trials; check the data and the range");
    }
    cells =
        Cells.ofLevels(
            all.binning(), bins, fitter.hasSampling() ? fitter.sampling() : Sampling.CENTER);
    odds = weightOfFails();
    trials = new double[bins.length];
    double[] passed = new double[bins.length];
    for (int i = 0; i < bins.length; i++) {
      double total = all.content(bins[i]);
      double part = efficiency.passed().content(bins[i]);
      double failed = Math.max(0, total - part);
      // 1 over the weight of a passing event.
      double ratio =
          all.isWeighted() ? (total + (odds - 1) * failed) / all.sumOfSquaredWeights(bins[i]) : 1;
      passed[i] = ratio * Math.min(part, total);
      trials[i] = odds == 1 ? ratio * total : passed[i] + ratio * failed / odds;
      if (!(total > 0 && Double.isFinite(trials[i]) && part >= 0 && part <= total * (1 + 1e-9))) {
        throw new BadInputException(
            "in "
                + all.binning().describe(bins[i])
                + ", "
                + Numbers.text(part)
                + " of "
                + Numbers.text(total)
                + " passed, which is no efficiency; use wider bins, or leave"
                + " that one out of the range");
      }
    }
    likelihood = Prescaled.of(new Binomial(passed, trials, BakerCousins::new), odds);
    cost =
        method == FitMethod.ALMEIDA
            ? Prescaled.of(new Binomial(passed, trials, Almeida::new), odds)
            : likelihood;
  }

  /**
   * Returns the weight of a failing event over that of a passing one, pooled over the bins, or 1
   * unless they clearly differ. Each logarithm has a variance of at most about 1/passes + 1/fails.
   */
  private double weightOfFails() {
    double sum = 0;
    double information = 0;
    for (int bin : efficiency.trials().isWeighted() ? bins : new int[0]) {
      double passed = efficiency.passed().content(bin);
      double failed = efficiency.trials().content(bin) - passed;
      double ofPassed = efficiency.passed().sumOfSquaredWeights(bin) / passed;
      double ofFailed = (efficiency.trials().sumOfSquaredWeights(bin) - ofPassed * passed) / failed;
      double weight = 1 / (ofPassed / passed + ofFailed / failed);
      if (passed > 0 && failed > 0 && ofPassed > 0 && ofFailed > 0) {
        sum += weight * Math.log(ofFailed / ofPassed);
        information += weight;
      }
    }
    return Math.abs(sum) > 2 * Math.sqrt(information) ? Math.exp(sum / information) : 1;
  }

  @Override
  Cells cells() {
    return cells;
  }

  @Override
  int[] bins() {
    return bins;
  }

  @Override
  int size() {
    return efficiency.binning().size();
  }

  @Override
  Cost cost() {
    return cost;
  }

  @Override
  Cost likelihood() {
    return likelihood;
  }

  @Override
  Sampling sampling() {
    return cells.isIntegrated() ? Sampling.INTEGRAL : Sampling.CENTER;
  }

  @Override
  Interval span() {
    return spanOf(efficiency.binning());
  }

  @Override
  String describe(int cell) {
    return efficiency.binning().describe(bins[cell]);
  }

  @Override
  double[] eventsPerUnit() {
    return Arrays.stream(bins).mapToDouble(efficiency.trials()::content).toArray();
  }

  @Override
  DataKind kind() {
    return DataKind.EFFICIENCY;
  }

  @Override
  Range rangeUsed() {
    return Range.covering(efficiency.binning(), bins);
  }

  private void warnOfWideBins(double[] mu, double[] means, List<Warning> warnings) {
    double bend = 0;
    for (int i = 0; i < mu.length; i++) {
      double middle = 0.5 * (mu[i] + means[i]);
      bend +=
          middle > 0 && middle < 1
              ? trials[i] * Math.pow(means[i] - mu[i], 2) / (middle * (1 - middle))
              : 0;
    }
    if (bend > TOLERATED_BEND) {
      warnings.add(
          Doubt.WIDE_BINS.because(
              "the curve bends within a bin enough to move the parameters, and was taken at the centres"));
    }
  }

  @Override
  void warn(double[] mu, Function<Cells, double[]> model, List<Warning> warnings) {
    if (!fitter.hasSampling()) {
      warnOfWideBins(
          mu, model.apply(Cells.ofLevels(efficiency.binning(), bins, Sampling.INTEGRAL)), warnings);
    }
    if (efficiency.trials().isWeighted()) {
      warnings.add(
          Doubt.WEIGHTED_EFFICIENCY.because(
              "the trials are weighted, and were counted as their effective entries",
              "the errors hold only if "
                  + (odds == 1
                      ? "the weights do not depend on whether an event passes"
                      : "a failing event weighs "
                          + Numbers.text(odds, 2)
                          + " times a passing one in every bin")));
    }
    int sparse = 0;
    for (int i = 0; i < mu.length; i++) {
      sparse += trials[i] * Math.min(mu[i], 1 - mu[i]) < 5 ? 1 : 0;
    }
    if (sparse > 0.2 * mu.length) {
      warnings.add(
          Doubt.FEW_ENTRIES.because(
              "fewer than 5 events are expected to pass, or to fail, in "
                  + sparse
                  + " of "
                  + Numbers.counted(mu.length, "bin")
                  + ", so the p-value is unreliable",
              "take it from toys"));
      if (method == FitMethod.ALMEIDA && !fitter.hasSandwichErrors()) {
        warnings.add(
            Doubt.ERRORS_TOO_LARGE.because(
                "almeida discounts bins near an efficiency of 0 or 1, so its errors are too large here"));
      }
    }
  }
}
