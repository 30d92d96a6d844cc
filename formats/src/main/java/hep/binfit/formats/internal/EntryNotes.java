package hep.binfit.formats.internal;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * AIDA and YODA want a number of fills and a sum of squared weights in every bin. Where a histogram
 * has none, stand-ins are written, and annotations keep binfit from reading them back as facts.
 */
public final class EntryNotes {
  private static final String TOTAL = "BinfitEntries";
  private static final String BIN_ENTRIES = "BinfitBinEntries";
  private static final String SQUARES = "BinfitSumw2";
  private static final String UNKNOWN = "unknown";

  private EntryNotes() {}

  /** Returns a cell's number of fills, or else its effective number. */
  public static double fills(Outflow cell) {
    if (!Double.isNaN(cell.entries())) {
      return cell.entries();
    }
    double squares = cell.sumOfSquaredWeights();
    double effective = cell.content() * (cell.content() / squares);
    return squares == 0 || !Double.isFinite(effective)
        ? 0
        : Math.max(1, Math.rint(Math.abs(effective)));
  }

  /** Returns the annotations for a histogram whose cells were written with so many fills. */
  public static Map<String, String> of(
      Histogram histogram, double fillsWritten, String format, List<Warning> warnings) {
    Map<String, String> notes = new LinkedHashMap<>();
    double total = histogram.entries().orElse(Double.NaN);
    if (!Double.isNaN(total) && (total != fillsWritten || !histogram.hasBinEntries())) {
      notes.put(TOTAL, Decimals.text(total));
    }
    if (!histogram.hasBinEntries()) {
      notes.put(BIN_ENTRIES, UNKNOWN);
    }
    if (!histogram.hasBinEntries() && histogram.isWeighted()) {
      warnings.add(
          Doubts.notWritten(
              format,
              "bins whose entries are unknown; other programs will see their effective entries"));
    }
    if (!histogram.hasSumsOfSquaredWeights()) {
      notes.put(SQUARES, UNKNOWN);
    }
    return notes;
  }

  /** Returns the histogram of some cells, less what its annotations call unknown. */
  public static Histogram restore(
      BinGrid cells, boolean hasSquares, double total, Map<String, String> notes) {
    boolean hasEntries = !UNKNOWN.equals(notes.get(BIN_ENTRIES));
    Histogram histogram =
        cells.toHistogram(hasSquares && !UNKNOWN.equals(notes.get(SQUARES)), hasEntries);
    String noted = notes.get(TOTAL);
    if (noted != null) {
      return histogram.withEntries(new Decimals().require(noted, "the annotation " + TOTAL));
    }
    return hasEntries ? histogram.withEntries(total) : histogram;
  }
}
