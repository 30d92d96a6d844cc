package hep.binfit.stats.internal.cost;

/**
 * One bin's cost where templates have statistical errors. The bin has n counts and the exact part
 * m. Template k has a[k] effective events, each of which stands for p[k] counts. Derivatives are by
 * m, at the index 0, and then by each p. It serves one thread.
 */
public abstract class TemplateCost {
  public final double[] gradient;

  /** The templates' effective events as the bin's fit has them. */
  public final double[] trueEvents;

  TemplateCost(int templates) {
    gradient = new double[1 + templates];
    trueEvents = new double[templates];
  }

  /** Returns the cost, and fills the gradient and the true events. */
  public abstract double evaluate(double n, double m, double[] a, double[] p);

  /** Returns a second derivative at the last evaluation. */
  public abstract double hessian(int j, int k);

  /** Tells whether a bin whose weights sum to less than 0 counts as such, and not as empty. */
  public abstract boolean takesNegative();
}
