package hep.binfit.formats.internal.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.formats.DataFile;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What RooFit 6.38 plotted. The expected values are sums over the events in roofit.py. */
class RooHistTest {
  private static final Path FILE = Path.of("src/test/resources/root/roofit.root");

  @ParameterizedTest
  @ValueSource(strings = {"counts", "narrow", "bare"})
  void countsComeBackWhateverTheirErrorBars(String name) {
    Histogram histogram = (Histogram) read(name);
    assertThat(histogram.binning()).isEqualTo(Binning.of(Axis.uniform(4, 0, 4)));
    assertThat(histogram.contents()).containsExactly(3, 0, 2, 1);
    assertThat(histogram.isWeighted()).isFalse();
  }

  @Test
  void unequalBinsGetTheirEventsBack() {
    Histogram histogram = (Histogram) read("unequal");
    assertThat(histogram.binning()).isEqualTo(Binning.of(Axis.of(0, 1, 4)));
    assertThat(histogram.contents()).containsExactly(3, 3);
  }

  @Test
  void weightsKeepTheirSquares() {
    assertThat(((Histogram) read("weighted")).contents()).containsExactly(3.5, 0, 2, 1.5);
    Histogram unequal = (Histogram) read("weighted_unequal");
    assertThat(unequal.contents()).containsExactly(new double[] {3.5, 3.5}, within(1e-14));
    assertThat(unequal.sumOfSquaredWeights(1)).isCloseTo(9 + 1 + 2.25, within(1e-13));
  }

  @ParameterizedTest
  @CsvSource({"rescaled, 6", "asymmetry, -0.3333333333333333", "residuals, 1.5"})
  void whatIsNoNumberOfEventsStaysPoints(String name, double first) {
    assertThat(((Points) read(name)).value(0)).isCloseTo(first, within(1e-14));
    assertThat(read("pulls")).isInstanceOf(Points.class);
  }

  @Test
  void aRooPlotIsAFolderOfItsData() {
    assertThat(((Histogram) read("frame/h_plain")).contents()).containsExactly(3, 0, 2, 1);
  }

  @Test
  void anOlderRooPlotKeepsItsItemsInAList() {
    List<Instance> items =
        List.of(RootObjects.unknown("RooCurve"), RootObjects.counts("h", 0, 7, 0));
    Instance plot =
        new Instance("RooPlot", 2)
            .base(Instance.named("frame", ""))
            .object("_items", new Instance("RooList", 1).base(Instance.list("", items)));
    try (DataFile file = new RootWriter().put("frame", plot).open()) {
      assertThat(file.objects()).extracting(StoredObject::path).containsExactly("frame", "frame/h");
      assertThat(((Histogram) file.read("").data()).contents()).containsExactly(7);
    }
  }

  private static Data read(String path) {
    try (DataFile file = DataFile.open(FILE)) {
      return file.read(path).data();
    }
  }
}
