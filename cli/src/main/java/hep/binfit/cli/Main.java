package hep.binfit.cli;

import hep.binfit.cli.internal.command.Commands;
import hep.binfit.cli.internal.command.Subcommand;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.Failure;
import hep.binfit.cli.internal.output.HarmlessWriter;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.cli.internal.output.Version;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import picocli.CommandLine;

/**
 * Runs the command line.
 *
 * <pre>{@code
 * java -jar binfit.jar fit samples/data/peak.csv --model g+p0
 * }</pre>
 */
public final class Main {
  private Main() {}

  /** Runs a command, and exits with 0 (done), 1 (bad input), 2 (bad usage) or 3 (no result). */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    // Otherwise picocli loads these packages at every start, for types that no option has.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(args, writerOf(FileDescriptor.out), writerOf(FileDescriptor.err)));
  }

  /** Runs a command with these standard output and standard error, and returns the exit status. */
  static int run(String[] args, Writer stdout, Writer stderr) {
    Writer out = new HarmlessWriter(stdout);
    PrintWriter err = new PrintWriter(new HarmlessWriter(stderr));
    try {
      ExitStatus status = dispatch(args, out, err);
      out.flush();
      return status.code();
    } catch (IOException | RuntimeException | Error e) {
      Failure failure = Failure.of(e, args.length > 0 && Commands.has(args[0]) ? args[0] : "");
      err.print(failure.text());
      if (Arrays.asList(args).contains("--debug")) {
        e.printStackTrace(err);
      }
      return failure.status().code();
    } finally {
      err.flush();
    }
  }

  private static ExitStatus dispatch(String[] args, Writer out, PrintWriter err)
      throws IOException {
    if (args.length == 0) {
      err.write(Commands.help(Commands.all()));
      return ExitStatus.BAD_USAGE;
    }
    switch (args[0]) {
      case "-V":
      case "--version":
        out.write("binfit " + Version.read() + "\n");
        return ExitStatus.DONE;
      case "-h":
      case "--help":
      case "help":
        out.write(Commands.help(args.length > 1 ? Commands.parser(args[1]) : Commands.all()));
        return ExitStatus.DONE;
      default:
        return runCommand(args[0], Arrays.copyOfRange(args, 1, args.length), out, err);
    }
  }

  private static ExitStatus runCommand(String name, String[] args, Writer out, PrintWriter err)
      throws IOException {
    if (name.startsWith("-")) {
      throw new UsageException("'" + name + "' is not a command; give the command before options");
    }
    CommandLine parser = Commands.parser(name);
    // As an option of the parser, -h would make it refuse the formula "-h*x".
    if (Arrays.asList(args).contains("-h") || parser.parseArgs(args).isUsageHelpRequested()) {
      out.write(Commands.help(parser));
      return ExitStatus.DONE;
    }
    Subcommand command = parser.getCommand();
    Output output = new Output(out, err, command.json, parser.getParseResult());
    return command.run(output);
  }

  /** Unlike System.out, this has one encoding everywhere and tells when a write fails. */
  private static Writer writerOf(FileDescriptor stream) {
    return new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
  }
}
