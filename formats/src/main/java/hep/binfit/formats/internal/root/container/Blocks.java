package hep.binfit.formats.internal.root.container;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/**
 * Decompresses an object. It is a row of blocks, each with a header of 9 bytes: two letters for the
 * algorithm, a version, and the packed and unpacked lengths as 24-bit little-endian numbers.
 */
final class Blocks {
  static final int HEADER = 9;

  /** Enough for the dictionary of 64 MiB that the highest level asks for. */
  private static final int LZMA_KIBIBYTES = 65 << 10;

  private Blocks() {}

  /** Returns the object that starts at an offset of a record, at the same offset. */
  static byte[] decompress(byte[] record, int start, int length) {
    checkLengths(record, start, length);
    byte[] out = new byte[start + length];
    int from = start;
    int to = start;
    while (to < out.length) {
      String algorithm = new String(record, from, 2, StandardCharsets.ISO_8859_1);
      Span packed = new Span(record, from + HEADER, int24(record, from + 3));
      Span plain = new Span(out, to, int24(record, from + 6));
      if (unpack(algorithm, packed, plain) != plain.length) {
        throw new Damage("a compressed block does not have the length that its header gives");
      }
      from += HEADER + packed.length;
      to += plain.length;
    }
    return out;
  }

  /** Returns the length in the file of the block that has this header, the header included. */
  static int storedLength(byte[] header) {
    return HEADER + int24(header, 3);
  }

  /** Returns the length that the block with this header has once it is decompressed. */
  static int plainLength(byte[] header) {
    return int24(header, 6);
  }

  /** Walks the headers first, so that a wrong length takes no memory. */
  private static void checkLengths(byte[] record, int start, int length) {
    long total = 0;
    int from = start;
    while (total < length && from + HEADER <= record.length) {
      total += int24(record, from + 6);
      from += HEADER + int24(record, from + 3);
    }
    if (total != length || from > record.length) {
      throw new Damage("the compressed blocks do not add up to the object's " + length + " bytes");
    }
  }

  private static int unpack(String algorithm, Span packed, Span plain) {
    switch (algorithm) {
      case "ZL":
        return inflate(packed, plain, false);
      case "CS":
        return inflate(packed, plain, true);
      case "XZ":
        return unxz(packed, plain);
      case "L4":
        return Lz4Blocks.decompress(packed, plain);
      case "ZS":
        return ZstdFrames.decompress(packed, plain);
      default:
        throw new Damage("a block is compressed with none of zlib, CS, LZMA, LZ4 and ZSTD");
    }
  }

  private static int inflate(Span packed, Span plain, boolean raw) {
    Inflater inflater = new Inflater(raw);
    try {
      inflater.setInput(packed.bytes, packed.start, packed.length);
      int length = inflater.inflate(plain.bytes, plain.start, plain.length);
      // The checksum is compared only on reaching the stream's end.
      length += inflater.inflate(new byte[1]);
      return inflater.finished() ? length : -1;
    } catch (DataFormatException e) {
      throw new Damage("a deflated block does not decompress (" + e.getMessage() + ")", e);
    } finally {
      inflater.end();
    }
  }

  private static int unxz(Span packed, Span plain) {
    try (DataInputStream in =
        new DataInputStream(
            new SingleXZInputStream(
                new ByteArrayInputStream(packed.bytes, packed.start, packed.length),
                LZMA_KIBIBYTES,
                BasicArrayCache.getInstance()))) {
      in.readFully(plain.bytes, plain.start, plain.length);
      return in.read() < 0 ? plain.length : -1;
    } catch (IOException e) {
      String cause = e.getMessage() == null ? "it ends early" : e.getMessage();
      throw new Damage("an LZMA block does not decompress (" + cause + ")", e);
    }
  }

  private static int int24(byte[] bytes, int at) {
    return (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8 | (bytes[at + 2] & 0xff) << 16;
  }
}
