package hep.binfit.stats.internal.cost;

import java.util.Arrays;
import java.util.function.Function;

/**
 * A cost of counts, applied to sums of weights W after scaling each bin's W and mu by a factor s.
 * With s = W / V in each bin this is Bohm and Zech's (2014) scaled Poisson distribution. With one s
 * for all bins it is the weighted likelihood, on a scale that does not depend on the weights' unit.
 */
public final class Weighted extends Cost {
  private final double[] variances;
  private final double[] scales;
  private final Cost counts;
  private final double unit;

  /** Takes the sums of weights W, the sums of squared weights V and the factors s. */
  public Weighted(
      double[] contents, double[] variances, double[] scales, Function<double[], Cost> ofCounts) {
    super(contents);
    this.variances = variances;
    this.scales = scales;
    double[] scaled = new double[contents.length];
    Arrays.setAll(scaled, i -> scales[i] * contents[i]);
    counts = ofCounts.apply(scaled);
    unit = counts.unit() / Arrays.stream(scales).max().orElse(1);
  }

  @Override
  public double term(int i, double mu) {
    return counts.term(i, scales[i] * mu);
  }

  @Override
  public double slope(int i, double mu) {
    return scales[i] * counts.slope(i, scales[i] * mu);
  }

  @Override
  public double curvature(int i, double mu) {
    return scales[i] * scales[i] * counts.curvature(i, scales[i] * mu);
  }

  @Override
  public double information(int i, double mu) {
    return scales[i] * scales[i] * counts.information(i, scales[i] * mu);
  }

  @Override
  public double stepWeight(int i, double mu) {
    return scales[i] * scales[i] * counts.stepWeight(i, scales[i] * mu);
  }

  /** The slope is linear in W, with the information as its coefficient. */
  @Override
  public double slopeVariance(int i, double mu) {
    return information(i, mu) * variances[i] * information(i, mu);
  }

  @Override
  public double unit() {
    return unit;
  }

  @Override
  public boolean rulesOut(int i, double mu) {
    return counts.rulesOut(i, scales[i] * mu);
  }
}
