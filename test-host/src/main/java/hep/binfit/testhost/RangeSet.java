package hep.binfit.testhost;

import hep.aida.IRangeSet;
import hep.binfit.stats.Interval;
import java.util.ArrayList;
import java.util.List;

/** A union of intervals, which is at first the whole line. They must not overlap. */
public final class RangeSet implements IRangeSet {
  private final List<Interval> intervals = new ArrayList<>(List.of(Interval.ALL));

  RangeSet() {}

  boolean contains(double x) {
    return intervals.stream().anyMatch(interval -> interval.contains(x));
  }

  @Override
  public double[] lowerBounds() {
    return intervals.stream().mapToDouble(Interval::lower).toArray();
  }

  @Override
  public double[] upperBounds() {
    return intervals.stream().mapToDouble(Interval::upper).toArray();
  }

  @Override
  public void include(double lower, double upper) {
    intervals.add(Interval.of(lower, upper));
  }

  @Override
  public void excludeAll() {
    intervals.clear();
  }

  @Override
  public int size() {
    return intervals.size();
  }
}
