package hep.binfit.stats.fit;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Range;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fit of several {@link DataSets}: the estimates of all parameters, and each set's part.
 * Immutable, so threads may share it.
 */
public final class JointResult extends Estimates {
  private final DataSets dataSets;
  private final List<FitResult> sets;

  JointResult(
      Fitter fitter,
      DataSets dataSets,
      ProfileCache fit,
      List<FitResult> sets,
      List<Warning> warnings,
      Goodness goodness) {
    super(fitter, fit, IntStream.range(0, fit.fit.values.length).toArray(), warnings, goodness);
    this.dataSets = dataSets;
    this.sets = Collections.unmodifiableList(sets);
  }

  /** Returns what was fitted. */
  public DataSets dataSets() {
    return dataSets;
  }

  /**
   * Returns each set's curve, yields and pulls. Its parameters are those of its model, under their
   * names in the whole fit. Its statistic is its share of the whole, and has no p-value. Its
   * warnings are the whole fit's.
   */
  public List<FitResult> sets() {
    return sets;
  }

  /** Returns how many bins, points and events counted. */
  public int binsUsed() {
    return sets.stream().mapToInt(FitResult::binsUsed).sum();
  }

  /** Returns the result as a table, with values rounded to their errors. */
  @Override
  public String toString() {
    return toString(false, Collections.emptyList());
  }

  /**
   * Returns the result as a table, perhaps with the profile intervals, and with the yields in a
   * window for each of the first sets.
   */
  public String toString(boolean withProfile, List<Range> windows) {
    return new FitTable(this, withProfile).ofSets(this, windows);
  }
}
