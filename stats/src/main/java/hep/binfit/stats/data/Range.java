package hep.binfit.stats.data;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The part of the data to use: along each axis, a union of intervals. A bin belongs to it if its
 * centre does. An axis that was given no interval is used whole.
 *
 * <pre>{@code
 * Range sideBands = Range.of(100, 120).with(0, Interval.of(130, 160));
 * }</pre>
 */
public final class Range {
  /** Everything. */
  public static final Range ALL = new Range(Collections.nCopies(3, Collections.emptyList()));

  private final List<List<Interval>> axes;

  private Range(List<List<Interval>> axes) {
    this.axes = axes;
  }

  /** Returns one interval of the first axis. Either end may be infinite. */
  public static Range of(double lower, double upper) {
    return ALL.with(0, Interval.of(lower, upper));
  }

  /** Returns the range that some bins cover along each axis, from edge to edge. */
  public static Range covering(Binning binning, int[] bins) {
    Range range = ALL;
    for (int d = 0; d < binning.dimension(); d++) {
      BitSet used = new BitSet();
      for (int bin : bins) {
        used.set(binning.index(bin, d));
      }
      Axis axis = binning.axis(d);
      for (int from = used.nextSetBit(0); from >= 0; ) {
        int to = used.nextClearBit(from);
        range = range.with(d, Interval.of(axis.edge(from), axis.edge(to)));
        from = used.nextSetBit(to);
      }
    }
    return range;
  }

  /** Returns this range with one more interval along an axis, counted from 0. */
  public Range with(int axis, Interval interval) {
    if (axis < 0 || axis >= axes.size()) {
      throw new BadInputException("there is no axis " + axis + "; x, y and z are 0, 1 and 2");
    }
    double lower = interval.lower();
    double upper = interval.upper();
    List<Interval> union = new ArrayList<>();
    for (Interval old : axes.get(axis)) {
      if (old.upper() < interval.lower() || old.lower() > interval.upper()) {
        union.add(old);
      } else {
        lower = Math.min(lower, old.lower());
        upper = Math.max(upper, old.upper());
      }
    }
    union.add(Interval.of(lower, upper));
    union.sort(Comparator.comparingDouble(Interval::lower));
    List<List<Interval>> next = new ArrayList<>(axes);
    next.set(axis, Collections.unmodifiableList(union));
    return new Range(next);
  }

  /** Returns an axis's intervals, disjoint and in order; none, if it is used whole. */
  public List<Interval> intervals(int axis) {
    return axes.get(axis);
  }

  /** Tells whether a position along one axis is in the range. */
  public boolean contains(int axis, double x) {
    List<Interval> intervals = axes.get(axis);
    for (int i = 0; i < intervals.size(); i++) {
      if (intervals.get(i).contains(x)) {
        return true;
      }
    }
    return intervals.isEmpty();
  }

  /** Returns the bins whose centres lie in the range, in order. */
  public int[] bins(Binning binning) {
    checkDimension(binning.dimension());
    boolean whole = equals(ALL);
    int[] bins = new int[binning.size()];
    int count = 0;
    for (int bin = 0; bin < bins.length; bin++) {
      boolean inside = true;
      for (int d = 0; !whole && inside && d < binning.dimension(); d++) {
        inside = contains(d, binning.center(bin, d));
      }
      if (inside) {
        bins[count++] = bin;
      }
    }
    return count == bins.length ? bins : Arrays.copyOf(bins, count);
  }

  /** Refuses this range if it restricts an axis that data of this dimension lack. */
  public void checkDimension(int dimension) {
    for (int d = dimension; d < axes.size(); d++) {
      if (!axes.get(d).isEmpty()) {
        throw new BadInputException(
            "the range restricts "
                + "xyz".charAt(d)
                + ", but the data are "
                + dimension
                + "-dimensional; leave that axis out");
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || (other instanceof Range && axes.equals(((Range) other).axes));
  }

  @Override
  public int hashCode() {
    return axes.hashCode();
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    for (int d = 0; d < axes.size(); d++) {
      if (!axes.get(d).isEmpty()) {
        parts.add(
            "xyz".charAt(d)
                + " in "
                + axes.get(d).stream().map(Interval::toString).collect(Collectors.joining(" or ")));
      }
    }
    return parts.isEmpty() ? "everything" : String.join(", ", parts);
  }
}
