package hep.binfit.stats.toys;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * How simulated events are weighted: a positive mean, which may depend on the position, and a gamma
 * distribution about it. Larger weights mean fewer events for the same expected sum. Immutable.
 */
public final class Weights {
  /** Every weight is 1. */
  public static final Weights NONE = new Weights(x -> 1, 0, 0);

  private static final double WIDEST_SPREAD = 10;

  private final ToDoubleFunction<double[]> mean;
  private final double spread;
  private final double negative;

  private Weights(ToDoubleFunction<double[]> mean, double spread, double negative) {
    this.negative = negative;
    this.mean = mean;
    this.spread = spread;
  }

  /** Returns weights that all have this value. */
  public static Weights of(double mean) {
    return new Weights(x -> mean, 0, 0);
  }

  /** Returns weights that depend on the position. A bin takes the value at its centre. */
  public static Weights of(ToDoubleFunction<double[]> mean) {
    return new Weights(mean, 0, 0);
  }

  /** Returns these weights with a standard deviation of this share of their mean. */
  public Weights withSpread(double spread) {
    if (!(spread >= 0 && spread <= WIDEST_SPREAD)) {
      throw new BadInputException(
          "the weights' spread is "
              + Numbers.text(spread)
              + "; give their standard deviation over their mean, from 0 to 10");
    }
    return new Weights(mean, spread, negative);
  }

  /** Returns the standard deviation over the mean. */
  public double spread() {
    return spread;
  }

  /** Returns these weights with a share of them negative, and all larger so that the mean stays. */
  public Weights withNegativeShare(double share) {
    if (!(share >= 0 && share < 0.5)) {
      throw new BadInputException(
          "the share of negative weights is "
              + Numbers.text(share)
              + "; give one from 0 to below 0.5");
    }
    return new Weights(mean, spread, share);
  }

  /** Returns the share of negative weights. */
  public double negativeShare() {
    return negative;
  }

  /** Returns the mean weight at the centre of each bin that expects something, and otherwise 1. */
  double[] means(Binning binning, double[] expected) {
    double[] means = new double[binning.size()];
    for (int i = 0; i < means.length; i++) {
      int bin = i;
      double[] center = new double[binning.dimension()];
      Arrays.setAll(center, axis -> binning.center(bin, axis));
      means[i] = expected[i] > 0 ? meanAt(center) : 1;
    }
    return means;
  }

  double meanAt(double[] x) {
    double value = mean.applyAsDouble(x);
    if (!(value > 0 && Double.isFinite(value))) {
      throw new BadInputException(
          "the mean weight at "
              + Arrays.toString(x)
              + " is "
              + Numbers.text(value)
              + "; give a positive one");
    }
    return value;
  }
}
