package hep.binfit.stats.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.model.Model;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Sums that can be checked by hand. */
class RegroupingTest {
  private static final Histogram LINE =
      Histogram.of(Axis.uniform(4, 0, 4), 1, 2, 3, 4)
          .withOutflows(List.of(new Outflow(new int[] {-1}, 7, 7, 7)));
  private static final Histogram MAP =
      Histogram.of(Binning.of(Axis.uniform(2, 0, 2), Axis.of(0, 1, 2, 4)), 1, 2, 3, 40, 50, 60);

  @Test
  void joinsBins() {
    assertThat(LINE.rebinned(0, 2).contents()).containsExactly(3, 7);
    Histogram inner = LINE.rebinned(0, Axis.of(1, 3));
    assertThat(new double[] {inner.underflow(), inner.content(0), inner.overflow()})
        .containsExactly(8, 5, 4);
    assertThat(inner.isWeighted()).isFalse();
    assertThat(MAP.rebinned(1, Axis.of(0, 2, 4)).contents()).containsExactly(3, 3, 90, 60);
    assertThat(LINE.withGaps(2).rebinned(0, 2).gaps()).containsExactly(1);
  }

  @Test
  void projects() {
    assertThat(MAP.projected(Range.ALL, 1).contents()).containsExactly(41, 52, 63);
    assertThat(MAP.projected(Range.ALL.with(1, Interval.of(1, 9)), 0).contents())
        .containsExactly(5, 110);
    assertThat(MAP.projected(Range.ALL, 1, 0).contents()).containsExactly(1, 40, 2, 50, 3, 60);
  }

  @Test
  void integratesADensityAndAveragesValues() {
    Histogram measured = MAP.withSumsOfSquaredWeights(1, 1, 1, 4, 4, 4);
    assertThat(measured.as(DataKind.DENSITY).projected(Range.ALL, 0).contents())
        .containsExactly(9, 210);
    Histogram means = measured.as(DataKind.POINTS).rebinned(1, 3);
    assertThat(means.contents()).containsExactly(2.25, 52.5);
    assertThat(means.sumOfSquaredWeights(0)).isEqualTo(6.0 / 16);
    assertThat(means.declaredKind()).contains(DataKind.POINTS);
  }

  @Test
  void carriesErrorsAlong() {
    Histogram difference = LINE.plus(LINE).minus(LINE.scaled(0.5));
    assertThat(difference.contents()).containsExactly(1.5, 3, 4.5, 6);
    assertThat(difference.sumsOfSquaredWeights()).containsExactly(2.25, 4.5, 6.75, 9);
    assertThat(difference.underflow()).isEqualTo(10.5);
    assertThat(difference.declaredKind()).contains(DataKind.SUBTRACTED);
  }

  @Test
  void fillsABlockAsSingleEvents() {
    HistogramFiller filler = new HistogramFiller(LINE.binning());
    filler.fill(
        new double[][] {{-1, 0, 3.5, 4, Double.NaN, 2}}, new double[] {1, 2, 3, 4, 5, 6}, 5);
    assertThat(filler.toHistogram().contents()).containsExactly(2, 0, 0, 3);
    assertThat(filler.toHistogram().overflow()).isEqualTo(4);
    assertThat(filler.skipped()).isEqualTo(1);
  }

  @Test
  void refusesWhatDoesNotFit() {
    assertThatThrownBy(() -> LINE.rebinned(0, 3)).hasMessageContaining("divides");
    assertThatThrownBy(() -> LINE.rebinned(0, Axis.of(0, 2.4)))
        .hasMessageContaining("the nearest is 2");
    assertThatThrownBy(() -> LINE.rebinned(1, 2)).hasMessageContaining("name one of x");
    assertThatThrownBy(() -> LINE.plus(LINE.rebinned(0, 2))).hasMessageContaining("same edges");
    assertThatThrownBy(() -> MAP.projected(Range.ALL.with(1, Interval.of(7, 9)), 0))
        .hasMessageContaining("holds no bin");
    assertThatThrownBy(() -> MAP.projected(Range.of(0, 1), 0))
        .hasMessageContaining("which the projection keeps");
    assertThatThrownBy(() -> LINE.scaled(0)).hasMessageContaining("other than 0");
  }

  @Test
  void binsAreNeverPairedWithThoseOfAnotherLabel() {
    Axis axis = Axis.uniform(2, 0, 2);
    Histogram first = Histogram.of(axis.withLabels(List.of("ee", "mumu")), 3, 5);
    Histogram swapped = Histogram.of(axis.withLabels(List.of("mumu", "ee")), 9, 7);
    Stream.<ThrowingCallable>of(
            () -> first.plus(swapped),
            () -> first.minus(swapped),
            () -> Efficiency.of(first, swapped),
            () -> Comparison.withDefaults().test(first, swapped),
            () -> GoodnessOfFit.withDefaults().test(first, swapped),
            () -> Fitter.withDefaults().fit(first, Model.template("t", swapped)))
        .forEach(
            pairing ->
                assertThatThrownBy(pairing)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("in the same order"));
    assertThat(first.plus(Histogram.of(axis, 1, 1)).contents()).containsExactly(4, 6);
  }
}
