package hep.binfit.formats.internal.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.formats.DataFile;
import hep.binfit.formats.Reading;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Points;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ROOT 6.38.04 wrote the file, and the expected values are what it reads back (buffers.py). */
class RootBuffersTest {
  @Test
  void weightsInTheBufferMakeAWeightedHistogram() {
    Histogram histogram = (Histogram) read("weighted").data();
    assertThat(histogram.contents()).containsExactly(5, -1);
    assertThat(histogram.sumOfSquaredWeights(0)).isEqualTo(13);
    assertThat(histogram.entries()).hasValue(4);
    assertThat(histogram.outflows())
        .extracting(Outflow::content, Outflow::sumOfSquaredWeights)
        .containsExactly(tuple(4.0, 16.0));
  }

  @Test
  void bothAxesOfAPlaneFindTheirRanges() {
    Histogram histogram = (Histogram) read("plane").data();
    assertThat(histogram.binning().axis(0).edges()).containsExactly(0, 5, 10);
    assertThat(histogram.binning().axis(1).matches(Axis.uniform(4, -8.065, -1.435))).isTrue();
    assertThat(histogram.contents()).containsExactly(1, 1, 0, 0, 0, 0, 0, 2);
  }

  /** The ends are those of THLimitsFinder::OptimizeLimits. */
  @ParameterizedTest
  @CsvSource({
    "10, 0.3, 9.7, 0, 10",
    "10, 0, 10, -0.1, 10.1",
    "100, 1, 2, 0.9, 2.1",
    "10, -8.2, -1.1, -8.271, -1",
    "4, 1.2, 7.7, 1.135, 8",
    "1, 1.2, 7.7, 0, 10"
  })
  void anAutomaticRangeIsRoots(int bins, double least, double greatest, double low, double high) {
    Axis axis = AutomaticRange.around(least, greatest, bins);
    assertThat(axis.lower()).isCloseTo(low, within(1e-12));
    assertThat(axis.upper()).isCloseTo(high, within(1e-12));
  }

  @Test
  void aProfileTakesTheFillsWithinItsLimits() {
    Points means = (Points) read("profile").data();
    assertThat(means.value(0)).isEqualTo(5);
    assertThat(means.error(0)).isCloseTo(1.369306393762915, within(1e-14));
  }

  @Test
  void anAxisThatHasYetToGrowIsRefused() {
    assertThatThrownBy(() -> read("growing")).hasMessageContainingAll("grow", "BufferEmpty()");
  }

  @Test
  void binsWithInfiniteEdgesJoinTheOutflows() {
    Histogram histogram = (Histogram) read("open").data();
    assertThat(histogram.binning().axis(0).edges()).containsExactly(0, 1, 2);
    assertThat(histogram.contents()).containsExactly(1, 0);
    assertThat(histogram.outflows())
        .extracting(cell -> cell.indices()[0], Outflow::content, Outflow::sumOfSquaredWeights)
        .containsExactlyInAnyOrder(tuple(-1, 1.0, 1.0), tuple(2, 3.0, 5.0));
    Reading profile = read("open_profile");
    assertThat(((Points) profile.data()).value(0)).isEqualTo(2);
    assertThat(profile.warnings()).extracting(Warning::code).containsExactly("open-bins");
  }

  private static Reading read(String path) {
    try (DataFile file = DataFile.open(Path.of("src/test/resources/root/buffers.root"))) {
      return file.read(path);
    }
  }
}
