package hep.binfit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that NumPy wrote. The expected values are those that arrays.py gave to it. */
class NumpyTest {
  private static final Path FOLDER = Path.of("src/test/resources/python");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "i1",
        "u1",
        "little_i2",
        "big_u2",
        "big_i4",
        "little_u4",
        "little_i8",
        "big_u8",
        "little_f2",
        "big_f4",
        "little_f8",
        "big_f8"
      })
  void everyTypeOfNumberIsRead(String name) {
    assertThat(column(name)).containsExactly(0, 1, 100);
  }

  @Test
  void matricesAndRecordsAreColumns() {
    assertThat(column("negative")).containsExactly(0, -1, -100);
    assertThat(column("flags")).containsExactly(0, 1, 1);
    assertThat(column("empty")).isEmpty();
    assertThat(column("rows.column2")).containsExactly(1, 3, 5);
    assertThat(column("by_column.column2")).containsExactly(1, 3, 5);
    assertThat(column("events.n")).containsExactly(-1, 2);
    assertThat(column("events.p.x")).containsExactly(0.5, 2.5);
    Sample hits =
        (Sample) read("kinds.npz", "events.hits", ReadOptions.NONE.withWeight("events.p.y"));
    assertThat(hits.coordinates(0)).containsExactly(1, 2, 3, 4);
    assertThat(IntStream.range(0, 4).mapToDouble(hits::weight)).containsExactly(1.5, 1.5, 3.5, 3.5);
  }

  @ParameterizedTest
  @CsvSource({"events.tag, <U3", "waves, <c16", "cube, array of shape", "luminosity, single value"})
  void otherArraysAreListedAndRefusedByType(String name, String type) {
    assertThatThrownBy(() -> column(name)).hasMessageContainingAll(name, type);
  }

  @Test
  void arraysOfOtherLengthsDoNotGoTogether() {
    assertThatThrownBy(() -> column("i1,events.n"))
        .hasMessageContaining("in entry 2, 'i1' has 1 value but 'events.n' has 0");
  }

  @Test
  void contentsAndEdgesAreAHistogram() {
    Histogram line = (Histogram) read("positional.npz", "", ReadOptions.NONE);
    assertThat(line.binning()).isEqualTo(Binning.of(Axis.of(0, 1, 3)));
    assertThat(line.contents()).containsExactly(1, 2);
    Histogram plane = (Histogram) read("plane.npz", "h", ReadOptions.NONE);
    assertThat(plane.binning()).isEqualTo(Binning.of(Axis.of(0, 1, 2), Axis.of(0, 10, 20, 30)));
    assertThat(plane.contents()).containsExactly(0, 2, 4, 1, 3, 5);
    assertThat(plane.sumOfSquaredWeights(2)).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"showers.npz", "lettered.npz"})
  void axesAreSortedOnlyByNamesThatStandForThem(String file) {
    Histogram plane = (Histogram) read(file, "", ReadOptions.NONE);
    assertThat(plane.binning()).isEqualTo(Binning.of(Axis.of(0, 30, 60), Axis.of(600, 700, 800)));
    assertThat(plane.contents()).containsExactly(0, 1, 0, 0);
  }

  @Test
  void integersAloneMustBeSaidToBeCountsOrValues() {
    assertThatThrownBy(() -> read("channels.npy", "", ReadOptions.NONE))
        .hasMessageContaining("--as counts or --as values");
    Data counts = read("channels.npy", "", ReadOptions.NONE.withMeaning(Meaning.COUNTS));
    assertThat(((Histogram) counts).contents()).containsExactly(0, 1, 100);
  }

  @Test
  void picklesAreRefused() {
    for (String file : List.of("ragged.npy", "ragged.npz")) {
      assertThatThrownBy(() -> DataFile.open(FOLDER.resolve(file)))
          .hasMessageContainingAll(file, "pickled", "never loads");
    }
    assertThatThrownBy(() -> DataFile.open("a.pkl", new byte[] {-128, 4, -107, 1, 0}))
        .hasMessageContaining("a Python pickle");
  }

  @Test
  void aShapeIsCheckedAgainstTheLimitAndTheFile() throws IOException {
    String sound = Files.readString(FOLDER.resolve("channels.npy"), StandardCharsets.ISO_8859_1);
    Map.of(
            "(4,), }        ",
            "truncated",
            "(200000000,), }",
            "past the limit",
            "(-3,), }       ",
            "lengths from 0",
            "(3,), print(1)}",
            "no plain Python literal")
        .forEach(
            (shape, cause) -> {
              byte[] bytes =
                  sound.replace("(3,), }        ", shape).getBytes(StandardCharsets.ISO_8859_1);
              assertThatThrownBy(() -> DataFile.open("a.npy", bytes).read("value"))
                  .hasMessageContainingAll("a.npy", cause);
            });
  }

  @Test
  void aDamagedNumberInAnArchiveIsNoticed() throws IOException {
    byte[] zip = Files.readAllBytes(FOLDER.resolve("positional.npz"));
    zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("NUMPY") + 127] ^= 2;
    assertThatThrownBy(() -> DataFile.open("a.npz", zip).read(""))
        .hasMessageContaining("does not match its checksum");
  }

  private static double[] column(String name) {
    return ((Sample) read("kinds.npz", name, ReadOptions.NONE)).coordinates(0);
  }

  private static Data read(String name, String path, ReadOptions options) {
    try (DataFile file = DataFile.open(FOLDER.resolve(name))) {
      return file.read(path, options).data();
    }
  }
}
