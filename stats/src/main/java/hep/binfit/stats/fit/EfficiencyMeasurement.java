package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.internal.cost.Almeida;
import hep.binfit.stats.fit.internal.cost.BakerCousins;
import hep.binfit.stats.fit.internal.cost.Binomial;
import hep.binfit.stats.fit.internal.cost.Cost;
import hep.binfit.stats.internal.Numbers;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.model.internal.Cells;
import java.util.Arrays;
import java.util.List;

/** Passed of trials. The model is the efficiency at a bin's centre. */
final class EfficiencyMeasurement extends Measurement {
  private final Efficiency efficiency;
  private final int[] bins;
  private final Cells cells;
  private final double[] trials;
  private final Cost likelihood;
  private final Cost cost;

  EfficiencyMeasurement(Efficiency efficiency, Fitter fitter) {
    super(
        efficiency,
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
            .filter(bin -> !all.isGap(bin) && all.content(bin) != 0)
            .toArray();
    if (bins.length == 0) {
      throw new BadInputException(
          "no bin in the range has any trials; check the data and the range");
    }
    cells = Cells.ofContents(all.binning(), bins, Sampling.HEIGHT);
    trials = new double[bins.length];
    double[] passed = new double[bins.length];
    for (int i = 0; i < bins.length; i++) {
      double total = all.content(bins[i]);
      double part = efficiency.passed().content(bins[i]);
      double ratio = all.isWeighted() ? total / all.sumOfSquaredWeights(bins[i]) : 1;
      trials[i] = ratio * total;
      passed[i] = ratio * Math.min(part, total);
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
    likelihood = new Binomial(passed, trials, BakerCousins::new);
    cost = method == FitMethod.ALMEIDA ? new Binomial(passed, trials, Almeida::new) : likelihood;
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
    return Sampling.CENTER;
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
  void warn(double[] mu, boolean sandwich, List<Warning> warnings) {
    if (efficiency.trials().isWeighted()) {
      warnings.add(
          new Warning(
              "weighted-efficiency",
              "the trials are weighted, and were counted as their effective entries; the errors hold"
                  + " only if the weights do not depend on whether an event passes"));
    }
    int sparse = 0;
    for (int i = 0; i < mu.length; i++) {
      sparse += trials[i] * Math.min(mu[i], 1 - mu[i]) < 5 ? 1 : 0;
    }
    if (sparse > 0.2 * mu.length) {
      warnings.add(
          new Warning(
              "few-entries",
              "fewer than 5 events are expected to pass, or to fail, in "
                  + sparse
                  + " of "
                  + Numbers.counted(mu.length, "bin")
                  + ", so the p-value is unreliable; take it"
                  + " from toys"));
      if (method == FitMethod.ALMEIDA && !sandwich) {
        warnings.add(
            new Warning(
                "errors-too-large",
                "almeida discounts bins near an efficiency of 0 or 1, so its errors are too large"
                    + " here; ask for sandwich errors, or use bakercousins"));
      }
    }
  }
}
