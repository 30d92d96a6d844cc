package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static hep.binfit.cli.Run.numbers;
import static hep.binfit.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.formats.OutputFile;
import hep.binfit.formats.OutputFormat;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Titles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands ls, show and convert. */
class FileCommandsTest {
  @TempDir Path folder;

  @Test
  void lsListsObjectsAndTheirColumns() {
    JsonNode table = binfit("ls", sample("events.csv"), "--json").json().at("/objects/0");
    assertThat(table.fieldNames()).toIterable().contains("path", "kind", "type");
    assertThat(table.get("columns").findValuesAsText("name"))
        .containsExactly("mass", "pt", "weight");
    binfit("ls", sample("events.csv") + ":tabel").refuses(1, "did you mean 'table'?");
  }

  /** The sizes in ROOT files are uproot's. */
  @ParameterizedTest
  @CsvSource({
    "strings.root:tree, entries, 100, 100 entries",
    "strings.root:ntuple, entries, 100, 100 entries",
    "buffers.root:plane, bins, '[2,4]', 2 x 4 bins",
    "buffers.root:profile, bins, [2], 2 bins",
    "functions.root:graph, points, 4, 4 points",
    "roofit.root:counts, title, '\"Histogram of plain_plot__x\"', '4 bins: Histogram of plain_plot__x'"
  })
  void lsGivesSizesAndTitles(String object, String field, String json, String text) {
    String location = "../formats/src/test/resources/root/" + object;
    assertThat(binfit("ls", location, "--json").json().at("/objects/0/" + field)).hasToString(json);
    assertThat(binfit("ls", location).text()).contains("  " + text + "\n");
  }

  @Test
  void lsCountsATablesRowsAndListsWhatCannotBeRead() throws IOException {
    Path events = write("events.csv", "kind,m", "a,1", "b,2", "c,3");
    assertThat(binfit("ls", events).text()).contains("3 entries");
    Path faulty = write("faulty.csv", "low,high,content", "0,1,5", "1,2,many", "2,3,4");
    JsonNode table = binfit("ls", faulty, "--json").json().at("/objects/0");
    assertThat(table.fieldNames()).toIterable().containsExactly("path", "kind", "type");
  }

  @Test
  void showBinsAWeightedSampleAndKeepsItsOutflows() throws IOException {
    Path events = write("events.csv", "m,w", "-9,2", "-1.5,3", "-1.2,4", "0.5,1", "7,5");
    JsonNode json =
        binfit("show", events + ":m", "--bins", "3:-2:1", "--weight", "w", "--json").json();
    assertThat(json.get("kind").asText()).isEqualTo("histogram");
    assertThat(numbers(json.at("/edges/0"))).containsExactly(-2, -1, 0, 1);
    assertThat(numbers(json.get("contents"))).containsExactly(7, 0, 1);
    assertThat(numbers(json.get("sumw2"))).containsExactly(25, 0, 1);
    assertThat(List.of("underflow", "overflow", "entries"))
        .map(name -> json.get(name).doubleValue())
        .containsExactly(2.0, 5.0, 5.0);
  }

  @Test
  void showRunsTheLastAxisFastest() throws IOException {
    Path events = write("events.csv", "a,b", "0.5,2.5");
    Run run = binfit("show", events + ":a,b", "--bins", "2:0:2", "--bins", "3:0:3", "--json");
    assertThat(numbers(run.json().get("contents"))).containsExactly(0, 0, 1, 0, 0, 0);
  }

  @Test
  void anUndefinedNumberIsNull() throws IOException {
    Path table = write("passed.csv", "low,high,passed,trials", "0,1,0,0", "1,2,1,4");
    assertThat(binfit("show", table, "--json").json().get("contents")).hasToString("[null,0.25]");
  }

  @Test
  void errorBarsAreAddedOnRequest() throws IOException {
    Path table = write("empty.csv", "low,high,content", "0,1,0");
    JsonNode json = binfit("show", table, "--error-bars", "garwood", "--json").json();
    // No count at all has the probability exp(-mu), which is the tail of 15.87%.
    assertThat(json.at("/errorsAbove/0").doubleValue())
        .isCloseTo(-Math.log(0.158655), within(1e-4));
  }

  @Test
  void narrowBinsFarFromZeroKeepTheirEdges() throws IOException {
    Path table = write("narrow.csv", "low,high,content", "3096.90001,3096.90002,1234567890");
    assertThat(binfit("show", table).text()).contains("3096.90001  3096.90002  1234567890");
  }

  @Test
  void aFilesTextCannotSteerTheTerminal() {
    String title = "\u001b]0;gone\u0007 \u009b2J\r\u202e \u00b5\nvalid";
    Histogram titled = Histogram.of(Axis.uniform(1, 0, 1), 1).withTitles(Titles.of(title));
    Path file = folder.resolve("titled.json");
    OutputFormat.UHI.write(titled, title, OutputFile.of(file, false));
    for (String command : List.of("ls", "show")) {
      assertThat(binfit(command, file).text())
          .contains("gone", "\u00b5")
          .doesNotContain("\u001b", "\u0007", "\u009b", "\r", "\u202e", "\nvalid");
    }
    assertThat(binfit("show", file + ":" + title + "?").err()).doesNotContain("\u001b", "\u009b");
    assertThat(binfit("show", file, "--json").json().get("title").asText()).isEqualTo(title);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "aida", "yoda", "yoda.gz"})
  void convertKeepsTheBins(String extension) {
    Path copy = folder.resolve("my copy." + extension);
    binfit("convert", sample("weighted.csv"), copy).text();
    JsonNode before = binfit("show", sample("weighted.csv"), "--json").json();
    JsonNode after = binfit("show", copy, "--json").json();
    for (String field : List.of("/edges/0", "/contents", "/sumw2")) {
      assertThat(numbers(after.at(field))).containsExactly(numbers(before.at(field)), within(1e-9));
    }
  }

  @Test
  void convertReplacesAFileOnlyByForceAndNeverItsSource() throws IOException {
    Path kept = write("kept.csv", "low,high,content", "0,1,5");
    String text = Files.readString(kept);
    binfit("convert", sample("peak.csv"), kept).refuses(1, "--force");
    binfit("convert", "missing.csv", kept, "--force").refuses(1, "missing.csv");
    binfit("convert", kept, kept, "--force").refuses(1, "being read");
    assertThat(kept).hasContent(text);
    binfit("convert", sample("peak.csv"), kept, "--force").text();
    assertThat(binfit("show", kept).text()).contains("40 bins");
    assertThat(folder.toFile().list()).containsExactly("kept.csv");
  }

  private Path write(String name, String... lines) throws IOException {
    return Files.write(folder.resolve(name), List.of(lines));
  }
}
