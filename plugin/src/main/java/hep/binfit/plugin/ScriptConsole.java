package hep.binfit.plugin;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * Prints binfit's logged warnings and notes on standard output, which JAS3 sends to the console of
 * the script on whose thread it is written. Logging uses standard error, which JAS3 does not show
 * by default.
 */
final class ScriptConsole extends Handler {
  /** Held here, since a logger that nothing refers to is collected with its handlers. */
  private static final Logger LOG = Logger.getLogger("hep.binfit");

  static ScriptConsole install() {
    ScriptConsole console = new ScriptConsole();
    console.setLevel(Level.INFO);
    LOG.addHandler(console);
    return console;
  }

  @Override
  public void publish(LogRecord record) {
    if (isLoggable(record)) {
      String kind = record.getLevel().equals(Level.INFO) ? "note " : "warning ";
      System.out.println(wrapped("binfit " + kind + record.getMessage()));
    }
  }

  @Override
  public void flush() {
    System.out.flush();
  }

  @Override
  public void close() {
    LOG.removeHandler(this);
  }

  /** The console does not wrap, so it would hide the remedy, which comes last. */
  private static String wrapped(String text) {
    return text.replaceAll("(?=.{91})(.{1,90}) ", "$1" + System.lineSeparator() + "  ");
  }
}
