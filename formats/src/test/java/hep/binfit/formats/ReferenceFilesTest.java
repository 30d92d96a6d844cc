package hep.binfit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.JsonDocument;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Simulated data that ROOT, uproot, NumPy and UHI wrote, against the values in cases.json. */
class ReferenceFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/new-formats");

  @TestFactory
  Stream<DynamicTest> rntuplesHaveTheSumsThatUprootReads() throws IOException {
    return cases().stream()
        .filter(one -> one.get("name").text().startsWith("rntuple"))
        .map(one -> DynamicTest.dynamicTest(one.get("name").text(), () -> checkRntuple(one)));
  }

  @Test
  void numpyArraysAreSamples() throws IOException {
    double[] values = ((Sample) read("sample.npy", "")).coordinates(0);
    assertThat(values).hasSize((int) sums("sample-npy").get("values").integer());
    checkSum(values, sums("sample-npy").get("sum"));
    for (String name : List.of("x", "w")) {
      checkSum(((Sample) read("columns.npz", name)).coordinates(0), sums("columns-npz").get(name));
    }
  }

  @Test
  void countsAndEdgesAreAHistogram() throws IOException {
    Histogram histogram = (Histogram) read("histogram.npz", "");
    Document right = sums("histogram-npz");
    assertThat(histogram.contents()).containsExactly(right.get("counts").numbers());
    assertThat(histogram.binning()).isEqualTo(Binning.of(Axis.of(right.get("edges").numbers())));
  }

  @Test
  void uhiTakesItsArraysFromItsArchive() throws IOException {
    assertThat(paths("uhi_zip.zip")).containsExactly("weight.json", "d2.json");
    for (String name : List.of("weight", "d2")) {
      Histogram histogram = (Histogram) read("uhi_zip.zip", name + ".json");
      Document right = sums("uhi_zip-zip").get(name);
      checkSum(histogram.contents(), right.get("sum"));
      checkSum(histogram.sumsOfSquaredWeights(), right.get("sumw2"));
    }
  }

  /** The values are those in the archive's text. */
  @Test
  void aHepDataDownloadHasItsTables() {
    assertThat(paths("hepdata_record.tar.gz")).hasSize(2);
    Points first = (Points) read("hepdata_record.tar.gz", "HEPData-ins1-v1-yaml/Table1.yaml");
    assertThat(first.binning()).hasValue(Binning.of(Axis.of(0, 1, 2, 4, 8)));
    assertThat(first.value(2)).isEqualTo(58.509822);
    assertThat(((Points) read("hepdata_record.tar.gz", "Table2.yaml")).error(3))
        .isEqualTo(0.85025813);
  }

  @Test
  void aRooHistIsItsCountsAndItsCanvasHasNothingElse() throws IOException {
    assertThat(paths("roofit_canvas.root")).containsExactly("c", "c/h_dh");
    double[] counts =
        Arrays.stream(sums("roohist-root").text().split(",", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    for (String file : List.of("roohist.root", "roofit_canvas.root")) {
      assertThat(((Histogram) read(file, "")).contents()).containsExactly(counts);
    }
  }

  private static List<String> paths(String name) {
    try (DataFile file = DataFile.open(FOLDER.resolve(name))) {
      return file.objects().stream().map(StoredObject::path).toList();
    }
  }

  private static Data read(String name, String path) {
    try (DataFile file = DataFile.open(FOLDER.resolve(name))) {
      Reading reading = file.read(path);
      assertThat(reading.warnings()).isEmpty();
      return reading.data();
    }
  }

  private static Document sums(String name) throws IOException {
    return cases().stream()
        .filter(one -> one.get("name").text().equals(name))
        .findFirst()
        .orElseThrow()
        .get("right")
        .get("sums");
  }

  private static void checkRntuple(Document one) {
    try (DataFile file = DataFile.open(FOLDER.resolve(one.get("name").text() + ".root"))) {
      Document columns = one.get("right").get("columns");
      for (String name : columns.keys()) {
        Document right = columns.get(name);
        assertThat(file.columns(file.objects().get(0)).toString())
            .contains(name + " (" + right.get("type").text() + ")");
        double[] values = ((Sample) file.read("t/" + name).data()).coordinates(0);
        assertThat(values).as(name).hasSize((int) right.get("values").integer());
        checkSum(values, right.get("sum"));
      }
    }
  }

  /** Sums in another order differ by their rounding. */
  private static void checkSum(double[] values, Document sum) {
    assertThat(Arrays.stream(values).sum()).isCloseTo(sum.number(), withinPercentage(1e-10));
  }

  private static List<Document> cases() throws IOException {
    return JsonDocument.read(new Text(Source.of(FOLDER.resolve("cases.json")), TextOptions.NONE))
        .items();
  }
}
