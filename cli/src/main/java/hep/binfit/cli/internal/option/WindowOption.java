package hep.binfit.cli.internal.option;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that asks for the yields in an interval other than the fit's range. */
public final class WindowOption {
  @Option(
      names = "--window",
      paramLabel = "LO:HI",
      order = 199,
      description =
          "Add each component's yield in this interval, inside the range or not. "
              + "It is written as --range is.")
  List<String> windows = new ArrayList<>();

  /** Returns the window, or {@code Range.ALL} if none was given. Call this before the fit. */
  public Range window(Data data) {
    Range window = RangeOption.parse("--window", windows, data.dimension());
    if (windows.isEmpty()) {
      return window;
    }
    // Points with bins may be a density of events, which the fit finds out.
    if ((data instanceof Points && !((Points) data).binning().isPresent())
        || data instanceof Efficiency) {
      throw new BadInputException(
          "points and efficiencies are not events, so --window has no yield; leave it out");
    }
    for (OptionValue item : OptionValue.items("--window", "LO:HI", windows)) {
      Interval ends = item.value().interval();
      if (!(ends.lower() < ends.upper() && Double.isFinite(ends.upper() - ends.lower()))) {
        throw item.refusal("a window needs two different, finite ends; give both");
      }
    }
    return window;
  }
}
