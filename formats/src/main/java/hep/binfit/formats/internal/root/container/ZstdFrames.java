package hep.binfit.formats.internal.root.container;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses ZSTD without dictionaries (RFC 8878). aircompressor's decoder is built on Unsafe,
 * and takes several times as long without it.
 */
final class ZstdFrames {
  private static final int MAGIC = 0xfd2fb528;
  private static final int LARGEST_BLOCK = 128 << 10;
  private static final String DAMAGED = "a ZSTD block does not decompress";

  /**
   * Kinds of blocks and of their literals. 0 is raw, and literals of kind 3 use the last code
   * again.
   */
  private static final int REPEATED = 1;

  private static final int COMPRESSED = 2;

  // The flags of a frame's header.
  private static final int SINGLE_SEGMENT = 0x20;
  private static final int RESERVED = 8;
  private static final int HAS_CHECKSUM = 4;

  private final BackwardBits bits;
  private final byte[] out;
  private final int end;
  private final byte[] literals;
  private @Nullable HuffmanTable code;
  private int at;

  private ZstdFrames(Span packed, Span plain) {
    bits = new BackwardBits(packed);
    out = plain.bytes;
    at = plain.start;
    end = plain.start + plain.length;
    literals = new byte[Math.min(LARGEST_BLOCK, plain.length)];
  }

  /**
   * Returns the length of the contents. A frame's checksum is verified, if its writer added one.
   */
  static int decompress(Span packed, Span plain) {
    ZstdFrames frames = new ZstdFrames(packed, plain);
    try {
      Cursor in = Cursor.littleEndian(packed.bytes).at(packed.start).take(packed.length);
      while (in.remaining() > 0) {
        frames.frame(in);
      }
    } catch (IndexOutOfBoundsException | Damage e) {
      // The arrays' own checks guard the inner loops.
      throw new Damage(DAMAGED, e);
    }
    return frames.at - plain.start;
  }

  static void require(boolean sound) {
    if (!sound) {
      throw new Damage(DAMAGED);
    }
  }

  private void frame(Cursor in) {
    require(in.int32() == MAGIC);
    int flags = in.uint8();
    boolean hasWindow = (flags & SINGLE_SEGMENT) == 0;
    in.skip(hasWindow ? 1 : 0);
    require((flags & RESERVED) == 0 && number(in, (1 << (flags & 3)) / 2) == 0); // no dictionary
    int sizeBytes = flags >> 6 == 0 && hasWindow ? 0 : 1 << (flags >> 6);
    long size = number(in, sizeBytes) + (sizeBytes == 2 ? 256 : 0);
    int start = at;
    code = null;
    ZstdSequences sequences = new ZstdSequences(bits, out, start);
    int header;
    do {
      header = (int) number(in, 3);
      block(in, header >> 1 & 3, header >> 3, sequences);
    } while ((header & 1) == 0);
    require(sizeBytes == 0 || size == at - start);
    require((flags & HAS_CHECKSUM) == 0 || in.int32() == (int) XxHash64.of(out, start, at - start));
  }

  private void block(Cursor in, int kind, int size, ZstdSequences sequences) {
    require(kind <= COMPRESSED && size <= LARGEST_BLOCK);
    if (kind == COMPRESSED) {
      Cursor block = in.take(size);
      int count = readLiterals(block);
      at = sequences.run(block, literals, count, at);
    } else {
      copy(in, kind, out, at, size);
      at += size;
    }
    require(at <= end);
  }

  /** Returns how many there are. */
  private int readLiterals(Cursor in) {
    int first = in.uint8();
    int kind = first & 3;
    int form = first >> 2 & 3;
    if (kind < COMPRESSED) {
      int count = form % 2 == 0 ? first >> 3 : first >> 4 | (int) number(in, (form + 1) / 2) << 4;
      copy(in, kind, literals, 0, count);
      return count;
    }
    int width = 6 + 4 * Math.max(1, form);
    long sizes = first >> 4 | number(in, width / 4) << 4;
    int count = (int) sizes & ((1 << width) - 1);
    Cursor streams = in.take(sizes >> width);
    HuffmanTable table = kind == COMPRESSED ? new HuffmanTable(streams, bits) : code;
    if (table == null) {
      throw new Damage(DAMAGED);
    } else if (form == 0) {
      table.decode(streams, literals, count);
    } else {
      table.decodeFour(streams, literals, count);
    }
    code = table;
    return count;
  }

  private static void copy(Cursor in, int kind, byte[] into, int start, int count) {
    if (kind == REPEATED) {
      Arrays.fill(into, start, start + count, in.int8());
    } else {
      System.arraycopy(in.bytes(count), 0, into, start, count);
    }
  }

  private static long number(Cursor in, int bytes) {
    long number = 0;
    for (int i = 0; i < bytes; i++) {
      number |= (long) in.uint8() << (Byte.SIZE * i);
    }
    return number;
  }
}
