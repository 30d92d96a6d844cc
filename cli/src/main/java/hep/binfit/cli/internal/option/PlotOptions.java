package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.plots.Plot;
import hep.binfit.plots.internal.page.PlotFile;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that can plot. Without --plot, nothing that draws is loaded. */
public final class PlotOptions {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      order = 600,
      description = "Draw the result into a file whose name ends in .png, .svg or .pdf.")
  @Nullable Path path;

  @Option(names = "--log", order = 601, description = "Give the plot a logarithmic scale.")
  boolean log;

  @Mixin ForceOption force = new ForceOption();

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** Refuses a plot that could not be written. Call this before the work. */
  public void claim(Output output) {
    if (path == null && log) {
      throw new UsageException("--log is for a plot; give --plot FILE too");
    }
    if (path != null) {
      if (command != null && command.commandLine().getParseResult().hasMatchedOption("--shard")) {
        throw new UsageException("a shard has no result to draw; give --plot to 'binfit merge'");
      }
      PlotFile.of(path, force.force);
    } else {
      output.ignored.add("without a file to replace; give --plot FILE", "--force");
    }
  }

  /** Refuses data that cannot be drawn. Call this before the work. */
  public void check(Data data) {
    if (path != null && data.dimension() > 2) {
      throw new BadInputException(
          "a plot shows one or two dimensions, and the data have "
              + data.dimension()
              + "; leave out --plot, and see each bin with --pulls or --residuals");
    }
  }

  /** Writes the plot, if one was asked for. */
  public void write(Supplier<Plot> ofResult) {
    if (path != null) {
      Plot plot = log ? ofResult.get().withLogScale() : ofResult.get();
      (force.force ? plot.withOverwrite() : plot).write(path);
    }
  }
}
