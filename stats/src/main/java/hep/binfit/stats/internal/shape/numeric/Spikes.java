package hep.binfit.stats.internal.shape.numeric;

import hep.binfit.stats.internal.shape.Cells;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Finds peaks and edges so narrow that a quadrature's nodes could all miss them. Such a feature
 * nearly always sits at a breakpoint, such as a parameter's value. The function is probed at
 * distances from each breakpoint that shrink fourfold from level to level.
 */
final class Spikes {
  private static final int MOST_PROBES = 2000;

  /** By dimension. The cuts along all axes multiply, so three dimensions afford fewer. */
  private static final int[] LEVELS = {20, 16, 8};

  /** From level to level a smooth function's changes shrink at least fourfold. */
  private static final double SMOOTH_SHRINKAGE = 0.4;

  private static final double NOISE = 1e-11;

  private final Cells cells;
  private final Integrand integrand;
  private final int levels;
  private final double[][] x;
  private final double[] values;

  Spikes(Cells cells, Integrand integrand) {
    this.cells = cells;
    this.integrand = integrand;
    levels = LEVELS[cells.dimension() - 1];
    values = new double[2 * levels];
    x = new double[cells.dimension()][values.length];
  }

  /** Returns, for each axis, where to cut the bins: at steps and kinks, and around spikes. */
  double[][] breaks(double[] breakpoints) {
    int dimension = x.length;
    double[][] marks = new double[dimension][];
    int[][] depths = new int[dimension][];
    long probes = 1;
    for (int d = 0; d < dimension; d++) {
      marks[d] = within(cells.edges(d), breakpoints);
      depths[d] = new int[marks[d].length];
      probes *= marks[d].length;
    }
    int[] chosen = new int[dimension];
    for (int probe = 0; probe < Math.min(probes, MOST_PROBES); probe++) {
      int rest = probe;
      for (int d = 0; d < dimension; d++) {
        chosen[d] = rest % marks[d].length;
        rest /= marks[d].length;
        Arrays.fill(x[d], marks[d][chosen[d]]);
      }
      for (int d = 0; d < dimension; d++) {
        depths[d][chosen[d]] = Math.max(depths[d][chosen[d]], depth(d, marks[d][chosen[d]]));
      }
    }
    double[][] breaks = new double[dimension][];
    Arrays.setAll(breaks, d -> around(marks[d], depths[d], cells.edges(d)));
    return breaks;
  }

  /**
   * Returns the deepest level at which the function has structure, 0 if it has only a step or a
   * kink at the mark, and -1 if it is smooth.
   */
  private int depth(int axis, double mark) {
    double[] edges = cells.edges(axis);
    double distance = widthAt(edges, mark);
    for (int level = 0; level < levels; level++) {
      distance = Math.max(distance / 4, 8 * Math.ulp(mark));
      x[axis][2 * level] = Math.max(edges[0], mark - distance);
      x[axis][2 * level + 1] = Math.min(edges[edges.length - 1], mark + distance);
    }
    integrand.evaluate(x, values.length, values, Integrand.NO_DERIVATIVES);
    Arrays.fill(x[axis], mark);
    for (int j = values.length - 1; j >= 4; j--) {
      double inner = Math.abs(values[j] - values[j - 2]);
      double outer = Math.abs(values[j - 2] - values[j - 4]);
      if (inner > SMOOTH_SHRINKAGE * outer + NOISE * Math.abs(values[j])) {
        return j / 2 + 1;
      }
    }
    return isBroken(secondDifference(2), secondDifference(3)) || isBroken(rise(2), rise(3))
        ? 0
        : -1;
  }

  private boolean isBroken(double outer, double inner) {
    return Math.abs(inner) > 0.15 * Math.abs(outer) + NOISE * Math.abs(values[0]);
  }

  /** Returns a level's second difference, which shrinks 16-fold unless there is a kink. */
  private double secondDifference(int level) {
    int last = values.length - 2;
    return values[2 * level] + values[2 * level + 1] - values[last] - values[last + 1];
  }

  /** Returns a level's rise less what the slope explains. It shrinks unless there is a step. */
  private double rise(int level) {
    return 4 * (values[2 * level + 3] - values[2 * level + 2])
        - (values[2 * level + 1] - values[2 * level]);
  }

  /**
   * Returns the distinct breakpoints along an axis, or its middle if there are none. One just
   * outside is moved to the end, since its tail may reach in.
   */
  private static double[] within(double[] edges, double[] breakpoints) {
    double lower = edges[0];
    double upper = edges[edges.length - 1];
    double[] marks = new double[breakpoints.length];
    int count = 0;
    for (double breakpoint : breakpoints) {
      double mark = Math.max(lower, Math.min(upper, breakpoint));
      boolean wanted = Math.abs(breakpoint - mark) <= 0.25 * widthAt(edges, mark);
      for (int j = 0; wanted && j < count; j++) {
        wanted = marks[j] != mark;
      }
      if (wanted) {
        marks[count++] = mark;
      }
    }
    return count > 0 ? Arrays.copyOf(marks, count) : new double[] {0.5 * (lower + upper)};
  }

  private static double widthAt(double[] edges, double x) {
    int found = Arrays.binarySearch(edges, x);
    int bin = Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
    return edges[bin + 1] - edges[bin];
  }

  private static double[] around(double[] marks, int[] depths, double[] edges) {
    DoubleStream.Builder breaks = DoubleStream.builder();
    for (int j = 0; j < marks.length; j++) {
      if (depths[j] >= 0) {
        breaks.add(marks[j]);
      }
      double distance = widthAt(edges, marks[j]);
      for (int level = 0; level < depths[j]; level++) {
        distance /= 4;
        breaks.add(marks[j] - distance).add(marks[j] + distance);
      }
    }
    return breaks.build().toArray();
  }
}
