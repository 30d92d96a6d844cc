package hep.binfit.stats.data;

import static hep.binfit.stats.data.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.Interval;
import org.junit.jupiter.api.Test;

class RangeTest {
  private static final Axis AXIS = Axis.uniform(5, 0, 5);

  @Test
  void selectsBinsByTheirCentres() {
    Binning line = Binning.of(AXIS);
    assertThat(Range.ALL.bins(line)).containsExactly(0, 1, 2, 3, 4);
    assertThat(Range.of(0.6, 3.6).bins(line)).containsExactly(1, 2, 3);
    assertThat(Range.of(1.5, 2.5).bins(line)).containsExactly(1, 2);
    assertThat(Range.of(3, Double.POSITIVE_INFINITY).bins(line)).containsExactly(3, 4);
    assertThat(Range.of(1.6, 2.4).bins(line)).isEmpty();
  }

  @Test
  void mergesIntervalsThatMeet() {
    Range sidebands = Range.of(4, 5).with(0, Interval.of(0, 1));
    assertThat(sidebands.intervals(0)).containsExactly(Interval.of(0, 1), Interval.of(4, 5));
    assertThat(sidebands.bins(Binning.of(AXIS))).containsExactly(0, 4);
    assertThat(sidebands.with(0, Interval.of(1, 4.5)))
        .isEqualTo(Range.of(0, 5))
        .hasSameHashCodeAs(Range.of(0, 5));
  }

  @Test
  void restrictsEachAxisOnItsOwn() {
    Range range = Range.of(3, 5).with(1, Interval.of(0, 1));
    assertThat(range.bins(Binning.of(AXIS, AXIS))).containsExactly(15, 20);
    assertRefused(() -> range.bins(Binning.of(AXIS)), "restricts y");
    assertRefused(() -> range.with(3, Interval.of(0, 1)), "no axis 3");
    assertRefused(() -> Range.of(2, 1), "2");
    assertRefused(() -> Range.of(Double.NaN, 1), "NaN");
  }
}
