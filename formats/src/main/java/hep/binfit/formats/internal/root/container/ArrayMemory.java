package hep.binfit.formats.internal.root.container;

import java.lang.reflect.Field;

/**
 * The part of {@code Unsafe} that aircompressor uses, for byte arrays alone and with their bounds
 * checked. binfit.jar relocates {@code Unsafe} to this class, so that LZ4 works on a Java that
 * denies it. The names and signatures are therefore not free.
 */
public final class ArrayMemory {
  /** The address of an array's first byte. */
  public static final int ARRAY_BYTE_BASE_OFFSET = 0;

  /** aircompressor finds this by reflection. */
  static final ArrayMemory theUnsafe = new ArrayMemory();

  private ArrayMemory() {}

  /** Asked for when a codec loads, but of use only for direct buffers, which it is never given. */
  public long objectFieldOffset(Field field) {
    return -1;
  }

  public byte getByte(Object array, long at) {
    return ((byte[]) array)[Math.toIntExact(at)];
  }

  public short getShort(Object array, long at) {
    byte[] bytes = (byte[]) array;
    int i = Math.toIntExact(at);
    return (short) ((bytes[i] & 0xff) | bytes[i + 1] << 8);
  }

  public int getInt(Object array, long at) {
    return intAt((byte[]) array, Math.toIntExact(at));
  }

  public long getLong(Object array, long at) {
    byte[] bytes = (byte[]) array;
    int i = Math.toIntExact(at);
    return (intAt(bytes, i) & 0xffffffffL) | (long) intAt(bytes, i + 4) << 32;
  }

  public void putByte(Object array, long at, byte value) {
    ((byte[]) array)[Math.toIntExact(at)] = value;
  }

  public void putShort(Object array, long at, short value) {
    putByte(array, at, (byte) value);
    putByte(array, at + 1, (byte) (value >> 8));
  }

  public void putInt(Object array, long at, int value) {
    setInt((byte[]) array, Math.toIntExact(at), value);
  }

  public void putLong(Object array, long at, long value) {
    byte[] bytes = (byte[]) array;
    int i = Math.toIntExact(at);
    setInt(bytes, i, (int) value);
    setInt(bytes, i + 4, (int) (value >> 32));
  }

  public void copyMemory(Object source, long from, Object target, long to, long length) {
    System.arraycopy(
        source, Math.toIntExact(from), target, Math.toIntExact(to), Math.toIntExact(length));
  }

  /** A ByteBuffer around the array would be made anew for each access, until it is optimised. */
  private static int intAt(byte[] bytes, int i) {
    return (bytes[i] & 0xff)
        | (bytes[i + 1] & 0xff) << 8
        | (bytes[i + 2] & 0xff) << 16
        | bytes[i + 3] << 24;
  }

  private static void setInt(byte[] bytes, int i, int value) {
    bytes[i] = (byte) value;
    bytes[i + 1] = (byte) (value >> 8);
    bytes[i + 2] = (byte) (value >> 16);
    bytes[i + 3] = (byte) (value >> 24);
  }
}
