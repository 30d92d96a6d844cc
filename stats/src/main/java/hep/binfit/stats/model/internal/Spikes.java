package hep.binfit.stats.model.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Finds peaks and edges so narrow that a quadrature's nodes could all miss them. Such a feature
 * nearly always sits at a landmark, such as a parameter's value.
 */
final class Spikes {
  private static final int MOST_PROBES = 2000;
  private static final double NEAR = 1.0 / 64;
  private static final double[] OFFSETS = {0, -NEAR, NEAR, -16 * NEAR, 16 * NEAR};

  private Spikes() {}

  /** Returns, for each axis, where to cut the bins: at and ever closer around each spike. */
  static double[][] breaks(Cells cells, Integrand integrand, double[] landmarks) {
    int dimension = cells.dimension();
    double[][] marks = new double[dimension][];
    boolean[][] spiked = new boolean[dimension][];
    long probes = 1;
    for (int d = 0; d < dimension; d++) {
      marks[d] = within(cells.edges(d), landmarks);
      spiked[d] = new boolean[marks[d].length];
      probes *= marks[d].length;
    }
    double[][] x = new double[dimension][OFFSETS.length];
    double[] values = new double[OFFSETS.length];
    int[] chosen = new int[dimension];
    for (int probe = 0; probe < Math.min(probes, MOST_PROBES); probe++) {
      int rest = probe;
      for (int d = 0; d < dimension; d++) {
        chosen[d] = rest % marks[d].length;
        rest /= marks[d].length;
        Arrays.fill(x[d], marks[d][chosen[d]]);
      }
      for (int d = 0; d < dimension; d++) {
        double mark = marks[d][chosen[d]];
        double width = widthAt(cells.edges(d), mark);
        Arrays.setAll(x[d], j -> mark + OFFSETS[j] * width);
        integrand.evaluate(x, OFFSETS.length, values, IntegrandKernel.NO_DERIVATIVES);
        spiked[d][chosen[d]] |= isSpike(values);
        Arrays.fill(x[d], mark);
      }
    }
    double[][] breaks = new double[dimension][];
    Arrays.setAll(breaks, d -> around(marks[d], spiked[d], cells.edges(d), dimension));
    return breaks;
  }

  /** Between the two distances, a smooth function's differences shrink 256 and 16 times. */
  private static boolean isSpike(double[] f) {
    double noise = 1e-10 * Math.abs(f[0]);
    return Math.abs(f[1] + f[2] - 2 * f[0]) > 0.03 * Math.abs(f[3] + f[4] - 2 * f[0]) + noise
        || Math.abs(f[2] - f[1]) > 0.3 * Math.abs(f[4] - f[3]) + noise;
  }

  /** Returns the distinct landmarks along an axis, and its middle if there are none. */
  private static double[] within(double[] edges, double[] landmarks) {
    double lower = edges[0];
    double upper = edges[edges.length - 1];
    double[] inside =
        Arrays.stream(landmarks)
            .filter(mark -> mark >= lower && mark <= upper)
            .distinct()
            .toArray();
    return inside.length > 0 ? inside : new double[] {0.5 * (lower + upper)};
  }

  private static double widthAt(double[] edges, double x) {
    int found = Arrays.binarySearch(edges, x);
    int bin = Math.min(edges.length - 2, found >= 0 ? found : -found - 2);
    return edges[bin + 1] - edges[bin];
  }

  private static double[] around(double[] marks, boolean[] spiked, double[] edges, int dimension) {
    DoubleStream.Builder breaks = DoubleStream.builder();
    for (int j = 0; j < marks.length; j++) {
      if (spiked[j]) {
        breaks.add(marks[j]);
        double distance = widthAt(edges, marks[j]);
        for (int step = 0; step < 16 / dimension; step++) {
          distance /= 4;
          breaks.add(marks[j] - distance).add(marks[j] + distance);
        }
      }
    }
    return breaks.build().toArray();
  }
}
