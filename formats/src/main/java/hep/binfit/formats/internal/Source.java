package hep.binfit.formats.internal;

import hep.binfit.stats.internal.text.Limits;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Bytes that can be read more than once: a file, an array, or what one of them unpacks to. */
public final class Source {
  private static final int BUFFER = 1 << 16;

  /** Opens the bytes anew at their start. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  private final Opener opener;
  private final @Nullable Path file;
  private final byte @Nullable [] bytes;
  private final Function<String, @Nullable Source> neighbours;

  private Source(Opener opener, @Nullable Path file, byte @Nullable [] bytes) {
    this(opener, file, bytes, name -> null);
  }

  private Source(
      Opener opener,
      @Nullable Path file,
      byte @Nullable [] bytes,
      Function<String, @Nullable Source> neighbours) {
    this.neighbours = neighbours;
    this.opener = opener;
    this.file = file;
    this.bytes = bytes;
  }

  /** Returns a file's bytes. A pipe can be read only once, so it is read into memory. */
  public static Source of(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      return new Source(() -> Files.newInputStream(file), file, null);
    }
    return of(unpacked(() -> Files.newInputStream(file)).head(Integer.MAX_VALUE));
  }

  /** Returns an array's bytes, without copying them. */
  public static Source of(byte[] bytes) {
    return new Source(() -> new ByteArrayInputStream(bytes), null, bytes);
  }

  /** Returns the bytes of a stream whose length is not known, up to the limit on an object. */
  public static Source unpacked(Opener opener) {
    return new Source(() -> new Limited(opener.open()), null, null);
  }

  /** Returns what these bytes hold, taken as gzip, refusing it if that is past the limit. */
  public Source gunzipped() throws IOException {
    Source plain =
        unpacked(
            () -> {
              InputStream packed = stream();
              try {
                return new GZIPInputStream(packed, BUFFER);
              } catch (IOException e) {
                packed.close();
                throw e;
              }
            });
    // Gzip does not record its size, and a reader could run out of memory before it got there.
    try (InputStream in = plain.stream()) {
      byte[] buffer = new byte[BUFFER];
      int count = 0;
      while (count >= 0) {
        count = in.read(buffer);
      }
    }
    return plain;
  }

  /** Returns these bytes as a file of an archive, whose other files are found by name. */
  public Source beside(Function<String, @Nullable Source> others) {
    return new Source(opener, file, bytes, others);
  }

  /** Returns another file of the same archive, or null. Nothing outside it is ever opened. */
  public @Nullable Source neighbour(String name) {
    return neighbours.apply(name);
  }

  /** Opens the bytes at their start. The caller closes the stream. */
  public InputStream stream() throws IOException {
    return opener.open();
  }

  /** Returns the first bytes: as many as asked for, or all if there are fewer. */
  public byte[] head(int most) throws IOException {
    try (InputStream in = stream()) {
      byte[] head = new byte[Math.min(most, BUFFER)];
      int size = 0;
      for (int n = 0; n >= 0 && size < most; n = in.read(head, size, head.length - size)) {
        size += n;
        if (size == head.length) {
          head = Arrays.copyOf(head, (int) Math.min(most, 2L * size));
        }
      }
      return Arrays.copyOf(head, size);
    }
  }

  /** Opens the bytes for reading at any position. The caller closes them. */
  public RandomBytes randomAccess() throws IOException {
    if (bytes != null) {
      return RandomBytes.of(bytes);
    }
    return file != null ? RandomBytes.of(file, false) : RandomBytes.of(temporaryCopy(), true);
  }

  /** Returns the file that holds just these bytes, or null if there is none. */
  public @Nullable Path file() {
    return file;
  }

  /** Copies the bytes to a temporary file, which the caller deletes. */
  public Path temporaryCopy() throws IOException {
    Path copy = Files.createTempFile("binfit", null);
    try (InputStream in = stream();
        OutputStream out = Files.newOutputStream(copy)) {
      byte[] buffer = new byte[BUFFER];
      for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
        out.write(buffer, 0, n);
      }
      return copy;
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  private static final class Limited extends FilterInputStream {
    private long count;

    Limited(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int value = in.read();
      Limits.OBJECT_BYTES.check(++count);
      return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int n = in.read(buffer, offset, length);
      count += Math.max(0, n);
      Limits.OBJECT_BYTES.check(count);
      return n;
    }
  }
}
