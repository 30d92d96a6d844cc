package hep.binfit.formats.internal.root;

import static hep.binfit.formats.internal.root.RootObjects.axis;
import static hep.binfit.formats.internal.root.RootObjects.counts;
import static hep.binfit.formats.internal.root.RootObjects.histogram;
import static hep.binfit.formats.internal.root.TreeWriter.leaf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.formats.DataFile;
import hep.binfit.formats.internal.root.TreeWriter.Table;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damaged and oversized files get a refusal with the file, the object and the cause. */
class RootDamageTest {
  private static final double[] NONE = {};

  @ParameterizedTest
  @EnumSource(names = {"ZL", "XZ", "L4", "ZS"})
  void underAChecksumNoDamagedByteGivesAWrongNumber(Codec codec) {
    byte[] good = small(codec);
    int step = codec == Codec.ZL ? 1 : 7; // the headers, which no checksum covers, are alike in all
    for (String path : List.of("h", "t/x")) {
      double[] expected = numbers(good, path);
      int refused = 0;
      for (int at = "root\0".length(); at < good.length; at += step) {
        byte[] bad = good.clone();
        bad[at] ^= (byte) (1 << at % 8);
        try {
          assertThat(numbers(bad, path))
              .as("%s after damage to byte %d", path, at)
              .isEqualTo(expected);
        } catch (BadInputException e) {
          refused++;
        }
      }
      assertThat(refused).isGreaterThan(good.length / step / 4);
    }
  }

  @Test
  void aFileCutAnywhereIsCalledTruncated() {
    byte[] good = small(Codec.ZL);
    for (int length = "root\0".length(); length < good.length; length += 7) {
      byte[] cut = Arrays.copyOf(good, length);
      assertThatThrownBy(() -> numbers(cut, "h"))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("made.root", "truncated");
    }
  }

  @Test
  void whatSurvivesInATruncatedFileIsReadWithAWarning() {
    byte[] bytes = small(Codec.ZL);
    ByteBuffer.wrap(bytes).putInt(12, bytes.length + 100); // the header's end of file
    assertThat(DataFile.open("made.root", bytes).read("h").warnings())
        .extracting(Warning::code)
        .containsExactly("truncated-file");
  }

  @Test
  void aFileThatWasNeverClosed() {
    byte[] bytes = small(Codec.ZL);
    ByteBuffer.wrap(bytes).putInt(126, 0); // the top directory's list of keys
    assertThatThrownBy(() -> numbers(bytes, "h")).hasMessageContainingAll("never closed", "UPDATE");
  }

  @Test
  void onlyWhatIsAskedForIsReadAndDamageElsewhereStopsNothing() {
    byte[] bytes =
        new RootWriter()
            .put("list", Instance.list("", List.of(counts("inner", 0, 1, 0))))
            .put("h", counts("h", 0, 2, 0))
            .toBytes();
    bytes[indexOf(bytes, "ZL") + 20] ^= 1;
    DataFile file = DataFile.open("made.root", bytes);
    assertThat(file.read("h").warnings()).isEmpty();
    assertThatThrownBy(() -> file.read("list/inner"))
        .hasMessageContainingAll("made.root", "list/inner", "damaged");
    assertThat(file.objects()).hasSize(2);
    assertThat(file.warnings()).extracting(Warning::code).containsExactly("unlisted-objects");
  }

  @Test
  void aDirectoryThatHoldsItself() {
    byte[] bytes = new RootWriter(Codec.NONE, false).directory("loop", inner -> {}).toBytes();
    int directory = indexOf(bytes, "loop") + "loop".length() + 1;
    System.arraycopy(bytes, 100, bytes, directory, 30); // the top directory's record
    DataFile file = DataFile.open("made.root", bytes);
    assertThat(file.objects()).hasSize(2);
    assertThat(file.warnings().toString()).contains("listed in two places");
  }

  @Test
  void limitsComeBeforeTheMemoryIsTaken() {
    Instance large = axis("", 4000, 0, 1);
    assertRefused(histogram("TH2D", "h", NONE, NONE, large, large), "limit of 10000000 bins");
    assertRefused(histogram("TH1D", "h", NONE, NONE, axis("", 9_000_000, 0, 1)), "has 0 cells");
    assertRefused(
        new Instance("TGraph", 4).integer("fNpoints", 200_000_000), "limit of 100000000 values");

    byte[] bytes = new RootWriter().put("h", counts("h", 0, 1, 0)).toBytes();
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    for (int length : new int[] {1 << 30, (1 << 30) + 1}) {
      // The object's length stands 21 bytes before its class's name, in the record and the list.
      ByteBuffer.wrap(bytes)
          .putInt(text.indexOf("TH1D") - 21, length)
          .putInt(text.lastIndexOf("TH1D") - 21, length);
      assertThatThrownBy(() -> numbers(bytes, "h"))
          .hasMessageContaining(length > 1 << 30 ? "limit of 1073741824 bytes" : "do not add up");
    }
  }

  @Test
  void aBranchPastTheLimitOfASampleIsRefusedBeforeAnyBasketIsRead() {
    // The baskets are empty, so reading one would be refused as damage instead.
    DataFile file =
        new TreeWriter(new RootWriter(), 101, 101)
            .branch("x", Table.NONE, (out, i) -> {}, leaf("x", 'D', 1_000_000, null))
            .put("t", 1)
            .open();
    assertThatThrownBy(() -> file.read("t/x")).hasMessageContaining("limit of 100000000 values");
  }

  @Test
  void containersNestedTooDeeply() {
    Instance nested = counts("h", 0, 1, 0);
    for (int i = 0; i < 101; i++) {
      nested = Instance.list("a", List.of(nested));
    }
    DataFile file = new RootWriter().put("a", nested).open();
    assertThatThrownBy(() -> file.read("a/".repeat(101) + "h"))
        .hasMessageContaining("limit of 100 levels");
  }

  @Test
  void objectsThatContradictThemselves() {
    assertRefused(
        histogram("TH1D", "h", new double[3], new double[2], axis("", 1, 0, 1)),
        "fSumw2 has 2 cells");
    assertRefused(counts("h", 0, 1, 0).undescribed(), "no streamer record for version 3 of TH1D");
    assertRefused(
        RootObjects.efficiency(counts("p", 0, 5, 0), counts("t", 0, 4, 0)), "5 of 4 trials");
    DataFile file =
        new TreeWriter(new RootWriter(), 4, 2)
            .branch("x", Table.NONE, (out, i) -> out.numbers('D', i), leaf("x", 'F', 1, null))
            .put("t", 1)
            .open();
    assertThatThrownBy(() -> file.read("t/x"))
        .hasMessageContainingAll("made.root:t/x", "longer than its entries");
  }

  private static void assertRefused(Instance object, String cause) {
    assertThatThrownBy(() -> new RootWriter().put("h", object).open().read("h"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("made.root:h", cause);
  }

  /** Its records are regular enough that every algorithm shrinks them. */
  private static byte[] small(Codec codec) {
    double[] cells = new double[100];
    Arrays.setAll(cells, i -> i % 5);
    return new TreeWriter(new RootWriter(codec, false).put("h", counts("h", cells)), 250, 100)
        .branch("x", Table.NONE, (out, i) -> out.numbers('D', i % 7), leaf("x", 'D', 1, null))
        .put("t", 1)
        .toBytes();
  }

  private static double[] numbers(byte[] bytes, String path) {
    Data data = DataFile.open("made.root", bytes).read(path).data();
    return data instanceof Histogram histogram
        ? histogram.contents()
        : ((Sample) data).coordinates(0);
  }

  private static int indexOf(byte[] bytes, String text) {
    return new String(bytes, StandardCharsets.ISO_8859_1).indexOf(text);
  }
}
