package hep.binfit.formats;

import static hep.binfit.formats.Texts.assertRefused;
import static hep.binfit.formats.Texts.codes;
import static hep.binfit.formats.Texts.histogram;
import static hep.binfit.formats.Texts.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.formats.internal.FileAccess;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFileTest {
  private static final String TABLE = "low,high,content\n0,1,2\n1,2,3\n";
  private static final String EVENTS = "px,py,w\n0.5,1.5,2\n1.5,0.5,3\nnan,0.5,1\n";
  private static final String CLOUD =
      "<cloud1d name='mass' path='/demo'><entries1d><entry1d valueX='1' weight='2'/></entries1d></cloud1d>";

  @TempDir Path folder;

  @Test
  void aLocationSplitsAfterTheLongestExistingFile() throws IOException {
    Files.writeString(folder.resolve("a"), TABLE);
    Path file = Files.writeString(folder.resolve("a:b.csv"), TABLE);
    DataLocation location = DataLocation.parse(file + ":/x:y");
    assertThat(location.file()).isEqualTo(file);
    assertThat(location.path()).isEqualTo("/x:y");
    Files.writeString(folder.resolve("peak.csv"), TABLE);
    assertThatThrownBy(() -> DataLocation.parse(folder + "/paek.csv:h"))
        .hasMessageEndingWith("peak.csv'?");
    assertThatThrownBy(() -> DataFile.open(folder)).hasMessageContaining("is a folder");
  }

  @Test
  void aMistypedPathGetsTheNearest() {
    String text = AidaTest.aida(CLOUD + CLOUD.replace("mass", "time") + "<function name='f'/>");
    assertThatThrownBy(() -> read(text, "demo/mas"))
        .hasMessageEndingWith("did you mean '/demo/mass'?");
    assertThatThrownBy(() -> read(text, "time")).hasMessageEndingWith("did you mean '/demo/time'?");
    assertThatThrownBy(() -> read(text, "f"))
        .hasMessageContaining("cannot read objects of type function");
    assertThatThrownBy(() -> read(EVENTS, "table/pz")).hasMessageContaining("Known: px, py, w");
    assertRefused(text, "holds 2 objects; name one as FILE:PATH");
  }

  @Test
  void columnsAreBinnedWithTheirWeights() {
    Axis axis = Axis.of(0, 1, 2);
    Reading reading = read(EVENTS, "px,py", ReadOptions.NONE.withBins(axis, axis).withWeight("w"));
    assertThat(((Histogram) reading.data()).contents()).containsExactly(0, 2, 3, 0);
    assertThat(codes(reading)).containsExactly("nan-values");
    assertThat(
            ((Histogram) read(AidaTest.aida(CLOUD), "", ReadOptions.NONE.withBins(axis)).data())
                .contents())
        .containsExactly(0, 2);
    assertThatThrownBy(() -> read(EVENTS, "px,py", ReadOptions.NONE.withBins(axis)))
        .hasMessageContaining("once for each column");
  }

  @Test
  void weightsAreNotDroppedSilently() {
    assertThat(codes(read("mass,Weight\n1,2\n", "mass"))).containsExactly("unused-column");
    assertThat(codes(read("mass,Weight\n1,2\n", "mass", ReadOptions.NONE.withWeight("weight"))))
        .isEmpty();
  }

  @Test
  void anOptionThatCannotApplyIsRefused() {
    ReadOptions binnedDensity =
        ReadOptions.NONE.withBins(Axis.of(0, 1, 3)).withMeaning(Meaning.DENSITY);
    assertThatThrownBy(() -> read(EVENTS, "px", binnedDensity))
        .hasMessageContaining("leave out --as");
    assertThatThrownBy(() -> read(TABLE, "", ReadOptions.NONE.withBins(Axis.of(0, 1))))
        .hasMessageContaining("--bins is for");
    assertThatThrownBy(() -> read(TABLE, "", ReadOptions.NONE.withWeight("w")))
        .hasMessageContaining("takes --weight");
    assertThatThrownBy(() -> read(TABLE, Meaning.DENSITY)).hasMessageContaining("no errors");
    assertThatThrownBy(() -> read(TABLE, Meaning.VALUES))
        .hasMessageContaining("cannot be taken as values");
    assertThatThrownBy(() -> Meaning.parse("wieghted"))
        .hasMessageContaining("did you mean 'weighted'?");
  }

  @Test
  void gzipIsUnpackedAndItsDamageIsNoticed() throws IOException {
    Path file = folder.resolve("h.CSV.gz");
    OutputFormat.of(file).write(histogram(TABLE), "h", OutputFile.of(file, false));
    byte[] packed = Files.readAllBytes(file);
    assertThat(((Histogram) read(packed, "").data()).contents()).containsExactly(2, 3);
    assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 9), ""))
        .hasMessageContaining("truncated");
    packed[packed.length - 6]++;
    assertThatThrownBy(() -> read(packed, "")).hasMessageContaining("damaged");
  }

  @Test
  void aZipListsAllItsFiles() throws IOException {
    byte[] zip =
        zip("demo/mass.ICloud1D", AidaTest.aida(CLOUD), "t/a.csv", TABLE, "README", "words");
    try (DataFile file = DataFile.open("a.zip", zip)) {
      assertThat(file.objects())
          .extracting(StoredObject::path)
          .containsExactly("/demo/mass", "t/a.csv");
      assertThat(((Histogram) file.read("t/a.csv").data()).total()).isEqualTo(5);
      assertThat(file.warnings()).singleElement().asString().contains("'README' is left out");
    }
    assertThatThrownBy(() -> read(Arrays.copyOf(zip, zip.length / 2), ""))
        .hasMessageContaining("damaged or truncated");
    assertThatThrownBy(() -> read(zip("[Content_Types].xml", "<a/>"), ""))
        .hasMessageContaining("save it as CSV");
  }

  @Test
  void aChangedDigitInAZipIsNoticed() throws IOException {
    String raw = new String(zip("a.csv", TABLE), StandardCharsets.ISO_8859_1);
    assertThat(raw).contains("1,2,3");
    assertThatThrownBy(
            () -> read(raw.replace("1,2,3", "1,2,4").getBytes(StandardCharsets.ISO_8859_1), ""))
        .hasMessageContaining("checksum");
  }

  @Test
  void aForeignFormatIsKnownByItsStart() {
    assertRefused("ARROW1\0\0", "read_feather");
    assertRefused("\uFEFF$SPEC_REM:\r\nnone\r\n$DATA:\r\n0 1\r\n5\r\n6\r\n", "(.Spe)");
    assertThat(((Sample) read("PAR1,PAR2\n3,4\n", "PAR1").data()).coordinates(0))
        .containsExactly(3);
  }

  @Test
  void theEarliestMarkDecidesTheFormat() {
    String flat = "# BEGIN HISTOGRAM /h\n#: name: h\n0 1 2 1 1\n# END HISTOGRAM\n";
    assertThat(Texts.open(flat).format()).isEqualTo("Rivet flat file");
    String csv = "#: name: h\n# BEGIN HISTOGRAM /h\nX,Y\n1,2\n";
    assertThat(Texts.open(csv).format()).isEqualTo("HEPData CSV");
  }

  @Test
  void aFileSaysWhichOptionsItTakes() throws IOException {
    assertThat(FileAccess.get().takesDecimalMark(Texts.open(TABLE))).isTrue();
    assertThat(FileAccess.get().takesDecimalMark(Texts.open(AidaTest.aida(CLOUD)))).isFalse();
    assertThat(FileAccess.get().takesEncoding(Texts.open(AidaTest.aida(CLOUD)))).isTrue();
    try (DataFile both = DataFile.open("a.zip", zip("a", AidaTest.aida(CLOUD), "b", TABLE))) {
      assertThat(both.format()).isEqualTo("zip archive");
      assertThat(FileAccess.get().takesDecimalMark(both)).isTrue();
    }
  }

  @Test
  void aTableMeansTheSameBesideOtherFormatsInAZip() throws IOException {
    String table = "low,high,mean,error\n0,1,4,2\n1,3,8,2\n";
    ReadOptions density = ReadOptions.NONE.withMeaning(Meaning.DENSITY);
    try (DataFile both = DataFile.open("a.zip", zip("a", AidaTest.aida(CLOUD), "b", table))) {
      assertThat(both.read("b", density).data())
          .usingRecursiveComparison()
          .withComparatorForType(Double::compare, Double.class)
          .isEqualTo(read(table, "", density).data());
    }
  }

  @Test
  void textOptionsThatHaveNoEffectAreReported() throws IOException {
    assertThat(codes(read(TABLE, "", ReadOptions.NONE.withDecimalMark(','))))
        .containsExactly("option-ignored");
    Path marked = Files.writeString(folder.resolve("marked.csv"), "\uFEFF" + TABLE);
    DataLocation location = DataLocation.parse(marked.toString());
    ReadOptions latin = ReadOptions.NONE.withEncoding(StandardCharsets.ISO_8859_1);
    assertThat(codes(location.read(latin))).containsExactly("option-ignored");
    assertThat(codes(location.read(latin.withEncoding(StandardCharsets.UTF_8)))).isEmpty();
    assertThat(MatrixFile.read(Files.writeString(marked, "\uFEFF2,1\n1,3\n"), latin))
        .isEqualTo(new double[][] {{2, 1}, {1, 3}});
  }

  @Test
  void aMatrixIsBareRows() throws IOException {
    Path file = folder.resolve("m.csv");
    assertThat(MatrixFile.read(Files.writeString(file, "# covariance\n1, 0.5\n0.5, 2\n")))
        .isEqualTo(new double[][] {{1, 0.5}, {0.5, 2}});
    for (String faulty :
        List.of("1,2\n3\n", "1\n2,3\n4,5\n", "x,1\n3,4\n", "1,2\n3,\n5,6\n", TABLE)) {
      Files.writeString(file, faulty);
      assertThatThrownBy(() -> MatrixFile.read(file), faulty).isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void nothingIsOverwrittenOrLeftHalfWritten() throws IOException {
    Path path = folder.resolve("out.csv");
    OutputFile claimed = OutputFile.of(path, false);
    Files.writeString(path, "old");
    assertThatThrownBy(() -> OutputFile.of(path, false)).hasMessageContaining("--force");
    assertThatThrownBy(() -> claimed.write(out -> out.write('n'))).hasMessageContaining("--force");
    OutputFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("disk full");
        };
    assertThatThrownBy(() -> OutputFile.of(path, true).write(failing))
        .hasMessageContaining("disk full");
    assertThat(path).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
    OutputFile.of(path, true).write(out -> out.write('n'));
    assertThat(path).hasContent("n");
  }

  private static byte[] zip(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(0);
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
        zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
