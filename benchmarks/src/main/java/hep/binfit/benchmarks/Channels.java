package hep.binfit.benchmarks;

import hep.binfit.formats.OutputFile;
import hep.binfit.formats.OutputFormat;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.RandomStream;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One command that fits 10,000 simulated channels of 100 bins, the slices of a map. */
@State(Scope.Benchmark)
public class Channels {
  private static final Path FILE = Path.of("benchmarks/target/channels.json");

  /** Writes the map. */
  @Setup
  public void prepare() {
    Binning map = Binning.of(Spectra.AXIS, Axis.uniform(10_000, 0, 10_000));
    double[] expected =
        Model.parse("g+p0").expected(map, Sampling.INTEGRAL, new double[] {40, 0, 1, 5});
    OutputFormat.of(FILE)
        .write(
            Generator.poisson(map, expected).draw(RandomStream.of(1, 0)),
            "map",
            OutputFile.of(FILE, true));
  }

  /** Fits them without start values. */
  @Benchmark
  public void each() throws IOException, InterruptedException {
    Command.of("./binfit", "fit", FILE.toString(), "--each", "y", "--model", "g+p0", "--csv").run();
  }
}
