package hep.binfit.formats.internal;

import hep.binfit.stats.Warning;
import java.util.List;
import java.util.Optional;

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

  /** Warns if labels that read like positions on an axis lie at other ones. */
  public static Optional<Warning> ofLabels(List<String> labels, String places) {
    if (labels.size() < 2
        || 2 * labels.stream().filter(RangeText::suggestsPosition).count() < labels.size()) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            "assumed-edges",
            Decimals.quoted(String.join(", ", labels))
                + " are taken as the labels of bins at "
                + places
                + " and so on; to fit them as positions, give numbers in their place"));
  }

  /** Returns the warning that a writer leaves something out. */
  public static Warning notWritten(String format, String what) {
    return new Warning("not-written", format + " cannot hold " + what);
  }
}
