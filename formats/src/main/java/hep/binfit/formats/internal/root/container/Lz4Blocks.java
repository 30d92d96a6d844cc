package hep.binfit.formats.internal.root.container;

import hep.binfit.stats.BadInputException;
import io.airlift.compress.lz4.Lz4Decompressor;
import java.nio.ByteBuffer;

/**
 * Decompresses LZ4. Only this class names aircompressor, so that it is loaded only for a file that
 * needs it: outside binfit.jar, which gives it {@link ArrayMemory}, it uses {@code Unsafe}.
 */
final class Lz4Blocks {
  private static final int CHECKSUM = 8;

  private Lz4Blocks() {}

  /** ROOT puts the XXH64 of an LZ4 block before it. */
  static int decompress(Span packed, Span plain) {
    Span block = new Span(packed.bytes, packed.start + CHECKSUM, packed.length - CHECKSUM);
    if (block.length < 0
        || ByteBuffer.wrap(packed.bytes).getLong(packed.start)
            != XxHash64.of(block.bytes, block.start, block.length)) {
      throw new Damage("an LZ4 block does not match its checksum");
    }
    try {
      return new Lz4Decompressor()
          .decompress(
              block.bytes, block.start, block.length, plain.bytes, plain.start, plain.length);
    } catch (RuntimeException e) {
      // Bad tables surface as index errors as well as the library's own exception.
      throw new Damage("an LZ4 block does not decompress", e);
    } catch (LinkageError e) {
      throw new BadInputException(
          "an LZ4 block needs aircompressor, which cannot start on this Java; if it denies Unsafe, use"
              + " binfit.jar or give java --sun-misc-unsafe-memory-access=allow, or else write the"
              + " file with ZSTD, zlib or LZMA",
          e);
    }
  }
}
