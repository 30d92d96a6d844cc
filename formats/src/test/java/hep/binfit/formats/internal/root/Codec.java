package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.root.container.XxHash64;
import io.airlift.compress.Compressor;
import io.airlift.compress.lz4.Lz4Compressor;
import io.airlift.compress.zstd.ZstdCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** ROOT's ways to compress a block, by their tags. */
public enum Codec {
  NONE,
  ZL,
  CS,
  XZ,
  L4,
  ZS;

  /** Returns one block, with its header. */
  public byte[] block(byte[] plain) {
    byte[] packed = pack(plain);
    Buffer out = new Buffer().raw(name().getBytes(StandardCharsets.US_ASCII)).int8(8);
    for (int length : new int[] {packed.length, plain.length}) {
      out.int8(length).int8(length >> 8).int8(length >> 16);
    }
    return out.raw(packed).toArray();
  }

  /** Returns an object in blocks of a size, or as it is if that is no longer. */
  byte[] compress(byte[] plain, int blockSize) {
    Buffer out = new Buffer();
    for (int at = 0; this != NONE && at < plain.length; at += blockSize) {
      out.raw(block(Arrays.copyOfRange(plain, at, Math.min(plain.length, at + blockSize))));
    }
    return this != NONE && out.size() < plain.length ? out.toArray() : plain;
  }

  private byte[] pack(byte[] plain) {
    if (this == ZS) {
      return run(new ZstdCompressor(), plain);
    }
    if (this == L4) {
      byte[] packed = run(new Lz4Compressor(), plain);
      return new Buffer().int64(XxHash64.of(packed, 0, packed.length)).raw(packed).toArray();
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(9, this == CS);
    try (OutputStream out =
        this == XZ
            ? new XZOutputStream(packed, new LZMA2Options(0))
            : new DeflaterOutputStream(packed, deflater)) {
      out.write(plain);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static byte[] run(Compressor compressor, byte[] plain) {
    byte[] out = new byte[compressor.maxCompressedLength(plain.length)];
    return Arrays.copyOf(out, compressor.compress(plain, 0, plain.length, out, 0, out.length));
  }
}
