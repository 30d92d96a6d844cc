package hep.binfit.formats.internal.root.container;

import hep.binfit.formats.internal.RandomBytes;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An open ROOT file, from which records are read on demand. */
public final class Container implements Closeable {
  private static final int HEADER_LENGTH = 64;
  private static final int WIDE_FILE_VERSIONS = 1_000_000;
  private static final int FIRST_VERSION_WITH_STREAMERS = 30_000;

  private final RandomBytes file;
  private final long size;
  private final long declaredSize;
  private final long topDirectory;
  private final long streamersPosition;
  private final int streamersLength;

  private Container(RandomBytes file) {
    this.file = file;
    size = file.size();
    if (size < HEADER_LENGTH) {
      throw new Damage("the file is truncated: it ends inside its header");
    }
    Cursor in = new Cursor(bytes(0, HEADER_LENGTH)).at(4);
    int version = in.int32();
    if (version % WIDE_FILE_VERSIONS < FIRST_VERSION_WITH_STREAMERS) {
      throw new BadInputException(
          "the header gives the version "
              + version
              + ", which is before ROOT 3.00;"
              + " copy the objects to a new file with a later ROOT");
    }
    boolean wide = version >= WIDE_FILE_VERSIONS;
    long begin = in.uint32();
    declaredSize = in.offset(wide);
    in.offset(wide); // the list of free segments,
    in.skip(8); // its length and their number
    topDirectory = begin + in.uint32();
    in.skip(5); // the width of offsets and the compression setting
    streamersPosition = in.offset(wide);
    streamersLength = in.int32();
  }

  /** Reads the header of a file, which is closed if that fails. */
  public static Container open(RandomBytes file) throws IOException {
    try {
      return new Container(file);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Says how much of the file is missing, if it is shorter than its header claims. */
  public Optional<String> truncation() {
    return size < declaredSize
        ? Optional.of(
            "the file is truncated: it has " + size + " of its " + declaredSize + " bytes")
        : Optional.empty();
  }

  /** Returns the keys of the top directory. */
  public List<Key> keys() {
    return keysOfDirectoryAt(topDirectory);
  }

  /** Returns the keys of a directory. */
  public List<Key> keys(Key directory) {
    return keysOfDirectoryAt(directory.position() + directory.headerLength());
  }

  /** Returns the record that describes the file's classes, if it has one. */
  public Optional<StoredRecord> streamers() {
    return streamersPosition == 0
        ? Optional.empty()
        : Optional.of(record(streamersPosition, streamersLength));
  }

  /** Returns the record of a directory's key, once its own header is seen to agree. */
  public StoredRecord record(Key key) {
    StoredRecord record = record(key.position(), key.recordLength());
    if (!record.key().className().equals(key.className())
        || record.key().objectLength() != key.objectLength()) {
      throw new Damage("the record at byte " + key.position() + " is not the one listed there");
    }
    return record;
  }

  /** Returns the record at a position. */
  public StoredRecord record(long position, long length) {
    return new StoredRecord(bytes(position, length));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private List<Key> keysOfDirectoryAt(long position) {
    boolean wide = new Cursor(bytes(position, 2)).int16() > Key.WIDE_VERSIONS;
    Cursor directory = new Cursor(bytes(position + 2, wide ? 40 : 28));
    directory.skip(8); // two dates
    int length = directory.int32();
    directory.skip(4); // the length of its name
    directory.offset(wide); // itself
    directory.offset(wide); // its parent
    long keysPosition = directory.offset(wide);
    List<Key> keys = new ArrayList<>();
    if (keysPosition == 0) {
      if (position == topDirectory) {
        throw new BadInputException(
            "the file has no list of its objects, so its writer never closed it;"
                + " wait for the writer, or let ROOT recover it by opening it with \"UPDATE\"");
      }
      return keys;
    }
    Cursor in = new Cursor(bytes(keysPosition, length));
    Key list = new Key(in);
    int count = in.int32();
    if (count < 0) {
      throw new Damage("the directory '" + list.name() + "' claims " + count + " objects");
    }
    for (int i = 0; i < count; i++) {
      keys.add(new Key(in));
    }
    return keys;
  }

  byte[] bytes(long position, long length) {
    if (position < 0 || length < 0 || length > size - position) {
      throw new Damage(
          truncation()
              .orElse(length + " bytes at byte " + position + " do not lie in a file of " + size));
    }
    try {
      return file.read(position, Limits.OBJECT_BYTES.check(length));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
