package hep.binfit.stats.internal.simulate;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.toys.RandomStream;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The checked expectations of some bins, and counts drawn from them. NaN marks a gap. */
public final class BinCounts {
  /** A fit that rests on the bound of 0 may lie below it by this share of its largest bin. */
  public static final double ROUNDING = 1e-9;

  public final double[] expected;
  public final int[] gaps;

  /** For each bin, the sum of its expectation and all later ones. */
  private final double[] remaining;

  public BinCounts(Binning binning, double[] given) {
    if (given.length != binning.size()) {
      throw new BadInputException(
          given.length + " expectations were given for " + binning + "; give one for each bin");
    }
    gaps = IntStream.range(0, given.length).filter(i -> Double.isNaN(given[i])).toArray();
    double largest = Arrays.stream(given).filter(Double::isFinite).max().orElse(0);
    expected = new double[given.length];
    for (int i = 0; i < given.length; i++) {
      if (given[i] < -ROUNDING * Math.abs(largest) || Double.isInfinite(given[i])) {
        throw impossible(binning.describe(i), given[i]);
      }
      expected[i] = given[i] > 0 ? given[i] : 0;
    }
    remaining = new double[given.length + 1];
    for (int i = given.length - 1; i >= 0; i--) {
      remaining[i] = remaining[i + 1] + expected[i];
    }
  }

  public static BadInputException impossible(String place, double value) {
    return new BadInputException(
        "cannot simulate "
            + place
            + ", where the model gives "
            + Numbers.text(value)
            + "; check the parameters and the range");
  }

  public double total() {
    return remaining[0];
  }

  public double[] poisson(RandomStream random) {
    double[] counts = new double[expected.length];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = (double) random.poisson(expected[i]);
    }
    return counts;
  }

  public double[] multinomial(long events, RandomStream random) {
    double[] counts = new double[expected.length];
    long left = events;
    for (int i = 0; i < counts.length && left > 0; i++) {
      long count = random.binomial(left, expected[i] / remaining[i]);
      counts[i] = (double) count;
      left -= count;
    }
    return counts;
  }

  /** Returns binomial counts of whole trials, with these expectations as the efficiencies. */
  public Efficiency binomial(Histogram trials, RandomStream random) {
    double[] passed = new double[expected.length];
    Arrays.setAll(
        passed, i -> (double) random.binomial((long) trials.content(i), Math.min(1, expected[i])));
    return Efficiency.of(Histogram.of(trials.binning(), passed), trials);
  }
}
