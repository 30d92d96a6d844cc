package hep.binfit.stats.internal.calibrate;

import hep.binfit.stats.data.Binning;
import hep.binfit.stats.internal.bins.BinContents;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.math.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The sums W and V along the snake, the effective entries e of the positive bins, and the trend of
 * V / W.
 */
final class Smoothing {
  /** A sum of weights below this share of its error has cancelled. */
  private static final double CANCELLED = 1e-6;

  /** The upper quartile of the chi-square distribution with one degree of freedom. */
  private static final double QUARTILE = 1.323;

  /**
   * Windows are narrowed while neighbours' residuals are correlated by so many standard deviations.
   */
  private static final double CORRELATED = 1.5;

  private static final int TREND_STEPS = 5;

  private static final double NO_EXTENT = 1e-9;

  final double[] w;
  final double[] v;
  final double[] e;
  final double[] trend;

  Smoothing(WeightedBins bins, int[] order) {
    v = Vectors.at(bins.variances(), order);
    w = Vectors.at(bins.contents(), order);
    Arrays.setAll(w, i -> Math.abs(w[i]) <= CANCELLED * Math.sqrt(v[i]) ? 0 : w[i]);
    e = Vectors.of(w.length, i -> w[i] > 0 ? w[i] / v[i] * w[i] : 0);
    Binning binning = bins.histogram().binning();
    double[][] x = new double[binning.dimension()][];
    Arrays.setAll(
        x, d -> withinFilled(Vectors.of(w.length, i -> binning.index(bins.bins()[order[i]], d))));
    // Least squares on ln(V / W) start it, and Newton's steps on sum (V / t - W) / t = 0 unbias
    // it.
    trend =
        regression(x, e, Vectors.of(w.length, i -> e[i] > 0 ? e[i] * Math.log(v[i] / w[i]) : 0));
    Arrays.setAll(trend, i -> Math.exp(trend[i]));
    for (int round = 0; round < TREND_STEPS; round++) {
      double[] weights = Vectors.of(w.length, i -> v[i] / trend[i] / trend[i]);
      double[] step =
          regression(x, weights, Vectors.of(w.length, i -> weights[i] - w[i] / trend[i]));
      double damping = Math.max(1, Vectors.largestFinite(step, step.length));
      Arrays.setAll(trend, i -> trend[i] * Math.exp(step[i] / damping));
    }
  }

  /** Estimates the noise from the upper quartile of the steps between neighbours. */
  double noise() {
    int[] positive = IntStream.range(0, w.length).filter(i -> w[i] > 0).toArray();
    double[] y =
        Arrays.stream(positive).mapToDouble(i -> Math.log(v[i] / w[i] / trend[i])).toArray();
    double[] steps =
        IntStream.range(1, y.length)
            .mapToDouble(
                k -> Math.pow(y[k] - y[k - 1], 2) / (1 / e[positive[k]] + 1 / e[positive[k - 1]]))
            .sorted()
            .toArray();
    return steps.length < 3 ? 1 : steps[(int) Math.ceil(0.75 * steps.length) - 1] / QUARTILE;
  }

  /**
   * Returns the noise of log-normal weights that lose as many entries as these; infinite if their
   * number is NaN.
   */
  double noiseLimit(double entries) {
    double filled = 0;
    double effective = 0;
    for (int i = 0; i < w.length; i++) {
      filled += v[i] > 0 ? 1 : 0;
      effective += BinContents.effective(w[i], v[i]);
    }
    double g = Math.max(1, (entries - filled) / (effective - filled));
    return Double.isNaN(entries) || effective - filled <= CANCELLED
        ? Double.POSITIVE_INFINITY
        : g * g * g - 2 * g + 1;
  }

  /** Returns each bin's V / W from the narrowest window about it that holds enough entries. */
  double[] pooled(double target) {
    int size = w.length;
    double[] sums = running(i -> w[i] / trend[i]);
    double[] squares = running(i -> v[i] / trend[i] / trend[i]);
    double[] held = running(i -> e[i]);
    double enough = Snake.NEARLY * Math.max(target, WeightScale.FEWEST_POOLED);
    double[] s = Vectors.filled(size, Double.NaN);
    for (int i = 0; i < size; i++) {
      boolean whole = false;
      for (int half = 0; !whole && Double.isNaN(s[i]); half = Math.max(half + 1, 3 * half / 2)) {
        int from = Math.max(0, i - half);
        int to = Math.min(size, i + half + 1);
        whole = half >= size - 1;
        if ((whole || held[to] - held[from] >= enough) && sums[to] - sums[from] > CANCELLED) {
          s[i] =
              half == 0
                  ? v[i] / w[i]
                  : trend[i] * (squares[to] - squares[from]) / (sums[to] - sums[from]);
        }
      }
    }
    return s;
  }

  /** Tells whether neighbours' V / W stray from these scales to the same side. */
  boolean leavesStructure(double[] s) {
    double[] u = Vectors.of(w.length, i -> v[i] > 0 ? (v[i] / s[i] - w[i]) / Math.sqrt(v[i]) : 0);
    double[] products = Vectors.of(w.length - 1, i -> u[i] * u[i + 1]);
    return Vectors.sum(products) > CORRELATED * Vectors.length(products) + NO_EXTENT;
  }

  private double[] running(IntToDoubleFunction term) {
    double[] sums = new double[w.length + 1];
    for (int i = 0; i < w.length; i++) {
      sums[i + 1] = sums[i] + term.applyAsDouble(i);
    }
    return sums;
  }

  /** Holds positions level outside the filled bins, so that the trend is not extrapolated. */
  private double[] withinFilled(double[] x) {
    DoubleSummaryStatistics filled =
        IntStream.range(0, x.length)
            .filter(i -> v[i] > 0)
            .mapToDouble(i -> x[i])
            .summaryStatistics();
    return Vectors.of(x.length, i -> Math.max(filled.getMin(), Math.min(filled.getMax(), x[i])));
  }

  /** Returns the values of the least-squares plane, given the weights and the weighted values. */
  private static double[] regression(double[][] x, double[] weights, double[] weighted) {
    double total = Vectors.sum(weights);
    double[] plane = new double[weights.length];
    List<double[]> directions = new ArrayList<>();
    for (int d = -1; d < x.length; d++) {
      double[] next = d < 0 ? Vectors.filled(plane.length, 1) : x[d].clone();
      for (double[] earlier : directions) {
        Vectors.addTo(next, -Vectors.dot(Vectors.product(next, weights), earlier) / total, earlier);
      }
      double variance = Vectors.dot(Vectors.product(next, weights), next) / total;
      if (variance > NO_EXTENT) {
        Arrays.setAll(next, i -> next[i] / Math.sqrt(variance));
        directions.add(next);
        Vectors.addTo(plane, Vectors.dot(weighted, next) / total, next);
      }
    }
    return plane;
  }
}
