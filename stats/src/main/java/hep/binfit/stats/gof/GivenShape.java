package hep.binfit.stats.gof;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.calibrate.Calibrated;
import hep.binfit.stats.internal.calibrate.Fitted;
import hep.binfit.stats.internal.calibrate.WeightScale;
import hep.binfit.stats.internal.cost.BakerCousins;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A shape given bin by bin, which the test takes as exact. */
final class GivenShape implements Hypothesis {
  /** A variance this much above the assumed one lifts a size of 5% to 7% at 20 bins. */
  private static final double TOLERATED_VARIANCE = 0.05;

  private final String name;
  private final Histogram shape;
  private final boolean measured;

  private GivenShape(String name, Histogram shape, boolean measured) {
    this.name = name;
    this.shape = shape;
    this.measured = measured;
  }

  static GivenShape ofProbabilities(Histogram probabilities) {
    return new GivenShape("the given distribution", probabilities, false);
  }

  /** A histogram has errors of its own if it is weighted, or if it holds whole counts. */
  static GivenShape ofExpected(Histogram expected) {
    boolean measured =
        expected.isWeighted()
            || Arrays.stream(expected.contents()).allMatch(c -> c == Math.rint(c));
    return new GivenShape("the expected histogram", expected, measured);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double[] shape(BinGroups cells) {
    return cells.sums(shape::content);
  }

  @Override
  public List<Warning> warnings(BinGroups cells, WeightedBins bins) {
    if (!measured) {
      return Collections.emptyList();
    }
    double[] contents = shape(cells);
    double[] variances = cells.sums(shape::sumOfSquaredWeights);
    double scale = Arrays.stream(bins.contents()).sum() / Arrays.stream(contents).sum();
    double share = 0;
    for (int i = 0; i < contents.length; i++) {
      share += scale * Math.abs(bins.ratios()[i]) * variances[i] / contents[i] / contents.length;
    }
    return share > TOLERATED_VARIANCE
        ? Collections.singletonList(
            Doubt.EXPECTED_HAS_ERRORS.because(
                name
                    + " is taken as exact, but as a sample it has "
                    + Numbers.text(100 * share, 2)
                    + "% of the data's variance, which makes the p-value too small"))
        : Collections.emptyList();
  }

  /** Makes the calibrated test, at the scale that fits best. */
  GofResult calibrated(
      WeightedBins bins, BinGroups cells, List<Warning> known, List<String> notes) {
    double[] p = shape(cells);
    GofTrial.requirePossible(this, p, bins);
    WeightScale scale = new WeightScale(bins);
    double factor =
        scale.effectiveEntries() / Vectors.sum(Vectors.of(p.length, i -> p[i] / scale.scales[i]));
    double[] mu = Vectors.of(p.length, i -> factor * p[i]);
    double[] w = bins.contents();
    List<Warning> warnings = new ArrayList<>(known);
    Optional<String> obstacle = scale.obstacle();
    if (obstacle.isPresent() || !(factor > 0)) {
      return new GofResult(
          Outcome.undefined(
              p.length - 1, obstacle.orElse("the weights cancel; check the data and the range")),
          cells,
          Vectors.filled(p.length, Double.NaN),
          warnings,
          GofStatistic.CALIBRATED,
          bins,
          null,
          this,
          notes);
    }
    boolean weighted = bins.histogram().isWeighted();
    BakerCousins counts = new BakerCousins(w);
    Calibrated test =
        weighted
            ? Calibrated.ofWeights(scale, Fitted.ofScale(mu))
            : Calibrated.ofCounts(Math.max(0, counts.total(mu)), Fitted.ofScale(mu));
    warnings.addAll(test.doubts);
    warnings.addAll(warnings(cells, bins));
    double[] residuals =
        Vectors.of(
            p.length,
            i ->
                weighted
                    ? (w[i] - mu[i]) / Math.sqrt(mu[i] * scale.scales[i])
                    : Math.copySign(Math.sqrt(Math.max(0, counts.term(i, mu[i]))), w[i] - mu[i]));
    Histogram scaled =
        Histogram.of(cells.binning(), Vectors.spread(mu, cells.bins(), shape.size(), 0));
    return new GofResult(
        Outcome.of(test.tested()),
        cells,
        residuals,
        warnings,
        GofStatistic.CALIBRATED,
        bins,
        null,
        new GivenShape(name, scaled, false),
        notes);
  }
}
