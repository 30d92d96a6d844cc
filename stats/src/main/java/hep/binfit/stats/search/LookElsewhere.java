package hep.binfit.stats.search;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Tails;
import hep.binfit.stats.internal.calibrate.StepUpcrossings;
import hep.binfit.stats.internal.text.Numbers;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * The global p-value of the largest T of a scan, from how often T crosses a low level upwards under
 * the null (Gross and Vitells 2010; Algeri, Conrad and van Dyk 2016). Immutable.
 *
 * <p>p = P(chi-square of 1 degree of freedom &gt; T) / 2 + upcrossings exp(-(T - level) / 2). With
 * many events this is an upper bound, which is tight for large T. A search with {@link
 * SearchFormula#STEPS} gives one that sums over the steps of its scan instead.
 *
 * <pre>{@code
 * double globalSigma = LookElsewhere.of(0.5, 4.3).sigma(16);
 * }</pre>
 */
public final class LookElsewhere {
  private static final double LOWEST_LEVEL = 1e-3;

  private static final double HIGHEST_SIGMA = 1e4;

  private static final double ROOT_PRECISION = 1e-12;

  private final double level;
  private final double upcrossings;

  private final @Nullable StepUpcrossings steps;

  LookElsewhere(double level, double upcrossings, @Nullable StepUpcrossings steps) {
    this.steps = steps;
    this.level = level;
    this.upcrossings = upcrossings;
  }

  /** Returns the correction for a scan that expects so many upcrossings of a positive level. */
  public static LookElsewhere of(double level, double expectedUpcrossings) {
    if (!(expectedUpcrossings >= 0) || Double.isInfinite(expectedUpcrossings)) {
      throw new BadInputException(
          Numbers.text(expectedUpcrossings) + " upcrossings are impossible; give 0 or more");
    }
    return new LookElsewhere(checked(level), expectedUpcrossings, null);
  }

  /** Returns how many neighbours have the first T at or below the level and the second above. */
  public static int countUpcrossings(double[] t, double level) {
    int count = 0;
    for (int j = 1; j < t.length; j++) {
      count += t[j - 1] <= level && level < t[j] ? 1 : 0;
    }
    return count;
  }

  /** Returns the p-value of T at a value that was chosen before the data were seen. */
  public static double localPValue(double statistic) {
    return statistic <= 0 ? 1 : Tails.normal(Math.sqrt(statistic));
  }

  /** Returns the level. */
  public double level() {
    return level;
  }

  /** Returns the expected number of upcrossings of the level. */
  public double expectedUpcrossings() {
    return upcrossings;
  }

  /** Returns the global p-value of a largest T. */
  public double pValue(double statistic) {
    return Math.exp(logPValue(statistic));
  }

  /** Returns its one-sided significance, also where p underflows; NaN where p is 1. */
  public double sigma(double statistic) {
    double logarithm = logPValue(statistic);
    return logarithm < 0 ? Tails.significanceOfLog(logarithm) : Double.NaN;
  }

  /** Returns the largest T that has this global significance, such as a plot's 3 sigma line. */
  public double statisticFor(double sigma) {
    double wanted = Tails.logNormal(checkedSigma(sigma));
    double lower = 0;
    double upper = level + 2 * (Math.log1p(upcrossings) - wanted);
    while (logPValue(upper) > wanted) {
      upper *= 2;
    }
    return new BrentSolver(ROOT_PRECISION, ROOT_PRECISION, 0)
        .findRoot(t -> logPValue(t) - wanted, lower, upper);
  }

  @Override
  public String toString() {
    return steps != null
        ? "the upcrossings of each step"
        : Numbers.text(upcrossings, 4) + " upcrossings of " + Numbers.text(level);
  }

  static double checked(double level) {
    if (!(level >= LOWEST_LEVEL && level <= 100)) {
      throw new BadInputException(
          "upcrossings of "
              + Numbers.text(level)
              + " cannot be counted; give a level from 0.001 to 100, such as 0.5");
    }
    return level;
  }

  static double checkedSigma(double sigma) {
    if (!(sigma > 0 && sigma < HIGHEST_SIGMA)) {
      throw new BadInputException(
          Numbers.text(sigma) + " is no significance to ask for; give a positive one, such as 3");
    }
    return sigma;
  }

  private double logPValue(double statistic) {
    if (statistic <= 0) {
      return 0;
    }
    if (steps != null) {
      return steps.logPValue(statistic);
    }
    double local = Tails.logNormal(Math.sqrt(statistic));
    double elsewhere = Math.log(upcrossings) - (statistic - level) / 2;
    double sum = Math.max(local, elsewhere) + Math.log1p(Math.exp(-Math.abs(local - elsewhere)));
    return Math.min(0, sum);
  }
}
