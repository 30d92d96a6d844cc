package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.plots.Plot;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.Blinding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The option that hides a window's data. Where it is not given, its methods change nothing. */
public final class BlindOption {
  @Option(
      names = "--blind",
      paramLabel = "LO:HI",
      order = 100,
      description =
          "Leave the data in this window, and every bin that reaches into it, out of the result, "
              + "the output and the plot. Repeatable.")
  List<String> windows = new ArrayList<>();

  private Optional<Blinding> blinding = Optional.empty();

  /** Checks the window and tells the output of it. Call this before any data are read. */
  public void claim(Output output) {
    if (windows.isEmpty()) {
      return;
    }
    if (output.commandLine.hasMatchedOption("--shard")) {
      throw new UsageException(
          "a shard holds all the data, so it cannot be blind; run the toys without --shard");
    }
    Range window = RangeOption.parse("--blind", windows, 3);
    blinding = Optional.of(Blinding.of(window));
    output.blind(window);
  }

  /** Refuses the option, for a reason that follows "--blind is not for". */
  public void refuse(String reason) {
    if (!windows.isEmpty()) {
      throw new UsageException("--blind is not for " + reason);
    }
  }

  public Data hide(Data data) {
    return blinding.map(blind -> blind.hide(data)).orElse(data);
  }

  public Histogram hide(Histogram histogram) {
    return blinding.map(blind -> blind.hide(histogram)).orElse(histogram);
  }

  /** Returns the range to use of some data. */
  public Range range(Data data, RangeOption given) {
    Range range = given.range(data.dimension());
    return blinding.map(blind -> blind.sideBands(data, range)).orElse(range);
  }

  public Plot markedOn(Plot plot) {
    return blinding.map(plot::withBlinding).orElse(plot);
  }
}
