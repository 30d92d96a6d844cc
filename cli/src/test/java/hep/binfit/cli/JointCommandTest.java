package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JointCommandTest {
  private static final String FIRST = "@data/peak.csv --model g+p0";
  private static final String SECOND = "@data/events.csv:mass --bins 20:70:110 --model g+p0";
  private static final String BOTH = "fit " + FIRST + " --and " + SECOND;

  private Words words;

  @BeforeEach
  void useAFolder(@TempDir Path folder) {
    words = new Words(folder);
  }

  /** The expected values are iminuit's, as the file says. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "two-peaks-share-mean-and-width",
        "signal-and-control-region",
        "three-sparse-histograms",
        "tag-and-probe"
      })
  void typedNamesAreSharedAsInTheReferenceFits(String name) throws IOException {
    JsonNode reference = Words.namedCase("reference/joint.json", name);
    List<String> sets = new ArrayList<>();
    for (JsonNode set : reference.get("data")) {
      words.write(sets.size() + ".csv", set);
      sets.add("%" + sets.size() + ".csv --model " + set.get("formula").asText());
    }
    var fit = new Fitted(words.json("fit " + String.join(" --and ", sets) + " --profile"));
    JsonNode expected = reference.get("expected");
    JsonNode names = reference.get("parameters");
    for (int k = 0; k < names.size(); k++) {
      fit.has(
          names.get(k).asText(),
          expected.get("values").get(k).asDouble(),
          expected.get("errors").get(k).asDouble());
    }
    fit.hasStatistic(expected.get("statistic").asDouble(), expected.get("ndf").asInt());
    Words.assertClose(
        fit.parameter(names.get(0).asText()).get("upper"),
        1,
        expected.at("/profile/0/1").asDouble());
    for (int i = 0; i < sets.size(); i++) {
      assertThat(fit.json().at("/sets/" + i + "/statistic").asDouble())
          .isCloseTo(expected.get("shares").get(i).asDouble(), within(0.02));
    }
  }

  @Test
  void eachSetKeepsItsOwnOptionsSoSetsThatShareNothingEqualTheirSeparateFits() {
    String first = FIRST + " --range 76:104 --window 85:95";
    String second = SECOND + " --sampling center --window 80:90 --cut mass<108";
    JsonNode joint = words.json("fit --pulls " + first + " --and " + second + " --band 80:100:3");
    for (int i = 0; i < 2; i++) {
      JsonNode alone = words.json("fit --pulls --band 80:100:3 " + (i == 0 ? first : second));
      JsonNode set = joint.get("sets").get(i);
      for (String field : List.of("model", "sampling", "binsUsed", "rangeUsed", "window")) {
        assertThat(set.get(field)).as(field).isEqualTo(alone.get(field));
      }
      for (String field :
          List.of(
              "/statistic",
              "/yields/0/value",
              "/windowYields/1/error",
              "/band/errors/1",
              "/expected/9")) {
        Words.assertClose(set.at(field), 0.05, alone.at(field).asDouble());
      }
    }
  }

  @Test
  void aHistogramSplitInTwoRangesEqualsTheWhole() {
    var whole = new Fitted(words.json("fit " + FIRST));
    var split =
        new Fitted(
            words.json(
                "fit "
                    + FIRST
                    + " --range :90 --and="
                    + FIRST
                    + " --range=90: --share amplitude,mean --share sigma,p0"));
    for (String name : List.of("amplitude", "mean", "sigma", "p0")) {
      split.has(name, whole.value(name), whole.parameter(name).get("error").asDouble());
    }
    split.hasStatistic(whole.json().get("statistic").asDouble(), 36);
  }

  @Test
  void optionsOfParametersHoldWhereverTheyStand() {
    JsonNode json = words.json(BOTH + " --fix sigma=3 --share mean --contour mean,s2_sigma");
    assertThat(json.get("parameters").findValuesAsText("name"))
        .containsExactly("amplitude", "mean", "sigma", "p0", "s2_amplitude", "s2_sigma", "s2_p0");
    assertThat(new Fitted(json).value("sigma")).isEqualTo(3);
    assertThat(json.at("/contours/0/points")).hasSize(32);
  }

  @Test
  void shardsMergeToTheWholeRunWithoutTheFiles() throws IOException {
    Path copy = Files.copy(Run.sample("peak.csv"), words.folder().resolve("copy.csv"));
    String command =
        "fit "
            + SECOND
            + " --toys 30 --and %copy.csv --range 74:106 --model g+p0 --share mean --seed 3";
    JsonNode whole = words.json(command);
    String merge = words.sharded(command);
    Files.delete(copy);
    assertThat(words.json(merge)).isEqualTo(whole);
    assertThat(whole.at("/toys/count").asInt()).isEqualTo(30);
  }

  @Test
  void thePlotHasBothSets() throws IOException {
    words.run(BOTH + " --plot %both.svg").text();
    assertThat(Files.readString(words.folder().resolve("both.svg"))).contains(">Set 1<", ">mass<");
  }

  @Test
  void anOptionWithoutEffectIsLaidToItsOwnSet() {
    String sample = " --and @data/lifetimes.csv --range 0:20 --model e";
    assertThat(words.warnings("fit " + FIRST + " --sampling center" + sample, "option-ignored"))
        .isEmpty();
    assertThat(
            words.warnings(
                "fit " + FIRST + " --sampling center" + sample + " --sampling integral",
                "option-ignored"))
        .singleElement()
        .asString()
        .startsWith("in set 2, --sampling has no effect");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --and @data/bump.csv --model g+e --share meen      | 1 | did you mean 'mean'
      --and @data/bump.csv --model g+e --share exponent  | 1 | only one set has it
      --and @data/peak.csv --model g+p0                  | 1 | set 2
      --and @data/bump.csv --template t=@data/signal.csv | 1 | bins
      --and @data/bump.csv --model e --core 2            | 1 | give each set a range
      --and @data/bump.csv --model e --each              | 2 | no --and
      --and @data/bump.csv                               | 2 | the model of set 2 is missing
      --and @data/bump.csv --model                       | 2 | --model needs a value
      --and @data/bump.csv --model e --model e           | 2 | given twice
      --and @data/bump.csv --model e --rnage 1:2         | 2 | did you mean '--range'
      --and --model e                                    | 2 | needs the next DATA
      --share mean                                       | 2 | --and DATA
      --x-errors bins                                    | 1 | only points have errors in x
      --x-errors sometimes                               | 1 | errors, bins
      """)
  void mistakesAreRefused(String rest, int status, String message) {
    words.run("fit " + FIRST + " " + rest).refuses(status, message);
  }
}
