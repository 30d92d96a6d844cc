package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.aida.ICloud1D;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogram3D;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Expected values follow from the fills in each test. */
class ConversionTest extends HostTest {
  @Test
  void aWeightedHistogramKeepsEverythingBothWays() {
    IHistogram1D h = histograms.createHistogram1D("h", "Mass", new double[] {0, 1, 3, 7});
    h.annotation().addItem("xAxisLabel", "GeV");
    h.fill(0.5, 2);
    h.fill(2, 3);
    h.fill(2, -3);
    h.fill(-1, 0.5);
    h.fill(9, 4);

    Histogram copy = Binfit.fromAida(h);
    for (Histogram each : List.of(copy, Binfit.fromAida(Binfit.toAida("back", copy)))) {
      assertThat(each.binning().axis(0).edges()).containsExactly(0, 1, 3, 7);
      assertThat(each.contents()).containsExactly(2, 0, 0);
      assertThat(each.sumsOfSquaredWeights())
          .containsExactly(new double[] {4, 18, 0}, within(1e-12));
      assertThat(each.binEntries(1)).isEqualTo(2);
      assertThat(each.underflow()).isEqualTo(0.5);
      assertThat(each.overflow()).isEqualTo(4);
      assertThat(each.entries()).hasValue(5);
      assertThat(each.titles()).isEqualTo(Titles.of("Mass", "GeV"));
      assertThat(each.isWeighted()).isTrue();
    }
  }

  @Test
  void unitFillsAreCountsAndAScaledHistogramIsWeighted() {
    IHistogram1D h = counts("h", 0, 3, 3, 0, 7);
    assertThat(Binfit.fromAida(h).sumsOfSquaredWeights()).containsExactly(3, 0, 7);
    h.scale(2);
    assertThat(Binfit.fromAida(h).isWeighted()).isTrue();
  }

  @Test
  void aCopiedHistogramHasTheMomentsOfItsBinCentres() {
    IHistogram1D h =
        (IHistogram1D) Binfit.toAida("h", Histogram.of(Axis.uniform(3, 10, 16), 10, 0, 30));
    assertThat(h.axis().isFixedBinning()).isTrue();
    assertThat(h.entries()).isEqualTo(40);
    assertThat(h.mean()).isCloseTo(14, within(1e-9));
    // A host may add the spread within a bin, whose variance is 4/12.
    assertThat(h.rms() * h.rms()).isBetween(3 - 1e-9, 3 + 4.0 / 12 + 1e-9);
  }

  @Test
  void higherDimensionsKeepTheirCellsBothWays() {
    IHistogram2D plane = histograms.createHistogram2D("plane", "", 2, 0, 2, 3, 0, 3);
    plane.fill(1.5, 0.5, 2);
    plane.fill(0.5, 8);
    Histogram flat = Binfit.fromAida(Binfit.toAida("back", Binfit.fromAida(plane)));
    assertThat(flat.contents()).containsExactly(0, 0, 0, 2, 0, 0);
    assertThat(flat.outflows()).containsExactly(new Outflow(new int[] {0, 3}, 1, 1, 1));

    IHistogram3D box = histograms.createHistogram3D("box", "", 2, 0, 2, 3, 0, 3, 4, 0, 4);
    box.fill(1.5, 0.5, 2.5, 3);
    IHistogram3D back = (IHistogram3D) Binfit.toAida("back", Binfit.fromAida(box));
    assertThat(back.binHeight(1, 0, 2)).isEqualTo(3);
    assertThat(back.sumBinHeights()).isEqualTo(3);
  }

  @Test
  void cloudsKeepTheirWeightsAndPointsTheirErrors() {
    Sample sample = Sample.ofColumns(new double[] {1, 2}, new double[] {3, 4}).withWeights(1, 5);
    Sample events = Binfit.fromAida(Binfit.toAida("cloud", sample));
    assertThat(events.coordinates(1)).containsExactly(3, 4);
    assertThat(events.weight(1)).isEqualTo(5);

    Points given =
        Points.of(Binning.of(Axis.of(0, 4)), new double[] {7}, new double[] {1})
            .withErrors(new double[] {1}, new double[] {3});
    Points points = Binfit.fromAida(Binfit.toAida("points", given));
    assertThat(
            List.of(
                points.coordinate(0, 0),
                points.coordinateErrorAbove(0, 0),
                points.value(0),
                points.errorBelow(0),
                points.errorAbove(0)))
        .containsExactly(2.0, 2.0, 7.0, 1.0, 3.0);
  }

  @Test
  void aConvertedCloudIsRefusedAsASample() {
    ICloud1D cloud = histograms.createCloud1D("cloud", "", -1);
    cloud.fill(1);
    cloud.fill(2);
    cloud.convertToHistogram();
    assertThatThrownBy(() -> Binfit.fromAida(cloud)).hasMessageContaining("events are gone");
  }
}
