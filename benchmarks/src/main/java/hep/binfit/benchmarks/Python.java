package hep.binfit.benchmarks;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a Python that has some packages. */
final class Python {
  private Python() {}

  /** Debian installs its packages for its own Python, which need not be the first on the path. */
  static Optional<String> with(String packages) {
    return Stream.of("python3", "/usr/bin/python3")
        .filter(python -> has(python, packages))
        .findFirst();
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
