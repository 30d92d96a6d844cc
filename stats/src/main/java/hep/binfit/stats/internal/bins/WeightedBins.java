package hep.binfit.stats.internal.bins;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Some bins of a histogram as Gagunashvili's statistics see them: the sums of weights W, the sums
 * of squared weights V, the ratios r = W/V and the number of entries. Counts have r = 1.
 *
 * <p>Every array, in or out, has one element for each of the chosen bins, in their order. Arrays
 * are shared, not copied.
 */
public final class WeightedBins {
  /** The share of bins that may expect fewer than 5 entries (Cochran's rule). */
  public static final double SPARSE_SHARE = 0.2;

  public static final double FEWEST_EXPECTED = 5;

  /** A shift of this many standard deviations lifts a size of 5% to 7% or 8%. */
  private static final double TOLERATED_SHIFT = 0.2;

  /** No bin beside an endpoint expects so little, but one beside an underflow does. */
  private static final double FADED = 1e-60;

  private final Histogram histogram;
  private final int[] bins;
  private final double[] contents;
  private final double[] variances;
  private final double[] ratios;
  private final EntryCount entries;
  private final @Nullable WeightedBins unmerged;

  private WeightedBins(
      Histogram histogram, int[] bins, EntryCount entries, @Nullable WeightedBins unmerged) {
    this.unmerged = unmerged;
    this.histogram = histogram;
    this.bins = bins;
    contents = new double[bins.length];
    boolean weighted = histogram.isWeighted();
    variances = weighted ? new double[bins.length] : contents;
    ratios = new double[bins.length];
    for (int i = 0; i < bins.length; i++) {
      contents[i] = histogram.content(bins[i]);
      variances[i] = weighted ? histogram.sumOfSquaredWeights(bins[i]) : contents[i];
      ratios[i] = weighted ? contents[i] / variances[i] : 1;
    }
    if (weighted && filled() < bins.length) {
      borrowRatios();
    }
    this.entries = entries;
  }

  /** Returns these bins of a histogram, which must be given in increasing order. */
  public static WeightedBins of(Histogram histogram, int[] bins) {
    return of(histogram, bins, Double.NaN);
  }

  /** Returns these bins with the number of fills in them; NaN takes it from the histogram. */
  public static WeightedBins of(Histogram histogram, int[] bins, double entries) {
    return new WeightedBins(histogram, bins, EntryCount.of(histogram, bins, entries), null);
  }

  /** Returns the same entries in the wider bins of another histogram. */
  public WeightedBins regrouped(Histogram merged, int[] mergedBins) {
    return new WeightedBins(merged, mergedBins, entries, finest());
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

  /**
   * Counts the empty bins that expect exactly nothing, as beyond an endpoint. They are no degrees
   * of freedom. A tail that fades until it underflows rules nothing out.
   */
  public int ruledOut(double[] expected) {
    int count = 0;
    for (int i = 0; i < bins.length; i++) {
      if (expected[i] < FADED) {
        if (expected[i] > 0) {
          return 0;
        }
        count += expected[i] == 0 && variances[i] == 0 ? 1 : 0;
      }
    }
    return count;
  }

  /** Returns the reasons to doubt that a statistic of these bins follows a chi-square. */
  public List<Warning> warnings(double[] expected) {
    List<Warning> warnings = new ArrayList<>();
    int belowOne = 0;
    int belowFive = 0;

    for (int i = 0; i < bins.length; i++) {
      double effective = Math.abs(ratios[i]) * expected[i];
      belowOne += effective < 1 ? 1 : 0;
      belowFive += effective < FEWEST_EXPECTED ? 1 : 0;
    }
    int ruledOut = belowOne == 0 ? 0 : ruledOut(expected);
    belowOne -= ruledOut;
    belowFive -= ruledOut;
    if (belowOne > 0 || belowFive > SPARSE_SHARE * (bins.length - ruledOut)) {
      warnings.add(
          Doubt.FEW_ENTRIES.because(
              belowFive
                  + " of "
                  + Numbers.counted(bins.length - ruledOut, "bin")
                  + (belowFive == 1 ? " expects" : " expect")
                  + " fewer than 5 "
                  + (histogram.isWeighted() ? "effective entries" : "entries")
                  + (belowOne > 0 ? ", and " + belowOne + " fewer than 1" : "")
                  + ", so the p-value is unreliable"));
    }
    spreadWarning(expected, false).ifPresent(warnings::add);
    return warnings;
  }

  /**
   * Tells whether the weights within the bins are spread too widely. To first order, the noise in r
   * raises a bin's term by 2 c (1 + c) / (effective entries) on average, if the weights are
   * log-normal with the relative variance c.
   *
   * @param signsMatter whether negative weights count as spread, as they do for a known
   *     normalisation
   */
  public Optional<Warning> spreadWarning(double[] expected, boolean signsMatter) {
    if (!histogram.isWeighted()) {
      return Optional.empty();
    }
    boolean counted = !entries.doubt().isPresent();
    double spread = counted ? WeightSpread.fromEntries(this) : WeightSpread.fromRatios(finest());
    if (counted && !signsMatter && shifts(spread, expected)) {
      spread = Math.max(0, (1 + spread) * finest().shareOfSizes() - 1);
    }
    return shifts(spread, expected)
        ? Optional.of(
            Doubt.SPREAD_WEIGHTS.because(
                "the weights within a bin vary by about "
                    + Numbers.text(100 * Math.sqrt(spread), 2)
                    + "%, too widely for so few entries, so the p-value may be too small"))
        : Optional.empty();
  }

  /** Returns the number and edges of one of the chosen bins, for a message. */
  public String describe(int index) {
    return histogram.binning().describe(bins[index]);
  }

  /**
   * Returns the part of the weights' relative variance that comes from their sizes. It is all of
   * it, unless some are known to be negative or the sizes clearly vary too little.
   */
  public double spreadOfSizes(double whole, boolean someNegative) {
    double most = whole > 0 ? WeightSpread.mostFromSizes(this) : 0;
    boolean signs =
        someNegative || (histogram.hasBinEntries() && most < whole / WeightSpread.MARGIN);
    return signs ? Math.min(whole, Double.isFinite(most) ? most / WeightSpread.MARGIN : 0) : whole;
  }

  private int filled() {
    int filled = 0;
    for (double content : contents) {
      filled += content == 0 ? 0 : 1;
    }
    return filled;
  }

  private WeightedBins finest() {
    return unmerged == null ? this : unmerged;
  }

  private boolean shifts(double spread, double[] expected) {
    double inverses = 0;
    for (int i = 0; i < bins.length; i++) {
      double effective = Math.abs(ratios[i] * expected[i]);
      inverses += effective > 1 ? 1 / effective : 1;
    }
    return 2 * spread * (1 + spread) * inverses
        > TOLERATED_SHIFT * Math.sqrt(2.0 * (bins.length - 1));
  }

  /** The share of 1 + c that is left without the weights' signs. */
  private double shareOfSizes() {
    return Math.min(
        1, (1 + WeightSpread.mostFromSizes(this)) / (1 + WeightSpread.fromEntries(this)));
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
