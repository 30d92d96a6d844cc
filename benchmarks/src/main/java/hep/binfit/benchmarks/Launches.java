package hep.binfit.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;

/** Whole processes, started from the repository's root. */
public class Launches {
  /** Fits a small file on the command line. */
  @Benchmark
  public void binfit() throws IOException, InterruptedException {
    Command.of("./binfit", "fit", "samples/data/peak.csv", "--model", "g+p0").run();
  }

  /** Starts the same Java for nothing. */
  @Benchmark
  public void java() throws IOException, InterruptedException {
    Command.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version")
        .run();
  }
}
