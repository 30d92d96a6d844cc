package hep.binfit.plots.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Scale;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.text.Label;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class AxesTest {
  @Test
  void ticksAreRoundNumbers() {
    assertThat(labels(Scale.titled("").between(-0.1, 0.31))).isEqualTo("−0.1 0 0.1 0.2 0.3");
    assertThat(labels(Scale.titled("").between(0, 2.1e9)))
        .isEqualTo("0 5×10^{8} 10^{9} 1.5×10^{9} 2×10^{9}");
    assertThat(labels(Scale.titled("").withLog(true).between(0.5, 2e4)))
        .isEqualTo("1 10 10^{2} 10^{3} 10^{4}");
  }

  @Test
  void everyAxisHasLabelsThatDoNotTouch() {
    Random random = new Random(2);
    for (int i = 0; i < 200; i++) {
      double lower = Math.pow(10, random.nextDouble(-30, 30));
      double upper = lower * (1 + Math.pow(10, random.nextDouble(-5, 12)));
      Ticks ticks =
          new Ticks(Scale.titled("").withLog(i % 2 == 0).between(lower, upper), 620, true);
      assertThat(ticks.major).as("%s to %s", lower, upper).hasSizeGreaterThan(1);
      double end = Double.NEGATIVE_INFINITY;
      for (var tick : ticks.major.entrySet()) {
        double half = tick.getValue().width(Ticks.SIZE) / 2;
        assertThat(620 * tick.getKey() - half).isGreaterThan(end);
        end = 620 * tick.getKey() + half;
      }
    }
  }

  @Test
  void theFrameHoldsEveryBarButNotAWildCurve() {
    double[] x = {1, 2};
    Chart chart =
        Chart.of("", "")
            .with(Series.points("", x, new double[] {3, 5}).withErrors(new double[] {4, 1}))
            .with(Series.line("", x, new double[] {1e300, Double.NaN}).optional());
    assertThat(chart.framed().y.lower).isBetween(-2.0, -1.0);
    assertThat(chart.framed().y.upper).isBetween(7.0, 8.0);
    assertThat(chart.withLogY().framed().y.lower).isBetween(0.1, 3.0);
  }

  @Test
  void anAxisWithABlankNameHasNoMarks() {
    Ticks ticks =
        new Ticks(
            Scale.titled("").between(-1, 1).withNames(new TreeMap<>(Map.of(0.0, " "))), 260, false);
    assertThat(ticks.major).isEmpty();
    assertThat(ticks.minor).isEmpty();
  }

  private static String labels(Scale scale) {
    var texts = new Ticks(scale, 170, false).major.values().stream().map(Label::toString);
    return String.join(" ", texts.toList());
  }
}
