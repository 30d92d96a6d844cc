package hep.binfit.formats;

import hep.binfit.formats.internal.ColumnBlock;
import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.listing.Column;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Numbers;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Reads several columns in step, as blocks of rows. An entry gives one row for each element of the
 * arrays that are taken whole. A single number, or one picked element, goes with all these rows.
 */
final class ColumnScan {
  /** A block of about so many values in each column stays in the processor's cache. */
  private static final int BLOCK = 4096;

  private final List<Column> columns;
  private final ColumnReader[] readers;
  private final ColumnBlock[] blocks;

  /** The arrays that are taken whole. All must have the lengths of the first. */
  private final int[] whole;

  private int[] entryOfRow = new int[0];
  private long entriesBefore;
  private int entries;
  private int step = 1;

  ColumnScan(List<Column> columns, ColumnReader[] readers, int[] whole) {
    this.columns = columns;
    this.readers = readers;
    this.whole = whole;
    blocks = new ColumnBlock[readers.length];
    Arrays.setAll(blocks, unused -> new ColumnBlock());
  }

  /** Moves to the next block, which may have no rows, and tells whether there was one. */
  boolean next() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("reading the columns was interrupted");
    }
    entriesBefore += entries;
    entries = read(0);
    int largest = blocks[0].size();
    for (int c = 1; c < readers.length; c++) {
      int own = read(c);
      if (own != entries) {
        int entry = Math.min(own, entries);
        throw mismatch(
            entry,
            0,
            entry < entries ? length(0, entry) : 0,
            c,
            entry < own ? length(c, entry) : 0);
      }
      largest = Math.max(largest, blocks[c].size());
    }
    if (whole.length > 0) {
      alignArrays();
    }
    // Long arrays come a few entries at a time.
    step = (int) Math.max(1, Math.min(2L * step, (long) BLOCK * step / Math.max(step, largest)));
    return entries > 0;
  }

  /** Returns the number of rows in this block. */
  int rows() {
    return whole.length == 0 ? entries : blocks[whole[0]].size();
  }

  /** Returns the number of entries up to the end of this block. */
  long entriesRead() {
    return entriesBefore + entries;
  }

  /** Returns the entry of a row of this block, counted from the tree's start. */
  long entry(int row) {
    return entriesBefore + entryInBlock(row);
  }

  /** Copies a column's values in some rows: all, or with an element that one, or else NaN. */
  void copy(int column, int element, int firstRow, int count, double[] into) {
    ColumnBlock block = blocks[column];
    double[] values = block.values();
    if (element >= 0) {
      for (int i = 0; i < count; i++) {
        int entry = entryInBlock(firstRow + i);
        into[i] = element < block.length(entry) ? values[block.start(entry) + element] : Double.NaN;
      }
    } else if (whole.length == 0 || isArray(column)) {
      System.arraycopy(values, firstRow, into, 0, count);
    } else {
      for (int i = 0; i < count; i++) {
        into[i] = values[entryOfRow[firstRow + i]];
      }
    }
  }

  /** Tells whether an array has an element in the entry of a row. */
  boolean has(int column, int element, int row) {
    return element < blocks[column].length(entryInBlock(row));
  }

  private int entryInBlock(int row) {
    return whole.length == 0 ? row : entryOfRow[row];
  }

  private int read(int column) throws IOException {
    blocks[column].clear();
    return readers[column].read(step, blocks[column]);
  }

  private void alignArrays() {
    if (entryOfRow.length < rows()) {
      entryOfRow = new int[blocks[whole[0]].values().length];
    }
    for (int entry = 0, row = 0; entry < entries; entry++) {
      int length = length(whole[0], entry);
      for (int other : whole) {
        if (length(other, entry) != length) {
          throw mismatch(entry, whole[0], length, other, length(other, entry));
        }
      }
      Arrays.fill(entryOfRow, row, row + length, entry);
      row += length;
    }
  }

  private int length(int column, int entry) {
    return isArray(column) ? blocks[column].length(entry) : 1;
  }

  private boolean isArray(int column) {
    return columns.get(column).shape() == Column.Shape.ARRAY;
  }

  private BadInputException mismatch(int entry, int one, int length, int other, int otherLength) {
    return new BadInputException(
        "in entry "
            + (entriesBefore + entry)
            + ", '"
            + columns.get(one).name()
            + "' has "
            + Numbers.counted(length, "value")
            + " but '"
            + columns.get(other).name()
            + "' has "
            + otherLength
            + "; take columns that belong together"
            + (isArray(other)
                ? ", or one element, as in " + columns.get(other).name() + "[0]"
                : ""));
  }
}
