package hep.binfit.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Another program's CLs value for {@link Workspaces}. Each runs once, for it takes minutes.
 *
 * @param program "pyhf" or "RooStats"
 * @param whole whether the figure is the whole process, and not the test alone
 */
record PeerCls(String program, boolean whole) implements Contender {
  private static final Map<String, double[]> SECONDS = new HashMap<>();

  /** The peers' minimisers stop early enough to move CLs by a percent or two. */
  private static final double TOLERANCE = 0.05;

  @Override
  public Optional<String> lack() {
    return !Files.exists(Workspaces.FILE)
        ? Optional.of(Workspaces.FILE.toString())
        : Python.with(packages()).isPresent() ? Optional.empty() : Optional.of(packages());
  }

  /** Also checks that it gets binfit's CLs. */
  @Override
  public Figure measure() throws IOException, InterruptedException {
    if (!SECONDS.containsKey(program)) {
      long start = System.nanoTime();
      List<String> lines =
          Python.run(
              packages(),
              "",
              "workspace_cls.py",
              program,
              Workspaces.FILE.toString(),
              Workspaces.PATCHES.toString(),
              Workspaces.PATCH);
      double[] printed = Python.numbers(lines.get(lines.size() - 1));
      SECONDS.put(program, new double[] {printed[1], (double) (System.nanoTime() - start) / 1e9});
      double ours = new Workspaces().cls();
      System.out.println("CLs is " + printed[0] + " by " + program + ", " + ours + " by binfit");
      if (!(Math.abs(printed[0] / ours - 1) < TOLERANCE)) {
        throw new IllegalStateException(program + " gets another CLs");
      }
    }
    return Figure.seconds(SECONDS.get(program)[whole ? 1 : 0]);
  }

  private String packages() {
    return program.equals("pyhf") ? "pyhf" : "pyhf, uproot, ROOT";
  }
}
