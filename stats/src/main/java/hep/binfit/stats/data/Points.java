package hep.binfit.stats.data;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Measured values with errors: a graph, a profile or a density.
 *
 * <p>Points made from bins are the means over those bins, and a fit averages the model likewise. A
 * point whose errors are 0 was not measured, as in an empty bin of a profile.
 *
 * <pre>{@code
 * Points line = Points.of(new double[] {1, 2, 3}, new double[] {2.1, 3.9, 6.2}, new double[] {0.2, 0.2, 0.3});
 * FitResult fit = Fitter.withDefaults().fit(line, Model.parse("p1"));
 * }</pre>
 */
public final class Points implements Data {
  private final double[][] coordinates;
  private final double[] values;
  private final double[][] errors;
  private final double[][][] coordinateErrors;
  private final @Nullable Binning binning;
  private final Titles titles;
  private final @Nullable Histogram histogram;

  private Points(
      double[][] coordinates,
      double[] values,
      double[][] errors,
      double[][][] coordinateErrors,
      @Nullable Binning binning,
      Titles titles,
      @Nullable Histogram histogram) {
    this.histogram = histogram;
    this.coordinates = coordinates;
    this.values = values;
    this.errors = errors;
    this.coordinateErrors = coordinateErrors;
    this.binning = binning;
    this.titles = titles;
  }

  /** Returns values with errors at positions on one axis. */
  public static Points of(double[] x, double[] values, double[] errors) {
    return of(new double[][] {x}, values, errors);
  }

  /** Returns values with errors, with one array of coordinates for each axis. */
  public static Points of(double[][] coordinates, double[] values, double[] errors) {
    return create(coordinates, values, errors, null);
  }

  /** Returns the mean value in each bin, with its error, the last axis fastest. */
  public static Points of(Binning binning, double[] values, double[] errors) {
    double[][] centers = new double[binning.dimension()][binning.size()];
    for (int d = 0; d < centers.length; d++) {
      for (int i = 0; i < binning.size(); i++) {
        centers[d][i] = binning.center(i, d);
      }
    }
    return create(centers, Columns.copy(values, binning.size(), "values", "bins"), errors, binning);
  }

  /**
   * Returns a histogram's contents and errors as points. They remember the histogram, and a fit
   * takes it for what it is declared to be, or else for points.
   */
  public static Points of(Histogram histogram) {
    double[] errors = new double[histogram.size()];
    Arrays.setAll(
        errors, i -> histogram.isGap(i) ? 0 : Math.sqrt(histogram.sumOfSquaredWeights(i)));
    Points bare = of(histogram.binning(), histogram.contents(), errors);
    return new Points(
        bare.coordinates,
        bare.values,
        bare.errors,
        bare.coordinateErrors,
        bare.binning,
        histogram.titles(),
        histogram.declaredKind().isPresent() ? histogram : histogram.as(DataKind.POINTS));
  }

  private static Points create(
      double[][] coordinates, double[] values, double[] errors, @Nullable Binning binning) {
    int size = Limits.VALUES.check(values.length);
    double[] both = Columns.copy(errors, size, "errors", "points");
    return new Points(
        Columns.copyCoordinates(coordinates, size, "points"),
        values.clone(),
        new double[][] {both, both},
        new double[coordinates.length][0][],
        binning,
        Titles.NONE,
        null);
  }

  /** Returns these points with different errors below and above the values, both positive. */
  public Points withErrors(double[] below, double[] above) {
    return new Points(
        coordinates, values, pair(below, above), coordinateErrors, binning, titles, null);
  }

  /**
   * Returns these points with errors on one coordinate. {@link XErrors} says what a fit makes of
   * them.
   */
  public Points withCoordinateErrors(int axis, double[] below, double[] above) {
    if (axis < 0 || axis >= dimension()) {
      throw new BadInputException(
          "there is no axis " + axis + " among " + this + "; x, y and z are 0, 1 and 2");
    }
    double[][][] next = coordinateErrors.clone();
    next[axis] = pair(below, above);
    return new Points(coordinates, values, errors, next, binning, titles, histogram);
  }

  /** Returns these points as the means over bins, one for each, keeping their positions. */
  public Points withBinning(Binning bins) {
    if (bins.dimension() != dimension() || bins.size() != size()) {
      throw new BadInputException(this + " cannot fill " + bins + "; give one point for each bin");
    }
    return new Points(coordinates, values, errors, coordinateErrors, bins, titles, null);
  }

  @Override
  public Points withTitles(Titles titles) {
    return new Points(
        coordinates,
        values,
        errors,
        coordinateErrors,
        binning,
        titles,
        histogram == null ? null : histogram.withTitles(titles));
  }

  @Override
  public int dimension() {
    return coordinates.length;
  }

  @Override
  public Titles titles() {
    return titles;
  }

  /** Returns the number of points. */
  public int size() {
    return values.length;
  }

  /** Returns the bins, if the points were made from bins. */
  public Optional<Binning> binning() {
    return Optional.ofNullable(binning);
  }

  /** Returns the histogram that these points were made of, if they were. */
  public Optional<Histogram> histogram() {
    return Optional.ofNullable(histogram);
  }

  /** Returns a point's position along one axis. */
  public double coordinate(int point, int axis) {
    return coordinates[axis][point];
  }

  /** Returns the error below a point's position, or 0 if none was given. */
  public double coordinateErrorBelow(int point, int axis) {
    return coordinateErrors[axis].length == 0 ? 0 : coordinateErrors[axis][0][point];
  }

  /** Returns the error above a point's position, or 0 if none was given. */
  public double coordinateErrorAbove(int point, int axis) {
    return coordinateErrors[axis].length == 0 ? 0 : coordinateErrors[axis][1][point];
  }

  /** Returns a point's value. */
  public double value(int point) {
    return values[point];
  }

  /** Returns the error below a point's value. */
  public double errorBelow(int point) {
    return errors[0][point];
  }

  /** Returns the error above a point's value. */
  public double errorAbove(int point) {
    return errors[1][point];
  }

  /** Returns the mean of a point's two errors. */
  public double error(int point) {
    return 0.5 * (errors[0][point] + errors[1][point]);
  }

  @Override
  public String toString() {
    return binning == null ? Numbers.counted(size(), "point") : "points, " + binning;
  }

  private double[][] pair(double[] below, double[] above) {
    return new double[][] {
      Columns.copy(below, size(), "errors", "points"),
      Columns.copy(above, size(), "errors", "points")
    };
  }
}
