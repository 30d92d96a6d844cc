package hep.binfit.formats;

import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.shape.formula.Expression;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Gives the rows of a tree that pass the cuts, some at a time, and counts them. */
final class EventScan {
  private final Quantities quantities;
  private final Quantity[] all;
  private final Quantity[] wanted;
  private final Quantity[] cuts;
  private final Quantity[] picked;
  private final ColumnReader[] readers;
  private final ColumnScan scan;
  private final DoubleConsumer progress;
  private final double[][] values;
  private final int[] passing = new int[Expression.BLOCK];
  private int nextRow;
  private int rows;
  private long lastEntry = -1;
  private long entriesPassed;
  private long rowsPassed;
  private long lacking;
  private long lastLacking = -1;
  private String firstLacked = "";

  /** Takes one reader for each of the quantities' columns. */
  EventScan(
      Quantities quantities,
      List<Quantity> wanted,
      List<Quantity> cuts,
      ColumnReader[] readers,
      DoubleConsumer progress) {
    this.quantities = quantities;
    this.wanted = wanted.toArray(new Quantity[0]);
    this.cuts = cuts.toArray(new Quantity[0]);
    this.readers = readers;
    this.progress = progress;
    all = quantities.inOrder.toArray(new Quantity[0]);
    picked = Arrays.stream(all).filter(Quantity::isElement).toArray(Quantity[]::new);
    int[] whole =
        Arrays.stream(all)
            .filter(one -> one.isArray && one.isStored())
            .mapToInt(one -> one.column)
            .toArray();
    scan = new ColumnScan(quantities.columns, readers, whole);
    values = new double[wanted.size()][Expression.BLOCK];
  }

  /** Moves to the next rows, which may be none, and tells whether the tree went on. */
  boolean next() throws IOException {
    if (nextRow == scan.rows()) {
      nextRow = 0;
      if (!scan.next()) {
        return false;
      }
      if (scan.entriesRead() <= readers[0].entries()) {
        progress.accept((double) scan.entriesRead() / (double) readers[0].entries());
      }
    }
    int count = Math.min(Expression.BLOCK, scan.rows() - nextRow);
    for (Quantity quantity : all) {
      quantity.load(scan, nextRow, count);
    }
    select(count);
    for (int w = 0; w < wanted.length; w++) {
      gather(wanted[w].values, values[w]);
    }
    nextRow += count;
    return true;
  }

  int rows() {
    return rows;
  }

  /**
   * Returns each wanted quantity's value in each row. The arrays are longer, and are used again.
   */
  double[][] values() {
    return values;
  }

  /** Returns the entry that one of these rows comes from. */
  long entry(int row) {
    return scan.entry(passing[row]);
  }

  /** Returns how many rows will come at least. */
  long leastRows() {
    return selects()
        ? 0
        : Arrays.stream(readers).mapToLong(ColumnReader::leastValues).min().orElse(0);
  }

  /** After the last row, returns how many passed, if any could have failed. */
  Optional<CutCounts> counts() {
    return selects()
        ? Optional.of(new CutCounts(scan.entriesRead(), entriesPassed, rowsPassed))
        : Optional.empty();
  }

  /** After the last row, warns of those that only a missing element kept from passing. */
  void warnOfLacking(List<Warning> warnings) {
    if (lacking > 0) {
      warnings.add(
          Doubt.NAN_VALUES.because(
              "an array is too short for "
                  + firstLacked
                  + " or the like, which leaves out "
                  + Numbers.counted(lacking, "event"),
              "if that is meant, say so with a cut on the array's length"));
    }
  }

  private boolean selects() {
    return cuts.length > 0 || picked.length > 0;
  }

  private void select(int count) {
    rows = count;
    for (int i = 0; i < count; i++) {
      passing[i] = nextRow + i;
    }
    for (Quantity cut : cuts) {
      keep(cut.values);
    }
    if (picked.length > 0) {
      keepThoseWithAllPicked();
    }
    if (selects()) {
      count();
    }
  }

  /** NaN does not pass. */
  private void keep(double[] truths) {
    int kept = 0;
    for (int i = 0; i < rows; i++) {
      passing[kept] = passing[i];
      kept += Math.abs(truths[passing[i] - nextRow]) > 0 ? 1 : 0;
    }
    rows = kept;
  }

  private void keepThoseWithAllPicked() {
    int kept = 0;
    for (int i = 0; i < rows; i++) {
      if (hasAllPicked(passing[i])) {
        passing[kept++] = passing[i];
      }
    }
    rows = kept;
  }

  /** Counts an event that lacks one, once for all its rows. */
  private boolean hasAllPicked(int row) {
    for (Quantity one : picked) {
      if (!scan.has(one.column, one.element, row)) {
        if (lacking == 0) {
          firstLacked = quantities.columns.get(one.column).name() + "[" + one.element + "]";
        }
        lacking += scan.entry(row) == lastLacking ? 0 : 1;
        lastLacking = scan.entry(row);
        return false;
      }
    }
    return true;
  }

  private void count() {
    rowsPassed += rows;
    for (int i = 0; i < rows; i++) {
      long entry = entry(i);
      entriesPassed += entry == lastEntry ? 0 : 1;
      lastEntry = entry;
    }
  }

  private void gather(double[] from, double[] into) {
    for (int i = 0; i < rows; i++) {
      into[i] = from[passing[i] - nextRow];
    }
  }
}
