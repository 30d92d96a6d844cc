package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.XErrors;
import hep.binfit.stats.model.Sampling;
import org.jspecify.annotations.Nullable;

/** How a fit is asked to take its data. Immutable. */
public final class DataChoices {
  final Range range;
  final @Nullable Sampling sampling;
  final @Nullable XErrors xErrors;
  final boolean asEvents;
  final boolean mayBeEmpty;

  /**
   * Takes the choices, with null for the usual ones of each kind of data.
   *
   * @param asEvents whether to take a histogram as events even if it is recognised as measured
   *     values
   * @param mayBeEmpty whether a histogram without counts is data too, as beside other sets
   */
  public DataChoices(
      Range range,
      @Nullable Sampling sampling,
      @Nullable XErrors xErrors,
      boolean asEvents,
      boolean mayBeEmpty) {
    this.range = range;
    this.sampling = sampling;
    this.xErrors = xErrors;
    this.asEvents = asEvents;
    this.mayBeEmpty = mayBeEmpty;
  }

  Sampling samplingOfBins() {
    return sampling == null ? Sampling.INTEGRAL : sampling;
  }
}
