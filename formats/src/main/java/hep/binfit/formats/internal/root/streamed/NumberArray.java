package hep.binfit.formats.internal.root.streamed;

import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;

/** A view of numbers where they lie in a record, so that their count is known at no cost. */
public final class NumberArray {
  private final Cursor bytes;
  private final Encoding encoding;
  private final int length;

  /** Steps over so many numbers. */
  NumberArray(Cursor in, Encoding encoding, int length) {
    this.bytes = in.take((long) length * encoding.size());
    this.encoding = encoding;
    this.length = length;
  }

  /** Returns how many numbers there are. */
  public int length() {
    return length;
  }

  /** Returns one number. */
  public double get(int index) {
    if (index < 0 || index >= length) {
      throw new Damage("an array of " + length + " numbers lacks number " + index);
    }
    return encoding.read(bytes.at(bytes.position() + (long) index * encoding.size()));
  }

  /** Returns all numbers. */
  public double[] toArray() {
    double[] values = new double[length];
    Cursor in = bytes.copy();
    for (int i = 0; i < length; i++) {
      values[i] = encoding.read(in);
    }
    return values;
  }
}
