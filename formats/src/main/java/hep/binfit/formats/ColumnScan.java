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
import java.util.stream.IntStream;

/**
 * Reads several columns in step, as blocks of rows. An entry gives one row for each element of its
 * arrays, and a single number goes with them all.
 */
final class ColumnScan {
  /** A block of about so many values in each column stays in the processor's cache. */
  private static final int BLOCK = 4096;

  private final List<Column> columns;
  private final ColumnReader[] readers;
  private final ColumnBlock[] blocks;
  private final ColumnBlock[] repeated;

  /** The first column of arrays, whose lengths all others must have, or -1. */
  private final int leader;

  private long entriesRead;
  private int step = 1;

  ColumnScan(List<Column> columns, ColumnReader[] readers) {
    this.columns = columns;
    this.readers = readers;
    blocks = new ColumnBlock[readers.length];
    repeated = new ColumnBlock[readers.length];
    Arrays.setAll(blocks, unused -> new ColumnBlock());
    Arrays.setAll(repeated, unused -> new ColumnBlock());
    leader = IntStream.range(0, readers.length).filter(this::isArray).findFirst().orElse(-1);
  }

  /** Moves to the next block, which may have no rows, and tells whether there was one. */
  boolean next() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("reading the columns was interrupted");
    }
    int entries = read(0);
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
    }
    for (int c = 0; c < readers.length && leader >= 0; c++) {
      if (isArray(c)) {
        compareLengths(c, entries);
      } else {
        repeat(c, entries);
      }
    }
    entriesRead += entries;
    // Long arrays come a few entries at a time.
    step = (int) Math.max(1, Math.min(2L * step, (long) BLOCK * step / Math.max(step, rows())));
    return entries > 0;
  }

  /** Returns the number of rows in this block. */
  int rows() {
    return blocks[Math.max(0, leader)].size();
  }

  /** Returns a column's value in each row. The array may be longer, and is used again. */
  double[] values(int column) {
    return (leader < 0 || isArray(column) ? blocks : repeated)[column].values();
  }

  private int read(int column) throws IOException {
    blocks[column].clear();
    return readers[column].read(step, blocks[column]);
  }

  private void compareLengths(int column, int entries) {
    for (int entry = 0; entry < entries && column != leader; entry++) {
      if (length(column, entry) != length(leader, entry)) {
        throw mismatch(entry, leader, length(leader, entry), column, length(column, entry));
      }
    }
  }

  private void repeat(int column, int entries) {
    repeated[column].clear();
    for (int entry = 0; entry < entries; entry++) {
      for (int left = blocks[leader].length(entry); left > 0; left--) {
        repeated[column].add(blocks[column].values()[entry]);
      }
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
            + (entriesRead + entry)
            + ", '"
            + columns.get(one).name()
            + "' has "
            + Numbers.counted(length, "value")
            + " but '"
            + columns.get(other).name()
            + "' has "
            + otherLength
            + "; take columns that belong together");
  }
}
