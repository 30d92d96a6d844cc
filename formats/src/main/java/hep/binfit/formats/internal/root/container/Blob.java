package hep.binfit.formats.internal.root.container;

import hep.binfit.stats.internal.text.Limits;

/** Bytes that lie in the file without a key of their own, and may be compressed. */
public final class Blob {
  private static final int CHECKSUM = 8;
  private static final int PLAIN_PIECE = 1 << 20;

  private final Container file;
  private final boolean compressed;
  private long position;
  private long stored;
  private long length;
  private byte[] piece = new byte[0];
  private int taken;

  /** Takes the place and size in the file, and the length of the contents. */
  public Blob(Container file, long position, long stored, long length) {
    if (length < 0) {
      throw new Damage("the data at byte " + position + " claim " + length + " bytes");
    }
    this.file = file;
    this.position = position;
    this.stored = stored;
    this.length = length;
    compressed = stored != length;
  }

  /** Returns all contents, comparing the stored bytes with the XXH3 after them if there is one. */
  public byte[] whole(boolean checksummed) {
    int plain = Limits.OBJECT_BYTES.check(length);
    byte[] bytes = file.bytes(position, stored);
    if (checksummed
        && Cursor.littleEndian(file.bytes(position + stored, CHECKSUM)).int64()
            != XxHash3.of(bytes, bytes.length)) {
      throw new Damage("the page at byte " + position + " does not match its checksum");
    }
    return compressed ? Blocks.decompress(bytes, 0, plain) : bytes;
  }

  /** Puts the next bytes of the contents in an array, with one compressed block in memory. */
  public void read(byte[] into, int count) {
    for (int done = 0; done < count; ) {
      if (taken == piece.length) {
        nextPiece();
      }
      int part = Math.min(count - done, piece.length - taken);
      System.arraycopy(piece, taken, into, done, part);
      taken += part;
      done += part;
    }
  }

  private void nextPiece() {
    piece = new byte[0]; // frees its memory for the next
    taken = 0;
    int size = (int) Math.min(stored, PLAIN_PIECE);
    int plain = size;
    if (compressed) {
      byte[] header = file.bytes(position, Blocks.HEADER);
      size = Blocks.storedLength(header);
      plain = Blocks.plainLength(header);
    }
    if (plain == 0 || size > stored || plain > length || (size == stored) != (plain == length)) {
      throw new Damage(
          "the compressed blocks at byte " + position + " do not add up to their page");
    }
    byte[] bytes = file.bytes(position, size);
    piece = compressed ? Blocks.decompress(bytes, 0, plain) : bytes;
    position += size;
    stored -= size;
    length -= plain;
  }
}
