package hep.binfit.stats.internal.math;

/**
 * Gauss-Legendre nodes between -1 and 1, with weights that sum to 1. Newton's method finds them in
 * microseconds, so a fit can afford its own rule.
 */
public final class LegendreRule {
  private static final int NEWTON_STEPS = 6;

  public final double[] nodes;
  public final double[] weights;

  /** Makes the shortest rule that is exact for polynomials of this degree. */
  public LegendreRule(int degree) {
    int size = degree / 2 + 1;
    nodes = new double[size];
    weights = new double[size];
    for (int j = 0; j < size; j++) {
      double t = Math.sin(Math.PI * (2 * j + 1 - size) / (2 * size + 1));
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double value = t;
        double before = 1;
        for (int k = 2; k <= size; k++) {
          double next = ((2 * k - 1) * t * value - (k - 1) * before) / k;
          before = value;
          value = next;
        }
        double slope = size * (before - t * value) / (1 - t * t);
        weights[j] = 1 / ((1 - t * t) * slope * slope);
        t -= value / slope;
      }
      nodes[j] = t;
    }
  }
}
