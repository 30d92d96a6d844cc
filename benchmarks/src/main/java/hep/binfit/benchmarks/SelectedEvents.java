package hep.binfit.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A whole command that histograms 10^7 simulated events with a cut, from a file that uproot writes.
 *
 * @param kind "tree" or "rntuple"
 * @param cpu whether the figure is the processor's time on all cores, and not the clock's
 */
record SelectedEvents(String kind, boolean byUproot, boolean cpu) implements Contender {
  private static final Optional<String> PYTHON = Python.with("uproot");
  private static final String SCRIPT = "benchmarks/src/main/python/uproot_events.py";
  private static final Pattern TIMES = Pattern.compile("(\\d+)m([\\d.]+)s (\\d+)m([\\d.]+)s\\s*$");
  private static final int RUNS = 5;

  @Override
  public Optional<String> lack() {
    return PYTHON.isPresent() ? Optional.empty() : Optional.of("uproot");
  }

  @Override
  public Figure measure() throws IOException, InterruptedException {
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      String printed = histogram();
      seconds[run] = cpu ? cpuSeconds(printed) : (double) (System.nanoTime() - start) / 1e9;
    }
    return Figure.seconds(Arrays.stream(seconds).min().orElseThrow());
  }

  /** Writes the file if it is missing, and throws unless both sides find the same bins in it. */
  static void check(String kind) throws IOException, InterruptedException {
    if (!Files.exists(file(kind))) {
      run(PYTHON.orElseThrow(), SCRIPT, "write", file(kind).toString(), kind);
    }
    String theirs =
        new SelectedEvents(kind, true, false).histogram().lines().findFirst().orElseThrow();
    if (!new SelectedEvents(kind, false, false)
        .histogram()
        .replace(".0", "")
        .contains("\"contents\": " + theirs)) {
      throw new IllegalStateException("binfit's bins differ from uproot's " + theirs);
    }
  }

  private static Path file(String kind) {
    return Path.of("benchmarks/target", kind + ".root");
  }

  private String histogram() throws IOException, InterruptedException {
    return byUproot
        ? run(PYTHON.orElseThrow(), SCRIPT, "read", file(kind).toString())
        : run(
            "./binfit",
            "show",
            file(kind) + ":t/x",
            "--cut",
            "y>20",
            "--bins",
            "100:-3:3",
            "--json");
  }

  /** Returns what a command prints, and after it what the shell says of its time. */
  private static String run(String... command) throws IOException, InterruptedException {
    return new Command(
            List.of("sh", "-c", "\"$@\" && times", "sh"), Map.of("BINFIT_OPTS", "-Xmx64m"))
        .plus(command)
        .run();
  }

  private static double cpuSeconds(String printed) {
    var times = TIMES.matcher(printed).results().findFirst().orElseThrow();
    return IntStream.rangeClosed(1, 4)
        .mapToDouble(g -> Double.parseDouble(times.group(g)) * (g % 2 == 1 ? 60 : 1))
        .sum();
  }
}
