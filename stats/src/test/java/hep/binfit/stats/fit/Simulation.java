package hep.binfit.stats.fit;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;

/** Seeded simulated histograms. */
final class Simulation {
  final UniformRandomProvider random;

  Simulation(long seed) {
    random = RandomSource.XO_SHI_RO_256_PP.create(seed);
  }

  double uniform(double lower, double upper) {
    return random.nextDouble(lower, upper);
  }

  double logUniform(double lower, double upper) {
    return Math.exp(uniform(Math.log(lower), Math.log(upper)));
  }

  int poisson(double mean) {
    return mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
  }

  Histogram counts(Axis axis, double[] expected) {
    return Histogram.of(axis, Arrays.stream(expected).map(this::poisson).toArray());
  }

  Histogram counts(Axis axis, String model, double... values) {
    return counts(axis, Model.parse(model).expected(Binning.of(axis), Sampling.INTEGRAL, values));
  }

  static Fitter startedAt(Fitter fitter, Model model, double... values) {
    Fitter started = fitter;
    for (int k = 0; k < values.length; k++) {
      started = started.withStart(model.parameterNames().get(k), values[k]);
    }
    return started;
  }
}
