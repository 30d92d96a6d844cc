package hep.binfit.formats.internal.root.container;

import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The part of {@code Unsafe} that aircompressor uses, for byte arrays alone and with their bounds
 * checked. binfit.jar relocates {@code Unsafe} to this class, so that LZ4 and ZSTD work on a Java
 * that denies it. The names and signatures are therefore not free.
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
    return view(array).getShort(Math.toIntExact(at));
  }

  public int getInt(Object array, long at) {
    return view(array).getInt(Math.toIntExact(at));
  }

  public long getLong(Object array, long at) {
    return view(array).getLong(Math.toIntExact(at));
  }

  public void putByte(Object array, long at, byte value) {
    ((byte[]) array)[Math.toIntExact(at)] = value;
  }

  public void putShort(Object array, long at, short value) {
    view(array).putShort(Math.toIntExact(at), value);
  }

  public void putInt(Object array, long at, int value) {
    view(array).putInt(Math.toIntExact(at), value);
  }

  public void putLong(Object array, long at, long value) {
    view(array).putLong(Math.toIntExact(at), value);
  }

  public void copyMemory(Object source, long from, Object target, long to, long length) {
    System.arraycopy(
        source, Math.toIntExact(from), target, Math.toIntExact(to), Math.toIntExact(length));
  }

  private static ByteBuffer view(Object array) {
    return ByteBuffer.wrap((byte[]) array).order(ByteOrder.LITTLE_ENDIAN);
  }
}
