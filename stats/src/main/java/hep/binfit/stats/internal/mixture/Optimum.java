package hep.binfit.stats.internal.mixture;

/** The parameters and the eta at which a likelihood is highest, at least locally. Immutable. */
public final class Optimum {
  /** Of a fit's deviance. */
  public static final double PRECISION = 1e-5;

  private static final double ROUNDING = 1e-13;

  public final double[] point;
  public final double eta;

  /** -2 ln L, up to a constant. */
  public final double deviance;

  public final boolean converged;

  public Optimum(double[] point, double eta, double deviance, boolean converged) {
    this.point = point;
    this.eta = eta;
    this.deviance = deviance;
    this.converged = converged;
  }

  /** Tells whether this is higher than another by more than the precision of a fit. */
  public boolean beats(Optimum other) {
    return deviance < other.deviance - PRECISION - ROUNDING * Math.abs(deviance);
  }

  /** Returns the higher of the two, and this one in doubt. */
  public Optimum orBetter(Optimum other) {
    return other.beats(this) ? other : this;
  }
}
