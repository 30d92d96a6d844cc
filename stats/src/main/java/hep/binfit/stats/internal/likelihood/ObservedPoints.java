package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.Interval;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.cost.Cost;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.simulate.Simulation;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Values with errors, or the bins of a difference, fitted by least squares. */
final class ObservedPoints extends Observed {
  /** Points without errors start with this share of their largest value as one. */
  private static final double FIRST_SCATTER = 0.01;

  private final Points points;

  private final DataChoices choices;
  private final PointSelection selection;
  private final PointErrors errors;
  private final double scatter;
  private final Cost cost;
  private final @Nullable Recognition contents;

  ObservedPoints(
      Data data,
      Points points,
      @Nullable Recognition contents,
      DataChoices choices,
      IntPredicate modelled) {
    this(
        data,
        points,
        contents,
        choices,
        new PointSelection(points, contents, choices, modelled),
        Double.NaN);
  }

  private ObservedPoints(
      Data data,
      Points points,
      @Nullable Recognition contents,
      DataChoices choices,
      PointSelection selection,
      double scatter) {
    super(
        data,
        contents == null ? DataKind.POINTS : contents.kind,
        choices.range,
        selection.cells,
        selection.used);
    this.points = points;
    this.contents = contents;
    this.choices = choices;
    this.selection = selection;
    double[] values = Arrays.stream(bins).mapToDouble(points::value).toArray();
    double size = Vectors.largestFinite(values, values.length);
    if (selection.withoutErrors && size == 0) {
      throw new UnfittableException(
          "the points have no errors, and all are 0, so they have no scatter; add errors");
    }
    this.scatter =
        !selection.withoutErrors
            ? Double.NaN
            : Double.isNaN(scatter) ? FIRST_SCATTER * size : Math.max(scatter, Math.ulp(size));
    errors =
        selection.withoutErrors
            ? new PointErrors(bins.length, points.dimension(), this.scatter)
            : new PointErrors(points, bins, selection.withCoordinates);
    cost = errors.cost(values, false);
    doubts.addAll(selection.doubts);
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
    return correlated ? errors.cost(cost.observed(), true) : cost;
  }

  @Override
  Cost costAbout(Statistic statistic, double[] mu, Fluctuation by) {
    return errors.cost(Vectors.of(mu.length, i -> drawn(i, mu[i], by.gaussian())), false);
  }

  @Override
  @Nullable PointErrors coordinateErrors() {
    return errors.haveCoordinates() ? errors : null;
  }

  @Override
  public double scatter() {
    return scatter;
  }

  @Override
  Observed withScatter(double other) {
    return new ObservedPoints(data, points, contents, choices, selection, other);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(super.notes());
    notes.addAll(selection.notes);
    if (selection.withoutErrors) {
      notes.add(
          "The points have no errors, so each got their scatter about the curve, "
              + Numbers.text(scatter, 3)
              + ". There is no p-value.");
    }
    return notes;
  }

  @Override
  void warnOfCovariance(List<Warning> warnings) {
    if (errors.areAsymmetric()) {
      warnings.add(
          Doubt.ASYMMETRIC_ERRORS.because("some points have different errors above and below"));
    }
  }

  @Override
  public Simulation simulation(boolean fixesTotal) {
    return new Simulation(
        "Gaussian values about the fitted curve, with the points' errors"
            + (errors.haveCoordinates() ? ", in x too" : ""),
        Collections.emptyList(),
        expected -> random -> scattered(expected, random));
  }

  @Override
  public Sampling sampling() {
    return kind == DataKind.SUBTRACTED ? choices.samplingOfBins() : super.sampling();
  }

  @Override
  public Interval span() {
    DoubleSummaryStatistics x =
        IntStream.range(0, size()).mapToDouble(i -> points.coordinate(i, 0)).summaryStatistics();
    return cells.areBins() ? super.span() : Interval.of(x.getMin(), x.getMax());
  }

  @Override
  public String describe(int cell) {
    return PointSelection.place(points, bins[cell]);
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
    return kind == DataKind.SUBTRACTED && choices.sampling != Sampling.HEIGHT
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
    double[] below = new double[points.size()];
    double[] above = new double[points.size()];
    double[] cellOf = Vectors.spread(Vectors.of(bins.length, i -> i), bins, points.size(), -1);
    for (int i = 0; i < values.length; i++) {
      for (int d = 0; d < x.length; d++) {
        x[d][i] = points.coordinate(i, d);
      }
      errors[i] = points.error(i);
      below[i] = points.errorBelow(i);
      above[i] = points.errorAbove(i);
      double gaussian = random.gaussian();
      values[i] = cellOf[i] < 0 ? expected[i] : drawn((int) cellOf[i], expected[i], gaussian);
    }
    if (kind == DataKind.SUBTRACTED) {
      return Histogram.of(binning(), values)
          .withSumsOfSquaredWeights(Arrays.stream(errors).map(error -> error * error).toArray())
          .as(DataKind.SUBTRACTED);
    }
    for (int d = 0; selection.withCoordinates && d < x.length; d++) {
      for (int i = 0; i < values.length; i++) {
        x[d][i] += PointErrors.ofCoordinate(points, i, d) * random.gaussian();
      }
    }
    Points drawn = Points.of(x, values, errors).withErrors(below, above);
    for (int d = 0; d < x.length; d++) {
      int axis = d;
      drawn =
          drawn.withCoordinateErrors(
              d,
              Vectors.of(values.length, i -> points.coordinateErrorBelow(i, axis)),
              Vectors.of(values.length, i -> points.coordinateErrorAbove(i, axis)));
    }
    return points.binning().map(drawn::withBinning).orElse(drawn);
  }

  /** A value above the curve has the curve below it. */
  private double drawn(int cell, double mu, double gaussian) {
    return mu + gaussian * (gaussian > 0 ? errors.below[cell] : errors.above[cell]);
  }
}
