package hep.binfit.stats.internal;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Some bins of a histogram as Gagunashvili's statistics see them: the sums of weights W, the sums
 * of squared weights V, the ratios r = W/V and the number of entries. Counts have r = 1.
 *
 * <p>Every array, in or out, has one element for each of the chosen bins, in their order. Arrays
 * are shared, not copied.
 */
public final class WeightedBins {
  /** The share of bins that may expect fewer than 5 entries (Cochran's rule). */
  private static final double SPARSE_SHARE = 0.2;

  /** A shift of this many standard deviations lifts a size of 5% to about 8%. */
  private static final double TOLERATED_SHIFT = 0.25;

  private final Histogram histogram;
  private final int[] bins;
  private final double[] contents;
  private final double[] variances;
  private final double[] ratios;
  private final EntryCount entries;

  private WeightedBins(Histogram histogram, int[] bins, double givenEntries) {
    this.histogram = histogram;
    this.bins = bins;
    contents = new double[bins.length];
    variances = new double[bins.length];
    ratios = new double[bins.length];
    boolean weighted = histogram.isWeighted();
    for (int i = 0; i < bins.length; i++) {
      contents[i] = histogram.content(bins[i]);
      variances[i] = weighted ? histogram.sumOfSquaredWeights(bins[i]) : contents[i];
      ratios[i] = weighted ? contents[i] / variances[i] : 1;
    }
    if (weighted && filled() < bins.length) {
      borrowRatios();
    }
    entries = EntryCount.of(histogram, bins, givenEntries);
  }

  /** Returns these bins of a histogram, which must be given in increasing order. */
  public static WeightedBins of(Histogram histogram, int[] bins) {
    return of(histogram, bins, Double.NaN);
  }

  /** Returns these bins with the number of fills in them; NaN takes it from the histogram. */
  public static WeightedBins of(Histogram histogram, int[] bins, double entries) {
    return new WeightedBins(histogram, bins, entries);
  }

  /** Returns the whole histogram. */
  public Histogram histogram() {
    return histogram;
  }

  /** Returns the chosen bins. */
  public int[] bins() {
    return bins;
  }

  /** Returns the sums of weights. */
  public double[] contents() {
    return contents;
  }

  /** Returns the sums of squared weights. */
  public double[] variances() {
    return variances;
  }

  /** Returns W/V. A bin with W = 0 takes the mean of its nearest filled neighbours. */
  public double[] ratios() {
    return ratios;
  }

  /** Returns the number of fills in these bins, or the best stand-in for it. */
  public double entries() {
    return entries.value();
  }

  /** Tells why {@link #entries()} is a stand-in, if it is one. */
  public Optional<Warning> entriesDoubt() {
    return entries.doubt();
  }

  /** Tells why the all-bins statistic is undefined, if it is: it needs every r to be positive. */
  public Optional<String> whyUndefined() {
    if (filled() == 0) {
      return Optional.of("all " + bins.length + " bins are empty; check the data and the range");
    }
    int negative = 0;
    int first = -1;
    for (int i = 0; i < bins.length; i++) {
      if (contents[i] != 0
          && !(Double.isFinite(ratios[i]) && variances[i] > 0)
          && histogram.isWeighted()) {
        return Optional.of(
            describe(i)
                + " has the content "
                + Numbers.text(contents[i])
                + " but its sum of squared weights is "
                + Numbers.text(variances[i])
                + "; give its error, or leave it out of the range");
      }
      if (contents[i] < 0 && negative++ == 0) {
        first = i;
      }
    }
    return negative == 0
        ? Optional.empty()
        : Optional.of(
            describe(first)
                + (negative == 1 ? " has" : " and " + (negative - 1) + " more have")
                + " a negative sum of weights; use wider bins");
  }

  /** Returns the reasons to doubt that a statistic of these bins follows a chi-square. */
  public List<Warning> warnings(double[] expected) {
    List<Warning> warnings = new ArrayList<>();
    int belowOne = 0;
    int belowFive = 0;
    double inverses = 0;
    for (int i = 0; i < bins.length; i++) {
      double effective = Math.abs(ratios[i]) * expected[i];
      belowOne += effective < 1 ? 1 : 0;
      belowFive += effective < 5 ? 1 : 0;
      inverses += effective > 1 ? 1 / effective : 1;
    }
    if (belowOne > 0 || belowFive > SPARSE_SHARE * bins.length) {
      warnings.add(
          new Warning(
              "few-entries",
              belowFive
                  + " of "
                  + Numbers.counted(bins.length, "bin")
                  + (belowFive == 1 ? " expects" : " expect")
                  + " fewer than 5 "
                  + (histogram.isWeighted() ? "effective entries" : "entries")
                  + (belowOne > 0 ? ", and " + belowOne + " fewer than 1" : "")
                  + ", so the p-value is unreliable; use wider bins"));
    }
    // Noise in r raises a bin's term by 2 c (1 + c) / (effective entries) on average, to first
    // order, if the weights are log-normal with the relative variance c.
    double spread = relativeVarianceOfWeights();
    if (2 * spread * (1 + spread) * inverses > TOLERATED_SHIFT * Math.sqrt(2.0 * bins.length)) {
      warnings.add(
          new Warning(
              "spread-weights",
              "the weights within a bin vary by about "
                  + Numbers.text(100 * Math.sqrt(spread), 2)
                  + "%, too widely for so few entries, so the p-value may be too small; "
                  + "use wider bins"));
    }
    return warnings;
  }

  /** Returns the number and edges of one of the chosen bins, for a message. */
  public String describe(int index) {
    return histogram.binning().describe(bins[index]);
  }

  private int filled() {
    int filled = 0;
    for (double content : contents) {
      filled += content == 0 ? 0 : 1;
    }
    return filled;
  }

  /** The variance of the weights within a bin over their squared mean, pooled over the bins. */
  private double relativeVarianceOfWeights() {
    if (!histogram.isWeighted()) {
      return 0;
    }
    if (entries.doubt().isPresent()) {
      return relativeVarianceFromScatter();
    }
    double effective = 0;
    for (int i = 0; i < bins.length; i++) {
      effective += contents[i] == 0 ? 0 : contents[i] * ratios[i];
    }
    return Math.max(0, entries() - effective) / Math.max(1, effective - filled());
  }

  /** Without entry counts: ln r scatters with the variance (c + 3 c^2) / (effective entries). */
  private double relativeVarianceFromScatter() {
    double[] scatter = new double[bins.length];
    int count = 0;
    for (int i = 1; i < bins.length - 1; i++) {
      if (contents[i - 1] > 0 && contents[i] > 0 && contents[i + 1] > 0) {
        double bend = Math.log(ratios[i] / ratios[i - 1] * ratios[i] / ratios[i + 1]);
        double unit = 0;
        for (int j = i - 1; j <= i + 1; j++) {
          unit += (j == i ? 4 : 1) / (contents[j] * ratios[j]);
        }
        scatter[count++] = bend * bend / unit;
      }
    }
    Arrays.sort(scatter, 0, count);
    double medianOfChiSquare = 0.455;
    return count == 0 ? 0 : (Math.sqrt(1 + 12 * scatter[count / 2] / medianOfChiSquare) - 1) / 6;
  }

  /** Looks both ways along each axis. An empty bin that sees nothing takes the overall ratio. */
  private void borrowRatios() {
    double[] sums = new double[bins.length];
    byte[] seen = new byte[bins.length];
    Binning binning = histogram.binning();
    int stride = binning.size();
    for (int d = 0; d < binning.dimension(); d++) {
      int length = binning.axis(d).bins();
      stride /= length;
      for (boolean forward : new boolean[] {true, false}) {
        double[] last = new double[binning.size() / length];
        for (int step = 0; step < bins.length; step++) {
          int i = forward ? step : bins.length - 1 - step;
          int line = bins[i] / (stride * length) * stride + bins[i] % stride;
          if (contents[i] != 0) {
            last[line] = ratios[i];
          } else if (last[line] != 0) {
            sums[i] += last[line];
            seen[i]++;
          }
        }
      }
    }
    double overall = Arrays.stream(contents).sum() / Arrays.stream(variances).sum();
    for (int i = 0; i < bins.length; i++) {
      if (contents[i] == 0) {
        ratios[i] = seen[i] == 0 ? overall : sums[i] / seen[i];
      }
    }
  }
}
