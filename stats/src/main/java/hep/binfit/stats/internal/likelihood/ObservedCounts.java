package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.calibrate.Calibrated;
import hep.binfit.stats.internal.calibrate.Fitted;
import hep.binfit.stats.internal.calibrate.WeightScale;
import hep.binfit.stats.internal.cost.BakerCousins;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.LeastSquares;
import hep.binfit.stats.internal.cost.Weighted;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.meaning.UsableBins;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.simulate.Simulation;
import hep.binfit.stats.internal.simulate.WeightModel;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A histogram of counts or of weights, also one that is stored scaled or as a density. */
final class ObservedCounts extends Observed {
  private final Recognition contents;
  private final Histogram histogram;
  private final Sampling sampling;
  private final WeightedBins weights;
  private final double meanRatio;
  private final Cost likelihood;
  private volatile @Nullable WeightScale scale;

  private ObservedCounts(Data data, Recognition contents, DataChoices choices, Cells cells) {
    super(
        data,
        contents.isMeasured() ? DataKind.WEIGHTED : contents.kind,
        choices.range,
        cells,
        cells.bins());
    this.contents = contents;
    sampling = choices.samplingOfBins();
    histogram = contents.events;
    boolean empty =
        choices.mayBeEmpty
            && !histogram.isWeighted()
            && Arrays.stream(bins).allMatch(bin -> contents.events.content(bin) == 0);
    if (!empty) {
      doubts.addAll(
          UsableBins.check(histogram, bins, UsableBins.ONLY, contents.stored.isWeighted()));
    }
    weights = WeightedBins.of(histogram, bins);
    for (int i = 0; i < bins.length && histogram.isWeighted(); i++) {
      double content = weights.contents()[i];
      if (weights.variances()[i] == 0 && content != 0) {
        throw UsableBins.refusal(
            describe(i),
            "sum of squared weights",
            0,
            "give its error"
                + (content == 1 ? ", or for an efficiency the passed events with --trials" : ""));
      }
    }
    double total = Vectors.sum(weights.contents());
    if (!(total > 0 || empty)) {
      throw new UnfittableException(
          "the weights sum to "
              + Numbers.text(total)
              + ", so there is nothing to fit; check the data and the range, or fit a difference --as subtracted");
    }
    meanRatio = empty ? 1 : total / Vectors.sum(weights.variances());
    likelihood = scaled(cell -> meanRatio, BakerCousins::new);
  }

  static Observed of(Data data, Recognition contents, DataChoices choices, IntPredicate modelled) {
    Sampling sampling = choices.samplingOfBins();
    int[] bins = binsIn(contents.events, choices.range, modelled);
    Binning binning = contents.events.binning();
    Cells stored =
        contents.kind == DataKind.DENSITY
            ? Cells.ofLevels(binning, bins, sampling)
            : Cells.ofContents(binning, bins, sampling);
    return new ObservedCounts(
        data,
        contents,
        choices,
        contents.isConverted() ? stored.times(i -> contents.gain(bins[i])) : stored);
  }

  @Override
  public Statistic.Trait family() {
    return Statistic.Trait.FOR_BINS;
  }

  @Override
  public String advice() {
    return "a histogram; give it a sample, or use bakercousins";
  }

  @Override
  public Cost robustCost() {
    return likelihood;
  }

  @Override
  Cost cost(Statistic statistic, boolean correlated) {
    // Beside a systematic covariance, each bin needs its own variance.
    switch (correlated ? Statistic.Weighting.BY_BIN : statistic.weighting) {
      case OWN_ERRORS:
        return LeastSquares.ofContents(weights.contents(), weights.variances(), likelihood.unit());
      case BY_RATIO:
        weights
            .whyUndefined()
            .ifPresent(
                obstacle -> {
                  throw new UnfittableException(statistic + " is undefined here: " + obstacle);
                });
        return scaled(cell -> weights.ratios()[cell], statistic.ofCounts);
      case BY_BIN:
        return scaled(
            cell -> weights.contents()[cell] > 0 ? weights.ratios()[cell] : meanRatio,
            statistic.ofCounts);
      case SMOOTHED:
        WeightScale smoothed = weightScale();
        if (smoothed == null) {
          return likelihood;
        }
        smoothed
            .obstacle()
            .ifPresent(
                obstacle -> {
                  throw new UnfittableException(statistic + " is undefined here: " + obstacle);
                });
        return scaled(cell -> 1 / smoothed.scales[cell], statistic.ofCounts);
      default:
        return scaled(cell -> meanRatio, statistic.ofCounts);
    }
  }

  @Override
  Cost costAbout(Statistic statistic, double[] mu, Fluctuation by) {
    double[] counts = Vectors.of(mu.length, i -> by.poisson(mu[i]));
    return statistic.weighting == Statistic.Weighting.OWN_ERRORS
        ? LeastSquares.ofContents(counts, counts, likelihood.unit())
        : statistic.ofCounts.apply(counts);
  }

  @Override
  public Simulation simulation(boolean fixesTotal) {
    WeightModel model = new WeightModel(weights);
    String events =
        fixesTotal
            ? Numbers.counted(Math.round(weights.entries()), "event") + " from the fitted shape"
            : "Poisson counts from the fitted model";
    return new Simulation(
        events + model.description("weights"),
        model.warnings(),
        expected -> {
          double[] mu = clipped(expected, Double.MAX_VALUE);
          Arrays.setAll(mu, bin -> mu[bin] * contents.gain(bin));
          return (fixesTotal ? model.multinomial(mu, weights.entries()) : model.poisson(mu))
              .andThen(contents::asStored);
        });
  }

  @Override
  public void warn(
      Statistic statistic,
      boolean sandwich,
      double[] mu,
      Function<Cells, double[]> model,
      List<Warning> warnings) {
    new CountWarnings(weights, contents.scale, statistic, mu).addTo(warnings, sandwich);
  }

  @Override
  public List<Warning> doubtsOfChiSquare(Statistic statistic, double[] mu) {
    return new CountWarnings(weights, contents.scale, statistic, mu).ofChiSquare();
  }

  @Override
  public boolean canCalibrate() {
    return true;
  }

  @Override
  public Calibrated calibrated(double deviance, Fitted fit) {
    WeightScale smoothed = weightScale();
    return smoothed == null
        ? Calibrated.ofCounts(deviance, fit)
        : Calibrated.ofWeights(smoothed, fit);
  }

  @Override
  public @Nullable WeightScale weightScale() {
    if (scale == null && histogram.isWeighted()) {
      scale = new WeightScale(weights);
    }
    return scale;
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }

  @Override
  public double referenceWidth() {
    return sampling == Sampling.HEIGHT || kind == DataKind.DENSITY
        ? Double.NaN
        : binning().smallestVolume();
  }

  @Override
  int counted(Statistic statistic) {
    return statistic.weighting == Statistic.Weighting.OWN_ERRORS
        ? (int) Arrays.stream(weights.variances()).filter(variance -> variance > 0).count()
        : bins.length;
  }

  @Override
  int ruledOut(Statistic statistic, double[] mu) {
    return statistic.weighting == Statistic.Weighting.OWN_ERRORS ? 0 : weights.ruledOut(mu);
  }

  @Override
  public double[] eventsPerUnit() {
    return Vectors.filled(bins.length, contents.scale);
  }

  @Override
  public double asStored(int cell, double mu) {
    return mu / contents.gain(bins[cell]);
  }

  @Override
  public double pull(int cell, double mu) {
    if (!histogram.isWeighted()) {
      return super.pull(cell, mu);
    }
    double content = weights.contents()[cell];
    double variance = weights.variances()[cell];
    if (content <= 0 && variance > 0) {
      return (content - mu) / Math.sqrt(variance);
    }
    double ratio = weights.ratios()[cell] > 0 ? weights.ratios()[cell] : meanRatio;
    return super.pull(cell, mu) * Math.sqrt(ratio / meanRatio);
  }

  @Override
  public Recognition contents() {
    return contents;
  }

  @Override
  public WeightedBins weights() {
    return weights;
  }

  @Override
  boolean isWeighted() {
    return histogram.isWeighted();
  }

  @Override
  public double eventsPerContent() {
    return meanRatio;
  }

  @Override
  public Data without(int[] strays) {
    return contents.stored.withGaps(
        IntStream.concat(
                Arrays.stream(histogram.gaps()), Arrays.stream(strays).map(cell -> bins[cell]))
            .toArray());
  }

  private Cost scaled(IntToDoubleFunction factor, Function<double[], Cost> ofCounts) {
    return histogram.isWeighted()
        ? new Weighted(
            weights.contents(),
            weights.variances(),
            IntStream.range(0, bins.length).mapToDouble(factor).toArray(),
            ofCounts)
        : ofCounts.apply(weights.contents());
  }
}
