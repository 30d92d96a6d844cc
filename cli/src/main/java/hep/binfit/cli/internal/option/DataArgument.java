package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.formats.ReadOptions;
import hep.binfit.formats.Reading;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.model.Model;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** DATA as a command's first argument, with the options that say how to read it. */
public final class DataArgument {
  @Parameters(
      index = "0",
      paramLabel = "DATA",
      description =
          "FILE, FILE:PATH, or FILE:TREE/BRANCH (FILE:TREE/X,Y in two dimensions). A FILE such as 'run*.root' joins several.")
  public String location = "";

  @Option(
      names = "--trials",
      paramLabel = "DATA",
      order = 903,
      description = "Make an efficiency: DATA holds the events that passed, and this all events.")
  @Nullable String trials;

  @Option(
      names = "--passed",
      paramLabel = "EXPR",
      order = 904,
      description =
          "Make an efficiency of binned events: those for which this holds, out of all that pass the cuts.")
  @Nullable String passed;

  @Option(
      names = "--scale",
      paramLabel = "C",
      order = 908,
      description = "Multiply DATA's contents and errors.")
  @Nullable String scale;

  @Option(
      names = "--subtract",
      paramLabel = "DATA",
      order = 909,
      description = "Subtract a histogram, after --scale. The errors add in quadrature.")
  @Nullable String subtrahend;

  @Mixin public DataOptions options = new DataOptions();

  /** With --each these go with every channel, and are read once. */
  private final Map<String, Histogram> others = new HashMap<>();

  /** Returns the data. */
  public Data read(Output output) {
    return read(BareColumn.UNSETTLED, output);
  }

  /** Returns the data, for a command that may settle what a bare column holds. */
  public Data read(BareColumn bare, Output output) {
    return prepared(options.read(location, bare, readOptions(), output).data(), output);
  }

  /** Returns what DATA alone names, for a command that needs its path or its stored kind. */
  public Reading readObject(Output output) {
    return options.read(location, BareColumn.UNSETTLED, readOptions(), output);
  }

  /** Reads the value of --template as a model whose one parameter has this name. */
  Model template(String name, OptionValue where, Data data, Output output) {
    Binning bins = DataOptions.histogram(data, location).binning();
    Histogram shape = options.readCompanion(where.text(), bins, output, warning -> true);
    return where.quoting(() -> Model.template(name, shape));
  }

  /** Returns what was read with its new bins, and as an efficiency, a multiple or a difference. */
  public Data prepared(Data stored, Output output) {
    Data data = withTrials(options.reshaped(stored), output);
    if (data instanceof Efficiency && (scale != null || subtrahend != null)) {
      throw new BadInputException(
          "--scale and --subtract are not for an efficiency, whose errors need the events as they were counted; leave them out");
    }
    if (scale != null) {
      OptionValue value = OptionValue.of("--scale", "C", scale);
      double factor = value.number();
      data = Reshaping.change(data, value, own -> value.quoting(() -> own.scaled(factor)));
    }
    if (subtrahend != null) {
      OptionValue value = OptionValue.of("--subtract", "DATA", subtrahend);
      data =
          Reshaping.change(
              data,
              value,
              own -> {
                Histogram other =
                    others.computeIfAbsent(value.text(), where -> options.readAlike(where, output));
                return value.quoting(() -> own.minus(other));
              });
    }
    return data;
  }

  ReadOptions readOptions() {
    if (passed != null && trials != null) {
      throw new UsageException(
          "--passed takes the trials from DATA; give it or --trials, not both");
    }
    return passed == null ? options.readOptions() : options.readOptions().withCut(passed);
  }

  private Data withTrials(Data data, Output output) {
    if (trials == null && passed == null) {
      return data;
    }
    Histogram numerator = DataOptions.histogram(data, location);
    return Efficiency.of(
        numerator,
        others.computeIfAbsent(
            trials == null ? location : trials, where -> readTrials(where, output)));
  }

  /**
   * A cut that always holds gives the trials the same elements of arrays as the events that passed.
   */
  private Histogram readTrials(String where, Output output) {
    if (passed == null) {
      return options.readAlike(where, output);
    }
    ReadOptions all = options.readOptions().withCut("(" + passed + ") || 1");
    return options.readTrials(where, all, output);
  }
}
