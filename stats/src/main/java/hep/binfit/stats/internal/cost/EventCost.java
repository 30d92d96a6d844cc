package hep.binfit.stats.internal.cost;

import hep.binfit.stats.internal.math.LogSum;
import java.util.Arrays;

/** The events' part of the extended likelihood: -2 w ln f, with f the density at the event. */
public final class EventCost extends Cost {
  private final double[] weights;
  private final double meanDensity;

  /** Takes the events' weights and their mean density over the range. */
  public EventCost(double[] weights, double meanDensity) {
    super(new double[weights.length]);
    Arrays.fill(observed, meanDensity);
    this.weights = weights;
    this.meanDensity = meanDensity;
  }

  @Override
  public double term(int i, double f) {
    return f < 0
        ? Double.POSITIVE_INFINITY
        : -2 * weights[i] * Math.log(Math.max(f, CountCost.TINY));
  }

  @Override
  public double total(double[] f) {
    LogSum logs = new LogSum();
    for (int i = 0; i < f.length; i++) {
      if (f[i] < 0) {
        return Double.POSITIVE_INFINITY;
      }
      logs.add(weights[i], Math.max(f[i], CountCost.TINY));
    }
    return -2 * logs.value();
  }

  @Override
  public double slope(int i, double f) {
    return f < CountCost.TINY ? 0 : -2 * weights[i] / f;
  }

  @Override
  public double curvature(int i, double f) {
    return f < CountCost.TINY ? 0 : 2 * weights[i] / f / f;
  }

  /** Summed over the events, this estimates the Fisher information. */
  @Override
  public double information(int i, double f) {
    return Math.abs(curvature(i, f));
  }

  @Override
  public double unit() {
    return meanDensity / weights.length;
  }

  @Override
  public boolean rulesOut(int i, double f) {
    return !(f >= CountCost.TINY);
  }
}
