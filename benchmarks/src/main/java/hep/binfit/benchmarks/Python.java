package hep.binfit.benchmarks;

import java.io.IOException;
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
    return Command.of(with(packages).orElseThrow(), "-B", "benchmarks/src/main/python/" + script)
        .plus(arguments)
        .run(input)
        .lines()
        .toList();
  }

  static double[] numbers(String line) {
    return Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static boolean has(String python, String packages) {
    try {
      Command.of(python, "-c", "import " + packages).run();
      return true;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
