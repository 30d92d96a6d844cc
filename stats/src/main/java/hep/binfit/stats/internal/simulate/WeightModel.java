package hep.binfit.stats.internal.simulate;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.bins.BinContents;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.calibrate.WeightScale;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.toys.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What a histogram tells of its weights: each bin's mean, and for all bins one relative spread of
 * their sizes and one share of negative ones. Counts have the mean 1 and no spread. Arrays run over
 * all bins.
 */
public final class WeightModel {
  /** Neighbours are pooled until a bin's mean weight is known to this share. */
  private static final double PRECISION = 0.1;

  private static final double LARGEST_VARIANCE = 100;

  /**
   * V / W of weights of one size has the noise 4 f (1 - f), if a share f is negative. This is f =
   * 1/3.
   */
  private static final double MOST_NOISE_OF_SIGNS = 8.0 / 9;

  private static final double ROUNDING = 1e-4;

  public final double[] entries;
  public final double[] means;
  public final double spread;

  private final Histogram histogram;
  private final boolean knowsEntries;
  private final double negative;

  /** The entries for each one that was counted, where only the effective ones are known. */
  private final double hidden;

  public WeightModel(WeightedBins bins) {
    histogram = bins.histogram();
    double[] sums = bins.contents();
    double[] squares = bins.variances();
    double[] effective = new double[sums.length];
    Arrays.setAll(effective, i -> BinContents.effective(sums[i], squares[i]));
    double total = Vectors.sum(effective);
    double filled = Arrays.stream(squares).filter(square -> square > 0).map(square -> 1).sum();
    // n gamma weights of relative variance c have about (n + c)/(1 + c) effective entries.
    double c = total > filled ? (bins.entries() - total) / (total - filled) : 0;
    c = c < ROUNDING ? 0 : Math.min(c, LARGEST_VARIANCE);
    knowsEntries = !bins.entriesDoubt().isPresent() || c > 0;
    boolean hasNegative =
        histogram.isWeighted()
            && IntStream.range(0, sums.length)
                .anyMatch(i -> squares[i] > 0 && (sums[i] < 0 || effective[i] < 1 - ROUNDING));
    // With signs, 1 + c = (1 + the sizes' relative variance) / (1 - 2 f)^2.
    double ofSizes = knowsEntries ? bins.spreadOfSizes(c, hasNegative) : 0;
    if (hasNegative && !knowsEntries) {
      c = 1 / (1 - Math.min(new WeightScale(bins).noise, MOST_NOISE_OF_SIGNS)) - 1;
    }
    hidden = knowsEntries ? 1 : 1 + c;
    spread = Math.sqrt(ofSizes < ROUNDING ? 0 : ofSizes);
    negative = (1 - Math.sqrt((1 + ofSizes) / (1 + c))) / 2;
    double[] counts = new double[sums.length];

    for (int i = 0; i < counts.length; i++) {
      double recorded = histogram.binEntries(bins.bins()[i]);
      boolean usable = recorded >= effective[i] * (1 - ROUNDING) && recorded == Math.rint(recorded);
      counts[i] = squares[i] == 0 ? 0 : Math.max(1, usable ? recorded : effective[i] * (1 + c) - c);
    }
    entries = spreadOver(bins.bins(), histogram.isWeighted() ? counts : sums, 0);
    means =
        histogram.isWeighted()
            ? spreadOver(bins.bins(), pooled(sums, counts, c / (PRECISION * PRECISION)), 1)
            : spreadOver(new int[0], sums, 1);
  }

  /** Returns a Poisson number of events in each bin, with these expected contents. */
  public Function<RandomStream, Histogram> poisson(double[] expected) {
    WeightSums sums = new WeightSums(means, spread, negative);
    BinCounts events = new BinCounts(histogram.binning(), sums.events(expected));
    return random -> weigh(sums, events.poisson(random), random).withGaps(events.gaps);
  }

  /** Returns so many events in all, with these expected contents. */
  public Function<RandomStream, Histogram> multinomial(double[] expected, double total) {
    long count = Math.max(1, Math.round(hidden * total));
    BinCounts events =
        new BinCounts(
            histogram.binning(), new WeightSums(means, spread, negative).events(expected));
    double scale = events.total() / (double) count;
    WeightSums sums =
        new WeightSums(Arrays.stream(means).map(m -> scale * m).toArray(), spread, negative);
    return random -> weigh(sums, events.multinomial(count, random), random).withGaps(events.gaps);
  }

  /** Returns the histogram of so many events in each bin. */
  public Histogram weigh(double[] counts, RandomStream random) {
    return weigh(new WeightSums(means, spread, negative), counts, random);
  }

  /** Says how the weights are simulated, as a clause to append; nothing for counts. */
  public String description(String whose) {
    return histogram.isWeighted()
        ? "; " + whose + " " + WeightSums.description(spread, negative, "each bin's observed mean")
        : "";
  }

  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (histogram.isWeighted() && !knowsEntries) {
      warnings.add(
          Doubt.TOY_WEIGHTS_EQUAL.because(
              "without the number of entries, the toys take the weights within a bin as equal in size"));
    }
    return warnings;
  }

  private Histogram weigh(WeightSums sums, double[] counts, RandomStream random) {
    return histogram.isWeighted()
        ? sums.weigh(histogram.binning(), counts, random).asWeighted()
        : Histogram.of(histogram.binning(), counts);
  }

  /** Returns each bin's mean weight, over as many neighbours as hold enough entries. */
  private static double[] pooled(double[] sums, double[] counts, double enough) {
    int[] filled =
        IntStream.range(0, sums.length).filter(i -> sums[i] != 0 || counts[i] != 0).toArray();
    double[] means = new double[sums.length];
    for (int i = 0, next = 0; i < means.length; i++) {
      next += next < filled.length && filled[next] < i ? 1 : 0;
      int below = next - 1;
      int above = next;
      double sum = 0;
      double count = 0;
      while ((below >= 0 || above < filled.length) && !(sum > 0 && count >= enough)) {
        int reach =
            Math.min(
                below < 0 ? means.length : i - filled[below],
                above == filled.length ? means.length : filled[above] - i);
        if (below >= 0 && filled[below] == i - reach) {
          sum += sums[filled[below]];
          count += counts[filled[below--]];
        }
        if (above < filled.length && filled[above] == i + reach) {
          sum += sums[filled[above]];
          count += counts[filled[above++]];
        }
      }
      means[i] = sum / count;
    }
    return means;
  }

  private double[] spreadOver(int[] bins, double[] values, double elsewhere) {
    return Vectors.spread(values, bins, histogram.size(), elsewhere);
  }
}
