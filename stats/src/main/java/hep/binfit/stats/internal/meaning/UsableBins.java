package hep.binfit.stats.internal.meaning;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Traces;
import hep.binfit.stats.internal.bins.BinContents;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** The choice and the check of a histogram's bins, for fits, tests and searches alike. */
public final class UsableBins {
  /** The name of a histogram that is the only one. */
  public static final String ONLY = "the histogram";

  private UsableBins() {}

  /** Returns the bins in a range that are no gaps and pass a filter. */
  public static int[] in(Histogram histogram, Range range, IntPredicate filter) {
    int[] bins = range.bins(histogram.binning());
    int count = 0;
    for (int bin : bins) {
      if (!histogram.isGap(bin) && filter.test(bin)) {
        bins[count++] = bin;
      }
    }
    return count == bins.length ? bins : Arrays.copyOf(bins, count);
  }

  /**
   * Refuses contents that no statistic can use, and returns the doubts about the rest.
   *
   * @param recovered whether the counts come from contents with errors, and so need not be whole
   */
  public static List<Warning> check(
      Histogram histogram, int[] bins, String name, boolean recovered) {
    boolean filled = false;
    int fractional = 0;
    for (int bin : bins) {
      double content = histogram.content(bin);
      double variance = histogram.isWeighted() ? histogram.sumOfSquaredWeights(bin) : 0;
      if (!Double.isFinite(content)) {
        throw refusal(place(histogram, bin, name), "content", content, "mend it");
      }
      if (content < 0 && !histogram.isWeighted()) {
        throw refusal(
            place(histogram, bin, name),
            "negative count",
            content,
            "that is not a count: give the sums of squared weights if the histogram is weighted");
      }
      if (!(variance >= 0 && Double.isFinite(variance))) {
        throw refusal(
            place(histogram, bin, name), "sum of squared weights", variance, "give its error");
      }
      filled |= content != 0;
      fractional +=
          !histogram.isWeighted() && !recovered && BinContents.isFractional(content) ? 1 : 0;
    }
    if (!filled) {
      throw new UnfittableException(
          name
              + (name.equals(ONLY) ? " is empty, with" : " has")
              + " nothing in the bins used; check the data and the range");
    }
    List<Warning> doubts = new ArrayList<>();
    if (fractional > 0) {
      doubts.add(
          Doubt.FRACTIONAL_COUNTS.because(
              "contents of "
                  + name
                  + " that are not whole numbers (in "
                  + Numbers.counted(fractional, "bin")
                  + ") were taken as counts"));
    }
    return doubts;
  }

  /**
   * Returns what a histogram's traces say against these bins: a stored zoom, or a grid of values.
   */
  public static List<Warning> traces(Histogram histogram, int[] bins, Range range) {
    if (histogram.traces().equals(Traces.NONE)) {
      return Collections.emptyList();
    }
    List<Warning> doubts = Zoom.warnings(histogram, range);
    doubts.addAll(new Aliasing(histogram, bins).warnings());
    return doubts;
  }

  /** Returns the refusal of one number. */
  public static BadInputException refusal(String place, String what, double value, String mend) {
    return new UnfittableException(
        place
            + " has the "
            + what
            + " "
            + Numbers.text(value)
            + "; "
            + mend
            + ", or leave it out of the range");
  }

  private static String place(Histogram histogram, int bin, String name) {
    return histogram.binning().describe(bin) + (name.equals(ONLY) ? "" : " of " + name);
  }
}
