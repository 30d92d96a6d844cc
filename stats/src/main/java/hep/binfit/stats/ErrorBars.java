package hep.binfit.stats;

import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * Asymmetric error bars for counts and efficiencies. They are for drawing: fit the data itself.
 *
 * <pre>{@code
 * Interval bar = ErrorBars.GARWOOD.count(3);
 * }</pre>
 */
public enum ErrorBars {
  /**
   * One unit either way in the variable in which the likelihood is nearly a unit Gaussian (Almeida,
   * Barbi and do Vale, 2000), for counts and efficiencies. These are not confidence intervals: the
   * one for a count of 0 excludes 0.
   */
  ALMEIDA,
  /** The central confidence interval for a Poisson mean, which never undercovers. */
  GARWOOD,
  /** The central confidence interval for an efficiency, which never undercovers. */
  CLOPPER_PEARSON;

  /** The level of one standard deviation, 68.27%, which applies where none is given. */
  public static final double ONE_SIGMA = 0.6826894921370859;

  /** Returns the bars of this name, in any letter case, with hyphens and underscores ignored. */
  public static ErrorBars parse(String name) {
    return Spelling.choice("error bars", name, values());
  }

  /** Returns the interval for a count. */
  public Interval count(double count) {
    return count(count, ONE_SIGMA);
  }

  /** Returns the interval for a count at a level between 0 and 1. */
  public Interval count(double count, double level) {
    double tail = tail(level);
    requireUsable(CLOPPER_PEARSON, "efficiencies", GARWOOD);
    if (!(count >= 0 && Double.isFinite(count))) {
      throw new BadInputException(
          Numbers.text(count) + " is not a count; give a finite number that is not negative");
    }
    if (this == GARWOOD) {
      return Interval.of(
          count == 0 ? 0 : GammaDistribution.of(count, 1).inverseCumulativeProbability(tail),
          GammaDistribution.of(count + 1, 1).inverseSurvivalProbability(tail));
    }
    double z = Tails.significance(tail);
    double root = Math.sqrt(4 * count + 2);
    return Interval.of(Math.pow(Math.max(0, root - z), 2) / 4, Math.pow(root + z, 2) / 4);
  }

  /** Returns the interval for an efficiency; from 0 to 1 if there was no trial. */
  public Interval efficiency(double passed, double trials) {
    return efficiency(passed, trials, ONE_SIGMA);
  }

  /** Returns the interval for an efficiency at a level between 0 and 1. */
  public Interval efficiency(double passed, double trials, double level) {
    double tail = tail(level);
    requireUsable(GARWOOD, "counts", CLOPPER_PEARSON);
    if (!(passed >= 0 && passed <= trials && Double.isFinite(trials))) {
      throw new BadInputException(
          Numbers.text(passed)
              + " of "
              + Numbers.text(trials)
              + " trials cannot have passed; give a number from 0 to the number of trials");
    }
    double failed = trials - passed;
    if (this == CLOPPER_PEARSON || trials == 0) {
      return Interval.of(
          passed == 0
              ? 0
              : BetaDistribution.of(passed, failed + 1).inverseCumulativeProbability(tail),
          failed == 0
              ? 1
              : BetaDistribution.of(passed + 1, failed).inverseSurvivalProbability(tail));
    }
    double angle = Math.asin((passed - failed) / (trials + 1));
    double step = Tails.significance(tail) / Math.sqrt(trials + 1);
    return Interval.of(
        (1 + Math.sin(Math.max(-Math.PI / 2, angle - step))) / 2,
        (1 + Math.sin(Math.min(Math.PI / 2, angle + step))) / 2);
  }

  /**
   * Returns each bin's content with its bar, and half its width as the error of its position.
   *
   * <p>A weighted bin gets the bar of its effective entries W^2/V, scaled by V/W; a negative one
   * gets sqrt(V) both ways. A gap gets no bar.
   */
  public Points of(Histogram histogram) {
    requireUsable(CLOPPER_PEARSON, "efficiencies", GARWOOD);
    double[] ratios =
        WeightedBins.of(histogram, IntStream.range(0, histogram.size()).toArray()).ratios();
    // A quantile takes a search, and in a large histogram the same counts come again and again.
    Map<Double, Interval> known = new HashMap<>();
    IntFunction<Interval> bar =
        bin -> {
          double content = histogram.content(bin);
          double variance = histogram.sumOfSquaredWeights(bin);
          double ratio = ratios[bin];
          if (histogram.isGap(bin)) {
            return Interval.of(0, 0);
          }
          if (!histogram.isWeighted()) {
            return shifted(known.computeIfAbsent(content, this::count), 1, content);
          }
          return ratio > 0 && Double.isFinite(ratio) && (content > 0 || variance == 0)
              ? shifted(count(content * ratio), 1 / ratio, content)
              : Interval.of(-Math.sqrt(variance), Math.sqrt(variance));
        };
    return points(histogram.binning(), histogram.contents(), bar).withTitles(histogram.titles());
  }

  /**
   * Returns each bin's efficiency with its bar, and half its width as the error of its position.
   *
   * <p>Weighted trials count as the number of plain ones that has the same variance. A bin without
   * trials is at 0 and has no bar.
   */
  public Points of(Efficiency efficiency) {
    requireUsable(GARWOOD, "counts", CLOPPER_PEARSON);
    Histogram passed = efficiency.passed();
    Histogram trials = efficiency.trials();
    double[] values = new double[passed.size()];
    Arrays.setAll(values, i -> trials.content(i) == 0 ? 0 : passed.content(i) / trials.content(i));
    return points(efficiency.binning(), values, i -> bar(passed, trials, i, values[i]))
        .withTitles(efficiency.titles());
  }

  /** Returns the name in lower case, without an underscore. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace("_", "");
  }

  private Interval bar(Histogram passed, Histogram trials, int bin, double value) {
    double total = trials.content(bin);
    if (total == 0 || passed.isGap(bin) || trials.isGap(bin)) {
      return Interval.of(0, 0);
    }
    if (!passed.isWeighted() && !trials.isWeighted()) {
      return shifted(efficiency(passed.content(bin), total), 1, value);
    }
    double ofPassed = passed.sumOfSquaredWeights(bin);
    double ofAll = trials.sumOfSquaredWeights(bin);
    double variance =
        Math.max(0, (1 - 2 * value) * ofPassed + value * value * ofAll) / total / total;
    double effective =
        value > 0 && value < 1 && variance > 0
            ? value * (1 - value) / variance
            : total * total / ofAll;
    return value >= 0 && value <= 1 && Double.isFinite(effective)
        ? shifted(efficiency(value * effective, effective), 1, value)
        : Interval.of(-Math.sqrt(variance), Math.sqrt(variance));
  }

  /** The scaled interval as offsets from a value, stretched to reach the value if it does not. */
  private static Interval shifted(Interval interval, double scale, double value) {
    return Interval.of(
        Math.min(0, scale * interval.lower() - value),
        Math.max(0, scale * interval.upper() - value));
  }

  private static Points points(Binning binning, double[] values, IntFunction<Interval> offsets) {
    double[] below = new double[values.length];
    double[] above = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      try {
        Interval bar = offsets.apply(i);
        below[i] = Math.abs(bar.lower());
        above[i] = bar.upper();
      } catch (BadInputException e) {
        throw new BadInputException(
            binning.describe(i) + " has no error bar: " + e.getMessage(), e);
      }
    }
    Points points = Points.of(binning, values, above).withErrors(below, above);
    for (int d = 0; d < binning.dimension(); d++) {
      double[] halves = new double[values.length];
      for (int i = 0; i < halves.length; i++) {
        halves[i] = binning.axis(d).width(binning.index(i, d)) / 2;
      }
      points = points.withCoordinateErrors(d, halves, halves);
    }
    return points;
  }

  private void requireUsable(ErrorBars unusable, String purpose, ErrorBars instead) {
    if (this == unusable) {
      throw new BadInputException(
          this + " error bars are for " + purpose + "; use " + instead + " or " + ALMEIDA);
    }
  }

  private static double tail(double level) {
    if (!(level > 0 && level < 1)) {
      throw new BadInputException(
          Numbers.text(level) + " is not a level; give a number between 0 and 1, such as 0.95");
    }
    return (1 - level) / 2;
  }
}
