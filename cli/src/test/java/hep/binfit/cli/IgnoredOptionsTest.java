package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An option that does nothing is warned of, and one that acts is not. */
class IgnoredOptionsTest {
  private static final String CODE = "option-ignored";

  /** Short names for the rows. In a word, @ is the folder of the samples and % a temporary one. */
  private static final Map<String, String> WORDS =
      Map.of(
          "FIT", "fit @peak.csv --model g+p0",
          "BAD_FIT", "fit @peak.csv --model a*log(-x)+b",
          "GOF", "gof @mixture.csv --expected @background.csv",
          "MIXTURE", "fit @mixture.csv --template s=@signal.csv --template b=@background.csv",
          "HUNT", "search @bump.csv --background e --signal g --fix sigma=2 --scan mean=110:140:7",
          "TEST",
              "search @photons.csv --range 1:100 --null powerlaw --alternative"
                  + " x^(-1.5)*exp(-7.8*x/mass) --scan mass=10:100:5",
          "STUDY", "study --model e --true amplitude=50,exponent=-1 --bins 8:0:4 --toys 5");

  /** The fields that only repeat what was asked for. */
  private static final List<String> ECHOES = List.of("sampling", "entries", "simulation");

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("points.csv"), "x,y,error\n1,2,0.5\n2,3,0.5\n3,5,0.5\n");
    Files.writeString(
        folder.resolve("five.csv"), "low,high,content\n0,1,1\n1,2,2\n2,3,1\n3,4,1\n4,5,1\n");
    Files.copy(
        Run.ROOT.resolve("cli/src/test/resources/files/fixed_buffer.root"),
        folder.resolve("five.root"));
    run("convert @peak.csv %peak.yoda").text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FIT | --seed 7 | 0 | without toys; give --toys N
          GOF | --threads 1 | 0 | without toys
          compare @mixture.csv @background.csv | --seed 7 | 0 | without toys
          HUNT | --seed 7 | 0 | without toys
          FIT | --force | 0 | give --plot FILE
          STUDY | --force | 0 | give --plot FILE
          BAD_FIT | --toys 10 | 3 | without a valid result
          BAD_FIT | --shard 1/2 | 3 | without a valid result
          BAD_FIT | --contour a,b | 3 | without a valid result
          BAD_FIT | --band 80:90:2 | 3 | without a valid result
          BAD_FIT | --pulls | 3 | without a valid result
          gof @peak.csv --model a*log(-x)+b | --toys 10 | 3 | without a valid result
          FIT --fix sigma=3 | --start sigma=2 | 0 | on sigma, which is fixed
          FIT --fix sigma=3 | --limit sigma=1:5 | 0 | on sigma, which is fixed
          FIT --fix sigma=3 --tie p0=sigma | --start p0=2 | 0 | on p0, which is fixed
          FIT --tie p0=sigma --start sigma=3 | --start p0=2 | 0 | p0, sigma, which are tied
          gof @mixture.csv --model e --fix exponent=-0.1 | --start exponent=1 | 0 | is fixed
          STUDY --fix exponent=-1 | --limit exponent=:0 | 0 | is fixed
          HUNT | --start sigma=1 | 0 | on sigma, which is fixed
          HUNT | --start mean=115 | 0 | on mean, which is scanned
          HUNT | --limit mean=115:120 | 0 | on mean, which is scanned
          HUNT | --limit amplitude_1=0: | 0 | on amplitude_1, a model's scale
          STUDY --start amplitude=40,exponent=-2 | --start-from-data | 0 | every free parameter
          MIXTURE --covariance @systematics.csv | --sandwich | 0 | with --covariance
          GOF --test pearson | --entries 400 | 0 | on counts
          GOF | --entries 400 | 0 | on counts
          fit @lifetimes.csv --model e | --sampling integral | 0 | on a sample
          fit @lifetimes.csv --model e | --p-value calibrated | 0 | on a sample
          fit @lifetimes.csv --model e | --p-value chi2 | 0 | on a sample
          fit %points.csv --model e | --p-value calibrated | 0 | on measured values
          STUDY --method unbinned | --p-value calibrated | 0 | on an unbinned fit
          TEST | --sampling integral | 0 | on a sample
          fit %points.csv --model e | --sampling center | 0 | on points without bins
          MIXTURE | --sampling center | 0 | of templates alone
          GOF | --sampling integral | 0 | on --expected
          STUDY --method unbinned | --sampling center | 0 | on an unbinned fit
          show %five.root | --encoding UTF-16 | 0 | on ROOT
          ls %five.root | --decimal comma | 0 | on ROOT
          show %peak.yoda | --decimal comma | 0 | on YODA
          convert @peak.csv %out.csv --force | --name /z | 0 | on a table
          """)
  void anOptionThatChangesNothingIsNamed(String command, String option, int status, String why) {
    String start = option.split(" ", -1)[0] + " has no effect ";
    JsonNode with = run(command + " --json " + option).json(status);
    assertThat(ignored(with)).singleElement().asString().startsWith(start).contains(why);
    Run text = run(command + " " + option);
    assertThat(text.status()).isEqualTo(status);
    assertThat(text.err()).containsOnlyOnce("warning [" + CODE + "]: " + start);

    JsonNode without = run(command + " --json").json(status);
    assertThat(ignored(without)).isEmpty();
    assertThat(numbersOf(with).equals(IgnoredOptionsTest::compare, numbersOf(without)))
        .as("%s is the same as %s", with, without)
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FIT --toys 5 --seed 7 --threads 1
          STUDY --seed 7 --threads 1
          HUNT --toys 5 --seed 7
          FIT --plot %fit.svg --force --log
          FIT --force=false
          FIT --contour mean,sigma --band 80:90:2 --pulls --sandwich --sampling center
          FIT --fix sigma=3 --start mean=90 --limit p0=0:
          FIT --fix sigma=3 --constrain sigma=2:1
          FIT --tie p0=sigma --start p0=2
          HUNT --start exponent=-0.03 --limit exponent=:0 --sampling integral
          TEST --reverse exponent=-4:-1.1:5 --limit mass=5:200 --start exponent=-2
          STUDY --start exponent=-2 --start-from-data
          STUDY --methods unbinned,neyman --sampling center
          STUDY --p-value chi2
          GOF --test known --entries 400
          fit @lifetimes.csv --model e --bins 10:0:10 --sampling center
          fit @mixture.csv --template s=@signal.csv --model e --sampling center
          show @peak.csv --encoding UTF-8 --decimal point
          show %peak.yoda --encoding UTF-8
          compare %five.root %five.csv --test chi2 --encoding UTF-8 --decimal point
          compare %five.csv %five.root --test chi2 --encoding UTF-8 --decimal point
          convert @peak.csv %out.aida --name /z --force
          """)
  void anOptionThatActsIsNotWarnedOf(String command) {
    assertThat(ignored(run(command + " --json").json())).isEmpty();
  }

  @Test
  void aSearchInTwoDimensionsHasNothingToDrawOnALogScale() {
    String search =
        "search @spot.csv --background a+0*x*y --signal n*exp(-(x-m)^2-y^2) --scan m=-1:1:3"
            + " --plot %search.svg --log --json";
    assertThat(ignored(run(search).json())).singleElement().asString().startsWith("--log ");
  }

  @Test
  void aMergeWarnsOfItsOwnOptionsAndOfThoseOfItsShards() throws IOException {
    String shard = run("FIT --fix sigma=3 --start sigma=2 --toys 5 --shard 1/1 --json").text();
    Files.writeString(folder.resolve("shard.json"), shard);
    assertThat(ignored(run("merge %shard.json --force --json").json()))
        .map(message -> message.split(" ", -1)[0])
        .containsExactly("--force", "--start");
  }

  private Run run(String command) {
    return binfit(
        Arrays.stream(command.split(" ", -1))
            .flatMap(word -> Arrays.stream(WORDS.getOrDefault(word, word).split(" ", -1)))
            .map(this::withFolders)
            .toArray());
  }

  private String withFolders(String word) {
    return word.contains("@")
        ? word.replace("@", Run.sample("") + "/")
        : word.replace("%", folder + "/");
  }

  private static List<String> ignored(JsonNode result) {
    return result.get("warnings").findParents("code").stream()
        .filter(warning -> warning.get("code").asText().equals(CODE))
        .map(warning -> warning.get("message").asText())
        .toList();
  }

  private static JsonNode numbersOf(JsonNode result) {
    return result.<ObjectNode>deepCopy().remove(ECHOES).without("warnings");
  }

  /** Numbers may differ by rounding. */
  private static int compare(JsonNode a, JsonNode b) {
    boolean close =
        a.isNumber()
            && b.isNumber()
            && Math.abs(a.asDouble() - b.asDouble()) <= 1e-9 * Math.abs(a.asDouble());
    return close || a.equals(b) ? 0 : 1;
  }
}
