package hep.binfit.formats.internal.root;

import static hep.binfit.formats.internal.root.RootObjects.counts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.formats.DataFile;
import hep.binfit.formats.internal.root.container.XxHash64;
import hep.binfit.stats.data.Histogram;
import io.airlift.compress.Decompressor;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tukaani.xz.XZ;

/** Compression, offsets, directories, cycles and containers, on files written here. */
class RootContainerTest {
  @ParameterizedTest
  @EnumSource(Codec.class)
  void everyCompressionInSeveralBlocksAndBothWidths(Codec codec) {
    double[] cells = IntStream.range(0, 1002).mapToDouble(i -> i % 7).toArray();
    for (boolean wide : new boolean[] {false, true}) {
      byte[] bytes =
          new RootWriter(codec, wide).withBlocksOf(3000).put("h", counts("h", cells)).toBytes();
      assertThat(bytes.length < 8 * cells.length).isEqualTo(codec != Codec.NONE);
      assertThat(contents(DataFile.open("made.root", bytes), "h"))
          .isEqualTo(Arrays.copyOfRange(cells, 1, 1001));
    }
  }

  /** The values are those of the reference implementation, as python-xxhash documents them. */
  @ParameterizedTest
  @CsvSource({
    "'', ef46db3751d8e999",
    "a, d24ec4f1a98c6e5b",
    "Nobody inspects the spammish repetition, fbcea83c8a378bf1"
  })
  void theChecksumOfLz4(String text, String hash) {
    byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
    assertThat(Long.toHexString(XxHash64.of(bytes, 0, bytes.length))).isEqualTo(hash);
  }

  @Test
  void recordsBeyondFourGibibytesInASparseFile(@TempDir Path folder) throws IOException {
    long gap = 5L << 30;
    byte[] bytes =
        MadeFiles.events(new RootWriter(Codec.ZL, true).withGap(gap).put("h", counts("h", 0, 7, 0)))
            .toBytes();
    Path path = folder.resolve("large.root");
    int head = RootWriter.head();
    try (FileChannel out =
        FileChannel.open(
            path,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.WRITE,
            StandardOpenOption.SPARSE)) {
      out.write(ByteBuffer.wrap(bytes, 0, head));
      out.write(ByteBuffer.wrap(bytes, head, bytes.length - head), head + gap);
    }
    try (DataFile file = DataFile.open(path)) {
      assertThat(contents(file, "h")).containsExactly(7);
      assertThat(file.read("events/x").data()).hasToString("sample, 70 events");
    }
  }

  @Test
  void listsEveryObjectWithItsKindAndClass() {
    assertThat(listing(DataFile.open("made.root", MadeFiles.everything(Codec.ZL, false))))
        .containsExactly(
            "h (histogram, TH1D)",
            "h;1 (histogram, TH1D)",
            "map (histogram, TH2F)",
            "folder (directory, TDirectory)",
            "folder/profile (profile, TProfile)",
            "folder/trigger (efficiency, TEfficiency)",
            "folder/workspace (other, RooWorkspace)",
            "list (directory, TObjArray)",
            "list/Graph (points, TGraphAsymmErrors)",
            "c1 (directory, TCanvas)",
            "c1/top (directory, TPad)",
            "c1/top/s (directory, THStack)",
            "c1/top/s/a (histogram, TH1D)",
            "events (tree, TTree)");
  }

  @Test
  void theBareNameIsTheLatestCycleWhereverItIsListed() {
    DataFile file =
        new RootWriter()
            .put("h", 1, counts("h", 0, 1, 0))
            .put("h", 3, counts("h", 0, 3, 0))
            .put("h", 2, counts("h", 0, 2, 0))
            .open();
    assertThat(contents(file, "h")).containsExactly(3);
    for (int cycle = 1; cycle <= 3; cycle++) {
      assertThat(contents(file, "h;" + cycle)).containsExactly(cycle);
    }
    assertThatThrownBy(() -> file.read("h;4")).hasMessageContaining("there is no object 'h;4'");
  }

  @Test
  void namesMayRepeatAndHoldSpacesSlashesOrManyLetters() {
    String lengthy = "µ".repeat(200);
    List<Instance> items =
        Arrays.asList(counts("a b", 0, 1, 0), null, counts("a b", 0, 2, 0), counts("", 0, 3, 0));
    DataFile file =
        new RootWriter()
            .put("data/mc", Instance.objArray(items))
            .put(lengthy, counts("h", 0, 4, 0))
            .open();
    assertThat(contents(file, "data/mc/a b")).containsExactly(1);
    assertThat(contents(file, "data/mc/a b#2")).containsExactly(2);
    assertThat(contents(file, "data/mc/TH1D")).containsExactly(3);
    assertThat(contents(file, lengthy)).containsExactly(4);
  }

  @Test
  void aCanvasFindsAHistogramThatWasFirstWrittenInsideItsLegend() {
    Instance drawn = counts("drawn", 0, 5, 0);
    Instance legend = new Instance("TLegend", 3).pointer("fObject", drawn).undescribed();
    DataFile file =
        new RootWriter()
            .put("c1", RootObjects.canvas(legend, drawn, counts("other", 0, 6, 0)))
            .open();
    assertThat(listing(file))
        .containsExactly(
            "c1 (directory, TCanvas)", "c1/drawn (histogram, TH1D)", "c1/other (histogram, TH1D)");
    assertThat(contents(file, "c1/drawn")).containsExactly(5);
    assertThat(contents(file, "c1/other")).containsExactly(6);
  }

  @Test
  void aListThatHoldsItselfIsListedOnce() {
    List<Instance> items = new ArrayList<>(List.of(counts("h", 0, 1, 0)));
    Instance inner = Instance.list("inner", items);
    items.add(inner);
    assertThat(listing(new RootWriter().put("outer", Instance.list("", List.of(inner))).open()))
        .containsExactly(
            "outer (directory, TList)",
            "outer/inner (directory, TList)",
            "outer/inner/h (histogram, TH1D)");
  }

  @Test
  void anUnknownClassIsListedAndRefusedByNameAndStopsNothing() {
    DataFile file =
        new RootWriter()
            .put("events", RootObjects.unknown("RooWorkspace"))
            .put(
                "list",
                Instance.list("", List.of(RootObjects.unknown("THnSparseF"), counts("h", 0, 1, 0))))
            .open();
    assertThat(listing(file))
        .contains("events (other, RooWorkspace)", "list/THnSparseF (other, THnSparseF)");
    assertThatThrownBy(() -> file.read("events"))
        .hasMessageContainingAll("made.root:events", "RooWorkspace");
    assertThat(contents(file, "list/h")).containsExactly(1);
  }

  @Test
  void onlyLz4NeedsAircompressor() throws Exception {
    URL[] without = {origin(DataFile.class), origin(Histogram.class), origin(XZ.class)};
    try (URLClassLoader loader =
        new URLClassLoader(without, ClassLoader.getPlatformClassLoader())) {
      for (Codec codec : List.of(Codec.ZL, Codec.CS, Codec.XZ, Codec.ZS)) {
        assertThat(readWith(loader, codec)).asString().startsWith("h: histogram");
      }
      assertThatThrownBy(() -> readWith(loader, Codec.L4))
          .cause()
          .hasMessageContaining("an LZ4 block needs aircompressor");
    }
  }

  /** A Java that denies Unsafe fails aircompressor's UnsafeUtil, as hiding the class does here. */
  @Test
  void aCodecThatCannotStartSaysWhatToDo() throws Exception {
    URL[] path = {
      origin(DataFile.class), origin(Histogram.class), origin(XZ.class), origin(Decompressor.class)
    };
    try (URLClassLoader loader =
        new URLClassLoader(path, ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.endsWith(".UnsafeUtil")) {
              throw new ClassNotFoundException(name);
            }
            return super.findClass(name);
          }
        }) {
      assertThatThrownBy(() -> readWith(loader, Codec.L4))
          .cause()
          .hasMessageContainingAll("made.root", "--sun-misc-unsafe-memory-access=allow")
          .hasMessageNotContaining("damaged");
    }
  }

  private static Object readWith(ClassLoader loader, Codec codec)
      throws ReflectiveOperationException {
    Class<?> type = loader.loadClass(DataFile.class.getName());
    Object file =
        type.getMethod("open", String.class, byte[].class)
            .invoke(null, "made.root", MadeFiles.everything(codec, false));
    return type.getMethod("read", String.class).invoke(file, "h");
  }

  private static URL origin(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  private static List<String> listing(DataFile file) {
    return file.objects().stream().map(Object::toString).toList();
  }

  private static double[] contents(DataFile file, String path) {
    return ((Histogram) file.read(path).data()).contents();
  }
}
