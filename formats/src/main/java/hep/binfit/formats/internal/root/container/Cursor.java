package hep.binfit.formats.internal.root.container;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A reading position in bytes, big-endian as a rule. Nothing is read or allocated past its limit.
 */
public final class Cursor {
  private static final int LONG_STRING = 255;

  private final ByteBuffer bytes;
  private final int limit;
  private int position;

  /** Starts at the first of these bytes, which are not copied. */
  public Cursor(byte[] bytes) {
    this(ByteBuffer.wrap(bytes), 0, bytes.length);
  }

  private Cursor(ByteBuffer bytes, int position, int limit) {
    this.bytes = bytes;
    this.position = position;
    this.limit = limit;
  }

  /** Starts at the first of some little-endian bytes, which are not copied. */
  public static Cursor littleEndian(byte[] bytes) {
    return new Cursor(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), 0, bytes.length);
  }

  /** Returns the position, counted from the start of the whole record. */
  public int position() {
    return position;
  }

  /** Returns the number of bytes left. */
  public int remaining() {
    return limit - position;
  }

  /** Returns an independent cursor at another position, with the same limit. */
  public Cursor at(long target) {
    if (target < 0 || target > limit) {
      throw new Damage("an offset points to byte " + target + " of a record of " + limit);
    }
    return new Cursor(bytes, (int) target, limit);
  }

  /** Returns an independent cursor at this position. */
  public Cursor copy() {
    return at(position);
  }

  /** Steps over some bytes and returns a cursor that is confined to them. */
  public Cursor take(long length) {
    int start = advance(length);
    return new Cursor(bytes, start, position);
  }

  /** Steps over some bytes. */
  public void skip(long length) {
    advance(length);
  }

  public byte int8() {
    return bytes.get(advance(1));
  }

  public int uint8() {
    return int8() & 0xff;
  }

  public short int16() {
    return bytes.getShort(advance(2));
  }

  public int uint16() {
    return int16() & 0xffff;
  }

  public int int32() {
    return bytes.getInt(advance(4));
  }

  public long uint32() {
    return int32() & 0xffffffffL;
  }

  public long int64() {
    return bytes.getLong(advance(8));
  }

  /** Reads so many doubles into an array. */
  public void doubles(double[] into, int start, int count) {
    view(8L * count).asDoubleBuffer().get(into, start, count);
  }

  /** Reads so many floats into an array. */
  public void floats(double[] into, int start, int count) {
    FloatBuffer floats = view(4L * count).asFloatBuffer();
    float[] copy = new float[count];
    floats.get(copy);
    for (int i = 0; i < count; i++) {
      into[start + i] = copy[i];
    }
  }

  /** Reads a position in the file, of 64 bits or 32. */
  public long offset(boolean wide) {
    return wide ? int64() : uint32();
  }

  /** Reads a string that follows its length, as a TString does. */
  public String string() {
    int length = uint8();
    return text(length == LONG_STRING ? int32() : length);
  }

  /** Reads a string that ends with a zero byte. */
  public String terminatedString() {
    Cursor scout = copy();
    int length = 0;
    while (scout.int8() != 0) {
      length++;
    }
    String text = text(length);
    skip(1);
    return text;
  }

  /** Reads so many bytes. */
  public byte[] bytes(int length) {
    int start = advance(length);
    return Arrays.copyOfRange(
        bytes.array(), bytes.arrayOffset() + start, bytes.arrayOffset() + position);
  }

  /** Reads text. ROOT names no encoding, so what is not UTF-8 is taken as Latin-1. */
  public String text(int length) {
    byte[] raw = bytes(length);
    String text = new String(raw, StandardCharsets.UTF_8);
    return text.indexOf(0xfffd) < 0 ? text : new String(raw, StandardCharsets.ISO_8859_1);
  }

  private ByteBuffer view(long length) {
    return ByteBuffer.wrap(bytes.array(), advance(length), (int) length).order(bytes.order());
  }

  private int advance(long length) {
    if (length < 0 || length > remaining()) {
      throw new Damage("a field claims " + length + " bytes where " + remaining() + " are left");
    }
    int start = position;
    position += (int) length;
    return start;
  }
}
