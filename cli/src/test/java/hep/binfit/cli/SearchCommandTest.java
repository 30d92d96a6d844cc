package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static hep.binfit.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.Tails;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchCommandTest {
  private static final String HUNT =
      "--background e --signal g --fix sigma=2 --scan mean=115:135:21";
  private static final String BOTH =
      "--bins 99:1:100 --null powerlaw --alternative x^(-1.5)*exp(-7.8*x/mass) --scan mass=10:100:8:log --reverse exponent=-3:-2:4";

  @TempDir Path folder;

  private static Run search(String file, String options) {
    return binfit(
        Stream.concat(Stream.of("search", sample(file)), Stream.of(options.split(" "))).toArray());
  }

  /** T is checked against two runs of the fit command, and p against the formula. */
  @Test
  void theJsonHoldsTheScanAndBothSignificances() {
    JsonNode json = search("bump.csv", HUNT + " --formula paper --json").json();
    Path file = sample("bump.csv");
    double without =
        binfit("fit", file, "--model", "e", "--json").json().get("statistic").asDouble();
    double with =
        binfit("fit", file, "--model", "g+e", "--fix", "mean=125,sigma=2", "--json")
            .json()
            .get("statistic")
            .asDouble();
    double t = json.get("statistic").asDouble();
    assertThat(json.get("format").asText()).isEqualTo("binfit-search");
    assertThat(json.get("best").asDouble()).isEqualTo(125);
    assertThat(t).isCloseTo(without - with, within(1e-4));
    assertThat(json.get("scan")).hasSize(21);
    assertThat(json.at("/scan/10/value").asDouble()).isEqualTo(125);
    assertThat(json.at("/scan/10/t").asDouble()).isEqualTo(t);
    assertThat(json.at("/scan/10/eta").asDouble()).isBetween(0.01, 0.04);
    double p =
        json.get("localPValue").asDouble()
            + json.get("expectedUpcrossings").asDouble() * Math.exp(0.25 - t / 2);
    assertThat(json.get("pValue").asDouble()).isCloseTo(p, withinPercentage(1e-8));
    assertThat(json.get("sigma").asDouble()).isCloseTo(Tails.significance(p), within(1e-8));
    assertThat(json.get("warnings")).isEmpty();
  }

  @Test
  void withNoExcessTheSignificanceIsNull() {
    JsonNode json =
        search("bump.csv", "--background e --signal g --fix sigma=2 --scan mean=116:117:2 --json")
            .json();
    assertThat(json.get("statistic").asDouble()).isZero();
    assertThat(json.get("pValue").asDouble()).isEqualTo(1);
    assertThat(json.get("sigma").isNull()).isTrue();
  }

  @Test
  void templatesAreModels() {
    JsonNode json =
        binfit(
                "search",
                sample("mixture.csv"),
                "--template",
                "mc=" + sample("background.csv"),
                "--background",
                "mc",
                "--signal",
                "g",
                "--fix",
                "sigma=0.8",
                "--scan",
                "mean=2:9:15",
                "--json")
            .json();
    assertThat(json.get("best").asDouble()).isCloseTo(6, within(0.5));
    assertThat(json.at("/bestFit/alternativeEvents").asDouble()).isCloseTo(60, within(25.0));
  }

  @ParameterizedTest
  @CsvSource({"bump.csv," + HUNT + " --formula paper", "photons.csv," + BOTH})
  void threadsAndMergedShardsPrintTheSame(String file, String options) throws IOException {
    String toys = options + " --toys 40 --seed 3 --json";
    Run one = search(file, toys + " --threads 1");
    List<Object> merge = new ArrayList<>(List.of("merge", "--json"));
    for (int i = 1; i <= 4; i++) {
      merge.add(
          Files.writeString(
              folder.resolve(i + ".json"), search(file, toys + " --shard " + i + "/4").text()));
    }
    assertThat(one.json().at("/toys/count").asInt()).isEqualTo(40);
    assertThat(one.json().get("pValueError").asDouble()).isPositive();
    assertThat(search(file, toys + " --threads 2").text()).isEqualTo(one.text());
    assertThat(binfit(merge.toArray()).text()).isEqualTo(one.text());
  }

  @Test
  void theThresholdDecidesTheVerdict() {
    assertThat(search("photons.csv", BOTH + " --json").json().get("rejected").asText())
        .isEqualTo("null");
    JsonNode json = search("photons.csv", BOTH + " --threshold 10 --json").json();
    assertThat(json.get("rejected").asText()).isEqualTo("neither");
    assertThat(json.at("/reverse/parameter").asText()).isEqualTo("exponent");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | only one parameter | " + HUNT + " --scan sigma=1:3:3",
        "1 | only one parameter | --background e --signal g --scan mean=110:150:5,sigma=1:3:3",
        "1 | has sigma          | --background e --signal g --scan mean=110:150:5",
        "1 | mean_1, sigma_1    | --background g+e --signal g --fix sigma_1=2 --scan mean=110:150:5",
        "1 | --signal gauss     | --background e --signal gauss --scan mean=110:150:5",
        "1 | no reverse         | " + HUNT + " --reverse exponent=-1:0:5",
        "1 | lower one first    | --background e --signal g --scan mean=150:110:5",
        "2 | NAME=LO:HI:POINTS  | --background e --signal g --scan mean=110:150",
        "2 | NAME=LO:HI:POINTS  | --background e --signal g --scan mean=110:150:5:lin",
        "2 | scan is missing    | --background e --signal g",
        "2 | two models         | --null e --signal g --scan mean=110:150:5",
        "2 | --sampling         | " + HUNT + " --sampling center",
        "2 | --reverse          | " + HUNT + " --threshold 5"
      })
  void refusalsNameTheCause(int status, String cause, String options) {
    search("bump.csv", options).refuses(status, cause);
  }

  @Test
  void aSharedParameterMayBeWrittenAsInRoot() {
    String search =
        "search @data/bump.csv --null exp(-x/[1]) --alternative exp(-x/[1])*x^k --scan k=1:2:2 --share ";
    Words words = new Words(Run.ROOT);
    assertThat(words.json(search + "[1]")).isEqualTo(words.json(search + "p1"));
  }
}
