package hep.binfit.formats.internal;

import hep.binfit.stats.Warning;

/** Warnings that several formats give. */
public final class Doubts {
  /** The code of a doubt about what the numbers are. It falls away once the user says so. */
  public static final String AMBIGUOUS = "ambiguous-contents";

  private Doubts() {}

  /** Returns a doubt that {@code --as} settles. */
  public static Warning ambiguous(String message) {
    return new Warning(AMBIGUOUS, message);
  }

  /** Returns the warning that values are left out because their bins have no end. */
  public static Warning openBins() {
    return new Warning("open-bins", "bins with an infinite edge are left out");
  }

  /** Returns the warning that a writer leaves something out. */
  public static Warning notWritten(String format, String what) {
    return new Warning("not-written", format + " cannot hold " + what);
  }
}
