package hep.binfit.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import io.airlift.compress.Compressor;
import io.airlift.compress.lz4.Lz4Compressor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Without Unsafe, the jar's LZ4 unpacks what the unchanged library packs with it. */
class JarCodecsIT {
  @Test
  void blocksComeBackInArraysThatHaveNoRoomToSpare() throws Exception {
    Compressor packer = new Lz4Compressor();
    URL[] jar = {Path.of(System.getProperty("binfit.jar")).toUri().toURL()};
    try (URLClassLoader loader = withoutUnsafe(jar)) {
      Class<?> type = loader.loadClass("hep.binfit.internal.aircompressor.lz4.Lz4Decompressor");
      Random random = new Random(1);
      for (int length = 1; length < 400_000; length += 1 + length / 20) {
        byte[] plain = simulated(length, random);
        byte[] room = new byte[packer.maxCompressedLength(length)];
        byte[] packed =
            Arrays.copyOf(room, packer.compress(plain, 0, length, room, 0, room.length));
        byte[] back = new byte[length];
        type.getMethod(
                "decompress",
                byte[].class,
                int.class,
                int.class,
                byte[].class,
                int.class,
                int.class)
            .invoke(type.getConstructor().newInstance(), packed, 0, packed.length, back, 0, length);
        assertThat(back).isEqualTo(plain);
      }
    }
  }

  private static URLClassLoader withoutUnsafe(URL[] jar) {
    return new URLClassLoader(jar, ClassLoader.getPlatformClassLoader()) {
      @Override
      protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("sun.misc.")) {
          throw new ClassNotFoundException(name);
        }
        return super.loadClass(name, resolve);
      }
    };
  }

  /** Runs of new bytes from a small or a large alphabet, and repeats from near and far. */
  private static byte[] simulated(int length, Random random) {
    byte[] bytes = new byte[length];
    int alphabet = 1 << random.nextInt(9);
    for (int i = 0; i < length; ) {
      int back = random.nextBoolean() ? 0 : Math.min(i, random.nextInt(1 << random.nextInt(16)));
      for (int end = Math.min(length, i + 1 + random.nextInt(60)); i < end; i++) {
        bytes[i] = back == 0 ? (byte) random.nextInt(alphabet) : bytes[i - back];
      }
    }
    return bytes;
  }
}
