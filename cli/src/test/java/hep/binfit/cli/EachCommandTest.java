package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static hep.binfit.cli.Run.numbers;
import static hep.binfit.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code fit --each}. A constant's estimate is the mean of the counts, with the error sqrt(N)/bins.
 */
class EachCommandTest {
  @TempDir Path folder;
  private Path channels;
  private Path map;

  @BeforeEach
  void writeFiles() throws IOException {
    channels =
        Files.writeString(
            folder.resolve("adc.csv"), "adc_0,adc_1,adc_2,adc_3,other\n7,0,30,-4,1\n9,0,34,2,1\n");
    map =
        Files.writeString(
            folder.resolve("map.csv"),
            "xlow,xhigh,ylow,yhigh,content\n0,1,0,5,7\n1,2,0,5,9\n0,1,5,9,0\n1,2,5,9,0\n0,1,9,10,30\n1,2,9,10,34\n");
  }

  @Test
  void eachObjectIsARowAndADeadOneSaysSo() {
    JsonNode fits =
        binfit("fit", "--each", channels + ":adc_*", "--as", "counts", "--model", "p0", "--json")
            .json()
            .get("fits");
    assertThat(fits.findValuesAsText("path"))
        .containsExactly("table/adc_0", "table/adc_1", "table/adc_2", "table/adc_3");
    assertThat(fits.findValuesAsText("status"))
        .containsExactly("converged", "empty", "converged", "refused");
    assertThat(fits.at("/2/parameters/0/value").asDouble()).isCloseTo(32, within(1e-3));
    assertThat(fits.at("/2/parameters/0/error").asDouble()).isCloseTo(4, within(1e-3));
    assertThat(fits.at("/3/message").asText()).contains("-4");
  }

  @Test
  void aSliceGivesWhatItsOwnFitGives() {
    JsonNode fits =
        binfit("fit", sample("spot.csv"), "--each", "y", "--model", "g", "--profile", "--json")
            .json()
            .get("fits");
    JsonNode alone =
        binfit(
                "fit",
                sample("spot.csv"),
                "--project",
                "x:y=-1:0",
                "--model",
                "g",
                "--profile",
                "--json")
            .json();
    assertThat(fits.at("/4/path").asText()).isEqualTo("y=-1:0");
    for (String field : List.of("parameters", "yields", "pValue", "warnings")) {
      assertThat(fits.get(4).get(field)).isEqualTo(alone.get(field));
    }
  }

  @Test
  void theCsvIsTheSameForAnyThreadsAndCanBeReadAgain() throws IOException {
    String csv = binfit("fit", map, "--each", "y", "--model", "p0", "--csv", "--threads", 1).text();
    assertThat(binfit("fit", map, "--each=y", "--model", "p0", "--csv", "--threads", 3).text())
        .isEqualTo(csv);
    Path rows = Files.writeString(folder.resolve("rows.csv"), csv);
    JsonNode values = binfit("show", rows + ":p0", "--cut", "valid", "--json").json();
    assertThat(numbers(values.at("/coordinates/0")))
        .containsExactly(new double[] {8, 32}, within(1e-3));
  }

  @Test
  void filesAreRowsUnlessTheObjectsHaveAPatternToo() throws IOException {
    Files.copy(channels, folder.resolve("adc2.csv"));
    assertThat(constantsOf("%adc*.csv:adc_0").findValuesAsText("path"))
        .containsExactly(channels + ":adc_0", folder + "/adc2.csv:adc_0");
    assertThat(constantsOf("%adc*.csv:adc_[02]").at("/1/parameters/0/value").asDouble())
        .isCloseTo(64, within(1e-3));
  }

  @Test
  void anObjectThatTheFirstFileLacksGetsARowThatSaysSo() throws IOException {
    Files.writeString(folder.resolve("run1.csv"), "adc_0,other\n7,1\n9,1\n");
    Files.writeString(folder.resolve("run2.csv"), "adc_0,adc_1\n1,5\n3,5\n");
    JsonNode fits = constantsOf("%run*.csv:adc_*");
    assertThat(fits.findValuesAsText("path")).containsExactly("table/adc_0", "table/adc_1");
    assertThat(fits.at("/0/parameters/0/value").asDouble()).isCloseTo(10, within(1e-3));
    assertThat(fits.at("/1/message").asText()).contains("run1.csv", "adc_1");
  }

  @Test
  void withNoPathAFileWithMoreObjectsThanTheFirstSaysSo() throws IOException {
    String histogram =
        "<histogram1d name='%s'><axis direction='x' min='0' max='1' numberOfBins='1'/>"
            + "<data1d><bin1d binNum='0' entries='9' height='9' error='3'/></data1d></histogram1d>";
    String first = "<aida>" + histogram.formatted("a");
    Files.writeString(folder.resolve("run1.aida"), first + "</aida>");
    Files.writeString(folder.resolve("run2.aida"), first + histogram.formatted("b") + "</aida>");
    JsonNode fits = constantsOf("%run*.aida");
    assertThat(fits.findValuesAsText("status")).containsExactly("converged", "refused");
    assertThat(fits.at("/1/message").asText()).contains("run2.aida holds several objects");
  }

  @Test
  void aParameterMayNotTakeTheNameOfAnotherColumn() {
    binfit("fit", map, "--each", "y", "--model", "status+0*x", "--csv")
        .refuses(2, "two columns", "status");
  }

  private JsonNode constantsOf(String location) {
    return new Words(folder).json("fit " + location + " --each --as counts --model p0").get("fits");
  }

  @Test
  void thePlotHasAChartForEachParameter() throws IOException {
    Path plot = folder.resolve("slices.svg");
    Run run = binfit("fit", sample("spot.csv"), "--each", "y", "--model", "g", "--plot", plot);
    assertThat(run.text()).contains("y=-1:0");
    assertThat(Files.readString(plot)).contains("amplitude", "mean", "sigma");
  }

  @Test
  void withNoValidFitTheStatusSaysSo() {
    assertThat(
            binfit("fit", channels + ":adc_[1]", "--each", "--as", "counts", "--model", "p0")
                .status())
        .isEqualTo(3);
  }

  @Test
  void whatHoldsForNoChannelIsRefused() {
    binfit("fit", map, "--each", "y", "--model", "p0", "--start", "q=1").refuses(1, "'q'");
    binfit("fit", map, "--each", "z", "--model", "p0").refuses(1, "no axis z");
    binfit("fit", channels + ":tdc_*", "--each", "--model", "p0")
        .refuses(1, "matches the pattern 'tdc_*'");
    binfit("fit", map, "--each", "y", "--model", "p0", "--toys", 10)
        .refuses(2, "--toys is for one fit");
    binfit("fit", map, "--model", "p0", "--csv").refuses(2, "--csv is for the rows of --each");
  }
}
