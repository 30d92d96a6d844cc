package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.cli.internal.command.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Options, JSON fields and shards of each release. Its own jar gave the expected values. */
class ReleasedCommandsTest {
  /** Wording and the solver's effort, which are no part of a result. */
  private static final Set<String> FREE =
      Set.of("message", "conclusion", "iterations", "passes", "evaluations");

  /** A merge fits the data again, and Javas round exp and log differently. */
  private static final double TOLERANCE = 1e-6;

  @ParameterizedTest
  @MethodSource("hep.binfit.cli.Release#all")
  void everyOptionAndChoiceIsStillAccepted(Release release) throws IOException {
    List<String> lines = Files.readAllLines(release.folder().resolve("options.txt"));
    assertThat(lines).contains("fit --model 1", "fit --json 0");
    CommandLine all = Commands.all();
    for (String line : lines) {
      List<String> words = List.of(line.split(" "));
      assertThat(all.getSubcommands()).containsKey(words.get(0));
      var option = all.getSubcommands().get(words.get(0)).getCommandSpec().findOption(words.get(1));
      assertThat(option).as(line).isNotNull();
      assertThat(option.arity().contains(Integer.parseInt(words.get(2)))).as(line).isTrue();
      for (String choice : words.subList(3, words.size())) {
        assertThat(option.completionCandidates()).as(line).contains(choice);
      }
    }
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("reports")
  void everyFieldIsStillPrintedAndShardsMergeToTheSameResult(
      Release release, String command, JsonNode then, @TempDir Path scratch) {
    Object[] words =
        Stream.of((command + " --json").split(" "))
            .map(word -> word.equals("./copy.csv") ? scratch.resolve(word).toString() : word)
            .map(word -> word.startsWith("./") ? release.folder().resolve(word) : word)
            .toArray();
    JsonNode now = binfit(words).json();
    assertThat(now.get("format")).isEqualTo(then.get("format"));
    assertThat(now.get("version")).isEqualTo(then.get("version"));
    compare(release + " " + command + ": ", then, now, command.startsWith("merge "));
  }

  static List<Arguments> reports() throws IOException {
    List<Arguments> reports = new ArrayList<>();
    for (Release release : Release.all()) {
      Path file = release.folder().resolve("reports.txt.gz");
      try (var in = new GZIPInputStream(Files.newInputStream(file))) {
        var lines = new String(in.readAllBytes(), UTF_8).lines().iterator();
        while (lines.hasNext()) {
          reports.add(Arguments.of(release, lines.next(), new Run(0, lines.next(), "").json()));
        }
      }
    }
    return reports;
  }

  /** Fields and warnings may be added. None may go, and no field may change its type. */
  private static void compare(String path, JsonNode then, JsonNode now, boolean values) {
    assertThat(now.isMissingNode()).as("%s is missing", path).isFalse();
    if (values || !then.isNull()) {
      assertThat(now.getNodeType()).as(path).isEqualTo(then.getNodeType());
    }
    if (path.endsWith("/warnings")) {
      if (values) {
        assertThat(now.findValuesAsText("code")).containsAll(then.findValuesAsText("code"));
      }
      now.forEach(
          warning -> assertThat(warning.fieldNames()).toIterable().contains("code", "message"));
    } else if (then.isObject()) {
      for (var field : then.properties()) {
        String name = field.getKey();
        compare(
            path + "/" + name, field.getValue(), now.path(name), values && !FREE.contains(name));
      }
    } else if (then.isArray()) {
      if (values) {
        assertThat(now.size()).as("the length of %s", path).isEqualTo(then.size());
      }
      for (int i = 0; i < then.size(); i++) {
        compare(path + "/" + i, then.get(i), now.path(i), values);
      }
    } else if (values && then.isNumber()) {
      double tolerance = TOLERANCE * Math.max(Math.abs(then.doubleValue()), 1e-3);
      assertThat(now.doubleValue()).as(path).isCloseTo(then.doubleValue(), within(tolerance));
    } else if (values) {
      assertThat(now).as(path).isEqualTo(then);
    }
  }
}
