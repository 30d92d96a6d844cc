package hep.binfit.stats.internal.cost;

import hep.binfit.stats.internal.math.Vectors;

/**
 * One nuisance factor beta for all templates of a bin (Dembinski and Abdelmotteleb, 2022): 2 [n
 * ln(n / mu) - (n + k) ln beta], with the effective count k = mu^2 / V and beta = (n + k) / (mu +
 * k). As in iminuit, a bin that expects nothing is left out.
 */
public final class DembinskiAbdelmotteleb extends TemplateCost {
  // The derivatives of mu and V by m and each p.
  private final double[] ofMu;
  private final double[] ofVariance;

  // Half the derivatives of the cost by mu and V.
  private double byVariance;
  private double muMu;
  private double muVariance;
  private double varianceVariance;

  public DembinskiAbdelmotteleb(int templates) {
    super(templates);
    ofMu = new double[1 + templates];
    ofVariance = new double[1 + templates];
  }

  @Override
  public double evaluate(double n, double m, double[] a, double[] p) {
    double mu = m;
    double v = 0;
    ofMu[0] = 1;
    for (int j = 0; j < p.length; j++) {
      mu += p[j] * a[j];
      v += p[j] * p[j] * a[j];
      ofMu[1 + j] = a[j];
      ofVariance[1 + j] = 2 * p[j] * a[j];
    }
    byVariance = 0;
    muMu = 0;
    muVariance = 0;
    varianceVariance = 0;
    double byMu = 0;
    double beta = 1;
    double cost = 0;
    if (mu > 0 && v > 0) {
      double k = mu * mu / v;
      beta = (n + k) / (mu + k);
      double logBeta = Math.log1p((n - mu) / (mu + k));
      cost = 2 * ((n == 0 ? 0 : n * Math.log(n / mu)) - (n + k) * logBeta);
      double byK = (n - mu) / (mu + k) - logBeta;
      double muK = (1 - beta) / (mu + k);
      double kK = -(1 - beta) * (1 - beta) / (n + k);
      double kByMu = 2 * k / mu;
      double kByV = -k / v;
      byMu = beta - n / mu + byK * kByMu;
      byVariance = byK * kByV;
      muMu = n / (mu * mu) - beta / (mu + k) + (2 * muK + kK * kByMu) * kByMu + byK * 2 / v;
      muVariance = (muK + kK * kByMu) * kByV - byK * kByMu / v;
      varianceVariance = kK * kByV * kByV - 2 * byK * kByV / v;
    } else if (v == 0 && (mu != 0 || Vectors.sum(a) > 0)) {
      cost = mu == 0 && n > 0 ? Double.POSITIVE_INFINITY : CountCost.deviance(n, mu);
      byMu = CountCost.devianceSlope(n, mu) / 2;
      muMu = CountCost.devianceCurvature(n, mu) / 2;
    }
    for (int j = 0; j < gradient.length; j++) {
      gradient[j] = 2 * (byMu * ofMu[j] + byVariance * ofVariance[j]);
    }
    for (int j = 0; j < p.length; j++) {
      trueEvents[j] = beta * a[j];
    }
    return cost;
  }

  @Override
  public double hessian(int j, int k) {
    return 2
        * (muMu * ofMu[j] * ofMu[k]
            + muVariance * (ofMu[j] * ofVariance[k] + ofVariance[j] * ofMu[k])
            + varianceVariance * ofVariance[j] * ofVariance[k]
            + (j == k && j > 0 ? 2 * byVariance * ofMu[j] : 0));
  }

  @Override
  public boolean takesNegative() {
    return true;
  }
}
