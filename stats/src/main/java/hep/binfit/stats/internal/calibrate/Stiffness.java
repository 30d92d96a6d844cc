package hep.binfit.stats.internal.calibrate;

import hep.binfit.stats.internal.math.Stretch;
import hep.binfit.stats.internal.math.Subspace;
import hep.binfit.stats.internal.math.Vectors;

/**
 * A score test for smooth terms that a background lacks: itself times the two lowest Legendre
 * polynomials that the fit cannot imitate.
 */
public final class Stiffness {
  private static final int HIGHEST_DEGREE = 8;
  private static final int TERMS = 2;

  /** A term is new if the fit leaves more than this share of its squared length. */
  private static final double NEW = 0.05;

  private Stiffness() {}

  /**
   * Takes the counts at some positions, and the best mixture's expectations, Jacobian and
   * background.
   */
  public static Tested test(
      double[] x, double[] counts, double[] mu, double[][] jacobian, double[] background) {
    double[] perError =
        Vectors.of(mu.length, i -> mu[i] > Double.MIN_NORMAL ? 1 / Math.sqrt(mu[i]) : 0);
    Subspace basis = new Subspace(Stretch.ofRows(jacobian), perError);
    double[] residuals = Vectors.product(Vectors.along(counts, -1, mu), perError);
    double[] unit = Vectors.of(x.length, i -> 2 * (x[i] - x[0]) / (x[x.length - 1] - x[0]) - 1);
    double[] before = new double[x.length];
    double[] term = Vectors.product(background, perError);
    double statistic = 0;
    int found = 0;
    for (int n = 0; n < HIGHEST_DEGREE && found < TERMS; n++) {
      // (n + 1) P_(n+1) = (2 n + 1) x P_n - n P_(n-1)
      double[] next = new double[x.length];
      Vectors.addTo(next, (2.0 * n + 1) / (n + 1), Vectors.product(unit, term));
      Vectors.addTo(next, -n / (n + 1.0), before);
      before = term;
      term = next;
      if (basis.extend(term, Math.sqrt(NEW))) {
        statistic +=
            Math.pow(Vectors.dot(basis.vectors.get(basis.vectors.size() - 1).values, residuals), 2);
        found++;
      }
    }
    return Tested.chiSquare(statistic, found);
  }
}
