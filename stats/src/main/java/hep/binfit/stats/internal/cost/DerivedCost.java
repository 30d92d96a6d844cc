package hep.binfit.stats.internal.cost;

/** A piecewise quadratic stand-in for another cost, with the same data and the same ends of mu. */
abstract class DerivedCost extends Cost {
  private final Cost original;

  DerivedCost(Cost original) {
    super(original.observed);
    this.original = original;
  }

  @Override
  public final double information(int i, double mu) {
    return curvature(i, mu);
  }

  @Override
  public double lowest() {
    return original.lowest();
  }

  @Override
  public double highest() {
    return original.highest();
  }

  @Override
  public final double unit() {
    return original.unit();
  }
}
