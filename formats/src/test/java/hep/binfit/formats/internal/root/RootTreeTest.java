package hep.binfit.formats.internal.root;

import static hep.binfit.formats.internal.root.MadeFiles.ENTRIES;
import static hep.binfit.formats.internal.root.MadeFiles.elements;
import static hep.binfit.formats.internal.root.TreeWriter.leaf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.formats.DataFile;
import hep.binfit.formats.DataLocation;
import hep.binfit.formats.Meaning;
import hep.binfit.formats.ReadOptions;
import hep.binfit.formats.internal.root.TreeWriter.Table;
import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.streamed.Encoding;
import hep.binfit.formats.internal.root.streamed.PackedFloat;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Branches of trees written here, whose values are formulas of the entry's number. */
class RootTreeTest {
  private final DataFile events = MadeFiles.events(new RootWriter()).open();

  @Test
  void listsBranchesWithTheirTypes() {
    assertThat(events.columns(events.objects().get(0)))
        .extracting(Object::toString)
        .containsExactly(
            "x (double)",
            "w (float)",
            "n (int32)",
            "fixed (int16[2])",
            "counted (float[n])",
            "bare (double[n])",
            "vector (vector<double>)",
            "sized (ROOT::VecOps::RVec<int>)",
            "name (string)");
    assertThatThrownBy(() -> events.read("events/name")).hasMessageContaining("string");
  }

  @ParameterizedTest
  @EnumSource(Codec.class)
  void scalarsAndFixedArraysAcrossWrittenAndEmbeddedBaskets(Codec codec) {
    DataFile file = MadeFiles.events(new RootWriter(codec, false)).open();
    assertThat(values(file, "events/x"))
        .isEqualTo(IntStream.range(0, ENTRIES).mapToDouble(i -> i / 2.0).toArray());
    assertThat(values(file, "events/fixed")).hasSize(2 * ENTRIES).endsWith(68, -68, 69, -69);
  }

  @ParameterizedTest
  @ValueSource(strings = {"counted", "bare", "vector", "sized"})
  void eachElementGetsItsOwnEntrysWeight(String branch) {
    Sample sample =
        (Sample) events.read("events/" + branch, ReadOptions.NONE.withWeight("w")).data();
    assertThat(sample.coordinates(0)).isEqualTo(allElements(ENTRIES));
    for (int i = 0; i < sample.size(); i++) {
      assertThat(sample.weight(i)).isEqualTo(1 + (int) sample.coordinate(i, 0) / 10 % 2);
    }
  }

  @Test
  void aTreeOfOneBranchIsASampleUnlessTheUserSaysOtherwise() {
    DataFile file =
        new TreeWriter(new RootWriter(), 3, 2)
            .branch("n", Table.NONE, (out, i) -> out.int32(5 + i), leaf("n", 'I', 1, null))
            .put("t", 1)
            .open();
    assertThat(values(file, "t")).containsExactly(5, 6, 7);
    Histogram counts =
        (Histogram) file.read("t", ReadOptions.NONE.withMeaning(Meaning.COUNTS)).data();
    assertThat(counts.contents()).containsExactly(5, 6, 7);
  }

  @Test
  void aWeightedBranchIsBinnedAsItIsRead() {
    ReadOptions options = ReadOptions.NONE.withBins(Axis.uniform(2, 0, 20)).withWeight("w");
    Histogram histogram = (Histogram) events.read("events/x", options).data();
    assertThat(histogram.contents()).containsExactly(30, 30);
    assertThat(histogram.sumsOfSquaredWeights()).containsExactly(50, 50);
    assertThat(histogram.overflow()).isEqualTo(45);
    assertThat(histogram.isWeighted()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "O, 1",
    "B, -1",
    "b, 255",
    "S, -1",
    "s, 65535",
    "I, -1",
    "i, 4294967295",
    "L, -1",
    "l, 18446744073709551615"
  })
  void allBitsSetInEveryIntegerType(char type, double expected) {
    DataFile file =
        new TreeWriter(new RootWriter(), 1, 1)
            .branch(
                "v",
                Table.NONE,
                (out, i) -> out.numbers(Character.toUpperCase(type), -1),
                leaf("v", type, 1, null))
            .put("t", 1)
            .open();
    assertThat(values(file, "t/v")).containsExactly(expected);
  }

  @Test
  void aLeafListWithCountedArraysInItsMiddle() {
    Instance n = leaf("n", 'I', 1, null);
    DataFile file =
        new TreeWriter(new RootWriter(), 9, 4)
            .branch(
                "hits",
                Table.OFFSETS,
                (out, i) ->
                    out.int32(i % 3)
                        .numbers('F', new double[i % 3])
                        .numbers('D', elements(i))
                        .int16(i),
                n,
                leaf("x", 'F', 1, n),
                leaf("y", 'D', 1, n),
                leaf("run", 'S', 1, null))
            .put("t", 1)
            .open();
    assertThat(values(file, "t/hits.y")).isEqualTo(allElements(9));
    assertThat(values(file, "t/hits.run")).isEqualTo(MadeFiles.ramp(9));
  }

  @Test
  void membersOfSplitObjectsAndCollections() {
    Instance muon =
        new Instance("Muon", 1)
            .number("pt", 'F', 0)
            .counted("hits", "n", 'D')
            .container("cells", "vector<short>");
    DataFile file =
        new TreeWriter(new RootWriter().put("example", muon), 9, 4)
            .element("pt", "Muon", 0, 0, 5, Table.NONE, (out, i) -> out.numbers('F', i))
            .element(
                "hits",
                "Muon",
                1,
                0,
                48,
                Table.OFFSETS,
                (out, i) -> out.int8(1).numbers('D', elements(i)))
            .element(
                "cells",
                "Muon",
                2,
                0,
                300,
                Table.OFFSETS,
                (out, i) -> TreeWriter.vector(out, 'S', elements(i)))
            .element(
                "muons.pt",
                "Muon",
                0,
                31,
                5,
                Table.OFFSETS,
                (out, i) -> out.numbers('F', elements(i)))
            .element(
                "nested",
                "vector<vector<float> >",
                -1,
                0,
                -1,
                Table.OFFSETS,
                (out, i) -> TreeWriter.vector(out, 'F'))
            .put("t", 1)
            .open();
    assertThat(values(file, "t/pt")).isEqualTo(MadeFiles.ramp(9));
    for (String branch : new String[] {"hits", "cells", "muons.pt"}) {
      assertThat(values(file, "t/" + branch)).isEqualTo(allElements(9));
    }
    assertThatThrownBy(() -> file.read("t/nested")).hasMessageContaining("vector<vector<float> >");
  }

  /** The bytes are worked out from the description of TBufferFile::WriteFloat16. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "false | x | 3fc00000 | 1.5",
        "true | x | 7f0800 | 1.5",
        "true | x[3]/f[0,0,4] | 7f0028 | -1.5",
        "false | [-2, 6, 4] | 0000000a | 3",
        "false | [0,2*pi,2] | 00000002 | 3.141592653589793"
      })
  void packedFloats(boolean half, String comment, String hex, double expected) {
    Encoding encoding = PackedFloat.of(half, comment);
    assertThat(encoding.size()).isEqualTo(hex.length() / 2);
    assertThat(encoding.read(new Cursor(HexFormat.of().parseHex(hex)))).isEqualTo(expected);
  }

  @Test
  void anEmptyTreeWithAnOverallWeight() {
    DataFile file =
        new TreeWriter(new RootWriter(), 0, 4)
            .branch("x", Table.NONE, (out, i) -> {}, leaf("x", 'D', 1, null))
            .put("t", 0.5)
            .open();
    assertThat(values(file, "t/x")).isEmpty();
    assertThat(file.read("t/x").warnings())
        .extracting(Warning::code)
        .containsExactly("tree-weight");
  }

  @Test
  void aTreesWeightIsToldFromAnArchiveAndForEachFileOfAPattern(@TempDir Path folder)
      throws IOException {
    Files.write(folder.resolve("run1.root"), weighted(0.25));
    Files.write(folder.resolve("run2.root"), weighted(0.75));
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("run3.zip")))) {
      zip.putNextEntry(new ZipEntry("run3.root"));
      zip.write(weighted(0.5));
    }
    assertThat(DataLocation.parse(folder + "/run*:t/x").read(ReadOptions.NONE).warnings())
        .satisfiesExactly(
            one -> assertThat(one.message()).contains("run1.root", "weight 0.25"),
            one -> assertThat(one.message()).contains("run2.root", "weight 0.75"),
            one -> assertThat(one.message()).contains("run3.zip", "weight 0.5"));
  }

  private static byte[] weighted(double weight) {
    return new TreeWriter(new RootWriter(), 1, 4)
        .branch("x", Table.NONE, (out, i) -> out.numbers('D', 1), leaf("x", 'D', 1, null))
        .put("t", weight)
        .toBytes();
  }

  @Test
  void anInterruptStopsTheReading() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> events.read("events/x")).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private static double[] allElements(int entries) {
    return IntStream.range(0, entries)
        .boxed()
        .flatMapToDouble(i -> Arrays.stream(elements(i)))
        .toArray();
  }

  private static double[] values(DataFile file, String path) {
    return ((Sample) file.read(path).data()).coordinates(0);
  }
}
