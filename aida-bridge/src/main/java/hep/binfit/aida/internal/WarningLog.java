package hep.binfit.aida.internal;

import hep.binfit.stats.Warning;
import hep.binfit.stats.gof.TestResult;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Shows warnings to scripts that never ask for them: each kind once, so that a loop stays quiet.
 */
public final class WarningLog {
  private static final Logger LOG = Logger.getLogger("hep.binfit");

  /** JAS3 runs each script in a thread of its own, so the next run is warned again. */
  private static final ThreadLocal<Set<String>> SHOWN = ThreadLocal.withInitial(HashSet::new);

  private WarningLog() {}

  /** Shows the warnings of a fit. */
  public static void report(List<Warning> warnings) {
    report("fit", "Binfit.warnings(result) lists each fit's", warnings);
  }

  /** Runs a test, and shows its warnings to a script that prints only the p-value. */
  public static <R extends TestResult> R logged(Supplier<R> test) {
    R result = ScriptTerms.inRefusalOf(test);
    report("test", "print a test's result to see all of its own", result.warnings());
    return result;
  }

  /** Shows what a fit recognised in its data. That is no doubt, so it is not logged as one. */
  public static void inform(List<String> notes) {
    for (String note : notes) {
      if (SHOWN.get().add(note.replaceAll("[-+.\\d]", ""))) {
        LOG.logp(Level.INFO, "binfit", "fit", ScriptTerms.of(note) + " (logged once)");
      }
    }
  }

  public static void report(String method, String whereToLook, List<Warning> warnings) {
    for (Warning warning : warnings) {
      if (SHOWN.get().add(warning.code())) {
        LOG.logp(
            Level.WARNING,
            "binfit",
            method,
            "["
                + warning.code()
                + "] "
                + ScriptTerms.of(warning.message())
                + " (logged once; "
                + whereToLook
                + ")");
      }
    }
  }
}
