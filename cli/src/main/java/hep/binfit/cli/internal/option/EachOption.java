package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import java.util.Arrays;
import java.util.List;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that turn one fit into one for each of many channels. */
public final class EachOption {
  /** These add to one result, and have no place in a row. */
  private static final List<String> FOR_ONE_FIT =
      Arrays.asList("--toys", "--shard", "--contour", "--band", "--pulls");

  @Option(
      names = "--each",
      arity = "0..1",
      paramLabel = "AXIS",
      order = 400,
      parameterConsumer = AxisIfAny.class,
      description =
          "Fit each object that DATA's pattern matches ('FILE:adc_*'), or each slice of a map along x, y or z. One row each.")
  @Nullable String axis;

  @Option(names = "--csv", order = 401, description = "Print the rows of --each as CSV.")
  public boolean csv;

  /** Takes the next word only if it is an axis, so that DATA may follow. */
  static final class AxisIfAny implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's signature
    public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
      option.setValue(!words.isEmpty() && words.peek().matches("[xyz]") ? words.pop() : "");
    }
  }

  /** Tells whether --each was given, and refuses options that contradict that. */
  public boolean isGiven(Output output) {
    if (csv && (axis == null || output.commandLine.hasMatchedOption("--json"))) {
      throw new UsageException(
          axis == null
              ? "--csv is for the rows of --each; give that too"
              : "give --csv or --json, not both");
    }
    for (String option : FOR_ONE_FIT) {
      if (axis != null && output.commandLine.hasMatchedOption(option)) {
        throw new UsageException(
            option + " is for one fit; leave it out, or fit one channel without --each");
      }
    }
    return axis != null;
  }

  /** Opens the channels. */
  public Channels channels(DataArgument input, BareColumn bare, Output output) {
    if (axis == null || axis.isEmpty()) {
      return new MatchingObjects(input, bare, output);
    }
    return new MapSlices(input.read(bare, output), OptionValue.of("--each", "y", axis));
  }
}
