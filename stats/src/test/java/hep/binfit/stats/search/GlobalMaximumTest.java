package hep.binfit.stats.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** T against an exhaustive search, written here from the closed forms alone. */
class GlobalMaximumTest {
  private static final int DATA_SETS = Integer.getInteger("binfit.search.sets", 3);
  private static final Scan SCAN = Scan.logarithmic("mass", 1, 100, 20);
  private static final int INDICES = 150;
  private static final Scan FINE_SCAN = Scan.logarithmic("mass", 1, 100, 40);
  private static final Histogram TWO_POWER_LAWS =
      Histogram.of(
          Spectra.ENERGIES,
          Vectors.along(
              Spectra.expected(Spectra.ENERGIES, 0.8 * 2726, Spectra.POWER_LAW, 1, -3.5),
              0.2,
              Spectra.powerLaw(2726).contents()));

  /** Its null fit gives the steeper power law to the null, though that is the background's. */
  private static final int SWAPPED_TOY = 184;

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

  /**
   * The null has a maximum for each way round of its two power laws, and the best mixture may lie
   * by the lower one, or on a limit over a short stretch of the scan. The chosen toys show both.
   */
  @ParameterizedTest
  @MethodSource("toys")
  void noPairOfIndicesIsHigherWhereverTheScanStarts(int toy) {
    Histogram data = twoPowerLaws(toy);
    SearchResult result = Spectra.SECOND.run(data, FINE_SCAN);
    double underNull = logLikelihood(data, result.nullFit());
    for (int j = 0; j < FINE_SCAN.size(); j += 3) {
      double[] g = Spectra.expected(Spectra.ENERGIES, 1, Spectra.DARK_MATTER, FINE_SCAN.value(j));
      double reached = logLikelihood(data, result.fitAt(j));
      assertThat(result.t()[j]).isCloseTo(2 * (reached - underNull), within(1e-6));
      assertThat(reached - data.total() * Math.log(data.total()))
          .as("mass %f", FINE_SCAN.value(j))
          .isGreaterThan(exhaustiveOnBackground(data.contents(), g) - 1e-4);
    }
    for (Histogram other : List.of(TWO_POWER_LAWS, twoPowerLaws(SWAPPED_TOY))) {
      assertThat(Spectra.SECOND.run(other, FINE_SCAN).scanOf(data))
          .containsExactly(result.t(), within(0.01));
    }
  }

  static IntStream toys() {
    Integer all = Integer.getInteger("binfit.search.backgroundSets");
    return all == null
        ? IntStream.of(7, 9, 10, 82, 93, 118, 135, 155, SWAPPED_TOY)
        : IntStream.range(0, all);
  }

  private static Histogram twoPowerLaws(int toy) {
    return Generator.multinomial(TWO_POWER_LAWS.binning(), TWO_POWER_LAWS.contents(), 2726)
        .draw(RandomStream.of(5, toy));
  }

  /** Steps through the null's index, and finds the background's for each by ternary search. */
  private static double exhaustiveOnBackground(double[] n, double[] g) {
    double best = Double.NEGATIVE_INFINITY;
    for (double index : Scan.logarithmic("index", 0.05, 10, 30).values()) {
      double[] f = powerLaw(-1 - index);
      DoubleUnaryOperator profile =
          exponent -> {
            double[] behind = Vectors.along(new double[n.length], 0.8, powerLaw(exponent));
            return overEta(n, Vectors.along(behind, 0.2, f), Vectors.along(behind, 0.2, g));
          };
      double lower = -5;
      double upper = -2;
      while (upper - lower > 0.01) {
        double left = lower + 0.45 * (upper - lower);
        double right = lower + upper - left;
        boolean rising = profile.applyAsDouble(left) < profile.applyAsDouble(right);
        lower = rising ? left : lower;
        upper = rising ? upper : right;
      }
      best = Math.max(best, profile.applyAsDouble((lower + upper) / 2));
    }
    return best;
  }

  private static double logLikelihood(Histogram data, MixtureFit fit) {
    double[] expected = fit.expected(data.binning());
    return logLikelihood(data.contents(), expected, expected, 0);
  }

  private static double exhaustive(double[] n, double[] g) {
    double best = Double.NEGATIVE_INFINITY;
    for (double index : Scan.logarithmic("index", 0.05, 10, INDICES).values()) {
      best = Math.max(best, overEta(n, powerLaw(-1 - index), g));
    }
    return best;
  }

  private static double overEta(double[] n, double[] f, double[] g) {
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
    return logLikelihood(n, f, g, lower);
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
