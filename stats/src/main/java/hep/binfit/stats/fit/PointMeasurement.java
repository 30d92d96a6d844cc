package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.LeastSquares;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Values with errors, or the bins of a difference, fitted by least squares. */
final class PointMeasurement extends Measurement {
  static final List<FitMethod> METHODS =
      Collections.unmodifiableList(
          Arrays.asList(FitMethod.NEYMAN, FitMethod.IWLS, FitMethod.LIWLS));

  private final Points points;
  private final int[] used;
  private final Cells cells;
  private final Cost cost;
  private final @Nullable Recognition contents;

  PointMeasurement(
      Data data,
      Points points,
      @Nullable Recognition contents,
      Fitter fitter,
      IntPredicate modelled) {
    super(
        data,
        fitter,
        resolve(
            fitter,
            "points with errors, such as a ratio, a difference, a profile or a graph",
            "use neyman, which is least squares, or auto",
            METHODS.toArray(new FitMethod[0])));
    this.contents = contents;
    this.points = points;
    used = usable(fitter.range(), points.binning().isPresent() ? modelled : point -> true);
    Binning binning = points.binning().orElse(null);
    if (binning == null) {
      double[][] coordinates = new double[points.dimension()][];
      Arrays.setAll(
          coordinates,
          d -> Arrays.stream(used).mapToDouble(i -> points.coordinate(i, d)).toArray());
      cells = Cells.ofPoints(coordinates);
    } else {
      cells =
          grows()
              ? Cells.ofContents(binning, used, fitter.sampling())
              : Cells.ofLevels(binning, used, fitter.sampling());
    }
    cost =
        LeastSquares.ofPoints(
            Arrays.stream(used).mapToDouble(points::value).toArray(),
            Arrays.stream(used).mapToDouble(i -> points.error(i) * points.error(i)).toArray());
    noteIgnoredErrors();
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
          throw new BadInputException("point " + i + " has no finite position; mend or remove it");
        }
        inside &= range.contains(d, points.coordinate(i, d));
      }
      if (inside && points.error(i) == 0) {
        // A gap has no value either.
        unmeasured +=
            Double.isNaN(points.value(i)) || (contents != null && contents.stored.isGap(i)) ? 0 : 1;
      } else if (inside) {
        check(i);
        usable.add(i);
      }
    }
    if (usable.isEmpty()) {
      throw new BadInputException(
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

  private void check(int point) {
    if (!Double.isFinite(points.value(point))) {
      throw unusable(place(point), "value", points.value(point), "mend it");
    }
    double least = Math.min(points.errorBelow(point), points.errorAbove(point));
    if (!(least >= 0) || Double.isInfinite(points.error(point))) {
      throw unusable(
          place(point), "error", least < 0 ? least : points.error(point), "give a positive one");
    }
  }

  private void noteIgnoredErrors() {
    if (Arrays.stream(used)
        .anyMatch(
            i -> Math.abs(points.errorAbove(i) - points.errorBelow(i)) > 0.1 * points.error(i))) {
      doubts.add(
          Doubt.ASYMMETRIC_ERRORS.because("some points have different errors above and below"));
    }
    if (!cells.areBins()
        && Arrays.stream(used)
            .anyMatch(
                i -> points.coordinateErrorAbove(i, 0) + points.coordinateErrorBelow(i, 0) > 0)) {
      doubts.add(
          Doubt.X_ERRORS_IGNORED.because("the points have errors in x, which the fit ignores"));
    }
  }

  private String place(int point) {
    return "point " + point + " (at " + Numbers.text(points.coordinate(point, 0)) + ")";
  }

  @Override
  Cells cells() {
    return cells;
  }

  @Override
  int[] bins() {
    return used;
  }

  @Override
  int size() {
    return points.size();
  }

  @Override
  Cost cost() {
    return cost;
  }

  @Override
  Cost likelihood() {
    return cost;
  }

  @Override
  Sampling sampling() {
    return grows() ? fitter.sampling() : cells.isIntegrated() ? Sampling.INTEGRAL : Sampling.CENTER;
  }

  @Override
  Interval span() {
    double[] x =
        points
            .binning()
            .map(binning -> binning.axis(0).edges())
            .orElseGet(
                () ->
                    IntStream.range(0, size())
                        .mapToDouble(i -> points.coordinate(i, 0))
                        .sorted()
                        .toArray());
    return Interval.of(x[0], x[x.length - 1]);
  }

  @Override
  String describe(int cell) {
    return place(used[cell]);
  }

  @Override
  double[] eventsPerUnit() {
    return grows() ? super.eventsPerUnit() : new double[0];
  }

  @Override
  DataKind kind() {
    return contents == null ? DataKind.POINTS : contents.kind;
  }

  @Override
  @Nullable Recognition contents() {
    return contents;
  }

  @Override
  double referenceWidth() {
    return grows() && sampling() != Sampling.HEIGHT
        ? points.binning().map(Binning::smallestVolume).orElse(Double.NaN)
        : Double.NaN;
  }

  /** Bare points cover, in each interval that was asked for, from the first of them to the last. */
  @Override
  Range rangeUsed() {
    if (points.binning().isPresent()) {
      return Range.covering(points.binning().get(), used);
    }
    Range covered = Range.ALL;
    for (int d = 0; d < cells.dimension(); d++) {
      for (Interval part :
          range().intervals(d).isEmpty()
              ? Collections.singletonList(Interval.ALL)
              : range().intervals(d)) {
        DoubleSummaryStatistics ends =
            Arrays.stream(cells.centers(d)).filter(part::contains).summaryStatistics();
        covered =
            ends.getCount() == 0
                ? covered
                : covered.with(d, Interval.of(ends.getMin(), ends.getMax()));
      }
    }
    return covered;
  }

  private boolean grows() {
    return kind() == DataKind.SUBTRACTED;
  }
}
