package hep.binfit.stats.gof;

import static hep.binfit.stats.gof.Cases.assertClose;
import static hep.binfit.stats.gof.Cases.codes;
import static hep.binfit.stats.gof.Cases.counts;
import static hep.binfit.stats.gof.Cases.flat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Expected values are worked out in the test, or come from weighted-gof.json. */
class MergingTest {
  private static final GoodnessOfFit MERGING =
      GoodnessOfFit.of(GofStatistic.ALL_BINS).withMergedBins();

  @Test
  void validBinsAreLeftAlone() {
    assertThat(MERGING.test(counts(10, 20, 30), flat(3)).isMerged()).isFalse();
  }

  @Test
  void sparseBinsAreMergedAndTheRestJoinsTheLast() {
    GofResult result = MERGING.test(counts(3, 1, 4, 1, 5, 2, 5), flat(7));
    assertThat(result.binning().axis(0).edges()).containsExactly(0, 2, 4, 7);
    assertThat(result.histogram().contents()).containsExactly(4, 5, 12);
    assertClose(result.statistic(), 4 / 6.0 + 1 / 6.0 + 9 / 9.0, 1e-12);
    assertThat(result.toString()).contains("0 2 4 7");
  }

  @Test
  void holeInTheRangeIsNotBridged() {
    Range sidebands = Range.of(0, 3).with(0, Interval.of(5, 9));
    GofResult result =
        MERGING.withRange(sidebands).test(counts(3, 1, 4, 99, 99, 1, 5, 2, 5), flat(9));
    assertThat(result.binning().axis(0).edges()).containsExactly(0, 3, 5, 7, 9);
    assertThat(result.bins()).containsExactly(0, 2, 3);
    assertThat(result.histogram().isGap(1)).isTrue();
  }

  @Test
  void emptyBinOfTheExpectationIsMergedAway() {
    GofResult result = MERGING.test(counts(20, 1, 30, 25), counts(20.5, 0, 30.5, 25.5));
    assertThat(result.binning().axis(0).edges()).containsExactly(0, 1, 3, 4);
  }

  @Test
  void negativeBinsAreMergedAway() {
    JsonNode c = Reference.file("weighted-gof.json").at("/cases/13");
    Histogram data = Cases.histogram(c.get("edges"), c);
    GofResult result = MERGING.test(data, Reference.doubles(c.get("probabilities")));
    assertThat(Arrays.stream(data.contents()).min().orElseThrow()).isNegative();
    assertThat(result.isDefined()).isTrue();
    assertThat(result.entries()).isEqualTo(c.get("entries").asDouble());
    assertClose(result.histogram().total(), data.total(), 1e-12);
  }

  @Test
  void tooFewEntriesAreReported() {
    assertThat(codes(MERGING.test(counts(1, 0, 2, 1), flat(4)))).contains("merge-failed");
    assertThat(
            codes(
                Comparison.withDefaults()
                    .withTest(ComparisonStatistic.CHI2)
                    .withMergedBins()
                    .test(counts(1, 0), counts(0, 2))))
        .contains("merge-failed");
  }

  @Property(seed = "5", tries = 50)
  void mergedGridIsValidAndHoldsEveryEntry(@ForAll long seed) {
    Random random = new Random(seed);
    Binning grid = Binning.of(Axis.uniform(9, 0, 1), Axis.uniform(14, 0, 1));
    Histogram first = Histogram.of(grid, random.ints(126, 0, 3).asDoubleStream().toArray());
    Histogram second = Histogram.of(grid, random.ints(126, 0, 4).asDoubleStream().toArray());
    GofResult fit = MERGING.test(first, flat(126));
    assertThat(fit.isValid()).isTrue();
    assertThat(fit.histogram().total()).isEqualTo(first.total());
    assertClose(
        fit.statistic(),
        GoodnessOfFit.of(GofStatistic.ALL_BINS)
            .test(fit.histogram(), fit.probabilities())
            .statistic(),
        1e-9);
    ComparisonResult both =
        Comparison.withDefaults()
            .withTest(ComparisonStatistic.CHI2)
            .withMergedBins()
            .test(first, Cases.scaled(second, 0.3));
    assertThat(both.isValid()).isTrue();
    assertThat(both.first().total()).isEqualTo(first.total());
  }
}
