package hep.binfit.stats.gof;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.bins.BinContents;
import hep.binfit.stats.internal.meaning.Aliasing;
import hep.binfit.stats.internal.meaning.Zoom;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The check that a histogram's contents can be tested at all. */
final class TestedContents {

  private TestedContents() {}

  /** Refuses what no test can use, and returns the doubts about the rest. */
  static List<Warning> check(Histogram data, String name, int[] bins, Range range) {
    boolean filled = false;
    boolean fractional = false;
    for (int bin : bins) {
      double content = data.content(bin);
      double variance = data.isWeighted() ? data.sumOfSquaredWeights(bin) : 0;
      if (!Double.isFinite(content)) {
        throw refusal(data, name, bin, "holds " + Numbers.text(content), "mend it");
      }
      if (!(variance >= 0 && Double.isFinite(variance))) {
        throw refusal(
            data, name, bin, "has the sum of squared weights " + Numbers.text(variance), "mend it");
      }
      if (content < 0 && !data.isWeighted()) {
        throw refusal(
            data,
            name,
            bin,
            "holds the negative count " + Numbers.text(content),
            "give the sums of squared weights and take the histogram as weighted");
      }
      filled |= content != 0;
      fractional |= BinContents.isFractional(content);
    }
    if (!filled) {
      throw new BadInputException(
          name + " has nothing in the bins to be tested; check the histogram and the range");
    }
    List<Warning> warnings = new ArrayList<>(Zoom.warnings(data, range));
    warnings.addAll(new Aliasing(data, bins).warnings());
    if (fractional && !data.isWeighted()) {
      warnings.add(
          Doubt.FRACTIONAL_COUNTS.because(
              name + " has fractional contents that are taken as counts",
              "if it was weighted or scaled, the p-value is wrong without its sums of squared weights"));
    }
    return warnings;
  }

  private static BadInputException refusal(
      Histogram data, String name, int bin, String fault, String mend) {
    return new BadInputException(
        data.binning().describe(bin)
            + " of "
            + name
            + " "
            + fault
            + "; "
            + mend
            + ", or leave the bin out of the range");
  }
}
