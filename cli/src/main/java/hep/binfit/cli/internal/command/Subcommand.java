package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** A command, with the options that all of them take. */
@Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true)
public abstract class Subcommand {
  @Option(names = "--json", order = 1001, description = "Print one JSON object instead of text.")
  public boolean json;

  @Option(names = "--debug", order = 1002, description = "Print the stack trace of an error.")
  boolean debug;

  @Option(names = "--help", order = 1003, usageHelp = true, description = "Print this help.")
  boolean help;

  @Spec @Nullable CommandSpec spec;

  /** Returns the words that this command was given. In a merge, they are the shards'. */
  ParseResult parsed() {
    return Objects.requireNonNull(spec).commandLine().getParseResult();
  }

  /**
   * Does the work. To refuse, throw a {@link UsageException} or a {@link
   * hep.binfit.stats.BadInputException}.
   */
  public abstract ExitStatus run(Output output) throws IOException;
}
