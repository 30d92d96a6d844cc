package hep.binfit.stats.internal.bins;

import hep.binfit.stats.Interval;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.math.ValueGrid;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/** The events of a sample that lie in a range, checked, and that range with all its ends. */
public final class EventsInRange {
  /** So many gaps between the outermost events give the typical one. */
  private static final int OUTER_GAPS = 5;

  /** For each axis, each event's coordinate. */
  public final double[][] x;

  public final double[] weights;
  public final Range range;
  public final List<Warning> doubts = new ArrayList<>();

  /**
   * Selects events.
   *
   * @param margin whether a missing end lies a typical gap beyond the last event, and not on it. A
   *     model that collapses onto an event on the very end has an unbounded likelihood.
   */
  public EventsInRange(Sample sample, Range given, boolean margin) {
    given.checkDimension(sample.dimension());
    int[] inside = inside(sample, given);
    x = new double[sample.dimension()][];
    Arrays.setAll(x, d -> Vectors.at(sample.coordinates(d), inside));
    weights = Arrays.stream(inside).mapToDouble(sample::weight).toArray();
    double total = Vectors.sum(weights);
    if (!(total > 0)) {
      throw new UnfittableException(
          (inside.length == 0 ? "there is no event" : "the weights sum to " + Numbers.text(total))
              + " in the range, so there is nothing to go by; check the data and the range");
    }
    Range closed = Range.ALL;
    for (int d = 0; d < x.length; d++) {
      closed = closed(closed, d, given.intervals(d), margin);
    }
    range = closed;
    if (!closed.equals(given)) {
      doubts.add(
          Doubt.RANGE_FROM_SAMPLE.because(
              "the range was "
                  + (margin ? "guessed" : "taken")
                  + " from the sample's extremes ("
                  + closed
                  + ")"
                  + (margin ? "" : ", which biases the fit")));
    }
  }

  /** Returns the sum of weights in each of the bins of a tiling that lie in the range. */
  public double[] contents(Binning tiling, int[] bins) {
    double[] contents = new double[bins.length];
    int[] cells = cellsOfEvents(tiling, bins);
    for (int i = 0; i < weights.length; i++) {
      contents[cells[i]] += weights[i];
    }
    return contents;
  }

  /**
   * Returns each event's place among those bins. One on an upper end belongs to the bin below it.
   */
  public int[] cellsOfEvents(Binning tiling, int[] bins) {
    int[] cellOfBin = new int[tiling.size()];
    for (int c = 0; c < bins.length; c++) {
      Arrays.fill(cellOfBin, bins[c], c + 1 < bins.length ? bins[c + 1] : cellOfBin.length, c);
    }
    int[] cells = new int[weights.length];
    for (int i = 0; i < cells.length; i++) {
      int bin = 0;
      for (int d = 0; d < x.length; d++) {
        Axis axis = tiling.axis(d);
        bin = bin * axis.bins() + Math.max(0, Math.min(axis.bins() - 1, axis.index(x[d][i])));
      }
      cells[i] = cellOfBin[bin];
    }
    return cells;
  }

  /**
   * Returns a tiling with its edges halfway between the values, along each axis on which those are
   * digitised.
   */
  public Binning aligned(Binning tiling) {
    Axis[] axes = new Axis[x.length];
    Arrays.setAll(
        axes,
        d ->
            ValueGrid.of(x[d])
                .map(grid -> Axis.of(grid.aligned(tiling.axis(d).edges())))
                .orElse(tiling.axis(d)));
    return Binning.of(axes);
  }

  private int[] inside(Sample sample, Range given) {
    int[] inside = new int[sample.size()];
    int count = 0;
    int skipped = 0;
    for (int i = 0; i < inside.length; i++) {
      boolean within = sample.weight(i) != 0;
      boolean placed = true;
      double sum = sample.weight(i);
      for (int d = 0; d < sample.dimension(); d++) {
        double value = sample.coordinate(i, d);
        within &= Double.isNaN(value) || given.contains(d, value);
        placed &= !Double.isNaN(value);
        sum += value;
      }
      if (within && placed && !Double.isFinite(sum)) {
        throw new UnfittableException(
            "event " + i + " has a value or a weight that is not finite; mend or remove it");
      }
      skipped += within && !placed ? 1 : 0;
      if (within && placed) {
        inside[count++] = i;
      }
    }
    if (skipped > 0) {
      doubts.add(
          Doubt.NAN_VALUES.because(
              "the result leaves out " + Numbers.counted(skipped, "event") + " at NaN"));
    }
    return Arrays.copyOf(inside, count);
  }

  private Range closed(Range others, int d, List<Interval> parts, boolean margin) {
    Range closed = others;
    for (Interval part : parts.isEmpty() ? Collections.singletonList(Interval.ALL) : parts) {
      double lower = Double.isFinite(part.lower()) ? part.lower() : end(x[d], 1, margin);
      double upper = Double.isFinite(part.upper()) ? part.upper() : end(x[d], -1, margin);
      closed = lower < upper ? closed.with(d, Interval.of(lower, upper)) : closed;
    }
    if (closed.intervals(d).isEmpty()) {
      throw new UnfittableException(
          "the events do not span a range in " + "xyz".charAt(d) + "; give both of its ends");
    }
    return closed;
  }

  /** Returns the lowest value for the side 1 and the highest for -1. A margin never crosses 0. */
  private static double end(double[] values, int side, boolean margin) {
    DoubleStream signed = Arrays.stream(values).map(value -> side * value);
    double[] outer =
        margin
            ? signed.sorted().limit(OUTER_GAPS + 1).toArray()
            : new double[] {signed.min().orElse(0)};
    double place = outer[0] + (outer[0] - outer[outer.length - 1]) / Math.max(1, outer.length - 1);
    return side * (Math.signum(place) == Math.signum(outer[0]) ? place : outer[0] / 2);
  }
}
