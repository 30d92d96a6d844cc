package hep.binfit.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;

/** Whole processes, started from the repository's root. */
public class Launches {
  /** Fits a small file on the command line. */
  @Benchmark
  public void binfit() throws IOException, InterruptedException {
    run("./binfit", "fit", "samples/data/peak.csv", "--model", "g+p0");
  }

  /** Starts the same Java for nothing. */
  @Benchmark
  public void java() throws IOException, InterruptedException {
    run(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version");
  }

  static void run(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    if (builder.start().waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed");
    }
  }
}
