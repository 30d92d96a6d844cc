package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.ToyOptions;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.Inputs;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.cli.internal.output.Version;
import hep.binfit.formats.internal.shard.MergedShards;
import hep.binfit.formats.internal.shard.RunSetup;
import hep.binfit.stats.internal.text.Doubt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

@Command(
    description = "Join the shards of a run of toys, and print its result.",
    footer = {"binfit merge part1.json part2.json"})
final class MergeCommand extends PlottingCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "SHARD.json",
      description = "What each --shard I/N printed, in any order. The data are not needed again.")
  List<Path> files = new ArrayList<>();

  @Override
  public ExitStatus run(Output output) throws IOException {
    plot.claim(output);
    MergedShards shards = MergedShards.read(files);
    RunSetup setup = shards.setup();
    if (!setup.program().equals(Version.read())) {
      output.warn(
          Doubt.OTHER_VERSION.because(
              "the toys were run by binfit "
                  + setup.program()
                  + ", whose results may differ from this one's"));
    }
    output.inputs.replay(shards);
    PlottingCommand command = commandOf(setup, output);
    command.plot = plot;
    if (!setup.hasCalibratedDefaults()) {
      command.useUncalibratedDefaults();
    }
    return command.run(output);
  }

  /** A file chooses the command, so it must be one that runs toys and writes no file. */
  private static PlottingCommand commandOf(RunSetup setup, Output output) {
    try {
      CommandLine parser = Commands.parser(setup.command());
      ParseResult parsed = parser.parseArgs(setup.arguments().toArray(new String[0]));
      if (!parsed.hasMatchedOption("--toys")
          || ToyOptions.INCIDENTAL.stream().anyMatch(parsed::hasMatchedOption)) {
        throw Inputs.foreign();
      }
      output.ignored.watch(parsed);
      return parser.getCommand();
    } catch (ParameterException | UsageException e) {
      throw Inputs.foreign();
    }
  }
}
