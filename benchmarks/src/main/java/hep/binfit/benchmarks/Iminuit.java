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
  private static final Optional<String> PYTHON = Python.with("iminuit, scipy");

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
}
