package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SearchCorpusTest {
  private static final Path CORPUS = Path.of(System.getProperty("binfit.corpus", "corpus"));

  /** The expected T is the difference of two unbinned fits. */
  @Test
  void theDiphotonPeakIsFound() {
    assumeTrue(Files.isDirectory(CORPUS));
    JsonNode json =
        run("search", "--background cheb3 --signal g --fix sigma=2 --scan mean=112:158:47");
    double without = run("fit", "--model cheb3").get("statistic").asDouble();
    double with = run("fit", "--model g+cheb3 --fix mean=124,sigma=2").get("statistic").asDouble();
    assertThat(json.get("best").asDouble()).isEqualTo(124);
    assertThat(json.get("statistic").asDouble()).isCloseTo(without - with, within(1e-3));
    assertThat(json.get("sigma").asDouble()).isBetween(1.0, json.get("localSigma").asDouble() - 1);
  }

  /** With a cubic background the same scan stays below 3 sigma. */
  @Test
  void aStiffBackgroundThatFakesAPeakIsWarnedOf() {
    assumeTrue(Files.isDirectory(CORPUS));
    String hunt = " --signal g --fix sigma=2 --scan mean=112:158:47";
    JsonNode stiff = run("search", "--background e" + hunt);
    assertThat(stiff.get("sigma").asDouble()).isCloseTo(3.8, within(0.2));
    assertThat(stiff.findValuesAsText("code")).contains("stiff-background");
    JsonNode flexible = run("search", "--background cheb3" + hunt);
    assertThat(flexible.get("sigma").asDouble()).isLessThan(3);
    assertThat(flexible.findValuesAsText("code")).doesNotContain("stiff-background");
  }

  private static JsonNode run(String command, String options) {
    Stream<Object> start = Stream.of(command, CORPUS.resolve("text/diphoton-masses.txt"));
    return binfit(
            Stream.concat(
                    start, Stream.of(("--as values --range 110:160 --json " + options).split(" ")))
                .toArray())
        .json();
  }
}
