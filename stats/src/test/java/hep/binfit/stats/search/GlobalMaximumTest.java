package hep.binfit.stats.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** T against an exhaustive search, written here from the closed forms alone. */
class GlobalMaximumTest {
  private static final int DATA_SETS = Integer.getInteger("binfit.search.sets", 3);
  private static final Scan SCAN = Scan.logarithmic("mass", 1, 100, 20);
  private static final int INDICES = 150;

  /** Few events and a true alternative give the most maxima, many of them on the limits. */
  @ParameterizedTest
  @CsvSource({"10,0", "50,0", "200,0", "10000,0", "30,35", "200,35", "200,8", "3000,35"})
  void noPointOfADenseGridIsHigher(int events, double mass) {
    double[] truth =
        mass == 0
            ? Spectra.powerLaw(events).contents()
            : Spectra.expected(Spectra.ENERGIES, events, Spectra.DARK_MATTER, mass);
    for (int seed = 0; seed < DATA_SETS; seed++) {
      Histogram data = Spectra.draw(Spectra.ENERGIES, truth, seed);
      SearchResult result = Spectra.FIRST.run(data, SCAN);
      double[] n = data.contents();
      double[] nullShape = powerLaw(result.nullFit().parameters().get("exponent"));
      double underNull = logLikelihood(n, nullShape, nullShape, 0);
      for (int j = 0; j < SCAN.size(); j++) {
        double[] g = Spectra.expected(Spectra.ENERGIES, 1, Spectra.DARK_MATTER, SCAN.value(j));
        MixtureFit fit = result.fitAt(j);
        double reached = logLikelihood(n, powerLaw(fit.parameters().get("exponent")), g, fit.eta());
        assertThat(result.t()[j]).isCloseTo(2 * (reached - underNull), within(1e-6));
        assertThat(result.t()[j])
            .as("seed %d, mass %f", seed, SCAN.value(j))
            .isGreaterThan(2 * (exhaustive(n, g) - underNull) - 1e-4);
      }
    }
  }

  /** With two nuisance parameters, no fit that holds one of them may do better. */
  @ParameterizedTest
  @ValueSource(doubles = {0.7, 2.5})
  void holdingOneOfTwoIndicesFindsNothingHigher(double index) {
    double[] background =
        Spectra.expected(Spectra.ENERGIES, 0.8 * 2726, Spectra.POWER_LAW, 1, -1 - index);
    for (int seed = 0; seed < DATA_SETS / 3; seed++) {
      Histogram data =
          Spectra.draw(
              Spectra.ENERGIES,
              Vectors.along(background, 0.2, Spectra.powerLaw(2726).contents()),
              seed);
      SearchResult free = Spectra.SECOND.run(data, SCAN);
      for (double held : Scan.logarithmic("index", 0.06, 9.9, 15).values()) {
        SearchResult fixed = Spectra.SECOND.withFixed("exponent", -1 - held).run(data, SCAN);
        assertThat(logLikelihood(data, free.nullFit()))
            .as("null, seed %d", seed)
            .isGreaterThan(logLikelihood(data, fixed.nullFit()) - 1e-4);
        assertThat(logLikelihood(data, free.bestFit()))
            .as("best, seed %d", seed)
            .isGreaterThan(logLikelihood(data, fixed.bestFit()) - 1e-4);
      }
    }
  }

  private static double logLikelihood(Histogram data, MixtureFit fit) {
    double[] expected = fit.expected(data.binning());
    return logLikelihood(data.contents(), expected, expected, 0);
  }

  private static double exhaustive(double[] n, double[] g) {
    double best = Double.NEGATIVE_INFINITY;
    for (double index : Scan.logarithmic("index", 0.05, 10, INDICES).values()) {
      double[] f = powerLaw(-1 - index);
      double lower = 0;
      double upper = 1;
      while (upper - lower > 1e-6) {
        double eta = (lower + upper) / 2;
        double slope = 0;
        for (int i = 0; i < n.length; i++) {
          slope += n[i] * (g[i] - f[i]) / (f[i] + eta * (g[i] - f[i]));
        }
        lower = slope > 0 ? eta : lower;
        upper = slope > 0 ? upper : eta;
      }
      best = Math.max(best, logLikelihood(n, f, g, lower));
    }
    return best;
  }

  private static double[] powerLaw(double exponent) {
    double[] primitive =
        Arrays.stream(Spectra.ENERGIES.edges()).map(x -> Math.pow(x, exponent + 1)).toArray();
    double whole = primitive[primitive.length - 1] - primitive[0];
    return IntStream.range(1, primitive.length)
        .mapToDouble(i -> (primitive[i] - primitive[i - 1]) / whole)
        .toArray();
  }

  private static double logLikelihood(double[] n, double[] f, double[] g, double eta) {
    double sum = 0;
    for (int i = 0; i < n.length; i++) {
      sum += n[i] == 0 ? 0 : n[i] * Math.log((1 - eta) * f[i] + eta * g[i]);
    }
    return sum;
  }
}
