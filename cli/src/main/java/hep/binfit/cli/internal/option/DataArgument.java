package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.formats.Reading;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** DATA as a command's first argument, with the options that say how to read it. */
public final class DataArgument {
  @Parameters(
      index = "0",
      paramLabel = "DATA",
      description = "FILE, FILE:PATH, or FILE:TREE/BRANCH (FILE:TREE/X,Y in two dimensions).")
  public String location = "";

  @Option(
      names = "--trials",
      paramLabel = "DATA",
      order = 903,
      description = "Make an efficiency: DATA holds the events that passed, and this all events.")
  @Nullable String trials;

  @Mixin public DataOptions options = new DataOptions();

  /** Returns the data. */
  public Data read(Output output) {
    return withTrials(readObject(output).data(), output);
  }

  /** Returns the data, for a command that may settle what a bare column holds. */
  public Data read(BareColumn bare, Output output) {
    return withTrials(options.read(location, bare, output).data(), output);
  }

  /** Returns what DATA alone names, for a command that needs its path or its stored kind. */
  public Reading readObject(Output output) {
    return options.read(location, output);
  }

  /** Returns the data as they are, or their efficiency if --trials is given. */
  public Data withTrials(Data data, Output output) {
    if (trials == null) {
      return data;
    }
    Histogram passed = DataOptions.histogram(data, location);
    return Efficiency.of(
        passed, DataOptions.histogram(options.read(trials, output).data(), trials));
  }
}
