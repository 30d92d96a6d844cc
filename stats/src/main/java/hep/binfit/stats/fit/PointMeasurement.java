package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.internal.cost.Cost;
import hep.binfit.stats.fit.internal.cost.LeastSquares;
import hep.binfit.stats.internal.Numbers;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.model.internal.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Values with errors, fitted by least squares. */
final class PointMeasurement extends Measurement {
  private final Points points;
  private final int[] used;
  private final Cells cells;
  private final Cost cost;
  private final List<Warning> doubts = new ArrayList<>();

  PointMeasurement(Points points, Fitter fitter) {
    super(
        points,
        resolve(
            fitter,
            "points with errors, such as a density, a profile or a graph",
            "use neyman, which is least squares, or auto",
            FitMethod.NEYMAN,
            FitMethod.IWLS,
            FitMethod.LIWLS));
    this.points = points;
    used = usable(fitter.range());
    Binning binning = points.binning().orElse(null);
    if (binning == null) {
      double[][] coordinates = new double[points.dimension()][];
      Arrays.setAll(
          coordinates,
          d -> Arrays.stream(used).mapToDouble(i -> points.coordinate(i, d)).toArray());
      cells = Cells.ofPoints(coordinates);
    } else {
      cells =
          fitter.sampling() == Sampling.INTEGRAL
              ? Cells.ofMeans(binning, used)
              : Cells.ofContents(binning, used, Sampling.HEIGHT);
    }
    cost =
        LeastSquares.ofPoints(
            Arrays.stream(used).mapToDouble(points::value).toArray(),
            Arrays.stream(used).mapToDouble(i -> points.error(i) * points.error(i)).toArray());
    noteIgnoredErrors();
  }

  /** Returns the measured points in the range, in order of x. */
  private int[] usable(Range range) {
    range.checkDimension(points.dimension());
    List<Integer> usable = new ArrayList<>();
    int unmeasured = 0;
    for (int i = 0; i < points.size(); i++) {
      boolean inside = true;
      for (int d = 0; d < points.dimension(); d++) {
        if (!Double.isFinite(points.coordinate(i, d))) {
          throw new BadInputException("point " + i + " has no finite position; mend or remove it");
        }
        inside &= range.contains(d, points.coordinate(i, d));
      }
      if (inside && points.error(i) == 0) {
        unmeasured++;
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
          new Warning(
              "points-left-out",
              "left out for having the error 0: "
                  + Numbers.counted(unmeasured, "point")
                  + "; if such points are empty bins of a histogram, the fit is biased: fit its counts"));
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
          new Warning(
              "asymmetric-errors",
              "some points have different errors above and below; the fit takes their mean"));
    }
    if (!cells.areBins()
        && Arrays.stream(used)
            .anyMatch(
                i -> points.coordinateErrorAbove(i, 0) + points.coordinateErrorBelow(i, 0) > 0)) {
      doubts.add(
          new Warning("x-errors-ignored", "the points have errors in x, which the fit ignores"));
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
    return cells.isIntegrated() ? Sampling.INTEGRAL : Sampling.CENTER;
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
    return new double[0];
  }

  @Override
  void warn(double[] mu, boolean sandwich, List<Warning> warnings) {
    warnings.addAll(doubts);
  }
}
