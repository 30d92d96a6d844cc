package hep.binfit.stats.internal.simulate;

import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.toys.RandomStream;

/**
 * Gives the events of each bin weights of gamma-distributed size, some of which may be negative.
 */
public final class WeightSums {
  /** The most weights of a bin that are drawn one by one. */
  private static final int DRAWN = 64;

  private static final double NO_SPREAD = 1e-4;

  private final double[] means;
  private final double spread;
  private final double negative;

  /**
   * Takes each bin's mean weight, the standard deviation of a weight's size over its mean, and the
   * share of negative ones.
   */
  public WeightSums(double[] means, double spread, double negative) {
    this.means = means;
    this.spread = spread;
    this.negative = negative;
  }

  /** Returns one weight whose mean is 1. */
  static double unitWeight(double spread, double negative, RandomStream random) {
    double sign = negative > 0 && random.uniform() < negative ? -1 : 1;
    return sign * unitSize(spread, random) / (1 - 2 * negative);
  }

  private static double unitSize(double spread, RandomStream random) {
    return spread < NO_SPREAD ? 1 : spread * spread * random.gamma(1 / (spread * spread));
  }

  /** Returns the expected numbers of events, given the expected sums of weights. */
  public double[] events(double[] expected) {
    double[] events = new double[expected.length];
    for (int i = 0; i < events.length; i++) {
      events[i] = expected[i] / means[i];
    }
    return events;
  }

  /** Returns the histogram of so many events in each bin. */
  public Histogram weigh(Binning binning, double[] counts, RandomStream random) {
    double[] sums = new double[counts.length];
    double[] squares = new double[counts.length];
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        double below = negative > 0 ? (double) random.binomial((long) counts[i], negative) : 0;
        double[] plus = unitSums(counts[i] - below, random);
        double[] minus = unitSums(below, random);
        double size = means[i] / (1 - 2 * negative);
        sums[i] = size * (plus[0] - minus[0]);
        squares[i] = size * size * (plus[1] + minus[1]);
      }
    }
    return Histogram.of(binning, sums).withSumsOfSquaredWeights(squares).withBinEntries(counts);
  }

  /** Returns the sum W of n weights whose mean is 1, and the sum V of their squares. */
  private double[] unitSums(double n, RandomStream random) {
    if (spread < NO_SPREAD) {
      return new double[] {n, n};
    }
    double sum = 0;
    double squares = 0;
    for (int k = 0; k < Math.min(n, DRAWN); k++) {
      double weight = unitSize(spread, random);
      sum += weight;
      squares += weight * weight;
    }
    if (n <= DRAWN) {
      return new double[] {sum, squares};
    }
    // For gamma weights, V/W^2 is independent of W and has the mean (1 + c)/(n + c), c = spread^2.
    // Its relative scatter falls as 1/sqrt(n), so the weights above stand in for all of them.
    double c = spread * spread;
    double scatter = squares / (sum * sum) * (DRAWN + c) / (1 + c) - 1;
    double total = c * random.gamma(n / c);
    double ratio = (1 + c) / (n + c) * (1 + scatter * Math.sqrt(DRAWN / n));
    return new double[] {total, total * total * ratio};
  }

  /** Says how weights are distributed about their mean. */
  public static String description(double spread, double negative, String mean) {
    String signs =
        negative > 0
            ? ", but "
                + Numbers.text(100 * negative, 2)
                + "% of them negative and all larger to keep it"
            : "";
    return (spread == 0
            ? "equal to " + mean
            : "gamma-distributed about "
                + mean
                + ", with a spread of "
                + Numbers.text(100 * spread, 3)
                + "%")
        + signs;
  }
}
