package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.cost.Almeida;
import hep.binfit.stats.internal.cost.BakerCousins;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.LeastSquares;
import hep.binfit.stats.internal.cost.Pearson;
import hep.binfit.stats.internal.cost.Weighted;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A histogram of counts or of weights. */
final class CountMeasurement extends Measurement {
  private final Recognition contents;
  private final Histogram histogram;
  private final Sampling sampling;
  private final int[] bins;
  private final Cells cells;
  private final WeightedBins weights;
  private final double meanRatio;
  private final boolean systematics;
  private final Cost likelihood;
  private final Cost cost;

  CountMeasurement(Data data, Recognition contents, Fitter fitter, IntPredicate modelled) {
    super(data, fitter, methodFor(fitter));
    this.contents = contents;
    histogram = contents.events;
    sampling = fitter.sampling();
    systematics = fitter.hasSystematics();
    bins = usableBins(histogram, fitter.range(), modelled);
    Cells stored =
        contents.kind == DataKind.DENSITY
            ? Cells.ofLevels(histogram.binning(), bins, sampling)
            : Cells.ofContents(histogram.binning(), bins, sampling);
    cells = contents.isConverted() ? stored.times(i -> contents.gain(bins[i])) : stored;
    weights = WeightedBins.of(histogram, bins);
    double total = Vectors.sum(weights.contents());
    if (!(total > 0)) {
      throw new BadInputException(
          (total == 0 ? "the histogram is empty" : "the weights sum to " + Numbers.text(total))
              + (fitter.range().equals(Range.ALL) ? "" : " for " + fitter.range())
              + ", so there is nothing to fit; check the data and the range");
    }
    meanRatio = total / Vectors.sum(weights.variances());
    likelihood = scaledAlike(BakerCousins::new);
    cost = methodCost();
  }

  private static FitMethod methodFor(Fitter fitter) {
    return resolve(
        fitter,
        "a histogram",
        "give it a sample, or use bakercousins",
        FitMethod.BAKER_COUSINS,
        FitMethod.IWLS,
        FitMethod.LIWLS,
        FitMethod.ALMEIDA,
        FitMethod.NEYMAN,
        FitMethod.PEARSON,
        FitMethod.BOHM_ZECH,
        FitMethod.GAGUNASHVILI);
  }

  private static int[] usableBins(Histogram histogram, Range range, IntPredicate modelled) {
    Binning binning = histogram.binning();
    int[] bins = binsIn(range, binning);
    int count = 0;
    for (int bin : bins) {
      if (histogram.isGap(bin) || !modelled.test(bin)) {
        continue;
      }
      bins[count++] = bin;
      double content = histogram.content(bin);
      double variance = histogram.sumOfSquaredWeights(bin);
      if (!Double.isFinite(content)) {
        throw unusable(binning.describe(bin), "content", content, "mend it");
      }
      if (content < 0 && !histogram.isWeighted()) {
        throw unusable(
            binning.describe(bin),
            "negative count",
            content,
            "give the sums of squared weights if the histogram is weighted");
      }
      if (!Double.isFinite(variance) || variance < 0 || (variance == 0 && content != 0)) {
        throw unusable(
            binning.describe(bin),
            "sum of squared weights",
            variance,
            content == 1
                ? "give its error, or for an efficiency the passed events with --trials"
                : "give its error");
      }
    }
    return count == bins.length ? bins : Arrays.copyOf(bins, count);
  }

  private Cost methodCost() {
    switch (method) {
      case ALMEIDA:
        return scaledAlike(Almeida::new);
      case NEYMAN:
        return LeastSquares.ofContents(weights.contents(), weights.variances(), likelihood.unit());
      case PEARSON:
      case GAGUNASHVILI:
        Optional<String> obstacle = weights.whyUndefined();
        if (obstacle.isPresent()) {
          throw new BadInputException(method + " is undefined here: " + obstacle.get());
        }
        return scaled(weights.ratios(), Pearson::new);
      case BOHM_ZECH:
        return scaledByBin();
      default:
        // Beside a systematic covariance, each bin needs its own variance.
        return systematics ? scaledByBin() : likelihood;
    }
  }

  private Cost scaledAlike(Function<double[], Cost> ofCounts) {
    double[] scales = new double[histogram.isWeighted() ? bins.length : 0];
    Arrays.fill(scales, meanRatio);
    return scaled(scales, ofCounts);
  }

  private Cost scaledByBin() {
    double[] scales = new double[bins.length];
    Arrays.setAll(scales, this::ratio);
    return scaled(scales, BakerCousins::new);
  }

  private double ratio(int cell) {
    return weights.contents()[cell] > 0 ? weights.ratios()[cell] : meanRatio;
  }

  private Cost scaled(double[] scales, Function<double[], Cost> ofCounts) {
    return histogram.isWeighted()
        ? new Weighted(weights.contents(), weights.variances(), scales, ofCounts)
        : ofCounts.apply(weights.contents());
  }

  WeightedBins weights() {
    return weights;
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
    return histogram.size();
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
    return sampling;
  }

  @Override
  Interval span() {
    return spanOf(histogram.binning());
  }

  @Override
  String describe(int cell) {
    return weights.describe(cell);
  }

  @Override
  int counted() {
    return method == FitMethod.NEYMAN
        ? (int) Arrays.stream(weights.variances()).filter(variance -> variance > 0).count()
        : bins.length;
  }

  @Override
  boolean isWeightedLikelihood() {
    return histogram.isWeighted()
        && !systematics
        && (method == FitMethod.BAKER_COUSINS
            || method == FitMethod.ALMEIDA
            || method.isIterated());
  }

  @Override
  double costScale() {
    return isWeightedLikelihood() && method != FitMethod.ALMEIDA ? meanRatio : 1;
  }

  @Override
  double referenceWidth() {
    return sampling == Sampling.HEIGHT || contents.kind == DataKind.DENSITY
        ? Double.NaN
        : histogram.binning().smallestVolume();
  }

  @Override
  double pull(int cell, double mu) {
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
  void warn(double[] mu, Function<Cells, double[]> model, List<Warning> warnings) {
    new CountWarnings(weights, contents, method, mu)
        .addTo(warnings, fitter.hasSandwichErrors() || isWeightedLikelihood());
  }

  @Override
  DataKind kind() {
    return contents.isMeasured() ? DataKind.WEIGHTED : contents.kind;
  }

  @Override
  Recognition contents() {
    return contents;
  }

  @Override
  Range rangeUsed() {
    return Range.covering(histogram.binning(), bins);
  }

  @Override
  double asStored(int cell, double mu) {
    return mu / contents.gain(bins[cell]);
  }

  @Override
  double[] eventsPerUnit() {
    double[] scales = new double[bins.length];
    Arrays.fill(scales, contents.scale);
    return scales;
  }

  @Override
  int ruledOut(double[] mu) {
    return method == FitMethod.NEYMAN ? 0 : weights.ruledOut(mu);
  }

  @Override
  double eventsPerContent() {
    return method == FitMethod.NEYMAN ? 0 : meanRatio;
  }

  @Override
  Data without(int[] strays) {
    return contents.stored.withGaps(
        IntStream.concat(
                Arrays.stream(histogram.gaps()), Arrays.stream(strays).map(cell -> bins[cell]))
            .toArray());
  }
}
