package hep.binfit.formats.internal.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.formats.DataFile;
import hep.binfit.formats.ReadOptions;
import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.JsonDocument;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * RNTuples that ROOT 6.38 wrote, one for each compression, with small pages in three clusters of
 * two groups. The expected values are those that rntuples.py gave to the writer.
 */
class RntupleTest {
  private static final Path FILE = Path.of("src/test/resources/root/rntuples.root");
  private static final int ENTRIES = 100;
  private static final int FIRST_LATE = 45;

  @ParameterizedTest
  @ValueSource(strings = {"none", "zlib", "lzma", "lz4", "zstd"})
  void numbersOfEveryTypeComeBack(String name) throws IOException {
    for (int bits : new int[] {8, 16, 32, 64}) {
      double half = Math.pow(2, bits - 1);
      check(name + "/int" + bits, i -> DoubleStream.of(i == 0 ? -half : i == 1 ? half - 1 : i));
      check(name + "/uint" + bits, i -> DoubleStream.of(i == 1 ? 2 * half - 1 : i));
    }
    check(name + "/third", i -> DoubleStream.of(i % 3 == 0 ? 1 : 0));
    check(name + "/quarter", i -> DoubleStream.of(i / 4.0));
    check(name + "/changing", i -> DoubleStream.of(i / 4.0));
    check(name + "/late", i -> DoubleStream.of(i < FIRST_LATE ? 0 : i));
    Document byRoot =
        JsonDocument.read(
            new Text(Source.of(FILE.resolveSibling("rntuples.json")), TextOptions.NONE));
    for (String lossy : List.of("half", "truncated", "quantised", "fine")) {
      check(name + "/" + lossy, i -> DoubleStream.of(byRoot.get(lossy).numbers()[i]));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "zlib", "lzma", "lz4", "zstd"})
  void collectionsAndRecordsGiveTheirElements(String name) {
    check(name + "/list", RntupleTest::list);
    check(name + "/list32", RntupleTest::list);
    check(name + "/size", i -> DoubleStream.of(i % 4));
    check(name + "/nested", i -> DoubleStream.concat(list(i), list(i)));
    check(name + "/both", i -> DoubleStream.of(i, -i));
    check(name + "/pair._0", DoubleStream::of);
    check(name + "/odd", i -> DoubleStream.of(i).limit(i % 2));
    check(name + "/late_list", i -> i < FIRST_LATE ? DoubleStream.empty() : list(i));
  }

  @Test
  void fieldsAreReadInStepAsBranchesAre() {
    try (DataFile file = DataFile.open(FILE)) {
      ReadOptions options = ReadOptions.NONE.withWeight("quarter");
      Histogram halves =
          (Histogram) file.read("zstd/list", options.withBins(Axis.uniform(2, 0, 100))).data();
      assertThat(halves.content(1))
          .isEqualTo(IntStream.range(50, ENTRIES).mapToDouble(i -> (i % 4) * i / 4.0).sum());
      assertThatThrownBy(() -> file.read("zstd/list,late_list"))
          .hasMessageContaining("in entry 1, 'list' has 1 value but 'late_list' has 0");
      assertThatThrownBy(() -> file.read("zstd/pair._1")).hasMessageContaining("std::string");
      assertThatThrownBy(() -> file.read("zstd/quartr")).hasMessageContaining("'quarter'");
    }
  }

  /** ROOT gives each page a checksum, and this file has no compression that would have one. */
  @Test
  void noDamagedByteGivesAnotherNumber() throws IOException {
    byte[] sound =
        Files.readAllBytes(Path.of("src/test/resources/new-formats/rntuple_root_none.root"));
    double[] right = values(DataFile.open("sound", sound), "t/v");
    Set<String> refusals = new TreeSet<>();
    for (int at = 0; at < sound.length; at += 13) {
      byte[] damaged = sound.clone();
      damaged[at] ^= 4;
      try {
        assertThat(values(DataFile.open("damaged", damaged), "t/v")).isEqualTo(right);
      } catch (BadInputException refusal) {
        refusals.add(refusal.getMessage().replaceAll("\\d+", "N"));
      }
    }
    assertThat(refusals.toString())
        .contains(
            "the page at byte N does not match its checksum",
            "a description of the RNTuple does not match its checksum",
            "anchor does not match its checksum");
  }

  @Test
  void aFeatureFromALaterVersionIsRefused() throws IOException {
    assertThatThrownBy(() -> values(changed(1, 8, 1), "none/quarter"))
        .hasMessageContainingAll("changed.root", "features from after version 1.0", "as a TTree");
  }

  /** After a page list's start and its count comes the first cluster's record. */
  @Test
  void entriesThatThePagesDoNotMatchAreRefused() throws IOException {
    assertThatThrownBy(() -> values(changed(3, 44, 9), "none/quarter"))
        .hasMessageContaining("has more elements than its entries");
    assertThatThrownBy(() -> values(changed(3, 44, 11), "none/quarter"))
        .hasMessageContaining("has fewer elements than its entries");
    assertThatThrownBy(() -> values(changed(3, 36, 1), "none/quarter"))
        .hasMessageContaining("does not start where the one before ends");
  }

  private static DataFile changed(int type, int offset, int value) throws IOException {
    byte[] file = Files.readAllBytes(FILE);
    List<Envelopes.Envelope> all = Envelopes.of(file);
    int start = all.stream().filter(one -> one.type() == type).findFirst().orElseThrow().start();
    file[start + offset] = (byte) value;
    return DataFile.open("changed.root", Envelopes.sealed(file, all));
  }

  private static DoubleStream list(int entry) {
    return DoubleStream.generate(() -> entry).limit(entry % 4);
  }

  private static void check(String path, IntFunction<DoubleStream> entry) {
    assertThat(values(DataFile.open(FILE), path))
        .as(path)
        .containsExactly(
            IntStream.range(0, ENTRIES).boxed().flatMapToDouble(entry::apply).toArray());
  }

  private static double[] values(DataFile file, String path) {
    try (file) {
      return ((Sample) file.read(path).data()).coordinates(0);
    }
  }
}
