package hep.binfit.stats.internal.bins;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The number of fills in some bins. Files often hold none, or hold a sum of weights in its place. A
 * true count is a whole number and, by Cauchy and Schwarz, at least the sum of W^2/V.
 */
final class EntryCount {
  private static final double WHOLE_WITHIN = 1e-6;

  /** Room for sums that were printed with few digits. */
  private static final double ROUNDING = 1e-4;

  private final double value;
  private final @Nullable Warning doubt;

  private EntryCount(double value, @Nullable Warning doubt) {
    this.value = value;
    this.doubt = doubt;
  }

  /** Counts the fills in these bins, unless their number is given. */
  static EntryCount of(Histogram histogram, int[] bins, double given) {
    double effective = 0;
    double recorded = 0;
    for (int bin : bins) {
      effective += effective(histogram, bin);
      recorded += histogram.binEntries(bin);
    }
    if (!Double.isNaN(given)) {
      if (!isCount(given, effective)) {
        throw new BadInputException(
            Numbers.text(given)
                + " entries cannot have filled these bins; give the number of fills, "
                + "a whole number of at least "
                + Numbers.text(Math.ceil(effective * (1 - ROUNDING)))
                + ", not the sum of weights");
      }
      return new EntryCount(given, null);
    }
    if (!histogram.isWeighted()) {
      return new EntryCount(effective, null);
    }
    if (isCount(recorded, effective)) {
      return new EntryCount(recorded, null);
    }
    return fromTotal(histogram, bins, effective);
  }

  double value() {
    return value;
  }

  Optional<Warning> doubt() {
    return Optional.ofNullable(doubt);
  }

  private static EntryCount fromTotal(Histogram histogram, int[] bins, double effective) {
    double total = histogram.entries().orElse(0);
    if (total == 0) {
      return standIn(
          effective, Doubt.ENTRIES_MISSING, "the histogram does not record its number of entries");
    }
    double everywhere = 0;
    for (int bin = 0; bin < histogram.size(); bin++) {
      everywhere += histogram.isGap(bin) ? 0 : effective(histogram, bin);
    }
    double inside = total;
    boolean allChosen = bins.length == histogram.size() || everywhere == effective;
    for (Outflow outflow : histogram.outflows()) {
      everywhere += BinContents.effective(outflow.content(), outflow.sumOfSquaredWeights());
      inside -= outflow.entries();
    }
    if (!isCount(total, everywhere)) {
      return standIn(
          effective,
          Doubt.ENTRIES_NOT_A_COUNT,
          "the recorded "
              + Numbers.text(total)
              + " entries cannot be the number of fills, and may be a sum of weights");
    }
    return allChosen && isCount(inside, effective)
        ? new EntryCount(inside, null)
        : standIn(
            total * effective / everywhere,
            Doubt.ENTRIES_ESTIMATED,
            "the histogram does not record how many of its entries lie in the bins used");
  }

  private static EntryCount standIn(double value, Doubt doubt, String cause) {
    return new EntryCount(
        value, doubt.because(cause + ", so their number is taken as " + Numbers.text(value, 6)));
  }

  private static boolean isCount(double count, double effective) {
    return count > 0
        && count >= effective * (1 - ROUNDING)
        && Math.abs(count - Math.rint(count)) <= WHOLE_WITHIN;
  }

  private static double effective(Histogram histogram, int bin) {
    return histogram.isWeighted()
        ? BinContents.effective(histogram.content(bin), histogram.sumOfSquaredWeights(bin))
        : histogram.content(bin);
  }
}
