package hep.binfit.stats.limit;

/**
 * The signals whose acceptance regions hold a count. Counts are ranked by Pois(k; signal + b) /
 * Pois(k; max(k, b)).
 */
final class FeldmanCousins {
  /**
   * The accepted signals can have gaps, so they are looked for in steps of this share of the
   * count's spread.
   */
  private static final double STEP = 5e-4;

  private static final double REACH = 9;

  private final long observed;
  private final double background;
  private final double level;

  FeldmanCousins(long observed, double background, double level) {
    this.observed = observed;
    this.background = background;
    this.level = level;
  }

  double[] interval() {
    double best = Math.max(0, observed - background);
    double spread = Math.sqrt(observed + 4.0);
    double step = STEP * spread;
    double lower = Math.max(0, best - REACH * spread);
    while (lower < best && !accepts(lower)) {
      lower += step;
    }
    double upper = best + REACH * spread;
    while (upper > best && !accepts(upper)) {
      upper -= step;
    }
    return new double[] {
      lower == 0 ? 0 : edge(lower, lower - step), edge(Math.max(best, upper), upper + step)
    };
  }

  private double edge(double accepted, double refused) {
    double middle = 0.5 * (accepted + refused);
    return Math.abs(accepted - refused) < STEP * STEP
        ? accepted
        : accepts(middle) ? edge(middle, refused) : edge(accepted, middle);
  }

  /**
   * The counts that rank higher lie side by side around the mean. The count is accepted if they
   * hold less than the level.
   */
  private boolean accepts(double signal) {
    double mean = signal + background;
    double rank = logRatio(observed, mean);
    long top = (long) mean;
    long below = observed <= top ? observed : Outcomes.last(0, top, k -> logRatio(k, mean) <= rank);
    long last =
        observed > top
            ? observed - 1
            : Outcomes.last(top + 1, Outcomes.beyond(3 * mean), k -> logRatio(k, mean) > rank);
    return (signal == 0 && observed <= background)
        || Math.exp(Outcomes.logAtMost((double) last, mean))
                - Math.exp(Outcomes.logAtMost((double) below, mean))
            < level;
  }

  private double logRatio(long count, double mean) {
    double k = (double) count;
    return 0.5 * (Outcomes.deviance(k, Math.max(k, background)) - Outcomes.deviance(k, mean));
  }
}
