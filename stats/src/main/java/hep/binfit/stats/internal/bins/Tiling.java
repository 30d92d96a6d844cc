package hep.binfit.stats.internal.bins;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** Bins that cover the intervals of a range, with one more bin across each hole between them. */
public final class Tiling {
  private Tiling() {}

  /** Returns about so many equal bins in all. */
  public static Axis equal(List<Interval> parts, double bins) {
    double length = parts.stream().mapToDouble(part -> part.upper() - part.lower()).sum();
    return of(parts, part -> (int) Math.ceil(bins * ((part.upper() - part.lower()) / length)));
  }

  /** Returns equal bins within each interval. */
  public static Axis of(List<Interval> parts, ToIntFunction<Interval> bins) {
    return Axis.of(
        parts.stream()
            .flatMapToDouble(
                part ->
                    Arrays.stream(
                        Axis.uniform(bins.applyAsInt(part), part.lower(), part.upper()).edges()))
            .toArray());
  }
}
