package hep.binfit.stats.data;

import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Unbinned events with one to three coordinates each, and perhaps a weight.
 *
 * <pre>{@code
 * Sample times = Sample.of(0.4, 2.9, 1.3, 0.7, 5.1);
 * FitResult fit = Fitter.withDefaults().withRange(0, 10).fit(times, Model.parse("e"));
 * }</pre>
 */
public final class Sample implements Data {
  private final double[][] coordinates;
  private final double @Nullable [] weights;
  private final Titles titles;

  private Sample(double[][] coordinates, double @Nullable [] weights, Titles titles) {
    this.coordinates = coordinates;
    this.weights = weights;
    this.titles = titles;
  }

  /** Returns events with one coordinate. */
  public static Sample of(double... x) {
    return ofColumns(x);
  }

  /** Returns events, given one array of coordinates for each axis. */
  public static Sample ofColumns(double[]... coordinates) {
    Columns.checkDimension(coordinates.length);
    int size = Limits.VALUES.check(coordinates[0].length);
    return new Sample(Columns.copyCoordinates(coordinates, size, "events"), null, Titles.NONE);
  }

  /** Returns these events with weights. Weights that are all 1 are the same as none. */
  public Sample withWeights(double... weights) {
    double[] copy = Columns.copy(weights, size(), "weights", "events");
    return new Sample(coordinates, Arrays.stream(copy).allMatch(w -> w == 1) ? null : copy, titles);
  }

  @Override
  public Sample withTitles(Titles titles) {
    return new Sample(coordinates, weights, titles);
  }

  @Override
  public int dimension() {
    return coordinates.length;
  }

  @Override
  public Titles titles() {
    return titles;
  }

  /** Returns the number of events. */
  public int size() {
    return coordinates[0].length;
  }

  /** Returns an event's position along one axis. */
  public double coordinate(int event, int axis) {
    return coordinates[axis][event];
  }

  /** Returns all events' positions along one axis. */
  public double[] coordinates(int axis) {
    return coordinates[axis].clone();
  }

  /** Tells whether any weight differs from 1. */
  public boolean isWeighted() {
    return weights != null;
  }

  /** Returns an event's weight. */
  public double weight(int event) {
    return weights == null ? 1 : weights[event];
  }

  /** Returns the histogram of these events. Those with NaN as a coordinate are left out. */
  public Histogram binned(Binning binning) {
    HistogramFiller filler = new HistogramFiller(binning);
    double[] point = new double[dimension()];
    for (int i = 0; i < size(); i++) {
      for (int d = 0; d < point.length; d++) {
        point[d] = coordinates[d][i];
      }
      filler.fill(point, weight(i));
    }
    return filler.toHistogram().withTitles(titles);
  }

  @Override
  public String toString() {
    return (isWeighted() ? "weighted sample, " : "sample, ") + Numbers.counted(size(), "event");
  }
}
