package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.XErrors;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.meaning.UsableBins;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which points a fit uses, and where it wants the model for them. */
final class PointSelection {
  /** Intervals touch if they miss each other by less than this share of a width. */
  private static final double TOUCHING = 1e-6;

  /** The points, in order of x. */
  final int[] used;

  final Cells cells;

  /** Whether errors in the coordinates count as such. */
  final boolean withCoordinates;

  /** Whether no point has any error. */
  final boolean withoutErrors;

  final List<Warning> doubts = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  private final Points points;

  PointSelection(
      Points points, @Nullable Recognition contents, DataChoices choices, IntPredicate modelled) {
    this.points = points;
    XErrors asked = choices.xErrors;
    boolean hasIntervals =
        IntStream.range(0, points.size()).anyMatch(i -> PointErrors.hasCoordinateError(points, i));
    if (asked != null
        && !hasIntervals
        && (asked == XErrors.ERRORS || !points.binning().isPresent())
        && asked != XErrors.IGNORE) {
      throw new BadInputException(
          "these points have no errors in x to take as " + asked + "; leave that option out");
    }
    boolean asBins = asked == null || asked == XErrors.BINS;
    Binning given = asBins ? points.binning().orElse(null) : null;
    Binning binning =
        given == null && asBins && hasIntervals ? fromIntervals(asked != null) : given;
    withCoordinates = binning == null && asked != XErrors.IGNORE && hasIntervals;
    withoutErrors =
        contents == null
            && !withCoordinates
            && IntStream.range(0, points.size()).allMatch(i -> points.error(i) == 0);
    used =
        usable(
            choices.range,
            i ->
                !points.binning().isPresent()
                    || (modelled.test(i) && !(contents != null && contents.stored.isGap(i))));
    if (binning == null) {
      double[][] x = new double[points.dimension()][];
      Arrays.setAll(x, d -> Vectors.of(used.length, i -> points.coordinate(used[i], d)));
      cells = Cells.ofPoints(x);
      return;
    }
    int[] bins =
        given != null
            ? used
            : Arrays.stream(used)
                .map(i -> binning.axis(0).index(0.5 * (end(i, -1) + end(i, 1))))
                .toArray();
    cells =
        contents != null && contents.kind == DataKind.SUBTRACTED
            ? Cells.ofContents(binning, bins, choices.samplingOfBins())
            : Cells.ofLevels(binning, bins, choices.samplingOfBins());
    if (asked == null && hasIntervals) {
      notes.add(
          "The points' intervals in x tile the axis, so they were taken as bins. If they are errors, give --x-errors errors.");
    }
  }

  static String place(Points points, int point) {
    return "point " + point + " (at " + Numbers.text(points.coordinate(point, 0)) + ")";
  }

  /**
   * Returns the bins that the errors in x span, if they all touch; or if bins are demanded, with
   * gaps between them.
   */
  private @Nullable Binning fromIntervals(boolean demanded) {
    List<Integer> order =
        IntStream.range(0, points.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> points.coordinate(i, 0)))
            .collect(Collectors.toList());
    DoubleStream.Builder edges = DoubleStream.builder();
    double last = Double.NEGATIVE_INFINITY;
    for (int i : order) {
      double slack = TOUCHING * (end(i, 1) - end(i, -1));
      boolean touches = Math.abs(end(i, -1) - last) <= slack;
      if (points.dimension() > 1
          || !(slack > 0 && Double.isFinite(slack))
          || end(i, -1) < last - slack) {
        if (demanded) {
          throw new BadInputException(
              "the errors in x are no bins: that of "
                  + place(points, i)
                  + " is 0 or overlaps another; take them as errors, or ignore them");
        }
        return null;
      }
      if (!touches && !demanded && Double.isFinite(last)) {
        return null;
      }
      if (!touches) {
        edges.add(end(i, -1));
      }
      last = end(i, 1);
      edges.add(last);
    }
    return demanded || order.size() > 2 ? Binning.of(Axis.of(edges.build().toArray())) : null;
  }

  private double end(int point, int side) {
    return points.coordinate(point, 0)
        + side
            * (side < 0
                ? points.coordinateErrorBelow(point, 0)
                : points.coordinateErrorAbove(point, 0));
  }

  /** Returns the measured points in the range, in order of x. */
  private int[] usable(Range range, IntPredicate modelled) {
    range.checkDimension(points.dimension());
    List<Integer> usable = new ArrayList<>();
    int unmeasured = 0;
    for (int i = 0; i < points.size(); i++) {
      boolean inside = modelled.test(i);
      for (int d = 0; d < points.dimension(); d++) {
        if (!Double.isFinite(points.coordinate(i, d))) {
          throw new UnfittableException(
              "point " + i + " has no finite position; mend or remove it");
        }
        inside &= range.contains(d, points.coordinate(i, d));
      }
      if (inside
          && points.error(i) == 0
          && (Double.isNaN(points.value(i))
              || !((withoutErrors && !isEmptyBin(i))
                  || (withCoordinates && PointErrors.hasCoordinateError(points, i))))) {
        // A gap has no value either.
        unmeasured += Double.isNaN(points.value(i)) ? 0 : 1;
      } else if (inside) {
        check(i);
        usable.add(i);
      }
    }
    if (usable.isEmpty()) {
      throw new UnfittableException(
          unmeasured > 0
              ? "no point in the range has an error; least squares needs them, so add them"
              : "the range, " + range + ", holds no point; check the data and the range");
    }
    if (unmeasured > 0) {
      doubts.add(
          Doubt.POINTS_LEFT_OUT.because(
              "left out for having the error 0: " + Numbers.counted(unmeasured, "point")));
    }
    usable.sort(Comparator.comparingDouble(i -> points.coordinate(i, 0)));
    return usable.stream().mapToInt(Integer::intValue).toArray();
  }

  /** A profile gives a bin without entries the value 0. */
  private boolean isEmptyBin(int point) {
    return points.binning().isPresent() && points.value(point) == 0;
  }

  private void check(int point) {
    for (int d = 0; withCoordinates && d < points.dimension(); d++) {
      double error = PointErrors.ofCoordinate(points, point, d);
      if (!(error >= 0 && Double.isFinite(error))) {
        throw UsableBins.refusal(
            place(points, point), "error in " + "xyz".charAt(d), error, "give a positive one");
      }
    }
    if (!Double.isFinite(points.value(point))) {
      throw UsableBins.refusal(place(points, point), "value", points.value(point), "mend it");
    }
    double least = Math.min(points.errorBelow(point), points.errorAbove(point));
    if (!(least >= 0) || Double.isInfinite(points.error(point))) {
      throw UsableBins.refusal(
          place(points, point),
          "error",
          least < 0 ? least : points.error(point),
          "give a positive one");
    }
  }
}
