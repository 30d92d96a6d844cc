package hep.binfit.formats.internal.numpy;

import hep.binfit.formats.internal.ColumnBlock;
import hep.binfit.formats.internal.ColumnReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Streams one field of evenly spaced items, and closes the stream after the last. */
final class ItemReader implements ColumnReader, Closeable {
  private static final int BUFFER = 1 << 16;

  private final InputStream in;
  private final ItemField field;
  private final long stride;
  private final int items;
  private final byte[] buffer = new byte[BUFFER];
  private int filled;

  /** Where the next number starts, counted from the buffer's start and perhaps far past its end. */
  private long next;

  private int done;
  private boolean closed;

  ItemReader(InputStream in, ItemField field, long first, long stride, int items) {
    this.in = in;
    this.field = field;
    this.stride = stride;
    this.items = items;
    next = first;
  }

  @Override
  public int read(int entries, ColumnBlock block) throws IOException {
    int count = Math.min(entries, items - done);
    for (int entry = 0; entry < count; entry++) {
      for (int i = 0; i < field.count; i++) {
        while (next + field.width > filled) {
          refill();
        }
        block.add(field.value(buffer, (int) next));
        next += field.width;
      }
      next += stride - (long) field.count * field.width;
      if (field.count > 1) {
        block.endArray();
      }
    }
    done += count;
    if (count > 0 && done == items) {
      // An archive compares a file with its checksum only at its end.
      while (filled >= 0) {
        filled = in.read(buffer);
      }
      close();
    }
    return count;
  }

  @Override
  public long entries() {
    return items;
  }

  @Override
  public long leastValues() {
    return (long) items * field.count;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    in.close();
  }

  boolean isClosed() {
    return closed;
  }

  private void refill() throws IOException {
    int used = (int) Math.min(next, filled);
    System.arraycopy(buffer, used, buffer, 0, filled - used);
    filled -= used;
    next -= used;
    int count = in.read(buffer, filled, BUFFER - filled);
    if (count < 0) {
      throw new EOFException();
    }
    filled += count;
  }
}
