package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.bins.BinContents;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.calibrate.Calibrated;
import hep.binfit.stats.internal.calibrate.Fitted;
import hep.binfit.stats.internal.cost.BakerCousins;
import hep.binfit.stats.internal.cost.Binomial;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.Prescaled;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.UsableBins;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.simulate.BinCounts;
import hep.binfit.stats.internal.simulate.Simulation;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Passed of trials. The model is the efficiency at a bin's centre, or if asked its mean over the
 * bin.
 */
final class ObservedEfficiency extends Observed {
  private static final double ROUNDING = 1e-9;

  /**
   * The chi-square between the curve at the centres and its means that may move a parameter by its
   * error.
   */
  private static final double TOLERATED_BEND = 1;

  /** So many standard deviations tell the weights of passing and failing events apart. */
  private static final double CLEARLY = 2;

  private final Efficiency efficiency;
  private final double odds;

  private final double[] trials;
  private final Cost likelihood;
  private final double[] passed;
  private final boolean byDefault;

  static Observed of(
      Efficiency efficiency, Range range, @Nullable Sampling sampling, IntPredicate modelled) {
    Histogram all = efficiency.trials();
    int[] bins =
        binsIn(
            all,
            range,
            modelled.and(bin -> !efficiency.passed().isGap(bin) && all.content(bin) != 0));
    if (bins.length == 0) {
      throw new UnfittableException(
          "no bin in the range has any trials; check the data and the range");
    }
    return new ObservedEfficiency(
        efficiency,
        range,
        Cells.ofLevels(all.binning(), bins, sampling == null ? Sampling.CENTER : sampling),
        sampling == null);
  }

  private ObservedEfficiency(Efficiency efficiency, Range range, Cells cells, boolean byDefault) {
    super(efficiency, DataKind.EFFICIENCY, range, cells, cells.bins());
    this.efficiency = efficiency;
    this.byDefault = byDefault;
    Histogram all = efficiency.trials();
    odds = weightOfFails();
    trials = new double[bins.length];
    passed = new double[bins.length];
    for (int i = 0; i < bins.length; i++) {
      double total = all.content(bins[i]);
      double part = efficiency.passed().content(bins[i]);
      double failed = Math.max(0, total - part);
      // 1 over the weight of a passing event.
      double ratio =
          all.isWeighted() ? (total + (odds - 1) * failed) / all.sumOfSquaredWeights(bins[i]) : 1;
      passed[i] = ratio * Math.min(part, total);
      trials[i] = odds == 1 ? ratio * total : passed[i] + ratio * failed / odds;
      if (!(total > 0
          && Double.isFinite(trials[i])
          && part >= 0
          && part <= total * (1 + ROUNDING))) {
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
    if (!all.isWeighted()) {
      doubts.addAll(
          efficiency.passed().isWeighted()
              ? Collections.singletonList(
                  Doubt.WEIGHTS_IGNORED.because(
                      "the passed events are weighted and the trials are not, so both were taken as counts and the errors are wrong",
                      "fill both with the same weights, or fit their ratio as points"))
              : UsableBins.check(all, bins, "the trials", false));
    }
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
    return Math.abs(sum) > CLEARLY * Math.sqrt(information) ? Math.exp(sum / information) : 1;
  }

  @Override
  public Statistic.Trait family() {
    return Statistic.Trait.FOR_EFFICIENCIES;
  }

  @Override
  public String advice() {
    return "an efficiency; use bakercousins, iwls, liwls or almeida";
  }

  @Override
  public Cost robustCost() {
    return likelihood;
  }

  @Override
  Cost cost(Statistic statistic, boolean correlated) {
    return Prescaled.of(new Binomial(passed, trials, statistic.ofCounts), odds);
  }

  @Override
  Cost costAbout(Statistic statistic, double[] mu, Fluctuation by) {
    double[] drawn =
        Vectors.of(
            mu.length, i -> by.binomial(trials[i], mu[i] * odds / (1 - mu[i] + mu[i] * odds)));
    return Prescaled.of(new Binomial(drawn, trials, statistic.ofCounts), odds);
  }

  @Override
  public Simulation simulation(boolean fixesTotal) {
    Histogram all = efficiency.trials();
    double[] effective =
        Arrays.stream(bins)
            .mapToDouble(
                bin ->
                    Math.rint(
                        all.isWeighted()
                            ? Math.max(
                                1,
                                BinContents.effective(
                                    all.content(bin), all.sumOfSquaredWeights(bin)))
                            : all.content(bin)))
            .toArray();
    Histogram whole = Histogram.of(binning(), Vectors.spread(effective, bins, size(), 0));
    return new Simulation(
        "binomial counts from the fitted curve, with each bin's "
            + (all.isWeighted() ? "effective trials, unweighted" : "trials"),
        Collections.emptyList(),
        expected -> {
          BinCounts chances = new BinCounts(binning(), clipped(expected, 1));
          return random -> chances.binomial(whole, random);
        });
  }

  @Override
  public double[] eventsPerUnit() {
    return Arrays.stream(bins).mapToDouble(efficiency.trials()::content).toArray();
  }

  @Override
  boolean countsEvents() {
    return false;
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
  public void warn(
      Statistic statistic,
      boolean sandwich,
      double[] mu,
      Function<Cells, double[]> model,
      List<Warning> warnings) {
    if (byDefault) {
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
    if (statistic.is(Statistic.Trait.DISCOUNTS_SPARSE_BINS)
        && !sandwich
        && !doubtsOfChiSquare(statistic, mu).isEmpty()) {
      warnings.add(
          Doubt.ERRORS_TOO_LARGE.because(
              statistic
                  + " discounts bins near an efficiency of 0 or 1, so its errors are too large here"));
    }
  }

  @Override
  public List<Warning> doubtsOfChiSquare(Statistic statistic, double[] mu) {
    int sparse = 0;
    for (int i = 0; i < mu.length; i++) {
      sparse += trials[i] * Math.min(mu[i], 1 - mu[i]) < WeightedBins.FEWEST_EXPECTED ? 1 : 0;
    }
    return sparse <= WeightedBins.SPARSE_SHARE * mu.length
        ? Collections.emptyList()
        : Collections.singletonList(
            Doubt.FEW_ENTRIES.because(
                "fewer than 5 events are expected to pass, or to fail, in "
                    + sparse
                    + " of "
                    + Numbers.counted(mu.length, "bin")
                    + ", so the p-value is unreliable",
                "take it from toys"));
  }

  @Override
  public boolean canCalibrate() {
    return odds == 1
        && Arrays.stream(trials)
            .allMatch(n -> n >= 0.5 && Math.abs(n - Math.rint(n)) <= ROUNDING * n);
  }

  @Override
  public Calibrated calibrated(double deviance, Fitted fit) {
    return Calibrated.ofEfficiencies(
        deviance, Arrays.stream(trials).map(Math::rint).toArray(), fit);
  }
}
