package hep.binfit.aida;

import hep.binfit.stats.Warning;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Shows warnings to scripts that never ask for them: each kind once, so that a loop stays quiet.
 */
final class WarningLog {
  private static final Logger LOG = Logger.getLogger("hep.binfit");
  private static final Set<String> SHOWN = ConcurrentHashMap.newKeySet();

  private WarningLog() {}

  static void report(List<Warning> warnings) {
    report("fit", "Binfit.warnings(result) lists each fit's", warnings);
  }

  static void report(String method, String whereToLook, List<Warning> warnings) {
    for (Warning warning : warnings) {
      if (!SHOWN.contains(warning.code()) && SHOWN.add(warning.code())) {
        LOG.logp(
            Level.WARNING,
            "binfit",
            method,
            "["
                + warning.code()
                + "] "
                + warning.message()
                + " (logged once; "
                + whereToLook
                + ")");
      }
    }
  }
}
