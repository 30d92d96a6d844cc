package hep.binfit.formats.internal;

import java.io.IOException;

/** Steps through the entries of one column. */
public interface ColumnReader {
  /** What {@link #next} returns after the last entry. */
  int END = -1;

  /** Moves to the next entry and returns how many values it has, or {@link #END}. */
  int next() throws IOException;

  /** Returns one of the present entry's values, counted from 0. */
  double value(int index);

  /** Returns how many values there are at least, if that is known before reading; else 0. */
  default long leastValues() {
    return 0;
  }

  /** Refuses a column with an empty cell, which as an event's coordinate would be NaN. */
  default void refuseEmptyCells() {}
}
