package hep.binfit.aida.internal;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options range, rangeY and rangeZ, in JAIDA's notation: {@code (-3,-1)(1,)}. */
public final class RangeOptions {
  private static final List<String> RANGES = Arrays.asList("range", "rangeY", "rangeZ");

  private static final Pattern INTERVAL =
      Pattern.compile("\\s*+\\(([^(),]*+),([^(),]*+)\\)\\s*+,?");

  private RangeOptions() {}

  public static Range range(Options options, int dimension) {
    Range range = Range.ALL;
    for (int axis = 0; axis < RANGES.size(); axis++) {
      String text = options.value(RANGES.get(axis));
      if (text == null) {
        continue;
      }
      if (axis >= dimension) {
        throw new BadInputException(
            "the data have "
                + Numbers.counted(dimension, "coordinate")
                + ", so "
                + RANGES.get(axis)
                + " cannot apply; leave it out");
      }
      for (Interval interval : intervals(text)) {
        range = range.with(axis, interval);
      }
    }
    return range;
  }

  public static boolean isGiven(Options options, int axis) {
    return axis < RANGES.size() && options.value(RANGES.get(axis)) != null;
  }

  private static List<Interval> intervals(String text) {
    List<Interval> intervals = new ArrayList<>();
    Matcher interval = INTERVAL.matcher(text);
    for (int at = 0; at < text.length() || intervals.isEmpty(); at = interval.end()) {
      if (!interval.region(at, text.length()).lookingAt()) {
        throw new BadInputException(
            "invalid range '" + text + "'; write it as (-1,1), (0,) or (-3,-1)(1,3)");
      }
      intervals.add(
          interval(
              end(interval.group(1), Double.NEGATIVE_INFINITY),
              end(interval.group(2), Double.POSITIVE_INFINITY)));
    }
    return intervals;
  }

  /** Returns a range's interval, whose ends a script may have computed from an empty histogram. */
  public static Interval interval(double lower, double upper) {
    if (Double.isNaN(lower) || Double.isNaN(upper)) {
      throw new UnfittableException("an end of the range is NaN; give two numbers");
    }
    return Interval.of(lower, upper);
  }

  private static double end(String text, double open) {
    if (text.trim().isEmpty()) {
      return open;
    }
    if (!Options.NUMBER.matcher(text.trim()).matches()) {
      throw new BadInputException(
          "the range's end '" + text + "' is not a number; give one, or nothing for an open end");
    }
    return Double.parseDouble(text);
  }
}
