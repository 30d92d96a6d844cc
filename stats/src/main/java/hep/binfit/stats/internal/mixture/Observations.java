package hep.binfit.stats.internal.mixture;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.internal.math.LogSum;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Projections;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.Arrays;
import java.util.List;

/** Counts in bins, or single events, as the likelihood sees them. Immutable. */
public final class Observations {
  private static final double WIDEST_PRODUCT = 1e250;

  /** The bins, or the events. */
  public final Cells cells;

  /** Bins that cover the range, over which a model is normalised. */
  public final Cells tiles;

  /** The ends of the first axis. */
  public final Interval span;

  public final double[] counts;
  public final double total;

  /** For bins, 1 over each one's share of the events, which keeps the deviance's terms small. */
  private final double[] inverseShares;

  private Observations(Cells cells, Cells tiles, Interval span, double[] counts) {
    this.cells = cells;
    this.tiles = tiles;
    this.span = span;
    this.counts = counts;
    total = Vectors.sum(counts);
    inverseShares = new double[cells.areBins() ? counts.length : 0];
    Arrays.setAll(inverseShares, i -> total / counts[i]);
  }

  static Observations ofBins(Binning binning, int[] bins, double[] counts) {
    Cells cells = Cells.ofIntegrals(binning, bins);
    Axis first = binning.axis(0);
    return new Observations(cells, cells, Interval.of(first.lower(), first.upper()), counts);
  }

  /** Returns other counts in the same bins. */
  Observations withCounts(double[] others) {
    return new Observations(cells, tiles, span, others);
  }

  /** Returns single events in the range that these tiles cover. */
  Observations withEvents(double[] x) {
    return new Observations(
        Cells.ofPoints(new double[][] {x}), tiles, span, Vectors.filled(x.length, 1));
  }

  public boolean isBinned() {
    return cells.areBins();
  }

  List<Spectrum> spectra() {
    return Projections.of(cells, counts);
  }

  /** Returns -2 ln L, up to a constant, of (1 - eta) first + eta second. */
  public double deviance(double[] first, double[] second, double eta) {
    double rest = 1 - eta;
    double sum = 0;
    if (isBinned()) {
      LogSum logs = new LogSum();
      for (int i = 0; i < counts.length; i++) {
        if (counts[i] > 0) {
          logs.add(counts[i], (rest * first[i] + eta * second[i]) * inverseShares[i]);
        }
      }
      return -2 * logs.value();
    }
    // One logarithm serves as many events as their product can hold.
    double product = 1;
    for (int i = 0; i < counts.length; i++) {
      double density = rest * first[i] + eta * second[i];
      double next = product * density;
      if (next > 1 / WIDEST_PRODUCT && next < WIDEST_PRODUCT) {
        product = next;
      } else {
        sum += Math.log(product) + Math.log(density);
        product = 1;
      }
    }
    return -2 * (sum + Math.log(product));
  }

  /** Returns the derivative of ln L by eta at 0. */
  public double score(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > 0) {
        sum += counts[i] * (second[i] - first[i]) / first[i];
      }
    }
    return sum;
  }

  /**
   * Returns the eta from 0 to 1 with the highest likelihood. ln L is concave in eta, so Newton's
   * method within a bracket finds it.
   *
   * @param tolerance the gain in 2 ln L that is not worth another step
   */
  public double bestEta(double[] first, double[] second, double start, double tolerance) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double eta = start;
    for (int step = 0; step < 200; step++) {
      double slope = 0;
      double curvature = 0;
      double rest = 1 - eta;
      for (int i = 0; i < counts.length; i++) {
        if (counts[i] > 0) {
          double ratio = (second[i] - first[i]) / (rest * first[i] + eta * second[i]);
          slope += counts[i] * ratio;
          curvature += counts[i] * ratio * ratio;
        }
      }
      if (!(Math.abs(slope) > tolerance) || eta == (slope > 0 ? 1 : 0)) {
        return eta;
      }
      below = slope > 0 ? eta : below;
      above = slope > 0 ? above : eta;
      // Beside a pole Newton's step only doubles the distance. The EM step leaves it at once.
      double change = slope * Math.max(1 / curvature, eta * rest / total);
      if (slope * change < tolerance && Math.abs(change) < 0.2 * Math.min(eta, rest)) {
        return eta + change;
      }
      double next = Math.max(0, Math.min(1, eta + change));
      eta = next > below && next < above ? next : (Math.max(0, below) + Math.min(1, above)) / 2;
    }
    return eta;
  }
}
