package hep.binfit.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a Python that has some packages, and runs the scripts with it. */
final class Python {
  private static final Map<String, Optional<String>> FOUND = new HashMap<>();

  private Python() {}

  /** Debian installs its packages for its own Python, which need not be the first on the path. */
  static Optional<String> with(String packages) {
    return FOUND.computeIfAbsent(
        packages,
        key ->
            Stream.of("python3", "/usr/bin/python3")
                .filter(python -> has(python, packages))
                .findFirst());
  }

  /** Runs a script on some input, and returns the lines that it prints. */
  static List<String> run(String packages, String input, String script, String... arguments)
      throws IOException, InterruptedException {
    Process python =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(
                            with(packages).orElseThrow(), "benchmarks/src/main/python/" + script),
                        Stream.of(arguments))
                    .toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (Writer in = python.outputWriter(StandardCharsets.UTF_8)) {
      in.write(input);
    }
    List<String> lines = python.inputReader(StandardCharsets.UTF_8).lines().toList();
    if (python.waitFor() != 0) {
      throw new IOException(script + " failed");
    }
    return lines;
  }

  static double[] numbers(String line) {
    return Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static boolean has(String python, String packages) {
    try {
      return new ProcessBuilder(python, "-c", "import " + packages)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
