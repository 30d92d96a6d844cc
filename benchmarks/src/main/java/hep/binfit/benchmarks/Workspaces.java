package hep.binfit.benchmarks;

import hep.binfit.formats.WorkspaceFile;
import hep.binfit.stats.limit.UpperLimit;
import hep.binfit.stats.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One CLs value of ATLAS's published three-lepton likelihood, with a simulated signal. */
@State(Scope.Benchmark)
public class Workspaces {
  static final Path FILE = Path.of("../shared/workspaces/3l-offshell.json");
  static final Path PATCHES = FILE.resolveSibling("3l-offshell.patchset.json");
  static final String PATCH = "peak_20";

  private final Workspace model = WorkspaceFile.read(FILE).withPatch(PATCHES, PATCH).workspace();

  /** Tests a strength of 1, in a model that has been read. */
  @Benchmark
  public double cls() {
    return UpperLimit.on(model.parameterOfInterest())
        .at(1)
        .find(model.dataSets())
        .tested()
        .orElseThrow()
        .cls();
  }

  /** Does the same on the command line. */
  @Benchmark
  public void command() throws IOException, InterruptedException {
    Command.of(
            "./binfit",
            "upper-limit",
            FILE.toString(),
            "--patch",
            PATCHES + ":" + PATCH,
            "--at",
            "1")
        .run();
  }
}
