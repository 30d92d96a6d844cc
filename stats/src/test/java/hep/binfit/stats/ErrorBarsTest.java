package hep.binfit.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;

/** Expected values: intervals.json, computed with 60 digits, unless a test says otherwise. */
class ErrorBarsTest {
  private static final JsonNode TABLES = Reference.file("intervals.json");
  private static final Axis AXIS = Axis.of(0, 1, 3, 4);

  @Test
  void almeidaMatchesTheReferenceAndThePrintedTable() {
    assertThat(TABLES.get("almeida")).hasSize(20);
    for (JsonNode row : TABLES.get("almeida")) {
      Interval bar = ErrorBars.ALMEIDA.count(row.get("k").asInt());
      assertMatches(bar, row);
      if (row.has("printed")) {
        assertThat(bar.lower()).isCloseTo(row.at("/printed/0").asDouble(), withinPercentage(1e-5));
        assertThat(bar.upper()).isCloseTo(row.at("/printed/1").asDouble(), withinPercentage(1e-5));
      }
    }
  }

  @Test
  void almeidaBinomialMatchesTheReference() {
    assertThat(TABLES.get("almeidaBinomial")).hasSize(6);
    for (JsonNode row : TABLES.get("almeidaBinomial")) {
      assertMatches(ErrorBars.ALMEIDA.efficiency(row.get("k").asInt(), row.get("n").asInt()), row);
    }
  }

  @Test
  void garwoodMatchesTheReference() {
    assertThat(TABLES.get("garwood")).hasSize(30);
    for (JsonNode row : TABLES.get("garwood")) {
      assertMatches(
          ErrorBars.GARWOOD.count(row.get("k").asDouble(), row.get("level").asDouble()), row);
    }
  }

  /** By definition, each end leaves half of the rest in a binomial tail. */
  @Test
  void clopperPearsonLeavesEqualBinomialTails() {
    for (int k = 1; k < 20; k++) {
      Interval bar = ErrorBars.CLOPPER_PEARSON.efficiency(k, 20, 0.9);
      assertThat(BinomialDistribution.of(20, bar.lower()).survivalProbability(k - 1))
          .isCloseTo(0.05, within(1e-10));
      assertThat(BinomialDistribution.of(20, bar.upper()).cumulativeProbability(k))
          .isCloseTo(0.05, within(1e-10));
    }
    Interval none = ErrorBars.CLOPPER_PEARSON.efficiency(0, 20, 0.9);
    assertThat(none.lower()).isZero();
    assertThat(none.upper()).isCloseTo(1 - Math.pow(0.05, 1 / 20.0), within(1e-10));
    assertThat(ErrorBars.CLOPPER_PEARSON.efficiency(20, 20).upper()).isEqualTo(1);
    assertThat(ErrorBars.ALMEIDA.efficiency(0, 0)).isEqualTo(Interval.of(0, 1));
  }

  @Test
  void histogramBecomesPointsWithBarsAndWidths() {
    Points points = ErrorBars.GARWOOD.of(Histogram.of(AXIS, 0, 1, 7).withGaps(2));
    assertThat(points.errorAbove(0)).isCloseTo(1.84102164500926, within(1e-9));
    assertThat(points.errorBelow(1)).isCloseTo(1 - 0.17275377902345, within(1e-9));
    assertThat(points.coordinate(1, 0)).isEqualTo(2);
    assertThat(points.coordinateErrorAbove(1, 0)).isEqualTo(1);
    assertThat(points.error(2)).isZero();
    assertThat(ErrorBars.ALMEIDA.of(Histogram.of(AXIS, 0, 1, 7)).errorBelow(0)).isZero();
  }

  @Test
  void constantWeightScalesTheBars() {
    Points plain = ErrorBars.GARWOOD.of(Histogram.of(AXIS, 0, 1, 7));
    Points scaled =
        ErrorBars.GARWOOD.of(Histogram.of(AXIS, 0, 3, 21).withSumsOfSquaredWeights(0, 9, 63));
    for (int i = 0; i < 3; i++) {
      assertThat(scaled.errorAbove(i)).isCloseTo(3 * plain.errorAbove(i), within(1e-9));
      assertThat(scaled.errorBelow(i)).isCloseTo(3 * plain.errorBelow(i), within(1e-9));
    }
  }

  @Test
  void negativeBinGetsTheRootOfItsVariance() {
    Points points =
        ErrorBars.GARWOOD.of(Histogram.of(AXIS, -1, 0, 21).withSumsOfSquaredWeights(9, 4, 63));
    assertThat(points.errorBelow(0)).isEqualTo(3);
    assertThat(points.errorAbove(1)).isEqualTo(2);
  }

  @Test
  void efficiencyIgnoresAConstantWeightAndBinsWithoutTrials() {
    Points plain =
        ErrorBars.CLOPPER_PEARSON.of(
            Efficiency.of(Histogram.of(AXIS, 0, 3, 5), Histogram.of(AXIS, 0, 10, 5)));
    Points scaled =
        ErrorBars.CLOPPER_PEARSON.of(
            Efficiency.of(
                Histogram.of(AXIS, 0, 6, 10).withSumsOfSquaredWeights(0, 12, 20),
                Histogram.of(AXIS, 0, 20, 10).withSumsOfSquaredWeights(0, 40, 20)));
    assertThat(plain.error(0)).isZero();
    assertThat(plain.value(1)).isEqualTo(0.3);
    assertThat(plain.errorAbove(2)).isZero();
    for (int i = 0; i < 3; i++) {
      assertThat(scaled.errorAbove(i)).isCloseTo(plain.errorAbove(i), within(1e-9));
      assertThat(scaled.errorBelow(i)).isCloseTo(plain.errorBelow(i), within(1e-9));
    }
  }

  @Test
  void refusalsNameTheMend() {
    assertThat(ErrorBars.parse("Clopper-Pearson")).isEqualTo(ErrorBars.CLOPPER_PEARSON);
    assertThatThrownBy(() -> ErrorBars.parse("garwod")).hasMessageContaining("'garwood'");
    assertThatThrownBy(() -> ErrorBars.GARWOOD.efficiency(1, 2))
        .hasMessageContaining("use clopperpearson");
    assertThatThrownBy(() -> ErrorBars.CLOPPER_PEARSON.count(1))
        .hasMessageContaining("use garwood");
    assertThatThrownBy(() -> ErrorBars.GARWOOD.count(1, 95)).hasMessageContaining("0.95");
    assertThatThrownBy(() -> ErrorBars.ALMEIDA.efficiency(3, 2)).hasMessageContaining("3 of 2");
    assertThatThrownBy(() -> ErrorBars.GARWOOD.of(Histogram.of(AXIS, 1, -2, 3)))
        .hasMessageContaining("bin 1 (1 to 3)");
  }

  private static void assertMatches(Interval bar, JsonNode row) {
    assertThat(bar.lower()).isCloseTo(row.get("lower").asDouble(), withinPercentage(1e-7));
    assertThat(bar.upper()).isCloseTo(row.get("upper").asDouble(), withinPercentage(1e-7));
  }
}
