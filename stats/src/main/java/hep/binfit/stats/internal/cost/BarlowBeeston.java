package hep.binfit.stats.internal.cost;

/**
 * Poisson counts in the data and in each template, minimised over the templates' true contents
 * (Barlow and Beeston, 1993). That is 2 max g(t), with g = n ln(1 - t) + m t + sum of a ln(1 + p
 * t), for t from -1 / max p to 1.
 */
public final class BarlowBeeston extends TemplateCost {
  private static final int MOST_STEPS = 100;
  private static final double PRECISION = 1e-15;

  /** The derivatives of the slope of g by m and each p. */
  private final double[] b;

  private double t;
  private double slope;
  private double curvature;

  /** The index of the empty template that takes up an excess, or -1. */
  private int excess;

  private boolean interior;

  public BarlowBeeston(int templates) {
    super(templates);
    b = new double[1 + templates];
  }

  @Override
  public double evaluate(double n, double m, double[] a, double[] p) {
    int largest = 0;
    for (int k = 1; k < p.length; k++) {
      largest = p[k] > p[largest] || (p[k] == p[largest] && a[k] > 0) ? k : largest;
    }
    excess = -1;
    interior = false;
    if (n == 0 && slopeAt(1, n, m, a, p) >= 0) {
      t = 1;
    } else if (!(p[largest] > 0)) {
      if (!(m > 0)) {
        return Double.POSITIVE_INFINITY;
      }
      interior = true;
      slopeAt(1 - n / m, n, m, a, p);
    } else if (a[largest] == 0 && slopeAt(-1 / p[largest], n, m, a, p) <= 0) {
      excess = 1 + largest;
    } else {
      interior = true;
      solve(-1 / p[largest], n, m, a, p);
    }
    double g = (n == 0 ? 0 : n * Math.log1p(-t)) + m * t;
    gradient[0] = 2 * t;
    b[0] = 1;
    for (int k = 0; k < p.length; k++) {
      double d = 1 + p[k] * t;
      g += a[k] == 0 ? 0 : a[k] * Math.log1p(p[k] * t);
      trueEvents[k] = a[k] == 0 ? 1 + k == excess ? -slope / p[k] : 0 : a[k] / d;
      gradient[1 + k] = 2 * t * trueEvents[k];
      b[1 + k] = a[k] == 0 ? 0 : a[k] / (d * d);
    }
    return 2 * g;
  }

  @Override
  public double hessian(int j, int k) {
    double half = j == k && j > 0 ? -t * t * b[j] : 0;
    if (interior) {
      return 2 * (half - b[j] * b[k] / curvature);
    }
    // The end -1 / p moves with that p at this rate.
    double byJ = j == excess ? t * t : 0;
    double byK = k == excess ? t * t : 0;
    return 2
        * (half
            + b[j] * byK
            + byJ * b[k]
            + curvature * byJ * byK
            + (j == k ? 2 * slope * t * byJ : 0));
  }

  @Override
  public boolean takesNegative() {
    return false;
  }

  /** Newton's method within a bracket. The slope falls all the way. */
  private void solve(double lowest, double n, double m, double[] a, double[] p) {
    double lower = lowest;
    double upper = 1;
    double next = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      if (slopeAt(next, n, m, a, p) > 0) {
        lower = t;
      } else {
        upper = t;
      }
      next = t - slope / curvature;
      if (Math.abs(next - t) <= PRECISION * Math.abs(t)
          || upper - lower <= PRECISION * Math.abs(t)) {
        return;
      }
      next = next > lower && next < upper ? next : 0.5 * (lower + upper);
    }
  }

  private double slopeAt(double at, double n, double m, double[] a, double[] p) {
    t = at;
    slope = n == 0 ? m : m - n / (1 - t);
    curvature = n == 0 ? 0 : -n / ((1 - t) * (1 - t));
    for (int k = 0; k < p.length; k++) {
      double share = a[k] == 0 ? 0 : p[k] / (1 + p[k] * t);
      slope += a[k] * share;
      curvature -= a[k] * share * share;
    }
    return slope;
  }
}
