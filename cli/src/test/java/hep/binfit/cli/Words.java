package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Commands as one line, in which @ is the folder of the samples and % a folder of the test's
 * choice.
 */
record Words(Path folder) {
  /** The folder that holds the corpus, the reference values and the public workspaces. */
  static final Path SHARED = Path.of(System.getProperty("binfit.corpus")).normalize().getParent();

  /** Returns the cases of a file beside the corpus, and skips the test without it. */
  static List<JsonNode> cases(String file) throws IOException {
    assumeTrue(Files.exists(SHARED.resolve(file)), "there is no " + SHARED.resolve(file));
    JsonNode top = new Run(0, Files.readString(SHARED.resolve(file)), "").json();
    return StreamSupport.stream((top.isArray() ? top : top.get("cases")).spliterator(), false)
        .toList();
  }

  static JsonNode namedCase(String file, String name) throws IOException {
    return cases(file).stream()
        .filter(one -> one.get("name").asText().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static void assertClose(JsonNode found, double percent, double... expected) {
    double[] values = found.isArray() ? Run.numbers(found) : new double[] {found.doubleValue()};
    assertThat(values).hasSameSizeAs(expected);
    for (int i = 0; i < values.length; i++) {
      assertThat(values[i]).isCloseTo(expected[i], withinPercentage(percent));
    }
  }

  Run run(String line) {
    return Run.binfit(
        Stream.of(line.trim().split(" +"))
            .map(
                word ->
                    word.replace("@", Run.ROOT.resolve("samples") + "/").replace("%", folder + "/"))
            .toArray());
  }

  JsonNode json(String line) {
    return run(line + " --json").json();
  }

  List<String> warnings(String line, String code) {
    return json(line).get("warnings").findParents("code").stream()
        .filter(warning -> warning.get("code").asText().equals(code))
        .map(warning -> warning.get("message").asText())
        .toList();
  }

  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  /** Writes a reference case's edges and contents as a table. */
  void write(String name, JsonNode histogram) throws IOException {
    var table = new StringBuilder("low,high,content\n");
    JsonNode edges = histogram.get("edges");
    for (int i = 0; i + 1 < edges.size(); i++) {
      table.append(
          edges.get(i) + "," + edges.get(i + 1) + "," + histogram.get("contents").get(i) + "\n");
    }
    write(name, table.toString());
  }

  /** Runs a command's toys as two shards, and returns the command that merges them. */
  String sharded(String line) throws IOException {
    for (int part = 1; part <= 2; part++) {
      write("shard" + part + ".json", run(line + " --shard " + part + "/2").text());
    }
    return "merge %shard2.json %shard1.json";
  }
}
