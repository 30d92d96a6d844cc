package hep.binfit.formats.internal.root.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.root.Codec;
import hep.binfit.formats.internal.root.MadeFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlobTest {
  private static final byte[] PLAIN = "0123456789".repeat(100).getBytes(StandardCharsets.US_ASCII);

  @Test
  void isReadInPartsThatStraddleItsBlocks() throws IOException {
    Blob blob = blob(PLAIN.length);
    byte[] part = new byte[8];
    for (int at = 0; at < PLAIN.length; at += part.length) {
      blob.read(part, part.length);
      assertThat(part).isEqualTo(Arrays.copyOfRange(PLAIN, at, at + part.length));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {999, 1001})
  void blocksMustAddUpToTheLength(int length) throws IOException {
    Blob blob = blob(length);
    assertThatThrownBy(() -> blob.read(new byte[length], length))
        .hasMessageContaining("do not add up");
  }

  /** Returns two blocks, of 333 and 667 bytes, after the end of a sound file. */
  private static Blob blob(int length) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(MadeFiles.everything(Codec.NONE, false));
    int start = file.size();
    file.write(Codec.ZL.block(Arrays.copyOfRange(PLAIN, 0, 333)));
    file.write(Codec.ZL.block(Arrays.copyOfRange(PLAIN, 333, PLAIN.length)));
    Container container = Container.open(Source.of(file.toByteArray()).randomAccess());
    return new Blob(container, start, file.size() - start, length);
  }
}
