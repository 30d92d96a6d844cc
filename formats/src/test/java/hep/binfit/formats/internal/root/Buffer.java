package hep.binfit.formats.internal.root;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** Writes big-endian values, byte counts and pointers as ROOT's io/doc/TFile describes them. */
final class Buffer {
  /** The classes written so far, by name and version. */
  final Map<String, Instance> classes;

  private final int origin;
  private final Map<String, Integer> classTags = new HashMap<>();
  private final Map<Instance, Integer> objectTags = new IdentityHashMap<>();
  private ByteBuffer bytes = ByteBuffer.allocate(256);

  Buffer() {
    this(0, new HashMap<>());
  }

  /** Starts an object that follows a key of this length. */
  Buffer(int origin, Map<String, Instance> classes) {
    this.origin = origin;
    this.classes = classes;
  }

  int size() {
    return bytes.position();
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes.array(), size());
  }

  Buffer raw(byte[] more) {
    room(more.length).put(more);
    return this;
  }

  Buffer int8(int value) {
    room(1).put((byte) value);
    return this;
  }

  Buffer int16(int value) {
    room(2).putShort((short) value);
    return this;
  }

  Buffer int32(int... values) {
    for (int value : values) {
      room(4).putInt(value);
    }
    return this;
  }

  Buffer int64(long value) {
    room(8).putLong(value);
    return this;
  }

  Buffer offset(boolean wide, long value) {
    return wide ? int64(value) : int32((int) value);
  }

  /** Writes numbers of the type with this letter, as in TH1F or TLeafL. */
  Buffer numbers(char type, double... values) {
    for (double value : values) {
      switch (type) {
        case 'B', 'C', 'O' -> int8((int) value);
        case 'S' -> int16((int) value);
        case 'I' -> int32((int) (long) value);
        case 'L' -> int64((long) value);
        case 'F' -> int32(Float.floatToIntBits((float) value));
        default -> int64(Double.doubleToLongBits(value));
      }
    }
    return this;
  }

  Buffer string(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    return (encoded.length < 255 ? int8(encoded.length) : int8(255).int32(encoded.length))
        .raw(encoded);
  }

  Buffer counted(Runnable contents) {
    int start = size();
    int32(0);
    contents.run();
    bytes.putInt(start, 0x40000000 | (size() - start - 4));
    return this;
  }

  Buffer pointer(Instance object) {
    if (object == null || objectTags.containsKey(object)) {
      return int32(objectTags.getOrDefault(object, 0));
    }
    objectTags.put(object, tag());
    return counted(
        () -> {
          Integer known = classTags.putIfAbsent(object.className, tag());
          if (known == null) {
            int32(-1).raw(object.className.getBytes(StandardCharsets.UTF_8)).int8(0);
          } else {
            int32(0x80000000 | known);
          }
          object.writeTo(this);
        });
  }

  private int tag() {
    return origin + size() + 2;
  }

  private ByteBuffer room(int more) {
    if (bytes.remaining() < more) {
      bytes = ByteBuffer.allocate(2 * (size() + more)).put(bytes.flip());
    }
    return bytes;
  }
}
