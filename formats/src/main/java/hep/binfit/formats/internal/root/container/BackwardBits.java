package hep.binfit.formats.internal.root.container;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Packed bytes as ZSTD reads them: downwards from a position, which counts bits. */
final class BackwardBits {
  private final byte[] bytes;
  private final int first;

  /** The bytes, between two words of zeros. Without Unsafe, only whole words are read quickly. */
  private final long[] words;

  BackwardBits(Span packed) {
    bytes = packed.bytes;
    first = packed.start;
    int whole = packed.length / Long.BYTES;
    words = new long[whole + 2];
    ByteBuffer.wrap(bytes, first, packed.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(words, 1, whole);
    for (int i = whole * Long.BYTES; i < packed.length; i++) {
      words[whole + 1] |= (bytes[first + i] & 0xffL) << (Byte.SIZE * i);
    }
  }

  /** Returns the position at which a stream is used up. */
  int bottom(Cursor stream) {
    return Byte.SIZE * (stream.position() - first) + Long.SIZE;
  }

  /** Returns the position at which a stream starts, below the highest bit that is set. */
  int top(Cursor stream) {
    int last =
        stream.remaining() == 0 ? 0 : bytes[stream.position() + stream.remaining() - 1] & 0xff;
    ZstdFrames.require(last != 0);
    return bottom(stream) + Byte.SIZE * (stream.remaining() - 1) + FseTable.log2(last);
  }

  /** Returns the 64 bits below a position, with the next to be read as the highest. */
  long below(int position) {
    int word = position >>> 6;
    return words[word] << 1 << ~position | words[word - 1] >>> position;
  }

  /** Returns the highest bits of a word, of which there may be none. */
  static int highest(long word, int count) {
    return (int) (word >>> 1 >>> ~count);
  }
}
