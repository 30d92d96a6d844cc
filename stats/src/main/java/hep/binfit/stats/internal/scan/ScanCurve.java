package hep.binfit.stats.internal.scan;

import hep.binfit.stats.internal.mixture.Optimum;
import java.util.Arrays;

/** The null fit and the best mixture at each scanned value. Immutable. */
public final class ScanCurve {
  /** A T below this is within the precision of the fits, and is taken as 0. */
  private static final double ROUNDING = 2e-6;

  public final Optimum nullFit;
  public final Optimum[] optima;
  public final double[] t;

  /** The first place of the largest T. */
  public final int best;

  ScanCurve(Optimum nullFit, Optimum[] optima) {
    this.nullFit = nullFit;
    this.optima = optima;
    t = new double[optima.length];
    int highest = 0;
    for (int j = 0; j < t.length; j++) {
      double gain = nullFit.deviance - optima[j].deviance;
      t[j] = optima[j].eta > 0 && gain > ROUNDING ? gain : 0;
      highest = t[j] > t[highest] ? j : highest;
    }
    best = highest;
  }

  public double statistic() {
    return t[best];
  }

  /** Returns the number of scanned values at which the fit did not converge. */
  public int failures() {
    return (int) Arrays.stream(optima).filter(optimum -> !optimum.converged).count();
  }
}
