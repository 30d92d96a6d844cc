package hep.binfit.formats.internal.root.container;

import hep.binfit.stats.BadInputException;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.nio.ByteBuffer;
import java.util.function.Supplier;

/**
 * LZ4 and ZSTD. Only this class names aircompressor, so that it is loaded only for a file that
 * needs it: outside binfit.jar, which gives it {@link ArrayMemory}, it uses {@code Unsafe}.
 */
final class FastCodecs {
  private static final int CHECKSUM = 8;

  private FastCodecs() {}

  /** ROOT puts the XXH64 of an LZ4 block before it. */
  static int lz4(Span packed, Span plain) {
    Span block = new Span(packed.bytes, packed.start + CHECKSUM, packed.length - CHECKSUM);
    if (block.length < 0
        || ByteBuffer.wrap(packed.bytes).getLong(packed.start)
            != XxHash64.of(block.bytes, block.start, block.length)) {
      throw new Damage("an LZ4 block does not match its checksum");
    }
    return run(Lz4Decompressor::new, "an LZ4", block, plain);
  }

  /** The decompressor verifies a frame's checksum, if its writer added one. */
  static int zstd(Span packed, Span plain) {
    return run(ZstdDecompressor::new, "a ZSTD", packed, plain);
  }

  private static int run(Supplier<Decompressor> codec, String name, Span packed, Span plain) {
    try {
      return codec
          .get()
          .decompress(
              packed.bytes, packed.start, packed.length, plain.bytes, plain.start, plain.length);
    } catch (RuntimeException e) {
      // Bad tables surface as index errors as well as the library's own exception.
      throw new Damage(name + " block does not decompress", e);
    } catch (LinkageError e) {
      throw new BadInputException(
          name
              + " block needs aircompressor, which cannot start on this Java; if it denies Unsafe, use"
              + " binfit.jar or give java --sun-misc-unsafe-memory-access=allow, or else write the"
              + " file with zlib or LZMA",
          e);
    }
  }
}
