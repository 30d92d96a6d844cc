package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.Interval;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.cost.LeastSquares;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.meaning.UsableBins;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.simulate.Simulation;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.RandomStream;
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
final class ObservedPoints extends Observed {
  private final Points points;

  private final Sampling sampling;
  private final Cost cost;
  private final @Nullable Recognition contents;

  private ObservedPoints(
      Data data,
      Points points,
      @Nullable Recognition contents,
      Range range,
      Sampling sampling,
      Cells cells,
      int[] used) {
    super(data, contents == null ? DataKind.POINTS : contents.kind, range, cells, used);
    this.points = points;
    this.contents = contents;
    this.sampling = sampling;
    cost =
        LeastSquares.ofPoints(
            Arrays.stream(used).mapToDouble(points::value).toArray(),
            Arrays.stream(used).mapToDouble(i -> points.error(i) * points.error(i)).toArray());
    noteIgnoredErrors();
  }

  static Observed of(
      Data data,
      Points points,
      @Nullable Recognition contents,
      Range range,
      Sampling sampling,
      IntPredicate modelled) {
    Binning binning = points.binning().orElse(null);
    List<Warning> doubts = new ArrayList<>();
    int[] used =
        usable(
            points,
            range,
            i ->
                binning == null
                    || (modelled.test(i) && !(contents != null && contents.stored.isGap(i))),
            doubts);
    Cells cells =
        binning == null
            ? Cells.ofPoints(
                IntStream.range(0, points.dimension())
                    .mapToObj(
                        d ->
                            Arrays.stream(used).mapToDouble(i -> points.coordinate(i, d)).toArray())
                    .toArray(double[][]::new))
            : contents != null && contents.kind == DataKind.SUBTRACTED
                ? Cells.ofContents(binning, used, sampling)
                : Cells.ofLevels(binning, used, sampling);
    Observed observed = new ObservedPoints(data, points, contents, range, sampling, cells, used);
    observed.doubts.addAll(0, doubts);
    return observed;
  }

  /** Returns the measured points in the range, in order of x. */
  private static int[] usable(
      Points points, Range range, IntPredicate modelled, List<Warning> doubts) {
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
      if (inside && points.error(i) == 0) {
        // A gap has no value either.
        unmeasured += Double.isNaN(points.value(i)) ? 0 : 1;
      } else if (inside) {
        check(points, i);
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

  private static void check(Points points, int point) {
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

  private void noteIgnoredErrors() {
    if (Arrays.stream(bins)
        .anyMatch(
            i -> Math.abs(points.errorAbove(i) - points.errorBelow(i)) > 0.1 * points.error(i))) {
      doubts.add(
          Doubt.ASYMMETRIC_ERRORS.because("some points have different errors above and below"));
    }
    if (!cells.areBins()
        && Arrays.stream(bins)
            .anyMatch(
                i -> points.coordinateErrorAbove(i, 0) + points.coordinateErrorBelow(i, 0) > 0)) {
      doubts.add(
          Doubt.X_ERRORS_IGNORED.because("the points have errors in x, which the fit ignores"));
    }
  }

  private static String place(Points points, int point) {
    return "point " + point + " (at " + Numbers.text(points.coordinate(point, 0)) + ")";
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public Statistic.Trait family() {
    return Statistic.Trait.FOR_POINTS;
  }

  @Override
  public String advice() {
    return "points with errors, such as a ratio, a difference, a profile or a graph; use neyman, which is least squares, or auto";
  }

  @Override
  public Cost robustCost() {
    return cost;
  }

  @Override
  Cost cost(Statistic statistic, boolean correlated) {
    return cost;
  }

  @Override
  public Simulation simulation(boolean fixesTotal) {
    return new Simulation(
        "Gaussian values about the fitted curve, with the points' errors",
        Collections.emptyList(),
        expected -> random -> scattered(expected, random));
  }

  @Override
  public Sampling sampling() {
    return kind == DataKind.SUBTRACTED ? sampling : super.sampling();
  }

  @Override
  public Interval span() {
    DoubleSummaryStatistics x =
        IntStream.range(0, size()).mapToDouble(i -> points.coordinate(i, 0)).summaryStatistics();
    return cells.areBins() ? super.span() : Interval.of(x.getMin(), x.getMax());
  }

  @Override
  public String describe(int cell) {
    return place(points, bins[cell]);
  }

  @Override
  public double[] eventsPerUnit() {
    return kind == DataKind.SUBTRACTED ? super.eventsPerUnit() : new double[0];
  }

  @Override
  boolean countsEvents() {
    return kind == DataKind.SUBTRACTED;
  }

  @Override
  public @Nullable Recognition contents() {
    return contents;
  }

  @Override
  public double referenceWidth() {
    return kind == DataKind.SUBTRACTED && sampling != Sampling.HEIGHT
        ? binning().smallestVolume()
        : Double.NaN;
  }

  /** Bare points cover, in each interval that was asked for, from the first of them to the last. */
  @Override
  public Range rangeUsed() {
    if (cells.areBins()) {
      return super.rangeUsed();
    }
    Range covered = Range.ALL;
    for (int d = 0; d < cells.dimension(); d++) {
      for (Interval part :
          range.intervals(d).isEmpty()
              ? Collections.singletonList(Interval.ALL)
              : range.intervals(d)) {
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

  private Data scattered(double[] expected, RandomStream random) {
    double[][] x = new double[points.dimension()][points.size()];
    double[] values = new double[points.size()];
    double[] errors = new double[points.size()];
    for (int i = 0; i < values.length; i++) {
      for (int d = 0; d < x.length; d++) {
        x[d][i] = points.coordinate(i, d);
      }
      errors[i] = points.error(i);
      values[i] = expected[i] + errors[i] * random.gaussian();
    }
    if (kind == DataKind.SUBTRACTED) {
      return Histogram.of(binning(), values)
          .withSumsOfSquaredWeights(Arrays.stream(errors).map(error -> error * error).toArray())
          .as(DataKind.SUBTRACTED);
    }
    Points drawn = Points.of(x, values, errors);
    return points.binning().map(drawn::withBinning).orElse(drawn);
  }
}
