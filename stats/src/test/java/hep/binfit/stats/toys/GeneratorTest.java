package hep.binfit.stats.toys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.model.Model;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pseudo-data against closed forms and the distributions of Commons Statistics. */
class GeneratorTest {
  private static final int TOYS = 10_000;
  private static final Binning ONE = Binning.of(Axis.uniform(1, 0, 1));
  private static final Binning THREE = Binning.of(Axis.uniform(3, 0, 3));

  /** Kolmogorov's distance times sqrt(n) exceeds this once in 1500 samples. */
  private static final double KOLMOGOROV = 2;

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 7, 500, 3e12})
  void poissonCountsHaveTheirMeanAsVariance(double mean) {
    var generator = Generator.poisson(ONE, new double[] {mean});
    assertMoments(random -> generator.draw(random).content(0), mean, mean);
  }

  @ParameterizedTest
  @CsvSource({"5, 0.3", "25, 0.5", "1000, 0.002", "1000000, 0.9"})
  void binomialCountsFollowTheirDistribution(int trials, double p) {
    var generator = Generator.binomial(Histogram.of(ONE, trials), new double[] {p});
    var exact = BinomialDistribution.of(trials, p);
    RandomStream random = RandomStream.of(3, 0);
    double[] uniform = new double[TOYS];
    for (int i = 0; i < TOYS; i++) {
      int k = (int) generator.draw(random).passed().content(0);
      uniform[i] = exact.cumulativeProbability(k) - random.uniform() * exact.probability(k);
    }
    assertFollows(uniform, x -> x);
  }

  @Test
  void aMultinomialKeepsItsTotalAndItsGaps() {
    var generator = Generator.multinomial(THREE, new double[] {1, Double.NaN, 3}, 100);
    assertMoments(random -> generator.draw(random).content(2), 75, 100 * 0.75 * 0.25);
    Histogram one = generator.draw(RandomStream.of(1, 0));
    assertThat(one.total()).isEqualTo(100);
    assertThat(one.gaps()).containsExactly(1);
  }

  /** Compound Poisson: the k-th cumulant of a sum is the expected number times E[w^k]. */
  @ParameterizedTest
  @ValueSource(doubles = {6, 2000})
  void weightedBinsAreCompoundPoisson(double expected) {
    var generator = Generator.weighted(ONE, new double[] {expected}, Weights.of(2).withSpread(0.5));
    double events = expected / 2;
    double second = 4 * 1.25;
    double fourth = 16 * 1.25 * 1.5 * 1.75;
    assertMoments(random -> generator.draw(random).content(0), expected, events * second);
    assertMoments(
        random -> generator.draw(random).sumOfSquaredWeights(0), events * second, events * fourth);
  }

  @Test
  void eventsResolveAPeakAMillionTimesNarrowerThanTheRange() {
    double[] x = events("g", Range.of(0, 1000), 1, 333.3, 1e-3).coordinates(0);
    assertFollows(x, NormalDistribution.of(333.3, 1e-3)::cumulativeProbability);
    assertThat(Arrays.stream(x).map(v -> Math.abs(v - 333.3)).max().orElseThrow()).isLessThan(6e-3);
  }

  @Test
  void eventsFollowASteepFormulaOverTwoIntervals() {
    Range range = Range.of(1, 2).with(0, Interval.of(4, 1e4));
    double total = 0.5 + 0.25 - 1e-4;
    assertFollows(
        events("a/x^2", range, 1).coordinates(0),
        x -> (x <= 2 ? 1 - 1 / x : x < 4 ? Double.NaN : 0.75 - 1 / x) / total);
  }

  @Test
  void eventsInTwoDimensions() {
    Sample sample = events("a*x*y^2", Range.of(0, 1).with(1, Interval.of(0, 2)), 1);
    assertFollows(sample.coordinates(0), x -> x * x);
    assertFollows(sample.coordinates(1), y -> y * y * y / 8);
  }

  @Test
  void weightedEventsSumToTheModel() {
    var generator =
        Generator.events(
            Model.parse("p0"), new double[] {10}, Range.of(1, 2), Weights.of(x -> x[0]));
    assertMoments(random -> generator.draw(random).binned(THREE).total(), 10, 15);
  }

  @Test
  void impossibleModelsAreRefused() {
    assertThatThrownBy(() -> Generator.poisson(THREE, new double[] {1, -1, 1}))
        .hasMessageContaining("bin 1");
    assertThatThrownBy(() -> Generator.binomial(Histogram.of(ONE, 5), new double[] {1.2}))
        .hasMessageContaining("efficiency");
    assertThatThrownBy(() -> events("p0", Range.ALL, 1)).hasMessageContaining("finite range");
    assertThatThrownBy(() -> events("p1", Range.of(0, 2), 1, -1))
        .hasMessageContaining("cannot simulate");
  }

  private static Sample events(String model, Range range, double... parameters) {
    return Generator.events(Model.parse(model), parameters, range, 4 * TOYS)
        .draw(RandomStream.of(5, 0));
  }

  private static void assertMoments(
      ToDoubleFunction<RandomStream> draw, double mean, double variance) {
    Tally tally =
        Toys.of(TOYS)
            .run(
                toy -> {
                  double value = draw.applyAsDouble(toy.random());
                  toy.add("value", value);
                  toy.add("square", (value - mean) * (value - mean));
                });
    assertThat(tally.failed()).isZero();
    Moments values = tally.moments("value");
    Moments squares = tally.moments("square");
    assertThat(values.mean()).isCloseTo(mean, within(4 * values.errorOfMean()));
    assertThat(squares.mean()).isCloseTo(variance, within(4 * squares.errorOfMean()));
  }

  static void assertFollows(double[] values, DoubleUnaryOperator cumulative) {
    Arrays.sort(values);
    double distance = 0;
    for (int i = 0; i < values.length; i++) {
      double gap = cumulative.applyAsDouble(values[i]) - (i + 0.5) / values.length;
      distance = Math.max(distance, Math.abs(gap));
    }
    assertThat(distance * Math.sqrt(values.length)).isLessThan(KOLMOGOROV);
  }
}
