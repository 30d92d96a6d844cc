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

class WorkspaceCommandsTest {
  private static final String SAMPLE =
      " @workspace/background.json --patch @workspace/signals.json:500";

  private Words words;

  @BeforeEach
  void useAFolder(@TempDir Path folder) {
    words = new Words(folder);
  }

  /**
   * The expected values are pyhf's, as the file says. Each patch set holds its workspace's true
   * digest.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "pyhf-example-patched",
        "two-channels",
        "1lbb-control",
        "sbottom-a",
        "staus-80",
        "ewkino-2l-20",
        "3l-offshell-20"
      })
  void publicWorkspacesAgreeWithPyhf(String name) throws IOException {
    var shared = new Words(Words.SHARED.resolve("workspaces"));
    assumeTrue(Files.isDirectory(shared.folder()), "there are no workspaces at " + shared.folder());
    JsonNode reference = Words.namedCase("reference/workspaces.json", name);
    JsonNode expected = reference.get("expected");
    String input =
        " %"
            + reference.get("file").asText()
            + (reference.has("patch")
                ? " --patch %"
                    + reference.get("patchset").asText()
                    + ":"
                    + reference.get("patch").asText()
                : "");
    JsonNode fit = shared.json("fit" + input);
    assertThat(fit.get("parameters")).hasSize(expected.get("parameters").asInt());
    assertThat(fit.get("twiceNll").asDouble())
        .isCloseTo(
            expected.get("twiceNll").asDouble(),
            within(reference.at("/tolerance/twiceNllAbs").asDouble()));
    assertThat(fit.get("warnings").findValuesAsText("code")).doesNotContain("other-workspace");
    for (JsonNode test : expected.path("tests")) {
      JsonNode found = shared.json("upper-limit" + input + " --at " + test.get("mu"));
      Words.assertClose(
          found.get("cls"),
          100 * reference.at("/tolerance/clsRel").asDouble(),
          test.get("cls").asDouble());
    }
  }

  @Test
  void hundredsOfPullsAreCutToThoseThatMatter() {
    var shared = new Words(Words.SHARED.resolve("workspaces"));
    assumeTrue(Files.isDirectory(shared.folder()), "there are no workspaces at " + shared.folder());
    assertThat(shared.run("fit %staus.json").text().lines())
        .hasSizeLessThan(45)
        .anyMatch(line -> line.endsWith("--pulls lists all."));
    assertThat(shared.run("fit %staus.json --pulls").text().lines().count()).isGreaterThan(118);
  }

  /** pyhf 0.7.6, with SLSQP at 1e-10. */
  @Test
  void theSampleAgreesWithPyhf() {
    var fit = new Fitted(words.json("fit" + SAMPLE + " --plot %fit.svg"));
    assertThat(fit.json().get("twiceNll").asDouble()).isCloseTo(42.3346496, within(1e-5));
    assertThat(fit.parameter("transfer").get("pull").asDouble()).isCloseTo(0.164134, within(0.003));
    assertThat(fit.parameter("norm").has("pull")).isFalse();
    assertThat(fit.json().get("sets").findValuesAsText("name"))
        .containsExactly("control", "signal_region");
    assertThat(words.folder().resolve("fit.svg")).content().contains("transfer");
    JsonNode limit = words.json("upper-limit" + SAMPLE);
    Words.assertClose(limit.get("upperLimit"), 0.1, 1.470896);
    Words.assertClose(
        limit.get("expectedLimits"), 0.1, 0.549028, 0.747941, 1.062463, 1.528861, 2.137046);
    Words.assertClose(
        words.json("upper-limit" + SAMPLE + " --at 1").get("expectedCls"),
        0.2,
        0.00256244,
        0.01364074,
        0.06385594,
        0.23388573,
        0.57135973);
  }

  @Test
  void patchesActInOrderAndABinsParameterKeepsItsBrackets() throws IOException {
    words.write(
        "stat.json",
        """
        [{"op": "add", "path": "/channels/1/samples/1/modifiers/-",
          "value": {"name": "stat", "type": "staterror", "data": [0.5, 1, 1]}}]
        """);
    var fit = new Fitted(words.json("fit" + SAMPLE + " --patch %stat.json --fix stat[0]=1.25"));
    assertThat(fit.value("stat[0]")).isEqualTo(1.25);
    assertThat(fit.parameter("stat[0]").get("pull").asDouble())
        .isCloseTo(0.25 / 0.5, within(1e-12));
    assertThat(words.run("ls" + SAMPLE + " --patch %stat.json").text())
        .containsPattern("modifiers/stat +other +staterror");
    words
        .run("fit @workspace/background.json --patch %stat.json")
        .refuses(1, "stat.json: at [0]", "list of 1 item");
  }

  @Test
  void aStartValueOfWhatTheWorkspaceFixesIsNotDroppedInSilence() throws IOException {
    words.write(
        "fix.json",
        """
        [{"op": "add", "path": "/measurements/0/config/parameters/-", "value": {"name": "norm", "fixed": true}}]
        """);
    assertThat(
            words.warnings(
                "fit" + SAMPLE + " --patch %fix.json --start norm=2,mu=1", "option-ignored"))
        .singleElement()
        .asString()
        .contains("on norm");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fit", "upper-limit --at 1"})
  void shardsHoldThePatchedWorkspaceAndItsWarning(String start) throws IOException {
    words.write(
        "edited.json",
        Files.readString(Run.ROOT.resolve("samples/workspace/background.json"))
            .replace("431", "430"));
    String command = start + " %edited.json --patch @workspace/signals.json:mass_300 --toys 20";
    JsonNode whole = words.json(command);
    assertThat(whole.get("warnings").findValuesAsText("code")).contains("other-workspace");
    String merge = words.sharded(command);
    Files.delete(words.folder().resolve("edited.json"));
    assertThat(words.json(merge)).isEqualTo(whole);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      upper-limit @workspace/background.json                               | 1 | /measurements/0/config/poi
      fit @workspace/signals.json                                          | 1 | this is a patch set
      fit @workspace/background.json --patch @workspace/signals.json       | 1 | mass_300, mass_500
      fit @workspace/background.json --patch @workspace/signals.json:mass_30 | 1 | did you mean 'mass_300'
      fit @workspace/background.json --range 0:2                           | 2 | --range is not for a workspace
      fit @workspace/background.json --method neyman                       | 2 | Poisson likelihood
      fit @workspace/background.json --and @data/peak.csv --model g        | 2 | fitted alone
      fit @data/peak.csv --model g --patch @workspace/signals.json:300     | 2 | --patch is for a workspace
      ls @data/peak.csv --patch @workspace/signals.json:300                | 1 | is no workspace
      """)
  void mistakesAreRefused(String command, int status, String message) {
    words.run(command).refuses(status, message);
  }
}
