package hep.binfit.formats.internal;

import hep.binfit.stats.BadInputException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes that are read at any position, each read checked against their size. */
public final class RandomBytes implements Closeable {
  private final @Nullable FileChannel channel;
  private final byte[] array;
  private final long size;

  private RandomBytes(@Nullable FileChannel channel, byte[] array, long size) {
    this.channel = channel;
    this.array = array;
    this.size = size;
  }

  static RandomBytes of(byte[] array) {
    return new RandomBytes(null, array, array.length);
  }

  static RandomBytes of(Path file, boolean temporary) throws IOException {
    FileChannel channel =
        temporary
            ? FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.DELETE_ON_CLOSE)
            : FileChannel.open(file, StandardOpenOption.READ);
    return new RandomBytes(channel, new byte[0], channel.size());
  }

  /** Returns the number of bytes. */
  public long size() {
    return size;
  }

  /** Returns a run of bytes, refusing one that lies outside the file before memory is taken. */
  public byte[] read(long position, int length) throws IOException {
    if (position < 0 || length < 0 || position > size - length) {
      throw new BadInputException(
          "the file is truncated or damaged: it has "
              + size
              + " bytes, but refers to "
              + length
              + " bytes at position "
              + position
              + "; copy it again from its source");
    }
    if (channel == null) {
      return Arrays.copyOfRange(array, (int) position, (int) position + length);
    }
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw new EOFException();
      }
    }
    return buffer.array();
  }

  /** Returns a run of bytes as a stream, which need not be closed. */
  public InputStream stream(long position, long length) {
    return new InputStream() {
      private long done;

      @Override
      public int read() throws IOException {
        return done == length ? -1 : RandomBytes.this.read(position + done++, 1)[0] & 0xff;
      }

      @Override
      public int read(byte[] buffer, int offset, int most) throws IOException {
        int count = (int) Math.min(most, length - done);
        System.arraycopy(RandomBytes.this.read(position + done, count), 0, buffer, offset, count);
        done += count;
        return count == 0 && most > 0 ? -1 : count;
      }
    };
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }
}
