package hep.binfit.stats.data;

import static hep.binfit.stats.data.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HistogramTest {
  private static final Axis AXIS = Axis.uniform(2, 0, 2);
  private static final Histogram COUNTS = Histogram.of(AXIS, 4, 0);

  @Test
  void isWeightedWhenSquaredWeightsDifferFromContents() {
    assertThat(COUNTS.isWeighted()).isFalse();
    assertThat(COUNTS.withSumsOfSquaredWeights(4.000002, 0).isWeighted()).isFalse();
    assertThat(COUNTS.withSumsOfSquaredWeights(4.00001, 0).isWeighted()).isTrue();
    assertThat(COUNTS.withSumsOfSquaredWeights(4, 2).isWeighted()).isTrue();
    assertThat(COUNTS.withSumsOfSquaredWeights(4, Double.NaN).isWeighted()).isTrue();
    assertThat(COUNTS.withSumsOfSquaredWeights(4, Double.POSITIVE_INFINITY).isWeighted()).isTrue();
    assertThat(COUNTS.withSumsOfSquaredWeights(4, 0).asWeighted().isWeighted()).isTrue();
    assertThat(COUNTS.withSumsOfSquaredWeights(9, 2).asCounts().sumsOfSquaredWeights())
        .containsExactly(4, 0);
    assertRefused(COUNTS::asWeighted, "no sums of squared weights");
  }

  @Test
  void sharesNoArrayWithItsCaller() {
    double[] given = {1, 2};
    Histogram histogram = Histogram.of(AXIS, given).withSumsOfSquaredWeights(given);
    given[0] = 9;
    histogram.contents()[0] = 9;
    histogram.sumsOfSquaredWeights()[0] = 9;
    assertThat(histogram.content(0)).isEqualTo(1);
    assertThat(histogram.sumOfSquaredWeights(0)).isEqualTo(1);
    assertThat(histogram.withGaps(1).gaps()).containsExactly(1);
    assertThat(histogram.gaps()).isEmpty();
  }

  @Test
  void aFillerKeepsEveryEvent() {
    HistogramFiller filler = new HistogramFiller(Binning.of(AXIS));
    filler.fill(0);
    filler.fill(0.5, 3);
    filler.fill(2, 5);
    filler.fill(Double.NEGATIVE_INFINITY, -2);
    filler.fill(Double.NaN);
    Histogram histogram = filler.toHistogram();
    filler.fill(0);
    assertThat(histogram.contents()).containsExactly(4, 0);
    assertThat(histogram.sumsOfSquaredWeights()).containsExactly(10, 0);
    assertThat(histogram.binEntries(0)).isEqualTo(2);
    assertThat(histogram.underflow()).isEqualTo(-2);
    assertThat(histogram.overflow()).isEqualTo(5);
    assertThat(histogram.entries()).hasValue(4);
    assertThat(filler.skipped()).isEqualTo(1);
    assertThat(COUNTS.entries()).isEmpty();
  }

  @Test
  void outflowsOfAPlaneComeInGridOrder() {
    Sample events =
        Sample.ofColumns(new double[] {5, 0.5, -1, 1.5}, new double[] {0.5, 5, -1, 0.5});
    Histogram histogram = events.binned(Binning.of(AXIS, AXIS));
    assertThat(histogram.contents()).containsExactly(0, 0, 1, 0);
    assertThat(histogram.outflows().stream().map(Outflow::indices))
        .containsExactly(new int[] {-1, -1}, new int[] {0, 2}, new int[] {2, 0});
    assertRefused(() -> events.binned(Binning.of(AXIS)), "2 coordinates");
  }

  @Test
  void refusesWhatDoesNotFitItsBins() {
    assertRefused(() -> Histogram.of(AXIS, 1, 2, 3), "3 contents were given for 2 bins");
    assertRefused(() -> COUNTS.withBinEntries(1), "one for each");
    assertRefused(() -> COUNTS.withGaps(2), "no bin 2");
    assertRefused(
        () -> COUNTS.withOutflows(List.of(new Outflow(new int[] {1}, 1, 1, 1))),
        "not a cell outside");
  }

  @Test
  void anEfficiencyPassesNoMoreThanItTried() {
    Histogram trials = Histogram.of(AXIS, 4, 1);
    assertThat(Efficiency.of(COUNTS, trials))
        .hasToString("efficiency, 2 bins from 0 to 2, 4 of 5 passed");
    assertRefused(() -> Efficiency.of(trials, COUNTS), "bin 1 (1 to 2), 1 of 0 trials passed");
    assertRefused(() -> Efficiency.of(COUNTS, Histogram.of(Axis.of(0, 1, 3), 4, 1)), "same edges");
    assertThat(Efficiency.of(trials, COUNTS.withSumsOfSquaredWeights(4, 2)).passed())
        .isSameAs(trials);
  }
}
