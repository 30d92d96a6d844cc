package hep.binfit.stats.limit;

import hep.binfit.stats.Tails;
import java.util.function.LongPredicate;

/** All that a counting experiment could have seen, ranked by how little it is like a signal. */
interface Outcomes {
  /** Returns the logarithms of CLs+b and CLb for a signal. */
  double[] logTails(double signal);

  /** Returns that of CLs for the outcome that this share of those without a signal reach. */
  double expectedLogCls(double signal, double share);

  double q0();

  double localPValue();

  default double logCls(double signal) {
    double[] logs = logTails(signal);
    return logs[0] - logs[1];
  }

  /** Returns the logarithm of the Poisson probability of at most n. */
  static double logAtMost(double n, double mean) {
    return n < 0 ? Double.NEGATIVE_INFINITY : Tails.logChiSquare(2 * mean, 2 * (n + 1));
  }

  /** Returns the Poisson deviance. */
  static double deviance(double n, double mean) {
    return 2 * (mean - n + (n == 0 ? 0 : n * Math.log(n / mean)));
  }

  /**
   * Returns the last whole number from one to another that passes a test which holds up to some
   * number, or the one before them.
   */
  static long last(long from, long to, LongPredicate test) {
    long passes = from - 1;
    long fails = to + 1;
    while (fails - passes > 1) {
      long middle = (passes + fails) / 2;
      if (test.test(middle)) {
        passes = middle;
      } else {
        fails = middle;
      }
    }
    return passes;
  }

  /** Returns a count that a Poisson mean all but never reaches. */
  static long beyond(double mean) {
    return (long) (mean + 10 * Math.sqrt(mean) + 30);
  }
}
