package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.bins.Tiling;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a sample's range ends on the sides for which none was given. Ending it at the outermost
 * events biases a fit, so an end is open if the model dies away there. Immutable.
 *
 * <p>End 2d is the lower one of axis d, and 2d + 1 the upper.
 */
final class SampleEnds {
  /**
   * What a true model expects beyond the last event is exponential with mean 1, so it passes this
   * in 0.7% of samples. More is taken as a cut.
   */
  private static final double MOST_EVENTS_BEYOND = 5;

  /**
   * A model has died away if the farthest cells hold less than this share of those beyond the
   * events.
   */
  private static final double NEGLIGIBLE = 1e-6;

  // An open end is covered by cells whose reach, in spans of the events, grows by a factor from
  // each to the next. The arrays are by dimension.
  private static final double FIRST_REACH = 1.0 / 16;
  private static final double[] GROWTH = {4, 4, 8};
  private static final int[] CELLS_BEYOND = {20, 8, 5};
  private static final int CELLS_ALONGSIDE = 4;

  private final Range given;
  private final Range ofEvents;
  private final double[] extremes;
  private final double[] ends;

  /** Starts with the missing ends at the outermost events. */
  SampleEnds(Range given, Range ofEvents, int dimension) {
    this.given = given;
    this.ofEvents = ofEvents;
    extremes = new double[2 * dimension];
    for (int d = 0; d < dimension; d++) {
      List<Interval> parts = ofEvents.intervals(d);
      extremes[2 * d] = parts.get(0).lower();
      extremes[2 * d + 1] = parts.get(parts.size() - 1).upper();
    }
    ends = extremes;
  }

  private SampleEnds(SampleEnds other, double[] ends) {
    given = other.given;
    ofEvents = other.ofEvents;
    extremes = other.extremes;
    this.ends = ends;
  }

  /** Tells whether an end that was not given is finite. */
  boolean isGuessed() {
    return IntStream.range(0, ends.length)
        .anyMatch(end -> isMissing(end) && Double.isFinite(ends[end]));
  }

  /** Tells whether an end lies beyond the events. */
  boolean isWidened() {
    return !Arrays.equals(ends, extremes);
  }

  Range range() {
    Range range = Range.ALL;
    for (int d = 0; d < ends.length / 2; d++) {
      List<Interval> parts = ofEvents.intervals(d);
      for (int p = 0; p < parts.size(); p++) {
        range =
            range.with(
                d,
                Interval.of(
                    p == 0 ? ends[2 * d] : parts.get(p).lower(),
                    p == parts.size() - 1 ? ends[2 * d + 1] : parts.get(p).upper()));
      }
    }
    return range;
  }

  /** Returns the cells between the outermost events and the ends. */
  Cells cells() {
    Axis[] axes = new Axis[ends.length / 2];
    Arrays.setAll(
        axes,
        d ->
            Axis.of(
                Stream.of(
                        edgesBeyond(2 * d),
                        Arrays.stream(Tiling.equal(ofEvents.intervals(d), CELLS_ALONGSIDE).edges()),
                        edgesBeyond(2 * d + 1))
                    .flatMapToDouble(edges -> edges)
                    .sorted()
                    .toArray()));
    Binning tiling = Binning.of(axes);
    int[] inner = ofEvents.bins(tiling);
    return Cells.ofIntegrals(
        tiling,
        Arrays.stream(range().bins(tiling))
            .filter(bin -> Arrays.binarySearch(inner, bin) < 0)
            .toArray());
  }

  /**
   * Opens the missing ends at which a model dies away. Opposite an open end, one that must stay
   * closed moves to 0 if the events start there, as lifetimes do.
   *
   * @param model gives the expected events in cells, then their derivatives by the free parameters
   */
  SampleEnds widened(Function<Cells, double[][]> model) {
    SampleEnds wider = this;
    for (int end = 0; end < ends.length; end++) {
      double infinity = side(end) * Double.POSITIVE_INFINITY;
      if (isMissing(end) && Double.isFinite(eventsBeyond(end, infinity, model))) {
        wider = wider.with(end, infinity);
      }
    }
    for (int end = 0; end < ends.length; end++) {
      if (isMissing(end)
          && Double.isFinite(wider.ends[end])
          && Double.isInfinite(wider.ends[end ^ 1])
          && side(end) * extremes[end] < 0
          && eventsBeyond(end, 0, model) <= MOST_EVENTS_BEYOND) {
        wider = wider.with(end, 0);
      }
    }
    return wider;
  }

  /** Moves the end beyond which a fitted model most clearly misses events back to the last one. */
  SampleEnds narrowed(Function<Cells, double[][]> model) {
    SampleEnds narrower = this;
    double most = MOST_EVENTS_BEYOND;
    for (int end = 0; end < ends.length; end++) {
      double expected = ends[end] == extremes[end] ? 0 : eventsBeyond(end, ends[end], model);
      if (expected > most) {
        most = expected;
        narrower = with(end, extremes[end]);
      }
    }
    return narrower;
  }

  /**
   * Returns what a model expects between the last event and a place: infinity if it is no density
   * there.
   */
  private double eventsBeyond(int end, double place, Function<Cells, double[][]> model) {
    Cells cells = new SampleEnds(this, extremes).with(end, place).cells();
    double[][] rows;
    try {
      rows = model.apply(cells);
    } catch (BadInputException undefinedThere) {
      return Double.POSITIVE_INFINITY;
    }
    boolean density =
        Arrays.stream(rows[0]).allMatch(mu -> mu >= 0)
            && (Double.isFinite(place)
                || Arrays.stream(rows).allMatch(row -> diesAway(row, cells, end)));
    return density ? Vectors.sum(rows[0]) : Double.POSITIVE_INFINITY;
  }

  private static boolean diesAway(double[] row, Cells cells, int end) {
    int axis = end / 2;
    int outermost = side(end) < 0 ? 0 : cells.edges(axis).length - 2;
    double all = 0;
    double farthest = 0;
    for (int i = 0; i < row.length; i++) {
      all += Math.abs(row[i]);
      farthest += cells.indices(axis)[i] == outermost ? Math.abs(row[i]) : 0;
    }
    return Double.isFinite(all) && farthest <= NEGLIGIBLE * all;
  }

  private DoubleStream edgesBeyond(int end) {
    if (Double.isFinite(ends[end])) {
      return ends[end] == extremes[end] ? DoubleStream.empty() : DoubleStream.of(ends[end]);
    }
    int size = ends.length / 2 - 1;
    return DoubleStream.iterate(
            FIRST_REACH * (extremes[end] - extremes[end ^ 1]), reach -> GROWTH[size] * reach)
        .limit(CELLS_BEYOND[size])
        .map(reach -> extremes[end] + reach);
  }

  private boolean isMissing(int end) {
    return given.contains(end / 2, side(end) * Double.MAX_VALUE)
        && given.contains(end / 2, extremes[end] + side(end) * Math.ulp(extremes[end]));
  }

  private SampleEnds with(int end, double place) {
    double[] moved = ends.clone();
    moved[end] = place;
    return new SampleEnds(this, moved);
  }

  private static int side(int end) {
    return end % 2 == 0 ? -1 : 1;
  }
}
