package hep.binfit.formats.internal.root.container;

import static org.assertj.core.api.Assertions.assertThat;

import io.airlift.compress.zstd.ZstdCompressor;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unpacks what aircompressor packs. ROOT's own frames are in RntupleTest and in the corpus. */
class ZstdFramesTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 60, 300, 2000, 20_000, 400_000})
  void contentsOfEveryKindComeBack(int length) {
    for (byte[] plain : contents(length)) {
      assertThat(unpack(pack(plain), length)).isEqualTo(plain);
    }
  }

  /** The frames have checksums. A bit that only sizes the window changes nothing. */
  @Test
  void aFlippedBitIsRefusedOrHarmless() {
    int refused = 0;
    for (byte[] plain : contents(600)) {
      byte[] packed = pack(plain);
      for (int bit = 0; bit < 8 * packed.length; bit += 3) {
        byte[] damaged = packed.clone();
        damaged[bit / 8] ^= (byte) (1 << bit % 8);
        try {
          assertThat(unpack(damaged, plain.length)).isEqualTo(plain);
        } catch (Damage expected) {
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(3000);
  }

  private static List<byte[]> contents(int length) {
    Random random = new Random(length);
    byte[] noise = new byte[length];
    random.nextBytes(noise);
    byte[] skewed = new byte[length];
    ByteBuffer doubles = ByteBuffer.allocate(length);
    ByteBuffer counts = ByteBuffer.allocate(length);
    for (int i = 0; i < length; i++) {
      skewed[i] = (byte) (-3 * Math.log(random.nextDouble()));
    }
    while (doubles.remaining() >= Double.BYTES) {
      doubles.putDouble(random.nextGaussian());
      counts.putInt(random.nextInt(5)).putInt(counts.position() / 100);
    }
    return List.of(new byte[length], noise, skewed, doubles.array(), counts.array());
  }

  private static byte[] pack(byte[] plain) {
    ZstdCompressor packer = new ZstdCompressor();
    byte[] packed = new byte[packer.maxCompressedLength(plain.length)];
    return Arrays.copyOf(packed, packer.compress(plain, 0, plain.length, packed, 0, packed.length));
  }

  private static byte[] unpack(byte[] packed, int length) {
    byte[] plain = new byte[length];
    return Arrays.copyOf(
        plain,
        ZstdFrames.decompress(new Span(packed, 0, packed.length), new Span(plain, 0, length)));
  }
}
