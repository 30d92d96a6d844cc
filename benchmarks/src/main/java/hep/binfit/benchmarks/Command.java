package hep.binfit.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A process that a benchmark starts, from the repository's root and with this Java. */
record Command(List<String> words, Map<String, String> environment) {
  static Command of(String... words) {
    return new Command(List.of(words), Map.of());
  }

  Command plus(String... more) {
    return new Command(Stream.concat(words.stream(), Stream.of(more)).toList(), environment);
  }

  /** Returns what it prints, or throws if it fails. */
  String run() throws IOException, InterruptedException {
    return run("");
  }

  /** Does so with some input, which the process must read before it prints much. */
  String run(String input) throws IOException, InterruptedException {
    Path errors = Files.createTempFile("benchmark", ".txt");
    try {
      ProcessBuilder builder = new ProcessBuilder(words).redirectError(errors.toFile());
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
      builder.environment().putAll(environment);
      Process process = builder.start();
      try (Writer in = process.outputWriter(StandardCharsets.UTF_8)) {
        in.write(input);
      }
      String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(String.join(" ", words) + " failed:\n" + Files.readString(errors));
      }
      return printed;
    } finally {
      Files.delete(errors);
    }
  }
}
