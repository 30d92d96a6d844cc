package hep.binfit.stats.gof;

import static hep.binfit.stats.Reference.doubles;
import static hep.binfit.stats.gof.Cases.assertClose;
import static hep.binfit.stats.gof.Cases.codes;
import static hep.binfit.stats.gof.Cases.counts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Histogram;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Expected values: two-sample.json, which follows ROOT's Chi2Test, or worked out in the test. */
class ComparisonTest {
  private static final Comparison SHAPES =
      Comparison.withDefaults().withTest(ComparisonStatistic.CHI2);
  private static final Histogram COUNTS = counts(30, 60, 90);
  private static final Histogram WEIGHTED = counts(22, 37, 64).withSumsOfSquaredWeights(4, 6, 9);

  static Stream<Named<JsonNode>> cases() {
    return Reference.cases("two-sample.json");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void matchesTheReferenceInBothOrders(JsonNode c) {
    Histogram first = Cases.histogram(c.get("edges"), c.get("first"));
    Histogram second = Cases.histogram(c.get("edges"), c.get("second"));
    JsonNode expected = c.get("expected");
    for (int sign : new int[] {1, -1}) {
      ComparisonResult result = sign > 0 ? SHAPES.test(first, second) : SHAPES.test(second, first);
      assertThat(result.kind()).isEqualTo(ComparisonKind.parse(c.get("kind").asText()));
      assertClose(result.statistic(), expected.get("statistic").asDouble(), 1e-8);
      assertClose(result.pValue(), expected.get("pValue").asDouble(), 1e-6);
      assertThat(result.ndf()).isEqualTo(expected.get("ndf").asInt());
      double[] residuals = doubles(expected.get("residuals"));
      for (int i = 0; i < residuals.length; i++) {
        assertThat(sign * result.residuals()[i]).isCloseTo(residuals[i], within(1e-7));
      }
    }
    ComparisonResult result = SHAPES.test(first, second);
    int flag = (isSparse(result, "first") ? 1 : 0) + (isSparse(result, "second") ? 2 : 0);
    assertThat(flag).as("ROOT's igood").isEqualTo(expected.get("flag").asInt());
  }

  @Test
  void normalizationCountsOnlyOnRequest() {
    Histogram twice = counts(60, 120, 180);
    assertThat(SHAPES.test(COUNTS, twice).statistic()).isZero();
    assertThat(SHAPES.test(COUNTS, twice).toString()).contains("shapes only");
    ComparisonResult totals = SHAPES.withNormalization().test(COUNTS, twice);
    assertClose(totals.statistic(), 900 / 90.0 + 3600 / 180.0 + 8100 / 270.0, 1e-12);
    assertThat(totals.ndf()).isEqualTo(3);
    assertThat(totals.toString()).contains("shapes and totals");
    assertClose(
        SHAPES.withNormalization().withKind(ComparisonKind.WW).test(COUNTS, WEIGHTED).statistic(),
        64 / 34.0 + 529 / 66.0 + 676 / 99.0,
        1e-12);
  }

  @Test
  void exactSecondHistogramWithNormalizationGivesPearson() {
    Histogram exact = WEIGHTED.withSumsOfSquaredWeights(0, 0, 0);
    ComparisonResult result = SHAPES.withNormalization().test(counts(0, 60, 90), exact);
    assertClose(result.statistic(), 22 + 529 / 37.0 + 676 / 64.0, 1e-12);
    assertThat(result.residuals()[0]).isNegative();
  }

  @Test
  void kindCanBeForced() {
    assertThat(codes(SHAPES.withKind(ComparisonKind.UU).test(COUNTS, WEIGHTED)))
        .contains("weights-ignored");
    ComparisonResult swapped = SHAPES.withKind(ComparisonKind.UW).test(WEIGHTED, COUNTS);
    assertThat(swapped.statistic()).isEqualTo(SHAPES.test(WEIGHTED, COUNTS).statistic());
    ComparisonResult plain = SHAPES.withKind(ComparisonKind.UW).test(COUNTS, counts(9, 9, 9));
    assertThat(plain.second().isWeighted()).isTrue();
    assertThat(plain.first().isWeighted()).isFalse();
  }

  @Test
  void sharedEventsAreNoticed() {
    Histogram nominal = WEIGHTED.withBinEntries(130, 240, 470);
    Histogram varied =
        counts(25, 37, 60).withSumsOfSquaredWeights(5, 6, 8).withBinEntries(130, 240, 470);
    assertThat(codes(SHAPES.test(nominal, varied))).containsExactly("not-independent");
    assertThat(codes(SHAPES.test(COUNTS, COUNTS))).containsExactly("not-independent");
    assertThat(codes(SHAPES.test(COUNTS, WEIGHTED))).isEmpty();
  }

  @Test
  void refusalsNameTheCauseAndTheMend() {
    assertThatThrownBy(() -> SHAPES.test(COUNTS, counts(1, 2))).hasMessageContaining("same edges");
    assertThatThrownBy(() -> SHAPES.test(COUNTS, counts(0, 0, 0)))
        .hasMessageContaining("the second histogram has nothing");
    assertThatThrownBy(() -> SHAPES.test(counts(0, 4), counts(0, 9)))
        .hasMessageContaining("1 filled bin");
    Histogram exact = WEIGHTED.withSumsOfSquaredWeights(1, 0, 1);
    assertThatThrownBy(() -> SHAPES.test(exact, exact))
        .hasMessageContaining("bin 1 (1 to 2) has an error of 0");
    assertThatThrownBy(() -> SHAPES.test(COUNTS, Cases.scaled(WEIGHTED, -1)))
        .hasMessageContaining("sum to -123");
  }

  private static boolean isSparse(ComparisonResult result, String which) {
    return result.warnings().stream()
        .filter(w -> w.code().equals("few-entries") || w.code().equals("empty-weighted-bins"))
        .anyMatch(w -> w.message().startsWith("the " + which));
  }
}
