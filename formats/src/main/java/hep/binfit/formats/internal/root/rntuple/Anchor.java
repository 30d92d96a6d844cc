package hep.binfit.formats.internal.root.rntuple;

import hep.binfit.formats.internal.root.container.Blob;
import hep.binfit.formats.internal.root.container.Container;
import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.container.XxHash3;

/**
 * The object under an RNTuple's key, which leads to its envelopes and through them to its pages.
 */
final class Anchor {
  private static final int HEADER = 1;
  private static final int FOOTER = 2;
  private static final int PAGE_LIST = 3;
  private static final int CHECKSUM = 8;
  private static final int BYTE_COUNT_BITS = 0x3fffffff;

  /** The header's fields and columns. */
  final Cursor schema;

  /** The footer's further fields and columns, and then its cluster groups. */
  final Cursor footer;

  private final Container file;
  private final long largestBlob;
  private final long headerChecksum;

  Anchor(Cursor object, Container file) {
    this.file = file;
    int length = (object.int32() & BYTE_COUNT_BITS) - 2;
    object.skip(2); // the class's version
    byte[] members = object.bytes(length);
    if (object.int64() != XxHash3.of(members, length)) {
      throw new Damage("the RNTuple's anchor does not match its checksum");
    }
    Cursor in = new Cursor(members);
    int epoch = in.uint16();
    if (epoch != 1) {
      throw Frames.unsupported("the format version " + epoch + "." + in.uint16());
    }
    in.skip(6); // the rest of the version, which is only for reports
    Cursor places = in.take(6 * 8L);
    largestBlob = in.int64();

    schema = envelope(HEADER, blob(places.int64(), places.int64(), places.int64()));
    headerChecksum = schema.at((long) schema.position() + schema.remaining() - CHECKSUM).int64();
    Frames.refuseFeatures(schema);
    for (int i = 0; i < 3; i++) {
      Frames.string(schema); // the name, the description and the writer
    }
    footer = envelope(FOOTER, blob(places.int64(), places.int64(), places.int64()));
    Frames.refuseFeatures(footer);
    checkHeader(footer);
  }

  /** Reads the link to a page list, and returns the list's clusters and then their pages. */
  Cursor pageList(Cursor link) {
    Cursor list = envelope(PAGE_LIST, located(link.int64(), link));
    checkHeader(list);
    return list;
  }

  /** Reads a locator, and returns the blob there, whose contents have the given length. */
  Blob located(long length, Cursor locator) {
    int stored = locator.int32();
    if (stored < 0) {
      throw Frames.unsupported("a part that is over 2 GiB or lies outside the file");
    }
    return blob(locator.int64(), stored, length);
  }

  private Blob blob(long position, long stored, long length) {
    if (largestBlob > 0 && stored > largestBlob) {
      throw Frames.unsupported("a part that is spread over several records");
    }
    return new Blob(file, position, stored, length);
  }

  private void checkHeader(Cursor in) {
    if (in.int64() != headerChecksum) {
      throw new Damage("the RNTuple's header belongs to another one");
    }
  }

  private static Cursor envelope(int type, Blob blob) {
    byte[] bytes = blob.whole(false);
    Cursor in = Cursor.littleEndian(bytes);
    int end = bytes.length - CHECKSUM;
    if (in.at(end).int64() != XxHash3.of(bytes, end)) {
      throw new Damage("a description of the RNTuple does not match its checksum");
    }
    if (in.int64() != ((long) bytes.length << 16 | type)) {
      throw new Damage("a description of the RNTuple has the wrong type or length");
    }
    return in;
  }
}
