package hep.binfit.stats.toys;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Numbers;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The random numbers of one toy, from xoshiro256++. One thread uses it. */
public final class RandomStream {
  /** Below this, exp(-mean) rounds to 1. */
  private static final double LEAST_MEAN = 1e-17;

  /** SplitMix64's increment: adding it n times skips n outputs. */
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  /** The largest mean that the Poisson sampler takes. The skewness there is 3e-5. */
  private static final double NORMAL_FROM = 1e9;

  /** Up to here, doubles hold every whole number. */
  private static final double LARGEST_MEAN = 1e15;

  private static final int FEW_TRIALS = 24;

  private final UniformRandomProvider bits;
  private final ZigguratSampler.NormalizedGaussian normal;

  private RandomStream(UniformRandomProvider bits) {
    this.bits = bits;
    normal = ZigguratSampler.NormalizedGaussian.of(bits);
  }

  /** Returns the stream of one toy, counted from 0, of the run with this seed. */
  public static RandomStream of(long seed, long toy) {
    SplitMix64 keys = new SplitMix64(seed);
    long[] state = new long[4];
    for (int i = 0; i < state.length; i++) {
      state[i] = new SplitMix64(keys.nextLong() + toy * GOLDEN_GAMMA).nextLong();
    }
    return new RandomStream(new XoShiRo256PlusPlus(state));
  }

  /** Returns a number from 0 up to, but not including, 1. */
  public double uniform() {
    return bits.nextDouble();
  }

  /** Returns a Gaussian number with mean 0 and standard deviation 1. */
  public double gaussian() {
    return normal.sample();
  }

  /** Returns a gamma-distributed number with scale 1, whose mean and variance are its shape. */
  public double gamma(double shape) {
    require(shape > 0 && Double.isFinite(shape), "gamma number of shape", shape);
    return AhrensDieterMarsagliaTsangGammaSampler.of(bits, shape, 1).sample();
  }

  /** Returns a Poisson count. */
  public long poisson(double mean) {
    require(mean >= 0 && mean <= LARGEST_MEAN, "Poisson count of mean", mean);
    if (mean > NORMAL_FROM) {
      return Math.round(mean + Math.sqrt(mean) * gaussian());
    }

    return mean < LEAST_MEAN ? 0 : PoissonSampler.of(bits, mean).sample();
  }

  /** Returns how many of so many trials pass. */
  public long binomial(long trials, double probability) {
    require(trials >= 0, "binomial count of trials", (double) trials);
    require(probability >= 0 && probability <= 1, "binomial count of probability", probability);
    long passed = 0;
    long n = trials;
    double p = probability;
    // The median of n uniform numbers is a beta number, and settles half of the trials at once
    // (Knuth, Seminumerical Algorithms, 3.4.1).
    while (n > FEW_TRIALS && p > 0 && p < 1) {
      long rank = 1 + n / 2;
      double median = ChengBetaSampler.of(bits, (double) rank, (double) (n + 1 - rank)).sample();
      if (median < p) {
        passed += rank;
        n -= rank;
        p = (p - median) / (1 - median);
      } else {
        n = rank - 1;
        p /= median;
      }
    }
    if (p <= 0 || p >= 1) {
      return p <= 0 ? passed : passed + n;
    }
    for (; n > 0; n--) {
      passed += uniform() < p ? 1 : 0;
    }
    return passed;
  }

  private static void require(boolean possible, String what, double value) {
    if (!possible) {
      throw new BadInputException(
          "cannot draw a " + what + " " + Numbers.text(value) + "; check the model's values");
    }
  }
}
