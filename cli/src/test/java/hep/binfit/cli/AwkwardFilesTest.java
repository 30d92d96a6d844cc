package hep.binfit.cli;

import static hep.binfit.cli.Fitted.fit;
import static hep.binfit.cli.Run.binfit;
import static hep.binfit.cli.Run.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files as other programs write them, with simulated or typed numbers. Expected values are what was
 * given to that program, unless a test names another source.
 */
class AwkwardFilesTest {
  private static final Path FILES = Run.ROOT.resolve("cli/src/test/resources/files");

  /** What numpy.histogram gave in 10 bins from 0 to 10. */
  private static final double[] COUNTS = {7, 43, 119, 323, 518, 478, 319, 154, 36, 1};

  private static final double[] EDGES = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10};

  @TempDir Path folder;

  /** YODA 2.1.4 was filled with 10, 40, 60, 40 and 10 events at 2, 4, 6, 8 and 10. */
  @Test
  void anIntegerAxisKeepsItsPositions() {
    Fitted fitted = fit(file("yoda_integer_axis.yoda"), "--model", "g");
    assertThat(fitted.value("mean")).isCloseTo(6, within(1e-3));
  }

  /** The fit is that of SciPy's curve_fit to 50, 16 and 7 at 2, 3 and 4, with errors of 1. */
  @Test
  void anOpenLastRowLeavesTheOthersWhereTheyAre() {
    Fitted fitted = fit(file("hepdata_last_row_open.yaml"), "--model", "n*exp(-k*x)");
    assertThat(fitted.value("n")).isCloseTo(435.19, within(0.5));
    assertThat(fitted.value("k")).isCloseTo(1.08336, within(5e-4));
    assertThat(fitted.warningCodes()).containsExactly("open-bins");
  }

  @Test
  void theHeaderThatPandasGivesToUnnamedColumnsIsLeftOutOrDoubted() {
    JsonNode series = show("pandas_series_header0.csv", "--bins", "2:0:10");
    assertThat(series.get("entries").intValue()).isEqualTo(20);
    assertThat(codes(series)).containsExactly("assumed-header");
    assertThat(codes(show("pandas_counts_header0.csv", "--as", "counts")))
        .containsExactly("assumed-header");
    assertBins(show("pandas_frame_header01.csv", "--as", "counts"), EDGES, COUNTS);
  }

  @Test
  void aColumnOfIntervalsGivesTheBins() {
    assertBins(
        show("pandas_cut.csv"),
        new double[] {70, 75, 80, 85, 90, 95, 100, 105, 110},
        new double[] {3, 9, 30, 80, 85, 33, 8, 2});
    assertThat(fit(file("pandas_cut.csv"), "--as", "counts", "--model", "g").value("mean"))
        .isCloseTo(90, within(0.19));
  }

  @Test
  void lowerEdgesAreNotCentres() {
    JsonNode shown = show("bin_left.csv");
    assertBins(shown, EDGES, COUNTS);
    assertThat(codes(shown)).isEmpty();
  }

  @Test
  void anEmptyCellIsAnEventAtNaN() {
    JsonNode shown = show("pandas_nan.csv:mass", "--bins", "2:1:3");
    assertBins(shown, new double[] {1, 2, 3}, new double[] {1, 1});
    assertThat(codes(shown)).containsExactly("nan-values");
  }

  @Test
  void aTotalErrorIsUsedAlone() {
    assertThat(numbers(show("hepdata_total_long.yaml").get("errorsAbove"))).containsExactly(5);
  }

  /** The values are the exact means of 1000 exp(-x) over their bins. */
  @ParameterizedTest
  @CsvSource({
    "hepdata_gap.yaml, n*exp(-x/tau)",
    "hepdata_2d_first_fastest.yaml, n*exp(-x/tau)+0*y"
  })
  void pointsKeepTheirBinsAfterAGapAndInAnyOrder(String name, String model) {
    Fitted fitted = fit(file(name), "--model", model);
    assertThat(fitted.value("n")).isCloseTo(1000, within(0.01));
    assertThat(fitted.value("tau")).isCloseTo(1, within(1e-5));
    assertThat(fitted.warningCodes()).doesNotContain("x-errors-ignored");
  }

  @Test
  void anEmptyValueWasNotMeasured() {
    JsonNode shown = show("hepdata_empty_value.yaml");
    assertThat(shown.get("contents")).hasToString("[5.0,null,7.0]");
    assertThat(numbers(shown.get("errorsAbove"))).containsExactly(1, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "hepdata_flow_first.yaml, 5, 7",
    "hepdata_no_qualifiers.csv:A, 5, 7",
    "hepdata_no_qualifiers.csv:B, 3, 4"
  })
  void validHepDataIsRead(String name, double first, double second) {
    assertThat(numbers(show(name).get("contents"))).containsExactly(first, second);
  }

  @Test
  void theFlatFilesOfYoda2AreRead() {
    assertBins(
        show("flat_yoda2_histo.dat:/h1w"),
        new double[] {0, 0.1, 0.5, 1},
        new double[] {398.5487, 306.8305, 267.7256});
    assertThat(paths("flat_yoda2_two.dat")).containsExactly("/multi", "/p1");
    assertThat(numbers(show("flat_yoda2_two.dat:/multi").get("contents")))
        .containsExactly(10, 20, 30);
  }

  /** The bins are those that ROOT 6.38.04 shows. */
  @Test
  void entriesInRootsBufferReachTheBins() {
    assertBins(
        show("fixed_buffer.root"), new double[] {0, 1, 2, 3, 4, 5}, new double[] {0, 1, 2, 0, 0});
    JsonNode automatic = show("autorange_buffer.root");
    assertThat(numbers(automatic.get("contents")))
        .containsExactly(1, 8, 17, 39, 46, 41, 28, 14, 4, 2);
    assertThat(automatic.at("/edges/0/0").doubleValue()).isEqualTo(-3);
    assertThat(automatic.at("/edges/0/10").doubleValue()).isCloseTo(3.16654735, within(1e-8));
  }

  @Test
  void aRootBinWithAnInfiniteEdgeIsTheOverflow() {
    JsonNode shown = show("infinite_edge.root");
    assertBins(shown, new double[] {0, 1, 2}, new double[] {1, 0});
    assertThat(shown.get("overflow").doubleValue()).isEqualTo(1);
  }

  @Test
  void aidasSecondErrorIsTheLowerOne() {
    JsonNode shown = show("aida_error2.aida");
    assertThat(numbers(shown.get("errorsAbove"))).containsExactly(6);
    assertThat(numbers(shown.get("errorsBelow"))).containsExactly(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/chain/a", "/chain/b"})
  void aTupleOfTuplesIsTheirFolder(String path) {
    assertThat(paths("aida_tuple_of_tuples.aida")).contains(path);
    assertBins(
        show("aida_tuple_of_tuples.aida:" + path + "/x", "--bins", "2:0.5:2.5"),
        new double[] {0.5, 1.5, 2.5},
        new double[] {1, 1});
  }

  /** YODA 2.1.4 reads this as 5, 6, masked, 7, 8; its masks count the underflow. */
  @Test
  void aGapIsWrittenAsAMaskedBin() throws IOException {
    assertThat(converted("gap_inner.csv", "out.yoda"))
        .contains("BEGIN YODA_HISTO1D_V3", "Edges(A1): [0, 1, 2, 3, 4, 5]", "MaskedBins: [3]");
  }

  /** YODA 2.1.4 ends a block at any line that holds "END ", and undoes YAML's escapes. */
  @Test
  void aTitleCannotEndAYodaBlock() throws IOException {
    assertThat(converted("title_end.csv", "out.yoda"))
        .contains("Title: \"FRONT END\\x20ADC\"")
        .containsOnlyOnce("END ");
    assertThat(binfit("show", folder.resolve("out.yoda")).text()).startsWith("FRONT END ADC");
  }

  /** Without this key, boost-histogram 1.6.1 fails to give the variances of counts. */
  @Test
  void countsAreMarkedAsTheirOwnVariances() throws IOException {
    assertThat(converted("counts_1d.csv", "out.json")).contains("\"_variance_known\" : true");
  }

  @ParameterizedTest
  @CsvSource({
    "spectrum.Spe, .Spe), --as counts",
    "spectrum.mca, Amptek, --as counts",
    "events.parquet:mass, Parquet, read_parquet",
    "events.xlsx:mass, .xlsx), read_excel"
  })
  void aForeignFormatIsNamedWithAWayToConvertIt(String name, String format, String mend) {
    binfit("show", file(name)).refuses(1, format, "does not read", mend);
  }

  private static String file(String name) {
    return FILES + "/" + name;
  }

  private static JsonNode show(String name, String... options) {
    return binfit(
            Stream.concat(Stream.of("show", "--json", file(name)), Stream.of(options)).toArray())
        .json();
  }

  private static List<String> paths(String name) {
    return binfit("ls", "--json", file(name)).json().findValuesAsText("path");
  }

  private static List<String> codes(JsonNode shown) {
    return shown.get("warnings").findValuesAsText("code");
  }

  private String converted(String name, String out) throws IOException {
    binfit("convert", file(name), folder.resolve(out)).text();
    return Files.readString(folder.resolve(out));
  }

  private static void assertBins(JsonNode shown, double[] edges, double[] contents) {
    assertThat(numbers(shown.at("/edges/0"))).containsExactly(edges, within(1e-12));
    assertThat(numbers(shown.get("contents"))).containsExactly(contents);
  }
}
