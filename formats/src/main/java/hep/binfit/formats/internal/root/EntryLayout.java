package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.streamed.Encoding;
import hep.binfit.formats.internal.root.streamed.Primitive;

/**
 * Where a column's numbers lie in an entry of its branch. Every size is linear in one count, the
 * entry's length of its arrays, so that count follows from the entry's size.
 */
final class EntryLayout {
  /** A size of {@code fixed + perCount * count}. */
  static final class Size {
    static final Size ZERO = new Size(0, 0);

    final long fixed;
    final long perCount;

    Size(long fixed, long perCount) {
      this.fixed = fixed;
      this.perCount = perCount;
    }

    Size plus(Size other) {
      return new Size(fixed + other.fixed, perCount + other.perCount);
    }

    Size times(int factor) {
      return new Size(fixed * factor, perCount * factor);
    }

    long at(long count) {
      return fixed + perCount * count;
    }
  }

  private enum Form {
    NUMBERS,
    VECTOR,
    TEXT
  }

  /** A byte count, a version, and the number of elements. */
  private static final int VECTOR_HEADER = 10;

  final Encoding encoding;
  final Size values;
  final Size bytesBefore;
  final Size entryBytes;
  private final Form form;

  private EntryLayout(
      Encoding encoding, Size values, Size bytesBefore, Size entryBytes, Form form) {
    this.encoding = encoding;
    this.values = values;
    this.bytesBefore = bytesBefore;
    this.entryBytes = entryBytes;
    this.form = form;
  }

  /** Returns the layout of one leaf among others. */
  static EntryLayout ofLeaf(Encoding encoding, Size values, Size bytesBefore, Size entryBytes) {
    return new EntryLayout(encoding, values, bytesBefore, entryBytes, Form.NUMBERS);
  }

  /** Returns the layout of numbers that fill an entry after some bytes. */
  static EntryLayout ofMember(Encoding encoding, Size values, int header) {
    Size before = new Size(header, 0);
    return ofLeaf(encoding, values, before, before.plus(values.times(encoding.size())));
  }

  static EntryLayout ofVector(Encoding encoding) {
    Size entry = new Size(VECTOR_HEADER, encoding.size());
    return new EntryLayout(
        encoding, new Size(0, 1), new Size(VECTOR_HEADER, 0), entry, Form.VECTOR);
  }

  /** Returns the layout of a string, whose count is that of its bytes with their length. */
  static EntryLayout ofText(Size bytesBefore, Size entryBytes) {
    return new EntryLayout(Primitive.UINT8, new Size(0, 1), bytesBefore, entryBytes, Form.TEXT);
  }

  boolean isText() {
    return form == Form.TEXT;
  }

  boolean isScalar() {
    return values.perCount == 0 && values.fixed == 1;
  }

  /** Tells whether an entry is one number and nothing else. */
  boolean isBareNumber() {
    return isScalar() && entryBytes.perCount == 0 && entryBytes.fixed == encoding.size();
  }

  /** Returns an entry's count, refusing an entry whose size fits no count. */
  long count(Cursor entry) {
    long spare = entry.remaining() - entryBytes.fixed;
    long count = entryBytes.perCount == 0 ? 0 : spare / entryBytes.perCount;
    if (spare < 0 || entryBytes.at(count) != entry.remaining()) {
      throw new Damage(
          "an entry of " + entry.remaining() + " bytes does not fit its branch's type");
    }
    if (form == Form.VECTOR && entry.at(entry.position() + VECTOR_HEADER - 4L).int32() != count) {
      throw new Damage("a vector's length does not match its size in bytes");
    }
    return count;
  }
}
