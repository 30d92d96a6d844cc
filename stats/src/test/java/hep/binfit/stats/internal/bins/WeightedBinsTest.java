package hep.binfit.stats.internal.bins;

import static hep.binfit.stats.Reference.doubles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Reference;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Expected values come from weighted-gof.json, or are worked out in the test. */
class WeightedBinsTest {
  /** 10, 20 and 30 effective entries. */
  private static final Histogram HALVES =
      Histogram.of(Axis.uniform(3, 0, 3), 5, 10, 15).withSumsOfSquaredWeights(2.5, 5, 7.5);

  static Stream<Named<JsonNode>> cases() {
    return Reference.cases("weighted-gof.json");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void ratiosMatchTheReference(JsonNode c) {
    WeightedBins bins =
        all(
            Histogram.of(Axis.of(doubles(c.get("edges"))), doubles(c.get("contents")))
                .withSumsOfSquaredWeights(doubles(c.get("sumw2")))
                .withBinEntries(doubles(c.get("binEntries"))));
    double[] ratios = doubles(c.at("/expected/ratios"));
    for (int i = 0; i < ratios.length; i++) {
      assertThat(bins.ratios()[i]).isCloseTo(ratios[i], withinPercentage(1e-6));
    }
    assertThat(bins.entries()).isEqualTo(c.get("entries").asDouble());
    assertThat(bins.whyUndefined().isPresent()).isEqualTo(c.at("/expected/allBins").isNull());
  }

  @Test
  void emptyBinOfAGridLooksAlongBothAxes() {
    Axis three = Axis.uniform(3, 0, 3);
    Histogram grid =
        Histogram.of(Binning.of(three, three), 9, 1, 9, 2, 0, 3, 9, 6, 9)
            .withSumsOfSquaredWeights(1, 1, 1, 1, 0, 1, 1, 1, 1);
    assertThat(all(grid).ratios()[4]).isEqualTo((1 + 2 + 3 + 6) / 4.0);
  }

  @Test
  void entriesLeaveOutThoseInOutflows() {
    Outflow counted = new Outflow(new int[] {3}, 10, 5, 21);
    WeightedBins bins = all(HALVES.withEntries(84).withOutflows(List.of(counted)));
    assertThat(bins.entries()).isEqualTo(63);
    assertThat(bins.entriesDoubt()).isEmpty();
  }

  @Test
  void doubtfulEntriesGetAStandInAndAReason() {
    Outflow uncounted = new Outflow(new int[] {3}, 10, 5, Double.NaN);
    assertStandIn(all(HALVES), 60, "entries-missing");
    assertStandIn(all(HALVES.withEntries(30)), 60, "entries-not-a-count");
    assertStandIn(all(HALVES.withEntries(70.25)), 60, "entries-not-a-count");
    assertStandIn(all(HALVES.withBinEntries(5, 10, 15)), 60, "entries-not-a-count");
    assertStandIn(
        all(HALVES.withEntries(88).withOutflows(List.of(uncounted))), 66, "entries-estimated");
    assertStandIn(
        WeightedBins.of(HALVES.withEntries(66), new int[] {0, 1}), 33, "entries-estimated");
    assertThatThrownBy(() -> WeightedBins.of(HALVES, new int[] {0, 1, 2}, 30))
        .hasMessageContaining("at least 60");
  }

  @Test
  void sparsenessIsJudgedInEffectiveEntries() {
    assertThat(all(HALVES).warnings(new double[] {2.5, 10, 15})).isEmpty();
    assertThat(all(HALVES).warnings(new double[] {2.4, 10, 15}))
        .extracting(Warning::code)
        .containsExactly("few-entries");
  }

  @Test
  void contentWithoutAnErrorIsUndefined() {
    assertThat(all(HALVES.withSumsOfSquaredWeights(2.5, 0, 7.5)).whyUndefined().orElseThrow())
        .contains("bin 1 (1 to 2)", "sum of squared weights is 0");
  }

  private static void assertStandIn(WeightedBins bins, double entries, String code) {
    assertThat(bins.entries()).isCloseTo(entries, withinPercentage(1e-10));
    assertThat(bins.entriesDoubt().map(Warning::code)).contains(code);
  }

  private static WeightedBins all(Histogram histogram) {
    return WeightedBins.of(histogram, IntStream.range(0, histogram.size()).toArray());
  }
}
