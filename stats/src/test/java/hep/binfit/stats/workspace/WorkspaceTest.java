package hep.binfit.stats.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Reference;
import hep.binfit.stats.fit.FittedParameter;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.limit.Cls;
import hep.binfit.stats.limit.LimitResult;
import hep.binfit.stats.limit.UpperLimit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Against pyhf in reference/workspaces.json, whose "about" explains the fields. Its small
 * workspaces have every modifier, and the public ones are read in place.
 */
class WorkspaceTest {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final Path FOLDER =
      Path.of(System.getProperty("binfit.corpus", "../../shared/corpus"))
          .resolveSibling("workspaces");

  static Stream<Named<JsonNode>> defaultCodes() {
    return Reference.cases("workspaces")
        .filter(c -> c.getPayload().at("/codes/0").asText().equals("code4"));
  }

  @ParameterizedTest
  @MethodSource("defaultCodes")
  void agreesWithPyhf(JsonNode c) throws IOException {
    assumeTrue(
        c.has("workspace") || Files.isDirectory(FOLDER),
        "the public workspaces are not at " + FOLDER);
    Map<String, Object> json =
        MAPPER.convertValue(
            c.has("workspace") ? c.get("workspace") : patched(c), new TypeReference<>() {});
    if (c.get("expected").has("refused")) {
      assertThatThrownBy(() -> Workspace.of(json).parameterOfInterest())
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith("in the workspace at /");
    } else {
      check(Workspace.of(json), c);
    }
  }

  /** The cases' patches only insert into lists and replace fields. */
  private static JsonNode patched(JsonNode c) throws IOException {
    JsonNode workspace = MAPPER.readTree(FOLDER.resolve(c.get("file").asText()).toFile());
    for (JsonNode patch :
        c.has("patchset")
            ? MAPPER.readTree(FOLDER.resolve(c.get("patchset").asText()).toFile()).get("patches")
            : MAPPER.createArrayNode()) {
      for (JsonNode operation :
          patch.at("/metadata/name").equals(c.get("patch"))
              ? patch.get("patch")
              : MAPPER.createArrayNode()) {
        JsonPointer path = JsonPointer.compile(operation.get("path").asText());
        if (workspace.at(path.head()) instanceof ArrayNode list) {
          list.insert(
              path.last().mayMatchElement() ? path.last().getMatchingIndex() : list.size(),
              operation.get("value"));
        } else {
          ((ObjectNode) workspace.at(path.head()))
              .set(path.last().getMatchingProperty(), operation.get("value"));
        }
      }
    }
    return workspace;
  }

  private static void check(Workspace workspace, JsonNode c) {
    JsonNode expected = c.get("expected");
    JsonNode tolerance = c.get("tolerance");
    JointResult fit = Fitter.withDefaults().fit(workspace.dataSets());
    assertThat(fit.isValid()).as("%s", fit.warnings()).isTrue();
    assertThat(fit.parameters()).hasSize(expected.get("parameters").asInt());
    assertThat(
            fit.parameters().stream().filter(FittedParameter::isFixed).map(FittedParameter::name))
        .containsExactlyInAnyOrderElementsOf(
            expected.get("fixed").valueStream().map(JsonNode::asText).toList());
    assertThat(workspace.twiceNll(fit))
        .isCloseTo(
            expected.get("twiceNll").asDouble(), within(tolerance.get("twiceNllAbs").asDouble()));
    checkProbes(workspace, fit, expected, 100 * tolerance.get("atStartAndProbeRel").asDouble());
    for (Map.Entry<String, JsonNode> value : expected.path("values").properties()) {
      FittedParameter parameter = fit.parameter(value.getKey());
      assertThat(parameter.value())
          .as(value.getKey())
          .isCloseTo(value.getValue().asDouble(), within(tolerance.get("valuesAbs").asDouble()));
      JsonNode error = expected.path("errors").path(value.getKey());
      if (error.isNumber()) {
        assertThat(parameter.error())
            .as(value.getKey())
            .isCloseTo(
                error.asDouble(), withinPercentage(100 * tolerance.get("errorsRel").asDouble()));
      }
    }
    for (JsonNode test : expected.path("tests")) {
      LimitResult found =
          UpperLimit.on(workspace.parameterOfInterest())
              .at(test.get("mu").asDouble())
              .find(workspace.dataSets());
      assertThat(found.q0())
          .isCloseTo(expected.get("q0").asDouble(), within(tolerance.get("qAbs").asDouble()));
      Cls cls = found.tested().orElseThrow();
      Percentage close = withinPercentage(100 * tolerance.get("clsRel").asDouble());
      assertThat(cls.cls()).isCloseTo(test.get("cls").asDouble(), close);
      assertThat(cls.clsb()).isCloseTo(test.get("clsb").asDouble(), close);
      assertThat(cls.clb()).isCloseTo(test.get("clb").asDouble(), close);
      IntStream.range(0, 5)
          .forEach(
              line ->
                  assertThat(cls.expected()[line])
                      .isCloseTo(test.get("band").get(line).asDouble(), close));
    }
  }

  private static void checkProbes(
      Workspace workspace, JointResult fit, JsonNode expected, double percent) {
    ParameterSettings settings = workspace.dataSets().parameters();
    List<String> names = workspace.dataSets().parameterNames();
    List<String> sorted = names.stream().sorted().toList();
    double[] start =
        names.stream()
            .mapToDouble(name -> settings.fixed().getOrDefault(name, settings.starts().get(name)))
            .toArray();
    double[] probe =
        Vectors.of(
            start.length,
            k ->
                start[k]
                    + (settings.fixed().containsKey(names.get(k)) ? 0 : start[k] == 0 ? 1.2 : 0.05)
                        * Math.sin(sorted.indexOf(names.get(k)) + 1));
    double constants = workspace.twiceNll(fit) - fit.statistic();
    assertThat(fit.statisticAt(start) + constants)
        .isCloseTo(expected.get("twiceNllAtStart").asDouble(), withinPercentage(percent));
    assertThat(fit.statisticAt(probe) + constants)
        .isCloseTo(expected.get("twiceNllAtProbe").asDouble(), withinPercentage(percent));
    double[] rates =
        IntStream.range(0, fit.sets().size())
            .mapToObj(
                channel ->
                    workspace.samples(channel, probe).values().stream()
                        .reduce((a, b) -> Vectors.along(a, 1, b))
                        .orElseThrow())
            .flatMapToDouble(Arrays::stream)
            .toArray();
    IntStream.range(0, rates.length)
        .forEach(
            i ->
                assertThat(rates[i])
                    .isCloseTo(
                        expected.get("ratesAtProbe").get(i).asDouble(), withinPercentage(percent)));
  }
}
