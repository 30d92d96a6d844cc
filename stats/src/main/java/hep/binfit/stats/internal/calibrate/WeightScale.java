package hep.binfit.stats.internal.calibrate;

import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The scale of a histogram's weights in each bin, s = E[V] / E[W], so that a bin's variance is s
 * times its expectation. A bin's own V / W is correlated with its W, which breaks the usual tests.
 * So it is pooled with the neighbours', only as far as its noise requires. Counts have s = 1.
 * Immutable.
 */
public final class WeightScale {

  /**
   * A window holds this many effective entries for each unit of noise and of the root of the bins.
   */
  private static final double POOLED_PER_NOISE = 25;

  private static final double MOST_NOISE = 4;
  static final double FEWEST_POOLED = 3;

  /** A bin keeps its own V / W if that is so many variances from the pooled one. */
  private static final double REAL_JUMP = 9;

  // The limits beyond which toys show the tests' sizes to suffer.
  private static final double DOUBTFUL_NOISE = 3;
  private static final double DOUBTFUL_JUMP = 2;

  /** For each of the bins, in their own order; NaN if the weights cancel. */
  public final double[] scales;

  /** The relative variance of a bin's V / W, times its effective entries. */
  public final double noise;

  /** The share of bins that were pooled. */
  final double pooledShare;

  /**
   * The largest factor between neighbours' scales, beyond the trend, where one of them was pooled.
   */
  final double jump;

  final WeightedBins bins;
  final Snake snake;

  public WeightScale(WeightedBins bins) {
    this.bins = bins;
    snake = new Snake(bins.histogram().binning(), bins.bins());
    int size = snake.order.length;
    boolean weighted = bins.histogram().isWeighted();
    if (!weighted || !(Vectors.sum(bins.contents()) > 0)) {
      scales = Vectors.filled(size, weighted ? Double.NaN : 1);
      noise = 0;
      pooledShare = 0;
      jump = 1;
      return;
    }
    Smoothing along = new Smoothing(bins, snake.order);
    noise = along.noise();
    double limit =
        along.noiseLimit(
            bins.entriesDoubt().filter(doubt -> !Doubt.ENTRIES_ESTIMATED.is(doubt)).isPresent()
                ? Double.NaN
                : bins.entries());
    double target =
        Math.min(
            POOLED_PER_NOISE * Math.sqrt(size) * Math.min(Math.min(noise, limit), MOST_NOISE),
            Vectors.sum(along.e));
    double[] s = along.pooled(target);
    while (target > FEWEST_POOLED && along.leavesStructure(s)) {
      target /= 2;
      s = along.pooled(target);
    }
    double enough = Snake.NEARLY * Math.max(target, FEWEST_POOLED);
    double largest = 0;
    for (int i = 0; i < size; i++) {
      double own = along.v[i] / along.w[i];
      s[i] =
          along.e[i] > 0 && along.e[i] * Math.pow(Math.log(own / s[i]), 2) > REAL_JUMP * limit
              ? own
              : s[i];
      if (i > 0 && Math.min(along.e[i - 1], along.e[i]) < enough) {
        largest =
            Math.max(
                largest, Math.abs(Math.log(s[i] / along.trend[i] * along.trend[i - 1] / s[i - 1])));
      }
    }
    jump = Math.exp(largest);
    pooledShare = Arrays.stream(along.e).filter(e -> e < enough).count() / (double) size;
    scales = Vectors.spread(s, snake.order, size, 0);
  }

  /** Tells why there is no scale, if there is none. */
  public Optional<String> obstacle() {
    return Arrays.stream(scales).allMatch(s -> s > 0 && Double.isFinite(s))
        ? Optional.empty()
        : Optional.of(
            "the weights cancel, or are too large or too small to square; check the data and the range, or take a difference --as subtracted");
  }

  /** Returns the sum of W / s. */
  public double effectiveEntries() {
    return Vectors.sum(Vectors.of(scales.length, i -> bins.contents()[i] / scales[i]));
  }

  /** Tells whether the bins' own V / W scatter more than smoothing can cope with. */
  boolean isNoisy() {
    return noise > DOUBTFUL_NOISE && pooledShare > 0.5;
  }

  /** Returns the reasons to doubt a test that rests on these scales. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (isNoisy()) {
      warnings.add(
          Doubt.SPREAD_WEIGHTS.because(
              "the weights vary very widely, within the bins or from one to the next, so the p-value is rough",
              "check it with toys, or use wider bins"));
    } else if (jump > DOUBTFUL_JUMP) {
      warnings.add(
          Doubt.UNEVEN_WEIGHTS.because(
              "the mean weight jumps by a factor "
                  + Numbers.text(jump, 2)
                  + " between bins with few entries, so the p-value may be too small",
              "check it with toys, or test each stretch of even weights by itself"));
    }
    return warnings;
  }
}
