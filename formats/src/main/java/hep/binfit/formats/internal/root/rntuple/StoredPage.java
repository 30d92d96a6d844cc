package hep.binfit.formats.internal.root.rntuple;

import hep.binfit.formats.internal.root.container.Blob;
import hep.binfit.formats.internal.root.container.ReadAhead;
import java.util.Arrays;
import java.util.function.Supplier;

/** A run of a physical column's elements, which is compressed and encoded as one. */
final class StoredPage {
  final PhysicalColumn column;

  private final long elements;
  private final Blob blob;
  private final boolean checksummed;
  private byte[] bytes = new byte[0];
  private long taken;

  StoredPage(PhysicalColumn column, long elements, Blob blob, boolean checksummed) {
    this.column = column;
    this.elements = elements;
    this.blob = blob;
    this.checksummed = checksummed;
  }

  boolean isAtStart() {
    return taken == 0;
  }

  boolean isAtEnd() {
    return taken == elements;
  }

  /** uproot writes all that it is given as one plain page, which may be larger than the memory. */
  boolean isStreamed() {
    return !checksummed && !column.split && column.bits % 8 == 0;
  }

  /** Starts on the contents of a page that is not streamed. */
  void unpackIn(ReadAhead<byte[]> ahead) {
    ahead.add(elements * column.bits / 8, () -> blob.whole(checksummed));
  }

  /** Puts the bits of the next elements in some words, and returns how many there were. */
  int read(long[] words, Supplier<byte[]> contents) {
    int count = (int) Math.min(words.length, elements - taken);
    int width = column.bits / 8;
    if (isStreamed()) {
      if (isAtStart()) {
        bytes = new byte[count * width];
      }
      blob.read(bytes, count * width);
      gather(words, count, 0, width, 1);
    } else {
      if (isAtStart()) {
        bytes = contents.get();
      }
      if (column.split) {
        gather(words, count, (int) taken, 1, (int) elements);
      } else if (column.bits % 8 == 0) {
        gather(words, count, (int) taken * width, width, 1);
      } else {
        unpack(words, count);
      }
    }
    taken += count;
    return count;
  }

  /** Joins bytes, the lowest first, given the distances between elements and within one. */
  private void gather(long[] words, int count, int start, int toNextElement, int toNextByte) {
    Arrays.fill(words, 0, count, 0);
    for (int shift = 0, first = start; shift < column.bits; shift += 8, first += toNextByte) {
      for (int i = 0, at = first; i < count; i++, at += toNextElement) {
        words[i] |= (bytes[at] & 0xffL) << shift;
      }
    }
  }

  /** Elements of up to 32 bits follow each other without gaps, from each byte's lowest bit. */
  private void unpack(long[] words, int count) {
    for (int i = 0; i < count; i++) {
      long first = (taken + i) * column.bits;
      long word = 0;
      for (int at = (int) ((first + column.bits - 1) / 8); at >= first / 8; at--) {
        word = word << 8 | (bytes[at] & 0xffL);
      }
      words[i] = (word >>> (first % 8)) & ((1L << column.bits) - 1);
    }
  }
}
