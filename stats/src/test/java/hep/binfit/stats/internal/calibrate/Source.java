package hep.binfit.stats.internal.calibrate;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.math.Vectors;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Simulates a histogram event by event, with none of binfit's generators. Each bin has a Poisson
 * number of events. A weight is its bin's mean, times a log-normal factor, times a random sign.
 */
record Source(
    Binning binning,
    double[] shape,
    double entries,
    double[] means,
    double logSigma,
    double negative,
    boolean counted) {
  /** Returns unweighted events on [0, 1] whose density is given at the bins' centres. */
  static Source of(int bins, double entries, DoubleUnaryOperator density) {
    return of(
        Binning.of(Axis.uniform(bins, 0, 1)),
        entries,
        IntStream.range(0, bins)
            .mapToDouble(i -> density.applyAsDouble((i + 0.5) / bins))
            .toArray());
  }

  static Source of(Binning binning, double entries, double[] shape) {
    return new Source(binning, shape, entries, Vectors.filled(shape.length, 1), 0, 0, true);
  }

  Source withMeans(IntToDoubleFunction mean) {
    return new Source(
        binning, shape, entries, Vectors.of(shape.length, mean), logSigma, negative, counted);
  }

  Source withSpread(double sigma, double negativeShare) {
    return new Source(binning, shape, entries, means, sigma, negativeShare, counted);
  }

  /** Returns the same, as a file without the number of entries would hold it. */
  Source uncounted() {
    return new Source(binning, shape, entries, means, logSigma, negative, false);
  }

  /** Returns the same with a bump of about 5 sigma at 70% of the bins. */
  Source withBump() {
    double[] bump =
        Vectors.of(
            shape.length,
            i -> Math.exp(-0.5 * Math.pow(((i + 0.5) / shape.length - 0.7) / 0.05, 2)));
    double information =
        Vectors.dot(rates(), Vectors.product(bump, bump))
            * Math.exp(-logSigma * logSigma)
            * Math.pow(1 - 2 * negative, 2);
    double[] bumped =
        Vectors.of(shape.length, i -> shape[i] * (1 + 5 * bump[i] / Math.sqrt(information)));
    return new Source(binning, bumped, entries, means, logSigma, negative, counted);
  }

  Histogram draw(SplittableRandom random) {
    double[] rates = rates();
    double[] sums = new double[shape.length];
    double[] squares = new double[shape.length];
    int filled = 0;
    for (int i = 0; i < shape.length; i++) {
      for (double time = random.nextExponential();
          time < rates[i];
          time += random.nextExponential()) {
        double weight =
            means[i]
                * (logSigma == 0 ? 1 : Math.exp(logSigma * random.nextGaussian()))
                * (random.nextDouble() < negative ? -1 : 1);
        sums[i] += weight;
        squares[i] += weight * weight;
        filled++;
      }
    }
    Histogram data = Histogram.of(binning, sums).withSumsOfSquaredWeights(squares);
    data = counted ? data.withEntries(filled) : data;
    return data.isWeighted() ? data.as(DataKind.WEIGHTED) : data;
  }

  private double[] rates() {
    double[] rates = Vectors.of(shape.length, i -> shape[i] / means[i]);
    double total = Vectors.sum(rates);
    return Vectors.of(rates.length, i -> entries * rates[i] / total);
  }
}
