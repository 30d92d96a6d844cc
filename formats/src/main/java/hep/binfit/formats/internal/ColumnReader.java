package hep.binfit.formats.internal;

import java.io.IOException;

/** Reads one column from its start to its end, a block of entries at a time. */
public interface ColumnReader {
  /** Appends the next entries and returns their number, which falls short only at the end. */
  int read(int entries, ColumnBlock block) throws IOException;

  /** Returns how many values there are at least, if that is known before reading; else 0. */
  default long leastValues() {
    return 0;
  }

  /** Returns how many entries there are, if that is known before reading; else 0. */
  default long entries() {
    return 0;
  }

  /** Returns how many entries there are, and reads them all if that is the only way to know. */
  default long count() throws IOException {
    long count = entries();
    ColumnBlock block = new ColumnBlock();
    for (int read = count == 0 ? 1 : 0; read > 0; count += read) {
      block.clear();
      read = read(256, block);
    }
    return count;
  }

  /** Refuses a column with an empty cell, which as an event's coordinate would be NaN. */
  default void refuseEmptyCells() {}
}
