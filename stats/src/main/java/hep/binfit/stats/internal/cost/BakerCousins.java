package hep.binfit.stats.internal.cost;

import hep.binfit.stats.internal.math.LogSum;

/** The Poisson deviance 2 [mu - n + n ln(n / mu)] (Baker and Cousins, 1984). */
public final class BakerCousins extends CountCost {
  /** Takes counts, or sums of weights, which may be negative. */
  public BakerCousins(double[] counts) {
    super(counts);
  }

  @Override
  public double term(int i, double mu) {
    return deviance(observed[i], mu);
  }

  @Override
  public double total(double[] mu) {
    LogSum logs = new LogSum();
    double sum = 0;
    for (int i = 0; i < mu.length; i++) {
      double n = observed[i];
      if (n > 0 && n < LogSum.LARGE && mu[i] > TINY) {
        sum += 2 * (mu[i] - n);
        logs.add(n, n / mu[i]);
      } else {
        sum += deviance(n, mu[i]);
      }
    }
    return sum + 2 * logs.value();
  }

  @Override
  public double slope(int i, double mu) {
    return devianceSlope(observed[i], mu);
  }

  @Override
  public double curvature(int i, double mu) {
    return devianceCurvature(observed[i], mu);
  }

  // The first loop of each of the next three has no branch, so it divides many bins at once.

  @Override
  public void fillSlopes(double[] mu, double[] out) {
    for (int i = 0; i < mu.length; i++) {
      out[i] = 2 * (mu[i] - observed[i]) / mu[i];
    }
    for (int i = 0; i < mu.length; i++) {
      if (mu[i] < TINY) {
        out[i] = slope(i, mu[i]);
      }
    }
  }

  @Override
  public void fillCurvatures(double[] mu, double[] out) {
    for (int i = 0; i < mu.length; i++) {
      out[i] = 2 * observed[i] / mu[i] / mu[i];
    }
    for (int i = 0; i < mu.length; i++) {
      if (mu[i] < TINY) {
        out[i] = curvature(i, mu[i]);
      }
    }
  }

  @Override
  public void fillStepWeights(double[] mu, double[] out) {
    for (int i = 0; i < mu.length; i++) {
      out[i] = 2 / mu[i];
    }
    double floor = Math.max(TINY, STEP_FLOOR * unit());
    for (int i = 0; i < mu.length; i++) {
      if (mu[i] < floor) {
        out[i] = stepWeight(i, mu[i]);
      }
    }
  }

  @Override
  public boolean rulesOut(int i, double mu) {
    return observed[i] != 0 && mu < TINY;
  }
}
