package hep.binfit.stats.internal.simulate;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.toys.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * What a histogram tells of its weights: each bin's mean, and one relative spread for all bins.
 * Counts have the mean 1 and no spread. Arrays run over all bins.
 */
public final class WeightModel {
  /** Neighbours are pooled until a bin's mean weight is known to this share. */
  private static final double PRECISION = 0.1;

  private static final double LARGEST_VARIANCE = 100;
  private static final double ROUNDING = 1e-4;

  public final double[] entries;
  public final double[] means;
  public final double spread;

  private final Histogram histogram;
  private final boolean knowsEntries;
  private final boolean hasNegative;

  public WeightModel(WeightedBins bins) {
    histogram = bins.histogram();
    double[] sums = bins.contents();
    double[] squares = bins.variances();
    double[] effective = new double[sums.length];
    Arrays.setAll(effective, i -> squares[i] > 0 ? sums[i] / squares[i] * sums[i] : 0);
    double total = Vectors.sum(effective);
    double filled = Arrays.stream(squares).filter(square -> square > 0).map(square -> 1).sum();
    // n gamma weights of relative variance c have about (n + c)/(1 + c) effective entries.
    double c = total > filled ? (bins.entries() - total) / (total - filled) : 0;
    c = c < ROUNDING ? 0 : Math.min(c, LARGEST_VARIANCE);
    spread = Math.sqrt(c);
    knowsEntries = !bins.entriesDoubt().isPresent() || c > 0;
    double[] counts = new double[sums.length];
    boolean negative = false;
    for (int i = 0; i < counts.length; i++) {
      double recorded = histogram.binEntries(bins.bins()[i]);
      boolean usable = recorded >= effective[i] * (1 - ROUNDING) && recorded == Math.rint(recorded);
      counts[i] = squares[i] == 0 ? 0 : Math.max(1, usable ? recorded : effective[i] * (1 + c) - c);
      negative |= squares[i] > 0 && (sums[i] < 0 || effective[i] < 1 - ROUNDING);
    }
    hasNegative = negative && histogram.isWeighted();
    entries = spreadOver(bins.bins(), histogram.isWeighted() ? counts : sums, 0);
    means =
        histogram.isWeighted()
            ? spreadOver(bins.bins(), pooled(sums, counts, c / (PRECISION * PRECISION)), 1)
            : spreadOver(new int[0], sums, 1);
  }

  /** Returns a Poisson number of events in each bin, with these expected contents. */
  public Function<RandomStream, Histogram> poisson(double[] expected) {
    WeightSums sums = new WeightSums(means, spread);
    BinCounts events = new BinCounts(histogram.binning(), sums.events(expected));
    return random -> weigh(sums, events.poisson(random), random).withGaps(events.gaps);
  }

  /** Returns so many events in all, with these expected contents. */
  public Function<RandomStream, Histogram> multinomial(double[] expected, double total) {
    long count = Math.max(1, Math.round(total));
    BinCounts events =
        new BinCounts(histogram.binning(), new WeightSums(means, spread).events(expected));
    double scale = events.total() / (double) count;
    WeightSums sums = new WeightSums(Arrays.stream(means).map(m -> scale * m).toArray(), spread);
    return random -> weigh(sums, events.multinomial(count, random), random).withGaps(events.gaps);
  }

  /** Returns the histogram of so many events in each bin. */
  public Histogram weigh(double[] counts, RandomStream random) {
    return weigh(new WeightSums(means, spread), counts, random);
  }

  /** Says how the weights are simulated, as a clause to append; nothing for counts. */
  public String description(String whose) {
    return histogram.isWeighted()
        ? "; " + whose + " " + WeightSums.description(spread, "each bin's observed mean")
        : "";
  }

  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (hasNegative) {
      warnings.add(
          Doubt.TOY_WEIGHTS_POSITIVE.because(
              "the data have negative weights and the toys do not, so the toys' p-value is rough"));
    } else if (histogram.isWeighted() && !knowsEntries) {
      warnings.add(
          Doubt.TOY_WEIGHTS_EQUAL.because(
              "without the number of entries, the toys take the weights within a bin as equal"));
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
    double[] means = new double[sums.length];
    for (int i = 0; i < means.length; i++) {
      double sum = sums[i];
      double count = counts[i];
      for (int reach = 1; reach < means.length && !(sum > 0 && count >= enough); reach++) {
        for (int j = i - reach; j <= i + reach; j += 2 * reach) {
          sum += j >= 0 && j < means.length ? sums[j] : 0;
          count += j >= 0 && j < means.length ? counts[j] : 0;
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
