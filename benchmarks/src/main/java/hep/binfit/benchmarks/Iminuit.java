package hep.binfit.benchmarks;

import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.Fitter;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** iminuit's binned likelihood with HESSE, in a Python that has it. */
record Iminuit(String model) implements Contender {
  /** Debian installs its packages for its own Python, which need not be the first on the path. */
  private static final Optional<String> PYTHON =
      Stream.of("python3", "/usr/bin/python3").filter(Iminuit::hasIminuit).findFirst();

  @Override
  public Optional<String> lack() {
    return PYTHON.isPresent() ? Optional.empty() : Optional.of("iminuit and SciPy");
  }

  /** Also checks that iminuit reaches binfit's minima. */
  @Override
  public Figure measure() throws IOException, InterruptedException {
    Spectra spectra = Spectra.of(model);
    Process python =
        new ProcessBuilder(
                PYTHON.orElseThrow(), "benchmarks/src/main/python/iminuit_fits.py", model)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (Writer in = python.outputWriter(StandardCharsets.UTF_8)) {
      in.write(line(spectra.start()) + line(Spectra.AXIS.edges()));
      for (Histogram histogram : spectra.histograms()) {
        in.write(line(histogram.contents()));
      }
    }
    List<String> lines = python.inputReader(StandardCharsets.UTF_8).lines().toList();
    if (python.waitFor() != 0) {
      throw new IOException("iminuit failed");
    }
    for (int i = 0; i < Spectra.COUNT; i++) {
      double[] theirs =
          Stream.of(lines.get(i).split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      Agreement.check("iminuit", spectra.fit(Fitter.withDefaults(), i), theirs);
    }
    return Figure.seconds(Double.parseDouble(lines.get(Spectra.COUNT)));
  }

  private static String line(double[] numbers) {
    return Arrays.stream(numbers)
        .mapToObj(Double::toString)
        .collect(Collectors.joining(" ", "", "\n"));
  }

  private static boolean hasIminuit(String python) {
    try {
      return new ProcessBuilder(python, "-c", "import iminuit, scipy")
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
