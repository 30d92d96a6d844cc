package hep.binfit.formats.internal.root.container;

import hep.binfit.stats.internal.text.Limits;

/** One record of the file: a key, and an object's bytes that may be compressed. */
public final class StoredRecord {
  private final Key key;
  private final Cursor afterKey;
  private final byte[] bytes;

  StoredRecord(byte[] bytes) {
    this.bytes = bytes;
    afterKey = new Cursor(bytes);
    key = new Key(afterKey);
    if (key.recordLength() != bytes.length
        || key.headerLength() < afterKey.position()
        || key.headerLength() > bytes.length
        || key.objectLength() < 0) {
      throw new Damage("the lengths in a record's header do not match the record");
    }
  }

  /** Returns the record's own key. */
  public Key key() {
    return key;
  }

  /** Returns what the header holds after the key, as a basket's does. */
  public Cursor restOfHeader() {
    return afterKey.copy();
  }

  /** Returns the object's bytes. Positions count from the key's start, as ROOT's offsets do. */
  public Cursor object() {
    int header = key.headerLength();
    int length = Limits.OBJECT_BYTES.check(key.objectLength());
    if (length <= bytes.length - header) {
      return new Cursor(bytes).at(header).take(length);
    }
    return new Cursor(Blocks.decompress(bytes, header, length)).at(header);
  }
}
