package hep.binfit.stats.internal.cost;

import java.util.Arrays;
import java.util.function.Function;

/**
 * The binomial form of a cost of counts: its term for those that passed, plus its term for those
 * that failed. Here mu is the efficiency.
 */
public final class Binomial extends Cost {
  private final double[] trials;
  private final Cost passing;
  private final Cost failing;
  private final double unit;

  /** Takes bins that have trials. */
  public Binomial(double[] passed, double[] trials, Function<double[], Cost> ofCounts) {
    super(new double[passed.length]);
    this.trials = trials;
    double[] failed = new double[passed.length];
    Arrays.setAll(failed, i -> trials[i] - passed[i]);
    Arrays.setAll(observed, i -> passed[i] / trials[i]);
    passing = ofCounts.apply(passed);
    failing = ofCounts.apply(failed);
    unit = 1 / (4 + Arrays.stream(trials).max().orElse(0));
  }

  @Override
  public double term(int i, double mu) {
    return passing.term(i, trials[i] * mu) + failing.term(i, trials[i] * (1 - mu));
  }

  @Override
  public double slope(int i, double mu) {
    double n = trials[i];
    return n * (passing.slope(i, n * mu) - failing.slope(i, n * (1 - mu)));
  }

  @Override
  public double curvature(int i, double mu) {
    double n = trials[i];
    return n * n * (passing.curvature(i, n * mu) + failing.curvature(i, n * (1 - mu)));
  }

  @Override
  public double information(int i, double mu) {
    double n = trials[i];
    return n * n * (passing.information(i, n * mu) + failing.information(i, n * (1 - mu)));
  }

  @Override
  public double stepWeight(int i, double mu) {
    double n = trials[i];
    return n * n * (passing.stepWeight(i, n * mu) + failing.stepWeight(i, n * (1 - mu)));
  }

  @Override
  public double slopeVariance(int i, double mu) {
    return information(i, mu) * information(i, mu) * mu * (1 - mu) / trials[i];
  }

  @Override
  public double highest() {
    return 1;
  }

  @Override
  public double unit() {
    return unit;
  }

  @Override
  public boolean rulesOut(int i, double mu) {
    return passing.rulesOut(i, trials[i] * mu) || failing.rulesOut(i, trials[i] * (1 - mu));
  }
}
