package hep.binfit.formats.internal;

import hep.binfit.stats.internal.text.Limits;
import java.util.Arrays;

/** A run of one column's entries. It is filled anew for each run, and keeps its memory. */
public final class ColumnBlock {
  private double[] values = new double[8];
  private int[] ends = new int[8];
  private int size;
  private int arrays;

  /** Forgets all entries. */
  public void clear() {
    size = 0;
    arrays = 0;
  }

  /** Appends a value. */
  public void add(double value) {
    makeRoom(1);
    values[size++] = value;
  }

  /** Appends a part of an array. */
  public void add(double[] source, int from, int count) {
    makeRoom(count);
    System.arraycopy(source, from, values, size, count);
    size += count;
  }

  /**
   * Appends so many values for the caller to set, and returns where among the values they start.
   */
  public int extend(int count) {
    makeRoom(count);
    size += count;
    return size - count;
  }

  /** Ends an entry of a column of arrays. A column of single numbers need not. */
  public void endArray() {
    if (arrays == ends.length) {
      ends = Arrays.copyOf(ends, 2 * arrays);
    }
    ends[arrays++] = size;
  }

  /** Returns how many values all entries have together. */
  public int size() {
    return size;
  }

  /** Returns the values of all entries in a row, not copied. Those past the size mean nothing. */
  public double[] values() {
    return values;
  }

  /** Returns how many values an entry of a column of arrays has. */
  public int length(int entry) {
    return ends[entry] - start(entry);
  }

  /** Returns where among the values an entry of a column of arrays starts. */
  public int start(int entry) {
    return entry == 0 ? 0 : ends[entry - 1];
  }

  private void makeRoom(int count) {
    if (count > values.length - size) {
      int needed = Limits.VALUES.check((long) size + count);
      values = Arrays.copyOf(values, Math.max(needed, size + size / 2));
    }
  }
}
