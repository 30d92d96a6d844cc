package hep.binfit.cli.internal.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The number of threads, for all that a command does in parallel. */
public final class ThreadsOption {
  /** Why the option does nothing in a command that only reads. */
  public static final String ONE_FILE = "on one file; it is for a pattern such as 'run*.root'";

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 999,
      description =
          "Threads for toys, or for several files or channels. Default: one for each core. The result is the same.")
  @Nullable String text;

  /** Returns what the command line asks for, or the number of cores. */
  public static int of(ParseResult parsed) {
    if (!parsed.hasMatchedOption("--threads")) {
      return Runtime.getRuntime().availableProcessors();
    }
    OptionValue value =
        OptionValue.of("--threads", "N", parsed.matchedOptionValue("--threads", ""));
    if (value.count() < 1) {
      throw value.refusal("give at least 1");
    }
    return value.count();
  }
}
