package hep.binfit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.JsonDocument;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Simulated data that ROOT, uproot, NumPy and UHI wrote, against the values in cases.json. */
class NewFormatsTest {
  private static final Path FOLDER = Path.of("src/test/resources/new-formats");

  @TestFactory
  Stream<DynamicTest> rntuplesHaveTheSumsThatUprootReads() throws IOException {
    return cases().stream()
        .filter(one -> one.get("name").text().startsWith("rntuple"))
        .map(one -> DynamicTest.dynamicTest(one.get("name").text(), () -> checkRntuple(one)));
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
