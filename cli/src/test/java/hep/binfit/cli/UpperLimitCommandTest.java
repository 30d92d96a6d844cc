package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UpperLimitCommandTest {
  private static final String PEAK =
      "upper-limit @data/bump.csv --model ns*pdf(g)+e --poi ns --fix sigma=2";

  private Words words;

  @BeforeEach
  void useAFolder(@TempDir Path folder) {
    words = new Words(folder);
  }

  /** Poisson sums by SciPy 1.17. With no event, CLs is exp(-signal). */
  @Test
  void aCountingExperimentIsExact() {
    JsonNode limit = words.json("upper-limit --observed 3 --background 0.5");
    assertThat(limit.fieldNames())
        .toIterable()
        .contains(
            "parameter",
            "level",
            "method",
            "best",
            "upperLimit",
            "expectedLimits",
            "q0",
            "localPValue");
    Words.assertClose(limit.get("upperLimit"), 0.01, 7.25629);
    Words.assertClose(limit.get("localPValue"), 0.001, 0.0143877);
    JsonNode test = words.json("upper-limit --observed 3 --background 0.5 --at 7");
    Words.assertClose(test.get("cls"), 0.001, 0.0592492);
    Words.assertClose(test.get("clsb"), 0.001, 0.0591455);
    Words.assertClose(test.get("clb"), 0.001, 0.998248);
    assertThat(test.get("expectedCls")).hasSize(5);
    assertThat(test.has("upperLimit")).isFalse();
    Words.assertClose(
        words.json("upper-limit --observed 6 --background 3:1.5").get("upperLimit"), 0.1, 9.02432);
    Words.assertClose(
        words.json("upper-limit --observed 0 --background 3 --level 0.9").get("upperLimit"),
        0.01,
        Math.log(10));
  }

  /** ROOT 6.38's TFeldmanCousins, in steps of 0.001. */
  @Test
  void feldmanCousinsGivesBothEnds() {
    JsonNode json =
        words.json("upper-limit --observed 10 --background 3 --level 0.9 --method feldmancousins");
    assertThat(json.get("method").asText()).isEqualTo("feldmancousins");
    assertThat(json.get("lowerLimit").asDouble()).isCloseTo(2.633, within(0.004));
    assertThat(json.get("upperLimit").asDouble()).isCloseTo(13.501, within(0.004));
  }

  /** The expected values are iminuit's. Two halves of the histogram together give the same. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aScanAgreesWithTheReference(boolean split) throws IOException {
    JsonNode reference = Words.namedCase("reference/limits.json", "scan-few-events");
    words.write("few.csv", reference);
    // A yield of pdf() would be that of each half, so the peak is a density per bin of width 2.
    String set = "%few.csv --model ns*2/(3*sqrt(2*pi))*exp(-(x-m)^2/18)+a*exp(b*(x-100))";
    JsonNode scan =
        words
            .json(
                "upper-limit "
                    + set
                    + (split ? " --range :130 --and " + set + " --range 130:" : "")
                    + " --poi ns --scan m=115:145:2")
            .get("scan");
    assertThat(scan).hasSize(2);
    for (int j = 0; j < 2; j++) {
      JsonNode expected = reference.at("/expected/points/" + j);
      assertThat(scan.get(j).get("value").asDouble()).isEqualTo(expected.get("mass").asDouble());
      assertThat(scan.get(j).get("best").asDouble())
          .isCloseTo(expected.get("yield").asDouble(), within(0.1));
      assertThat(scan.get(j).get("q0").asDouble())
          .isCloseTo(expected.get("q0").asDouble(), within(1e-4));
      Words.assertClose(scan.get(j).get("upperLimit"), 0.1, expected.get("upperLimit").asDouble());
      Words.assertClose(
          scan.get(j).get("expectedLimits"), 0.1, Run.numbers(expected.get("expectedLimits")));
    }
  }

  /** SciPy's Poisson sums give CLs+b 0.0591455; the tolerance is four errors of 4000 toys. */
  @Test
  void toysOfOneBinAgreeWithTheExactSum() throws IOException {
    words.write("three.csv", "low,high,content\n0,1,3\n");
    String command = "upper-limit %three.csv --model s+0.5+0*x --poi s --at 7";
    assertThat(words.warnings(command, "low-counts")).hasSize(1);
    JsonNode json = words.json(command + " --toys 4000");
    assertThat(json.get("method").asText()).isEqualTo("toys");
    assertThat(json.get("clsb").asDouble())
        .isCloseTo(0.0591455, within(4 * Math.sqrt(0.059 * 0.941 / 4000)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " --fix mean=126",
        " --scan mean=124:126:2",
        " --fix mean=126 --at 150 --and @data/peak.csv --model p0"
      })
  void shardsMergeToTheWholeRun(String rest) throws IOException {
    String command = PEAK + rest + " --toys 12";
    JsonNode whole = words.json(command);
    assertThat(words.json(words.sharded(command) + " --plot %limit.svg")).isEqualTo(whole);
    assertThat(whole.at("/toys/count").asInt()).isEqualTo(12);
    assertThat(words.folder().resolve("limit.svg")).isNotEmptyFile();
  }

  @Test
  void aSignalThatTheBackgroundCanStandInForHasNoLimit() {
    JsonNode json =
        words
            .run(
                "upper-limit @data/peak.csv --model s+b+0*x --poi s --toys 10 --plot %none.svg --json")
            .json(3);
    assertThat(json.get("upperLimit").isNull()).isTrue();
    assertThat(json.get("warnings").findValuesAsText("code")).contains("unbounded");
    assertThat(json.get("warnings").toString())
        .contains("--toys has no effect", "--plot has no effect");
  }

  /** The expected q0 is the difference of two unbinned fits. */
  @Test
  void theDiphotonLimitIsWeakestAgainstItsExpectationAtThePeak() {
    Words corpus = new Words(Path.of(System.getProperty("binfit.corpus")));
    assumeTrue(Files.isDirectory(corpus.folder()), "there is no corpus at " + corpus.folder());
    String data = " %text/diphoton-masses.txt --as values --range 110:160 --model ";
    JsonNode scan =
        corpus
            .json(
                "upper-limit"
                    + data
                    + "ns*pdf(g)+cheb3 --poi ns --fix sigma=2 --scan mean=118:130:3")
            .get("scan");
    double without = corpus.json("fit" + data + "cheb3").get("statistic").asDouble();
    double with =
        corpus.json("fit" + data + "g+cheb3 --fix mean=124,sigma=2").get("statistic").asDouble();
    assertThat(scan.at("/1/q0").asDouble()).isCloseTo(without - with, within(1e-3));
    assertThat(scan.at("/1/upperLimit").asDouble())
        .isGreaterThan(scan.at("/1/expectedLimits/4").asDouble());
    assertThat(scan.at("/0/upperLimit").asDouble())
        .isLessThan(scan.at("/0/expectedLimits/2").asDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --json                                                   | 2 | the data are missing
      --observed 3                                             | 2 | both --observed N and --background B
      @data/bump.csv --observed 3 --background 1               | 2 | no DATA
      --observed 3 --background 1 --and @data/bump.csv         | 2 | no DATA
      --observed 3 --background 1 --toys 9                     | 2 | --toys is not for a counting
      --observed 3 --background 1:2:3                          | 2 | B:ERROR
      --observed 2.5 --background 1                            | 2 | not a whole number
      --observed 3 --background 1 --level 95                   | 1 | such as 0.95
      --observed 3 --background 1 --method iwls                | 1 | cls, feldmancousins
      --observed 3 --background 1 --method feldmancousins --at 2 | 2 | give one of them
      @data/bump.csv --model g+e                               | 2 | --poi NAME
      @data/bump.csv --poi ns                                  | 2 | the model is missing
      @data/bump.csv --model g+e --poi amplitude --method cls  | 2 | is for --observed
      @data/bump.csv --model g+e --poi amplitud                | 1 | did you mean 'amplitude'
      @data/bump.csv --model g+e --poi amplitude               | 1 | fix, constrain or scan
      @data/bump.csv --model e --poi a --and @data/peak.csv --model e --window 1:2 | 2 | unknown option '--window'
      """)
  void mistakesAreRefused(String rest, int status, String message) {
    words.run("upper-limit " + rest).refuses(status, message);
  }

  @Test
  void aConstraintOnTheScannedParameterIsReported() {
    String scan =
        "upper-limit @data/peak.csv --model ns*pdf(g)+p0 --poi ns --fix sigma=2 --scan mean=88:92:2";
    assertThat(words.warnings(scan + " --constrain mean=90:1", "option-ignored"))
        .singleElement()
        .asString()
        .contains("--constrain", "mean is scanned");
    assertThat(words.warnings(scan + " --constrain p0=1:1", "option-ignored")).isEmpty();
  }
}
