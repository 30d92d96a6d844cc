package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.numeric.Integrand;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A convolution as Chebyshev series on panels, each made when a point first falls into it. So a
 * million events cost no more integrals than a hundred. Where it is positive the series is of its
 * logarithm, which keeps far tails precise.
 */
final class Interpolant implements Integrand {
  private static final int NODES = 16;
  private static final double TOLERANCE = 1e-8;
  private static final int DEEPEST = 30;

  /** A function that needs more is noise, and its value NaN. */
  private static final int MOST_PANELS = 500;

  /** Smaller values have lost their digits, and count as 0. */
  private static final double LEAST = 1e-280;

  /** COSINES[m][j] is T_m at node j. */
  private static final double[][] COSINES =
      IntStream.range(0, NODES)
          .mapToObj(m -> Vectors.of(NODES, j -> Math.cos(Math.PI * m * (j + 0.5) / NODES)))
          .toArray(double[][]::new);

  private final Folding folding;
  private final int rows;
  private final TreeMap<Double, Panel> panels = new TreeMap<>();
  private final double[] basis = new double[NODES];
  private List<double[]> features = Collections.emptyList();

  Interpolant(Folding folding, int parameters) {
    this.folding = folding;
    rows = 1 + parameters;
  }

  @Override
  public double[] prepare(double[] parameters, boolean withDerivatives) {
    panels.clear();
    features = folding.set(parameters);
    return features.stream().mapToDouble(feature -> feature[0]).toArray();
  }

  @Override
  public void evaluate(double[][] x, int count, double[] values, double[][] derivatives) {
    for (int i = 0; i < count; i++) {
      double[] row =
          count == 1 || !Double.isFinite(x[0][i])
              ? folding.at(x[0][i])
              : panelAt(x[0][i]).at(x[0][i]);
      values[i] = row[0];
      for (int k = 0; k < derivatives.length; k++) {
        derivatives[k][i] = row[1 + k];
      }
    }
  }

  private Panel panelAt(double x) {
    Map.Entry<Double, Panel> below = panels.floorEntry(x);
    Panel panel = below == null || x > below.getValue().to ? rung(x) : below.getValue();
    while (!panel.isAccurate()) {
      double middle = 0.5 * (panel.from + panel.to);
      Panel lower = new Panel(panel.from, middle, panel.depth + 1);
      Panel upper = new Panel(middle, panel.to, panel.depth + 1);
      panels.put(lower.from, lower);
      panels.put(middle, upper);
      panel = x < middle ? lower : upper;
    }
    return panel;
  }

  /** Adds the panel around a point that ends at the nearest rungs of the features' ladders. */
  private Panel rung(double x) {
    double from = Double.NEGATIVE_INFINITY;
    double to = Double.POSITIVE_INFINITY;
    for (double[] feature : features) {
      double inner = 0;
      double outer = 2 * feature[1];
      double side = x < feature[0] ? -1 : 1;
      while (side * (feature[0] + side * outer - x) < 0) {
        inner = outer;
        outer *= 3;
      }
      from = Math.max(from, Math.min(feature[0] + side * inner, feature[0] + side * outer));
      to = Math.min(to, Math.max(feature[0] + side * inner, feature[0] + side * outer));
    }
    Panel panel = new Panel(from, to, 0);
    panels.put(from, panel);
    return panel;
  }

  private final class Panel {
    final double from;
    final double to;
    final int depth;

    private double[][] series = new double[0][];
    private boolean logarithmic;
    private boolean accurate;

    Panel(double from, double to, int depth) {
      this.from = from;
      this.to = to;
      this.depth = depth;
    }

    /** Makes the series if that is still to do. */
    boolean isAccurate() {
      if (series.length > 0) {
        return accurate;
      }
      double[][] samples = new double[NODES][];
      Arrays.setAll(
          samples,
          j ->
              panels.size() > MOST_PANELS
                  ? Vectors.filled(rows, Double.NaN)
                  : folding.at(0.5 * (from + to + (to - from) * COSINES[1][j])));
      logarithmic = Arrays.stream(samples).allMatch(sample -> sample[0] > LEAST);
      double largest =
          Arrays.stream(samples).mapToDouble(sample -> Math.abs(sample[0])).max().orElse(0);
      series = Vectors.zeros(rows, NODES);
      for (int r = 0;
          r < rows && (logarithmic || !(largest < LEAST / TOLERANCE / TOLERANCE));
          r++) {
        int row = r;
        double[] y =
            Vectors.of(
                NODES,
                j ->
                    !logarithmic
                        ? samples[j][row]
                        : row == 0 ? Math.log(samples[j][0]) : samples[j][row] / samples[j][0]);
        Arrays.setAll(series[r], m -> (m == 0 ? 1.0 : 2.0) / NODES * Vectors.dot(y, COSINES[m]));
      }
      double error = Math.abs(series[0][NODES - 1]) + Math.abs(series[0][NODES - 2]);
      accurate = depth == DEEPEST || !(error > TOLERANCE * (logarithmic ? 1 : largest));
      return accurate;
    }

    double[] at(double x) {
      basis[0] = 1;
      basis[1] = to > from ? (2 * x - from - to) / (to - from) : 0;
      for (int m = 2; m < NODES; m++) {
        basis[m] = 2 * basis[1] * basis[m - 1] - basis[m - 2];
      }
      double[] row = Vectors.of(rows, r -> Vectors.dot(series[r], basis));
      for (int r = 0; r < rows && logarithmic; r++) {
        row[r] = r == 0 ? Math.exp(row[0]) : row[r] * row[0];
      }
      return row;
    }
  }
}
