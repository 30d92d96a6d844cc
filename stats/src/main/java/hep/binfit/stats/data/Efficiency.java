package hep.binfit.stats.data;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.bins.SameBins;
import hep.binfit.stats.internal.text.Numbers;

/**
 * In each bin, how many of so many trials passed.
 *
 * <pre>{@code
 * Axis pt = Axis.uniform(5, 10, 35);
 * Efficiency trigger = Efficiency.of(Histogram.of(pt, 2, 11, 30, 37, 38), Histogram.of(pt, 40, 40, 40, 40, 40));
 * FitResult fit = Fitter.withDefaults().fit(trigger, Model.parse("logistic"));
 * }</pre>
 */
public final class Efficiency implements Data {
  private final Histogram passed;
  private final Histogram trials;

  private Efficiency(Histogram passed, Histogram trials) {
    this.passed = passed;
    this.trials = trials;
  }

  /** Returns the efficiency of two histograms with the same bins, under the first one's titles. */
  public static Efficiency of(Histogram passed, Histogram trials) {
    SameBins.require(
        passed.binning(), "the histogram of passed events", trials.binning(), "that of the trials");
    // Negative weights can make a subset's sum the larger one.
    boolean counts = !passed.isWeighted() && !trials.isWeighted();
    for (int i = 0; counts && i < passed.size(); i++) {
      if (passed.content(i) > trials.content(i)) {
        throw new BadInputException(
            "in "
                + passed.binning().describe(i)
                + ", "
                + Numbers.text(passed.content(i))
                + " of "
                + Numbers.text(trials.content(i))
                + " trials passed; give the passed events first, and count them among the trials");
      }
    }
    return new Efficiency(passed, trials);
  }

  /** Returns the events that passed. */
  public Histogram passed() {
    return passed;
  }

  /** Returns all events, passed or not. */
  public Histogram trials() {
    return trials;
  }

  /** Returns the bins. */
  public Binning binning() {
    return passed.binning();
  }

  @Override
  public int dimension() {
    return passed.dimension();
  }

  @Override
  public Titles titles() {
    return passed.titles();
  }

  @Override
  public Efficiency withTitles(Titles titles) {
    return new Efficiency(passed.withTitles(titles), trials);
  }

  @Override
  public String toString() {
    return "efficiency, "
        + binning()
        + ", "
        + Numbers.text(passed.total())
        + " of "
        + Numbers.text(trials.total())
        + " passed";
  }
}
