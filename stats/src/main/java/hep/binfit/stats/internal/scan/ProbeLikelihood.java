package hep.binfit.stats.internal.scan;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.mixture.Mixture;
import hep.binfit.stats.internal.mixture.Observations;

/**
 * The likelihood at one probe, maximised over eta, along the scan.
 *
 * <p>Most probes are hopeless, and one sum without a division or a logarithm shows it. By Jensen's
 * inequality, ln L(h) is at most ln L(q) + N ln(sum of n h / (q N)) for any density q. The sum is
 * linear in eta, so its ends bound every eta; q is the best mixture when it was last worked out.
 */
final class ProbeLikelihood {
  private static final double TOLERANCE = 0.02;

  final Tables.Probe probe;
  private final Observations data;
  private final double[] weights;
  private final double[] end;
  private double known = Double.NaN;
  private double startSum;
  private double backgroundSum;
  private double eta;
  private double drift;

  ProbeLikelihood(Tables.Probe probe, Observations data) {
    this.probe = probe;
    this.data = data;
    weights = new double[data.counts.length];
    end = new double[probe.background.length];
  }

  /** Returns the last best eta. */
  double eta() {
    return eta;
  }

  /** Returns the least deviance over eta, or infinity if it is surely above a ceiling. */
  double deviance(double[] alternative, double ceiling) {
    double endSum = backgroundSum + (1 - probe.fraction) * Vectors.dot(weights, alternative);
    double gain = 2 * data.total * Math.log(Math.max(startSum, endSum) / data.total);
    if (known - gain > ceiling) {
      return Double.POSITIVE_INFINITY;
    }
    double[] second = Mixture.onBackground(probe.fraction, probe.background, alternative, end);
    double before = eta;
    double guess =
        eta > 0 && eta < 1 ? Math.max(0.5 * eta, Math.min(0.5 + 0.5 * eta, eta + drift)) : eta;
    eta = data.bestEta(probe.start, second, guess, TOLERANCE);
    drift = before > 0 ? eta - before : 0;
    if (eta > 0 || before > 0 || Double.isNaN(known)) {
      remember(second);
    }
    return Double.isNaN(known) ? Double.POSITIVE_INFINITY : known;
  }

  private void remember(double[] second) {
    double deviance = data.deviance(probe.start, second, eta);
    known = Double.isFinite(deviance) ? deviance : Double.NaN;
    for (int i = 0; i < weights.length; i++) {
      double count = data.counts[i];
      weights[i] = count > 0 ? count / ((1 - eta) * probe.start[i] + eta * second[i]) : 0;
    }
    startSum = Vectors.dot(weights, probe.start);
    backgroundSum = end.length == 0 ? 0 : probe.fraction * Vectors.dot(weights, probe.background);
  }
}
