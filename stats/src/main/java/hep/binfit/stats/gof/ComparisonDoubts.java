package hep.binfit.stats.gof;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The reasons to doubt a comparison of two histograms. */
final class ComparisonDoubts {
  /** The effective entries that ROOT's Chi2Test asks of every weighted bin. */
  static final double FEWEST_EFFECTIVE = 10;

  private static final double TOO_GOOD = 0.999;

  /** In standard deviations of the statistic. It raises a size of 5% to about 8%. */
  private static final double LARGEST_SHIFT = 0.2;

  /**
   * With fewer entries than this, or very few bins, independent histograms may agree in every bin
   * by chance.
   */
  private static final double FEWEST_FOR_TWINS = 100;

  private ComparisonDoubts() {}

  /** Returns the doubts about one of the two histograms. */
  static List<Warning> of(WeightedBins weighted, String name, boolean againstCounts) {
    Histogram data = weighted.histogram();
    int[] bins = weighted.bins();
    List<Warning> warnings = new ArrayList<>();
    if (isMeasured(data)) {
      return warnings;
    }
    String inBins = " of the " + Numbers.counted(bins.length, "bin");
    int sparse = count(bins, bin -> isSparse(data, bin));
    if (sparse > 0) {
      warnings.add(
          Doubt.FEW_ENTRIES.because(
              name
                  + (data.isWeighted() ? " has fewer than 10 effective entries" : " has no entry")
                  + " in "
                  + sparse
                  + inBins
                  + ", so the p-value is unreliable"));
    }
    if (!data.isWeighted()) {
      return warnings;
    }
    int negative = count(bins, bin -> data.content(bin) < 0);
    if (negative > 0) {
      warnings.add(
          Doubt.NEGATIVE_BINS.because(
              name + " is negative in " + negative + inBins, "use wider bins"));
    }
    int empty = count(bins, bin -> data.content(bin) == 0 && data.sumOfSquaredWeights(bin) == 0);
    if (empty > 0) {
      warnings.add(
          Doubt.EMPTY_WEIGHTED_BINS.because(
              name
                  + " is empty in "
                  + empty
                  + inBins
                  + (againstCounts ? ", where its error is a guess" : ", where it has no error")));
    }
    weighted
        .spreadWarning(weighted.contents(), false)
        .ifPresent(w -> warnings.add(w.about("in " + name + ", ")));
    return warnings;
  }

  /**
   * Returns the doubt about scaling one shape to the other by their totals. That is the best scale
   * only if the mean weight is the same in all bins. Otherwise, to first order, the statistic gains
   * L times a chi-square of one degree of freedom, with L = sum(p s) sum(p / s) - 1. Here p is the
   * common shape, and p s the variance of the difference between the two.
   */
  static Optional<Warning> ofScale(Histogram first, Histogram second, int[] bins, int ndf) {
    double firstTotal = Arrays.stream(bins).mapToDouble(first::content).sum();
    double secondTotal = Arrays.stream(bins).mapToDouble(second::content).sum();
    double shares = 0;
    double variance = 0;
    double information = 0;
    for (int bin : bins) {
      double p = first.content(bin) / firstTotal + second.content(bin) / secondTotal;
      double s = meanWeight(first, bin) / firstTotal + meanWeight(second, bin) / secondTotal;
      if (s > 0) {
        shares += p;
        variance += p * s;
        information += p / s;
      }
    }
    double excess = (variance / shares) * (information / shares) - 1;
    if (!(excess > LARGEST_SHIFT * Math.sqrt(2.0 * ndf))) {
      return Optional.empty();
    }
    return Optional.of(
        Doubt.UNEVEN_WEIGHTS.because(
            "the weights differ so much from bin to bin that the totals scale the shapes poorly, which adds about "
                + Numbers.text(excess, 2)
                + " to the statistic and makes the p-value too small",
            (isMeasured(first) || isMeasured(second)
                    ? "include the normalisation"
                    : "take it from toys")
                + ", or compare a range with more even weights"));
  }

  /** Returns the signs that the two histograms share their events. */
  static List<Warning> ofDependence(
      Histogram first, Histogram second, int[] bins, Outcome outcome) {
    boolean twins =
        bins.length > 2
            && Arrays.stream(bins).mapToDouble(first::binEntries).sum() >= FEWEST_FOR_TWINS
            && count(bins, bin -> first.binEntries(bin) != second.binEntries(bin)) == 0;
    List<Warning> warnings = new ArrayList<>();
    if (twins || outcome.pValue > TOO_GOOD) {
      warnings.add(
          Doubt.NOT_INDEPENDENT.because(
              (twins
                  ? "both histograms have the same number of entries in every bin"
                  : "the histograms agree better than 999 of 1000 independent pairs would")));
    }
    return warnings;
  }

  /** Returns a bin's variance over its content, or NaN where weights sum to nothing positive. */
  private static double meanWeight(Histogram data, int bin) {
    if (!data.isWeighted()) {
      return 1;
    }
    return data.content(bin) > 0 ? data.sumOfSquaredWeights(bin) / data.content(bin) : Double.NaN;
  }

  private static boolean isSparse(Histogram data, int bin) {
    double content = data.content(bin);
    double variance = data.sumOfSquaredWeights(bin);
    return data.isWeighted()
        ? variance > 0 && content / variance * content < FEWEST_EFFECTIVE
        : content < 1;
  }

  private static int count(int[] bins, IntPredicate condition) {
    return (int) Arrays.stream(bins).filter(condition).count();
  }

  /** Tells whether a histogram was found, or said, to have Gaussian errors and no events. */
  static boolean isMeasured(Histogram data) {
    return data.declaredKind()
        .filter(kind -> kind == DataKind.POINTS || kind == DataKind.SUBTRACTED)
        .isPresent();
  }
}
