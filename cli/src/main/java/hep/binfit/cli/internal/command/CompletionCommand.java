package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.formats.internal.report.JsonReport;
import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    description = "Print the completion script for bash and zsh.",
    footer = "source <(binfit completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public ExitStatus run(Output output) throws IOException {
    String script = AutoComplete.bash("binfit", Commands.all());
    output.print(
        () -> JsonReport.of("completion", JsonObject.EMPTY.with("script", script)),
        out -> out.write(script));
    return ExitStatus.DONE;
  }
}
