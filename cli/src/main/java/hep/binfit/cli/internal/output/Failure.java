package hep.binfit.cli.internal.output;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** What the user is told when a command throws, and the exit status. */
public final class Failure {
  private final ExitStatus status;
  private final String message;

  private Failure(ExitStatus status, String message) {
    this.status = status;
    this.message = message;
  }

  /** Explains what was thrown by a command, whose name is empty if it is not known. */
  public static Failure of(Throwable thrown, String command) {
    String message = Objects.toString(thrown.getMessage(), thrown.toString());
    if (thrown instanceof UsageException) {
      return ofUsage(message, command);
    } else if (thrown instanceof ParameterException) {
      return ofUsage(misuse((ParameterException) thrown, message), command);
    } else if (thrown instanceof BadInputException) {
      return new Failure(ExitStatus.BAD_INPUT, message);
    } else if (thrown instanceof InvalidPathException) {
      return new Failure(ExitStatus.BAD_INPUT, "not a possible file name: " + message);
    } else if (thrown instanceof UncheckedIOException && thrown.getCause() != null) {
      return of(thrown.getCause(), command);
    } else if (thrown instanceof IOException) {
      return ofInputOutput((IOException) thrown, message);
    } else if (thrown instanceof OutOfMemoryError) {
      return new Failure(
          ExitStatus.BAD_INPUT,
          "out of memory, with "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB; bin a sample with --bins, or allow more: BINFIT_OPTS=-Xmx8g");
    }
    return new Failure(
        ExitStatus.NO_VALID_RESULT,
        "internal error: " + thrown + "; please report it, with what --debug prints");
  }

  public ExitStatus status() {
    return status;
  }

  /** Returns the lines for standard error. */
  public String text() {
    return message.isEmpty() ? "" : "binfit: " + message + "\n";
  }

  private static Failure ofUsage(String message, String command) {
    String help = ("binfit " + command).trim() + " --help";
    return new Failure(ExitStatus.BAD_USAGE, message + "\nSee '" + help + "'.");
  }

  private static Failure ofInputOutput(IOException thrown, String message) {
    if (message.equals("Broken pipe")) {
      // A reader such as "head" has seen all that it wanted.
      return new Failure(ExitStatus.DONE, "");
    } else if (thrown instanceof NoSuchFileException) {
      return new Failure(ExitStatus.BAD_INPUT, message + ": no such file or folder");
    } else if (thrown instanceof AccessDeniedException) {
      return new Failure(ExitStatus.BAD_INPUT, message + ": permission denied");
    }
    return new Failure(ExitStatus.BAD_INPUT, "reading or writing failed: " + message);
  }

  private static String misuse(ParameterException thrown, String message) {
    if (thrown instanceof UnmatchedArgumentException) {
      String word = ((UnmatchedArgumentException) thrown).getUnmatched().get(0);
      if (!word.matches("--?\\p{Alpha}.*")) {
        return "unexpected word '" + word + "'; put quotes around a value that holds spaces";
      }
      String name = word.replaceFirst("=.*", "");
      if (name.equals("--blind")) {
        return "--blind is for fit, gof, compare and show; this command "
            + "needs all its data, so leave it out once you mean to unblind";
      }
      return "unknown option '"
          + name
          + "'"
          + Spelling.nearest(name, thrown.getCommandLine().getCommandSpec().optionsMap().keySet())
              .map(near -> "; did you mean '" + near + "'?")
              .orElse("");
    } else if (thrown instanceof OverwrittenOptionException) {
      return message.replace("should be specified only once", "is given twice; give it once");
    }
    return Character.toLowerCase(message.charAt(0)) + message.substring(1);
  }
}
