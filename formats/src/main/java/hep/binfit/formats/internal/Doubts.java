package hep.binfit.formats.internal;

import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Doubt;
import java.util.List;
import java.util.Optional;

/** Warnings that several formats give. */
public final class Doubts {

  private Doubts() {}

  /** Returns the warning that values are left out because their bins have no end. */
  public static Warning openBins() {
    return Doubt.OPEN_BINS.because("bins with an infinite edge are left out");
  }

  /** Warns if labels that read like positions on an axis lie at other ones. */
  public static Optional<Warning> ofLabels(List<String> labels, String places) {
    if (labels.size() < 2
        || 2 * labels.stream().filter(RangeText::suggestsPosition).count() < labels.size()) {
      return Optional.empty();
    }
    return Optional.of(
        Doubt.ASSUMED_EDGES.because(
            Decimals.quoted(String.join(", ", labels))
                + " are taken as the labels of bins at "
                + places
                + " and so on"));
  }

  /** Returns the warning that a writer leaves something out. */
  public static Warning notWritten(String format, String what) {
    return Doubt.NOT_WRITTEN.because(format + " cannot hold " + what);
  }
}
