package hep.binfit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.JsonDocument;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files from other projects, against the values that independent readers found in them. */
class CorpusTest {
  private static final Path CORPUS = Paths.get(System.getProperty("binfit.corpus", "corpus"));

  @BeforeEach
  void needsTheCorpus() {
    assumeTrue(Files.isDirectory(CORPUS), "there is no corpus at " + CORPUS);
  }

  @TestFactory
  Stream<DynamicTest> everyFileListsOpensAndMatches() throws IOException {
    Text json = new Text(Source.of(CORPUS.resolve("expected.json")), TextOptions.NONE);
    Document expected = JsonDocument.read(json).get("files");
    List<String> names;
    try (Stream<Path> paths = Files.walk(CORPUS)) {
      names =
          paths
              .filter(path -> Files.isRegularFile(path) && !path.getParent().equals(CORPUS))
              .map(path -> CORPUS.relativize(path).toString().replace(File.separatorChar, '/'))
              .sorted()
              .toList();
    }
    assertThat(names).containsAll(expected.keys());
    return names.stream()
        .map(name -> DynamicTest.dynamicTest(name, () -> check(name, expected.get(name))));
  }

  @Test
  void oneTableIsTheSameInFourFormats() {
    String path = "/REF/ATLAS_2012_I1203852/d03-x01-y01";
    Points yaml = points("text/hepdata-atlas-zz-table3.yaml", "");
    for (Points other :
        List.of(
            points("text/hepdata-atlas-zz-table3.csv", ""),
            points("yoda/v2-hepdata-atlas-zz.yoda", path),
            points("yoda/v3-hepdata-atlas-zz.yoda", path))) {
      assertThat(other.binning()).isEqualTo(yaml.binning()).isPresent();
      for (int i = 0; i < yaml.size(); i++) {
        assertThat(other.value(i)).isEqualTo(yaml.value(i));
        assertThat(other.error(i)).isCloseTo(yaml.error(i), withinPercentage(1e-4));
      }
    }
  }

  @Test
  void bareColumnsAreNeverGuessedSilently() {
    assertThatThrownBy(() -> read("text/diphoton-masses.txt", ""))
        .hasMessageContaining("--as values");
    assertThat(read("text/gamma-hpge-counts.csv", "").warnings().toString())
        .contains("--as values");
    Reading spectrum = read("text/gamma-counts-energy.csv", "");
    assertThat(((Histogram) spectrum.data()).binning().axis(0).center(0))
        .isCloseTo(-227.457, within(1e-3));
    assertThat(spectrum.warnings()).extracting(Warning::code).containsExactly("assumed-edges");
  }

  /** The sums are those of uproot 5.7.2. */
  @ParameterizedTest
  @CsvSource({
    "Category, 1162422",
    "Flag, 42882",
    "Age, 158151",
    "Hrweek, 131880",
    "Cost, 29083929"
  })
  void theRntupleHasTheStaffOfCern(String field, double sum) {
    double[] values = ((Sample) read("root/rntuple.root", "Staff/" + field).data()).coordinates(0);
    assertThat(values).hasSize(3354);
    assertThat(Arrays.stream(values).sum()).isEqualTo(sum);
  }

  private static Points points(String file, String path) {
    return (Points) read(file, path).data();
  }

  private static Reading read(String file, String path) {
    try (DataFile opened = DataFile.open(CORPUS.resolve(file))) {
      return opened.read(path);
    }
  }

  private static void check(String name, Document expected) {
    // The corpus's note on its RNTuple is from before binfit read them.
    if (expected.get("expect").exists() && !name.equals("root/rntuple.root")) {
      assertThatThrownBy(() -> read(name, ""))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining(CORPUS.resolve(name).toString())
          .hasMessageFindingMatch("WBXML|not valid UHI: one.(axes|storage|metadata)");
      if (!expected.get("objects").exists() || expected.get("objects").items().isEmpty()) {
        return;
      }
    }
    try (DataFile file = DataFile.open(CORPUS.resolve(name))) {
      assertThat(file.objects()).isNotEmpty();
      assertThat(file.warnings()).isEmpty();
      file.objects().forEach(object -> open(file, object));
      if (expected.exists()) {
        new ExpectedValues(file).check(expected);
      }
    }
  }

  private static void open(DataFile file, StoredObject object) {
    if (object.kind() == Kind.TREE) {
      for (Column column : file.columns(object)) {
        if (column.isReadable()) {
          assertThat(file.read(object.path() + "/" + column.name()).data())
              .isInstanceOf(Sample.class);
        }
      }
    } else if (object.kind().isReadable()) {
      assertThat(file.read(object.path()).data().dimension()).isPositive();
    }
  }
}
