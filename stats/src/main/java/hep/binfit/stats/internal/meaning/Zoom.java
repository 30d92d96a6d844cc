package hep.binfit.stats.internal.meaning;

import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** A range that a histogram was zoomed to. ROOT fits only that, while binfit uses every bin. */
public final class Zoom {
  private Zoom() {}

  /** Returns a warning for each zoomed axis on which the user has set no range. */
  public static List<Warning> warnings(Histogram histogram, Range given) {
    List<Warning> warnings = new ArrayList<>();
    for (int d = 0; d < histogram.dimension(); d++) {
      for (Interval zoom : histogram.traces().zoom().intervals(d)) {
        if (given.intervals(d).isEmpty()) {
          warnings.add(
              Doubt.STORED_RANGE.because(
                  "the histogram was saved zoomed to "
                      + "xyz".charAt(d)
                      + " in "
                      + zoom
                      + ", and ROOT would use only that, but all bins were used",
                  "for those alone give --range "
                      + (histogram.dimension() > 1 ? "xyz".charAt(d) + "=" : "")
                      + Numbers.text(zoom.lower())
                      + ":"
                      + Numbers.text(zoom.upper())));
        }
      }
    }
    return warnings;
  }
}
