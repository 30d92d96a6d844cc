package hep.binfit.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

/** Expected values: intervals.json, computed with 60 digits. */
class TailsTest {
  private static final JsonNode TABLES = Reference.file("intervals.json");
  private static final Percentage CLOSE = withinPercentage(1e-7);

  @Test
  void chiSquareTailsMatchTheReference() {
    assertThat(TABLES.get("chi2Tail")).hasSize(65);
    for (JsonNode row : TABLES.get("chi2Tail")) {
      double statistic = row.get("statistic").asDouble();
      int ndf = row.get("ndf").asInt();
      double lnP = Tails.logChiSquare(statistic, ndf);
      assertThat(Tails.chiSquare(statistic, ndf)).isCloseTo(row.get("p").asDouble(0), CLOSE);
      assertThat(lnP).isCloseTo(row.get("lnP").asDouble(), CLOSE);
      assertThat(Tails.significanceOfLog(lnP)).isCloseTo(row.get("sigma").asDouble(), within(1e-8));
    }
  }

  @Test
  void normalTailsMatchTheReference() {
    assertThat(TABLES.get("normalTail")).hasSize(16);
    for (JsonNode row : TABLES.get("normalTail")) {
      double z = row.get("z").asDouble();
      assertThat(Tails.normal(z)).isCloseTo(row.get("p").asDouble(), CLOSE);
      assertThat(Tails.logNormal(z)).isCloseTo(row.get("lnP").asDouble(), CLOSE);
    }
  }

  @Test
  void significancesMatchTheReference() {
    assertThat(TABLES.get("significance")).hasSize(14);
    for (JsonNode row : TABLES.get("significance")) {
      assertThat(Tails.significance(row.get("p").asDouble()))
          .isCloseTo(row.get("sigma").asDouble(), within(1e-8));
    }
  }

  @Test
  void significanceInvertsTheLogarithmFarOut() {
    for (double z : new double[] {-30, 36.5, 38, 1e3, 1e8, 1e100}) {
      assertThat(Tails.significanceOfLog(Tails.logNormal(z))).isCloseTo(z, CLOSE);
    }
  }

  @Test
  void twoDegreesOfFreedomGiveAnExponential() {
    for (double statistic : new double[] {1e-12, 1400, 1e6, 1e300}) {
      assertThat(Tails.logChiSquare(statistic, 2)).isCloseTo(-statistic / 2, CLOSE);
    }
  }

  @Test
  void endsAndUndefinedValues() {
    assertThat(Tails.chiSquare(-1e-15, 3)).isEqualTo(1);
    assertThat(Tails.chiSquare(Double.POSITIVE_INFINITY, 3)).isZero();
    assertThat(Tails.logChiSquare(Double.POSITIVE_INFINITY, 3)).isNegative().isInfinite();
    assertThat(Tails.chiSquare(1, 0)).isNaN();
    assertThat(Tails.logChiSquare(Double.NaN, 3)).isNaN();
    assertThat(Tails.significance(0)).isPositive().isInfinite();
    assertThat(Tails.significance(1)).isNegative().isInfinite();
    assertThat(Tails.significanceOfLog(Double.NaN)).isNaN();
    assertThatThrownBy(() -> Tails.significance(1.5)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> Tails.significanceOfLog(0.1)).isInstanceOf(BadInputException.class);
  }
}
