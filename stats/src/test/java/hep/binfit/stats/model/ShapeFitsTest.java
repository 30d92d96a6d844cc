package hep.binfit.stats.model;

import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * With no start values, simulated spectra reach the minimum that a fit from the true values finds.
 * The system property binfit.shapeToys sets the number of toys for each case.
 */
class ShapeFitsTest {
  private static final int TOYS = Integer.getInteger("binfit.shapeToys", 3);

  static Stream<Arguments> spectra() {
    return Stream.of(
        spectrum("g", 0, 10, 100, 4, 0.7),
        spectrum("gaus", 1e6, 1e6 + 10, 100, 1e6 + 9, 1.5),
        spectrum("bw", 70, 110, 300, 91, 2.5),
        spectrum("lorentzian", 70, 110, 900, 91, 2.5),
        spectrum("moyal", 0, 30, 900, 6, 1.2),
        spectrum("landau", 0, 300, 2000, 60, 8),
        spectrum("landau", 0, 1e-3, 2000, 1e-4, 1e-5),
        spectrum("voigt", 70, 110, 5000, 91, 1.5, 2.5),
        spectrum("voigt", 70, 110, 5000, 91, 2, 0.4),
        spectrum("crystalball", 2.6, 3.4, 2000, 3.1, 0.04, 1.1, 3),
        spectrum("crystalball", 100, 160, 2000, 120, 2.5, -0.8, 2),
        spectrum("crystalball", 0, 10, 2000, 7, 0.4, 1.8, 1),
        spectrum("argus", 5.2, 5.3, 1000, 5.2893, -20, 0.5),
        spectrum("argus", 0, 10, 100, 8.55, 1.5, 1.5),
        spectrum("argus", 0, 10, 300, 11, -2, 0.5),
        spectrum("e", 100, 160, 1e4, -0.04),
        spectrum("expo", 0, 10, 2, 0.4),
        spectrum("powerlaw", 1, 50, 1e4, -2.2),
        spectrum("logistic", 0, 100, 200, 30, 4),
        spectrum("erf", 0, 100, 200, 60, -9),
        spectrum("p2", 0, 10, 50, -8, 1),
        spectrum("pol1", 1000, 1010, -4950, 5),
        spectrum("cheb3", 100, 160, 100, -40, 10, 5),
        spectrum("bern3", 100, 160, 100, 20, 60, 5),
        spectrum("g+p1", 0, 10, 60, 4, 0.3, 80, -5),
        spectrum("g+e", 100, 160, 80, 125, 2, 1e4, -0.03),
        spectrum("g+g+p0", 0, 10, 100, 3, 0.4, 60, 6, 0.6, 20),
        spectrum("gaus+expo", 0, 10, 80, 6, 0.4, 6, -0.3),
        spectrum("bw+cheb2", 70, 110, 300, 91, 2.5, 100, -30, 10),
        spectrum("g+powerlaw", 1, 20, 60, 9, 0.5, 1e4, -2),
        spectrum("g+erf", 0, 100, 300, 70, 3, 100, 30, 6),
        spectrum("moyal+e", 0, 30, 900, 12, 1, 300, -0.2),
        spectrum("landau+e", 0, 300, 2000, 90, 8, 600, -0.03),
        spectrum("landau+g", 0, 300, 2000, 90, 10, 900, 25, 7),
        spectrum("voigt+e", 70, 110, 8000, 91, 1.5, 2.5, 3000, -0.03),
        spectrum("voigt+p1", 70, 110, 8000, 85, 1, 2, 400, -2),
        spectrum("crystalball+e", 2.6, 3.6, 5000, 3.1, 0.04, 1.1, 3, 4000, -1),
        spectrum("crystalball+p0", 100, 160, 5000, 140, 2, 0.8, 3, 100),
        spectrum("crystalball+p0", 100, 160, 5000, 120, 2, -0.8, 3, 100),
        spectrum("crystalball", 0, 10, 200, 7, 0.4, 1.5, 500),
        spectrum("voigt", 70, 110, 5000, 91, 2, 0),
        spectrum("voigt+p0", 70, 110, 5000, 91, 2, 0.05, 30),
        spectrum("g+argus", 5.2, 5.3, 400, 5.279, 0.003, 500, 5.2893, -20, 0.5),
        spectrum("argus+p0", 5.2, 5.3, 1000, 5.2893, -20, 0.5, 40),
        spectrum("n*exp(-x/tau)+c", 0, 10, 500, 1.5, 10),
        spectrum("a*exp(-0.5*((x-mean)/sigma)^2)+b", 100, 160, 100, 125, 2, 30));
  }

  @ParameterizedTest
  @MethodSource("spectra")
  void findsTheMinimum(String text, Axis axis, double[] truth) {
    Model model = Model.parse(text);
    Fitter informed = Fitter.withDefaults();
    for (int k = 0; k < truth.length; k++) {
      informed = informed.withStart(model.parameterNames().get(k), truth[k]);
    }
    double[] expected = model.expected(Binning.of(axis), Sampling.INTEGRAL, truth);
    UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(2024L);
    List<String> misses = new ArrayList<>();
    for (int toy = 0; toy < TOYS; toy++) {
      double[] counts =
          Arrays.stream(expected)
              .map(mu -> mu > 0 ? PoissonSampler.of(random, mu).sample() : 0)
              .toArray();
      FitResult best = informed.fit(Histogram.of(axis, counts), model);
      FitResult found = Fitter.withDefaults().fit(Histogram.of(axis, counts), model);
      if (!found.isValid() || !(found.statistic() < best.statistic() + 0.01)) {
        misses.add(toy + ": " + summary(found) + " against " + summary(best));
      }
    }
    assertThat(misses).as(text).isEmpty();
  }

  private static String summary(FitResult fit) {
    return fit.status() + " " + (float) fit.statistic() + " " + Arrays.toString(fit.values());
  }

  private static Arguments spectrum(String model, double lower, double upper, double... truth) {
    return Arguments.of(model, Axis.uniform(60, lower, upper), truth);
  }
}
