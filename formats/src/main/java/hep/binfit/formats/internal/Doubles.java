package hep.binfit.formats.internal;

import hep.binfit.stats.internal.text.Limits;
import java.util.Arrays;

/** A growing list of numbers, no longer than a sample may be. */
public final class Doubles {
  private double[] values = new double[8];
  private int size;

  /** Appends a number. */
  public void add(double value) {
    if (size == values.length) {
      Limits.VALUES.check(size + 1L);
      values = Arrays.copyOf(values, (int) Math.min(Limits.VALUES.maximum(), size * 3L / 2));
    }
    values[size++] = value;
  }

  /** Returns a number, counted from 0. */
  public double get(int index) {
    return values[index];
  }

  /** Returns how many numbers there are. */
  public int size() {
    return size;
  }

  /** Returns a copy of the numbers. */
  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Returns a reader with one number for each entry. */
  public ColumnReader reader() {
    return new ColumnReader() {
      private int done;

      @Override
      public int read(int entries, ColumnBlock block) {
        int count = Math.min(entries, size - done);
        block.add(values, done, count);
        done += count;
        return count;
      }
    };
  }
}
