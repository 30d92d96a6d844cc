package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The calibrated defaults, and the options that choose other tests. In a command, @ is the folder
 * of the samples, # that of this test's files and % a temporary one.
 */
class CalibrationCommandsTest {
  private static final Path FILES = Run.ROOT.resolve("cli/src/test/resources/calibration");
  private static final String STITCHED = "fit #stitched-exponential.csv --model e";
  private static final String ONE_BIN =
      "search #one-bin-of-50.csv --background p0 --signal g --fix sigma=0.05 --scan mean=0.5:49.5:50";
  private static final Map<String, String> WORDS =
      Map.of(
          "FIT", "fit @peak.csv --model g+p0",
          "WEIGHTED", "@weighted.csv --model g+p0",
          "COMPARE", "compare @mixture.csv @background.csv",
          "HUNT", "search @bump.csv --background e --signal g --fix sigma=2 --scan mean=110:140:16",
          "TEST",
              "search @photons.csv --range 1:100 --null powerlaw --alternative"
                  + " x^(-1.5)*exp(-7.8*x/mass) --scan mass=10:100:5",
          "STUDY", "study --model p0 --true p0=400 --bins 4:0:4");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FIT                                      | pValueMethod | calibrated | (calibrated)
          FIT --p-value chi2                       | pValueMethod | chi2       | (χ² distribution)
          FIT --method neyman                      | pValueMethod | chi2       | (χ² distribution)
          FIT --method neyman --p-value calibrated | pValueMethod | calibrated | (calibrated)
          fit WEIGHTED --method quasi              | method       | quasi      | Pair statistic
          fit WEIGHTED --p-value chi2              | pValueMethod | chi2       | χ
          gof @peak.csv --model g+p0               | test         | calibrated | (calibrated)
          gof WEIGHTED --test calibrated           | test         | calibrated | Pair statistic
          gof WEIGHTED --merge-bins                | test         | allbins    | Test: allbins
          COMPARE                                  | test         | calibrated | Pair statistic
          COMPARE --test calibrated                | kind         | uu         | (calibrated)
          COMPARE --test chi2                      | test         | uu         | χ
          COMPARE --kind ww                        | test         | ww         | Test: ww
          HUNT                                     | formula      | steps      | formula (steps)
          HUNT --formula paper --level 1           | formula      | paper      | formula (paper)
          TEST --level 1                           | formula      | paper      | formula (paper)
          TEST --formula steps                     | formula      | steps      | formula (steps)
          """)
  void theJsonAndThePlotNameTheChoice(String command, String field, String name, String caption) {
    JsonNode json = run(command + " --plot %a.svg --json").json();
    assertThat(json.get(field).asText()).isEqualTo(name);
    assertThat(json.findValuesAsText("code")).doesNotContain("option-ignored");
    String texts = String.join("\n", Drawing.of(folder.resolve("a.svg")).texts());
    assertThat(texts).contains(caption);
    assertThat(texts.contains("χ") && texts.contains("Pair statistic")).isFalse();
  }

  @Test
  void choicesThatCannotBeMetAreRefused() {
    run("FIT --p-value chi").refuses(1, "calibrated", "chi2");
    run("fit @lifetimes.csv --model e --p-value chi").refuses(1, "calibrated", "chi2");
    run("COMPARE --test uu").refuses(1, "calibrated", "chi2");
    run("HUNT --formula rice").refuses(1, "steps", "paper");
    run("COMPARE --test calibrated --merge-bins").refuses(1, "no merged bins");
    run("gof WEIGHTED --test calibrated --merge-bins").refuses(1, "no merged bins");
    run("STUDY --weights 1:0:0.5").refuses(1, "below 0.5");
    run("STUDY --weights 1:0:0.1:2").refuses(2, "MEAN[:SPREAD[:NEGATIVE]]");
  }

  /** SciPy's exact Poisson fit, with the known weight of each bin, gives -0.90930 +- 0.00060. */
  @Test
  void aStitchedSpectrumIsFittedAsPreciselyAsItsCounts() {
    JsonNode json = run(STITCHED + " --json").json();
    assertThat(json.get("method").asText()).isEqualTo("quasi");
    assertThat(json.at("/parameters/1/value").asDouble()).isCloseTo(-0.90930, within(1e-5));
    assertThat(json.at("/parameters/1/error").asDouble()).isCloseTo(0.00060, within(1e-5));
  }

  /**
   * Fifty independent bins give 1 - (1 - 0.00138)^50 = 0.067, which the paper's formula doubles.
   */
  @Test
  void aSignalInOneBinHasOneTrialForEachBin() {
    JsonNode json = run(ONE_BIN + " --toys 1000 --json").json();
    assertThat(json.get("localPValue").asDouble()).isCloseTo(0.00138, within(1e-5));
    assertThat(json.get("pValue").asDouble()).isCloseTo(0.067, within(0.003));
    assertThat(json.at("/toys/pValue").asDouble()).isCloseTo(0.067, within(3 * 0.008));
    assertThat(run(ONE_BIN + " --json").json().get("pValue")).isEqualTo(json.get("pValue"));
    assertThat(run(ONE_BIN + " --formula paper --json").json().get("pValue").asDouble())
        .isGreaterThan(0.1);
  }

  @Test
  void theLevelHasNoEffectOnTheFormulaOfSteps() {
    JsonNode json = run("HUNT --level 2 --json").json();
    assertThat(json.get("pValue")).isEqualTo(run("HUNT --json").json().get("pValue"));
    assertThat(json.findValuesAsText("message"))
        .anyMatch(message -> message.startsWith("--level has no effect"));
  }

  /**
   * Weights of +-2, a quarter of them negative, have a mean of 1 and a mean square of 4. So the
   * mean of four bins of 400 has a standard deviation of 20, known to 0.45 from 1000 toys.
   */
  @Test
  void aStudySimulatesNegativeWeights() {
    JsonNode p0 = run("STUDY --weights 1:0:0.25 --json").json().at("/methods/0/parameters/0");
    assertThat(p0.get("spread").asDouble()).isCloseTo(20, within(3 * 0.45));
    assertThat(p0.get("bias").asDouble()).isCloseTo(0, within(3 * 20 / Math.sqrt(1000)));
  }

  /** binfit 0.1.0 wrote each shard, and printed these values when it merged it. */
  @Test
  void anOldShardIsNeverFittedByTheQuasiLikelihood() {
    JsonNode fit = run("merge #stitched-fit-shard.json --json").json();
    assertThat(fit.get("method").asText()).isEqualTo("bakercousins");
    assertThat(fit.get("pValueMethod").asText()).isEqualTo("chi2");
    assertThat(fit.at("/parameters/1/error").asDouble()).isCloseTo(0.002330698, within(1e-8));
    assertThat(fit.get("asymptoticPValue").asDouble()).isCloseTo(0.9505129, within(1e-6));
    JsonNode study = run("merge #stitched-study-shard.json --json").json();
    assertThat(study.at("/methods/0/method").asText()).isEqualTo("bakercousins");
  }

  @Test
  void shardsOfDifferentDefaultsAreNotMixed() throws IOException {
    Path old = Run.ROOT.resolve("cli/src/test/resources/releases/0.1.0");
    Run second =
        binfit(
            "fit",
            old.resolve("files/counts.csv"),
            "--model=e",
            "--toys=20",
            "--seed=7",
            "--shard=2/2");
    assertThat(second.json().get("version").asInt()).isEqualTo(2);
    Path file = Files.writeString(folder.resolve("second.json"), second.text());
    binfit("merge", old.resolve("shards/fit-counts-1.json"), file).refuses(1, "different set-ups");
    Files.writeString(file, second.text().replace("\"version\": 2", "\"version\": 1"));
    binfit("merge", file).refuses(1, "edited or damaged");
  }

  private Run run(String command) {
    Map<Character, Path> folders = Map.of('@', Run.sample(""), '#', FILES, '%', folder);
    return binfit(
        Arrays.stream(command.split(" ", -1))
            .flatMap(word -> Arrays.stream(WORDS.getOrDefault(word, word).split(" ", -1)))
            .map(
                word ->
                    folders.containsKey(word.charAt(0))
                        ? folders.get(word.charAt(0)).resolve(word.substring(1)).toString()
                        : word)
            .toArray());
  }
}
