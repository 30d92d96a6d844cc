package hep.binfit.stats.toys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.gof.ComparisonStatistic;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Comparisons of simulated flat samples that are weighted to exp(-slope x), with x from 0 to 1. The
 * expected values are the nominal size, and the excess sum(w^2) bins / sum(w)^2 - 1 over the bins'
 * weights, which follows from propagating the errors of the totals.
 */
class UnevenWeightsTest {
  private static final int BINS = 20;
  private static final int TOYS = 2000;
  private static final Comparison SHAPES =
      Comparison.withDefaults().withTest(ComparisonStatistic.CHI2);

  private final RandomStream random = RandomStream.of(2026, 0);

  @ParameterizedTest
  @CsvSource({"0, false", "3, false", "8, true", "16, true"})
  void theWarningComesWhereTheTestRejectsTooOften(double slope, boolean warns) {
    List<ComparisonResult> results =
        Stream.generate(() -> SHAPES.test(draw(slope), draw(slope))).limit(TOYS).toList();
    assertThat(results).allMatch(result -> codes(result).contains("uneven-weights") == warns);
    double size = results.stream().filter(result -> result.pValue() < 0.05).count() / (double) TOYS;
    assertThat(size > 0.08).as("size %s", size).isEqualTo(warns);
    double[] w = weights(slope);
    double excess =
        BINS * Arrays.stream(w).map(v -> v * v).sum() / Math.pow(Arrays.stream(w).sum(), 2) - 1;
    double error = Math.sqrt(2 * (BINS - 1 + excess * excess) / TOYS);
    assertThat(results.stream().mapToDouble(ComparisonResult::statistic).average().orElseThrow())
        .isCloseTo(BINS - 1 + excess, within(4 * error));
  }

  @Test
  void theRemediesHaveTheNominalSize() {
    int pairs = 400;
    double error = Math.sqrt(0.05 * 0.95 / pairs);
    long rejected =
        IntStream.range(0, pairs)
            .mapToObj(
                i ->
                    ToyTest.of(SHAPES, draw(16), draw(16))
                        .run(Toys.of(19).withSeed(i).withThreads(1)))
            .filter(result -> result.pValue() <= 0.05)
            .count();
    assertThat(rejected / (double) pairs).isCloseTo(0.05, within(4 * error));
    assertThat(codes(SHAPES.withRange(0, 0.1).test(draw(16), draw(16)))).isEmpty();
    assertThat(codes(SHAPES.withNormalization().test(draw(16), draw(16)))).isEmpty();
  }

  private Histogram draw(double slope) {
    double[] w = weights(slope);
    double[] entries = IntStream.range(0, BINS).mapToDouble(i -> random.poisson(200)).toArray();
    return Histogram.of(
            Axis.uniform(BINS, 0, 1),
            IntStream.range(0, BINS).mapToDouble(i -> entries[i] * w[i]).toArray())
        .withSumsOfSquaredWeights(
            IntStream.range(0, BINS).mapToDouble(i -> entries[i] * w[i] * w[i]).toArray())
        .withBinEntries(entries);
  }

  private static double[] weights(double slope) {
    return IntStream.range(0, BINS).mapToDouble(i -> 2 * Math.exp(-slope * i / BINS)).toArray();
  }

  private static List<String> codes(ComparisonResult result) {
    return result.warnings().stream().map(Warning::code).toList();
  }
}
