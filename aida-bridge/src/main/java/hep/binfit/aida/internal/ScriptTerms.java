package hep.binfit.aida.internal;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import java.util.function.Supplier;

/**
 * The library's messages name the command line's flags. This spells them as a script gives them.
 */
public final class ScriptTerms {
  private ScriptTerms() {}

  /** Translates a message of a fit, a test, a search or a limit. */
  public static String of(String message) {
    if (!message.contains("--")) {
      return message;
    }
    return message
        .replaceAll("--(as|core|sampling) (?=\\w)", "$1=")
        .replaceAll("--range ([^\\s:=]+):(\\S+)", "range=\"($1,$2)\"")
        .replace("--x-errors ", "xErrors=")
        .replaceAll("give --method (\\w+)", "use the method $1")
        .replaceAll("--(as|at|toys)\\b", "the option $1")
        .replace("--trials", "Binfit.efficiency(passed, trials)");
  }

  /** Translates a warning. */
  public static Warning of(Warning warning) {
    return new Warning(warning.code(), of(warning.cause()), of(warning.remedy()));
  }

  /** Translates a message about reading a file, to the options of the store. */
  static String ofStore(String message) {
    return of(
        message
            .replace("--decimal ,", "decimal=comma")
            .replace("--decimal .", "decimal=point")
            .replaceAll("--(bins|cut|decimal|define|encoding|weight)\\b", "the option $1"));
  }

  /** Does some work, and translates its refusal. */
  public static <T> T inRefusalOf(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException refusal) {
      String message = of(String.valueOf(refusal.getMessage()));
      if (message.equals(refusal.getMessage())) {
        throw refusal;
      }
      throw refusal instanceof UnfittableException
          ? new UnfittableException(message)
          : new BadInputException(message, refusal);
    }
  }
}
