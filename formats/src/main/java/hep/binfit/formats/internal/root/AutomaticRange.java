package hep.binfit.formats.internal.root;

import hep.binfit.stats.data.Axis;

/**
 * The axis of a histogram that was booked without a range. The file holds none, so ROOT picks one
 * when it reads the entries; this picks the round ends that ROOT 6.38's THLimitsFinder does.
 */
final class AutomaticRange {
  /** Round ends are looked for up to this part of the entries' span beyond them. */
  private static final double REACH = 0.1;

  /** The axis passes the entries by at least this part of their span. */
  private static final double MARGIN = 0.01;

  /** A multiple of the step still counts if it is this part of a step out of reach. */
  private static final double SLACK = 1e-4;

  private AutomaticRange() {}

  /** Returns equal bins that hold all values from the least to the greatest. */
  static Axis around(double least, double greatest, int bins) {
    if (least == greatest) {
      return around(least - 1, greatest + 1, bins);
    }
    double span = greatest - least;
    double from = least >= 0 ? Math.max(0, least - REACH * span) : least - REACH * span;
    double to = greatest <= 0 ? Math.min(0, greatest + REACH * span) : greatest + REACH * span;
    double step = roundStep((to - from) / Math.max(2, bins));
    // ROOT takes a finer step rather than one that makes just half as many bins.
    for (int parts = bins + 1;
        bins > 5 && 2 * (Math.floor(to / step) + 1 - Math.floor(from / step)) == bins;
        parts++) {
      step = roundStep((to - from) / parts);
    }
    double first = Math.ceil(from / step - SLACK) + 0.0;
    double last = Math.floor(to / step + SLACK);
    if (first >= last) {
      first = Math.floor(from / step);
      last = Math.floor(to / step) + 1;
    }
    return Axis.uniform(
        bins,
        Math.min(step * first, least - MARGIN * span),
        Math.max(step * last, greatest + MARGIN * span));
  }

  /** Rounds up to 1, 2 or 5 times a power of ten. */
  private static double roundStep(double width) {
    double power = Math.pow(10, Math.floor(Math.log10(width)));
    double digits = width / power - 1e-10;
    return power * (digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10);
  }
}
