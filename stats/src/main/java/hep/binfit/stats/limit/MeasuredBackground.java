package hep.binfit.stats.limit;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * One count n with the mean signal + b, and a second count m with the mean tau b. These are the
 * tails that infinitely many toys would give, with b at its fit for each signal. For each m the
 * statistic is monotonic in n, so that sum is one Poisson tail.
 */
final class MeasuredBackground implements Outcomes {
  private static final double TIE = 1e-6;
  private static final double NEGLIGIBLE = 1e-16;
  private static final int HALVINGS = 24;

  /** If m has more likely values than this, evenly spaced ones stand for their neighbours. */
  private static final int MOST_TERMS = 400;

  private final double observed;
  private final double control;
  private final double tau;

  MeasuredBackground(long observed, double background, double control) {
    this.observed = (double) observed;
    this.control = control;
    tau = control / background;
  }

  @Override
  public double[] logTails(double signal) {
    return logTails(signal, q(observed, control, signal));
  }

  @Override
  public double expectedLogCls(double signal, double share) {
    double reached = 0;
    double missed =
        q(0, (double) Outcomes.beyond(tau * background(observed, control, 0)), signal) + 1;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = Math.pow(0.5 * (Math.sqrt(reached) + Math.sqrt(missed)), 2);
      if (tail(signal, middle + TIE, 0) >= share) {
        reached = middle;
      } else {
        missed = middle;
      }
    }
    double[] logs = logTails(signal, reached);
    return logs[0] - logs[1];
  }

  @Override
  public double q0() {
    return q0(observed, control);
  }

  @Override
  public double localPValue() {
    double b = background(observed, control, 0);
    double least = q0() - TIE;
    long most = Outcomes.beyond(b + observed);
    return least <= 0
        ? 1
        : mean(
            tau * b,
            m ->
                RegularizedGamma.P.value(
                    1.0 + (double) Outcomes.last(0, most, n -> q0((double) n, m) < least), b));
  }

  private double[] logTails(double signal, double q) {
    return new double[] {Math.log(tail(signal, q, signal)), Math.log(tail(signal, q, 0))};
  }

  /** Returns the probability of at least some q of a tested signal, given the true one. */
  private double tail(double tested, double q, double truth) {
    double b = background(observed, control, truth);
    long most = Outcomes.beyond(truth + b);
    return q <= TIE
        ? 1
        : mean(
            tau * b,
            m ->
                Math.exp(
                    Outcomes.logAtMost(
                        (double) Outcomes.last(0, most, n -> q((double) n, m, tested) >= q - TIE),
                        truth + b)));
  }

  /** Returns a function's mean over a Poisson count. */
  private static double mean(double mu, DoubleUnaryOperator function) {
    long last = Outcomes.beyond(mu);
    long first = Math.max(0, (long) (2 * mu) - last);
    double sum = 0;
    double total = 0;
    for (long count = first; count <= last; count += 1 + (last - first) / MOST_TERMS) {
      double m = (double) count;
      double weight = Math.exp(m * Math.log(mu) - mu - LogGamma.value(m + 1));
      sum += weight > NEGLIGIBLE ? weight * function.applyAsDouble(m) : 0;
      total += weight;
    }
    return sum / total;
  }

  private double q(double n, double m, double signal) {
    double best = Math.max(0, n - m / tau);
    return best > signal ? 0 : cost(n, m, signal) - cost(n, m, best);
  }

  private double q0(double n, double m) {
    return n > m / tau ? cost(n, m, 0) : 0;
  }

  private double cost(double n, double m, double signal) {
    double b = background(n, m, signal);
    return Outcomes.deviance(n, signal + b) + Outcomes.deviance(m, tau * b);
  }

  /**
   * Returns the best b for a signal: the root of (1 + tau) b^2 - (n + m - (1 + tau) signal) b - m
   * signal.
   */
  private double background(double n, double m, double signal) {
    double half = 0.5 * ((n + m) / (1 + tau) - signal);
    double product = m * signal / (1 + tau);
    double root = Math.sqrt(half * half + product);
    return half >= 0 ? half + root : product / (root - half);
  }
}
