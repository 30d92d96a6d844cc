package hep.binfit.formats.internal.root.streamed;

import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.stats.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An object of any class. Its members, inherited ones too, are found by name. */
public final class StreamedObject {
  private static final int MEMBERWISE = 0x4000;

  private final ObjectReader reader;
  private final String className;
  private final Cursor bytes;
  private @Nullable MemberValues fields;

  StreamedObject(
      ObjectReader reader, String className, Cursor bytes, @Nullable MemberValues fields) {
    this.reader = reader;
    this.className = className;
    this.bytes = bytes;
    this.fields = fields;
  }

  /** Returns the name of the class. */
  public String className() {
    return className;
  }

  /** Returns the bytes, for a class that ROOT writes by hand. */
  public Cursor bytes() {
    return bytes.copy();
  }

  /** Tells whether there is such a member and it is not a null pointer. */
  public boolean has(String name) {
    return fields().get(name) != null;
  }

  /** Returns a number. */
  public double number(String name) {
    return member(name, Double.class, "number");
  }

  /** Returns a whole number. Old versions store some counts as doubles. */
  public long count(String name) {
    double value = number(name);
    if (value != Math.rint(value) || Math.abs(value) > 0x1p53) {
      throw new Damage(className + "::" + name + " is " + value + ", not a whole number");
    }
    return (long) value;
  }

  /** Returns a whole number of 32 bits. */
  public int integer(String name) {
    long value = count(name);
    if (value != (int) value) {
      throw new Damage(className + "::" + name + " is " + value + ", which is too large");
    }
    return (int) value;
  }

  /** Returns a string. */
  public String text(String name) {
    return member(name, String.class, "string");
  }

  /** Returns an array or a TArray. The numbers of a TArray base are the member fArray. */
  public NumberArray numbers(String name) {
    return member(name, NumberArray.class, "array");
  }

  /** Returns the numbers of a {@code vector<double>}, or of the array that it once was. */
  public NumberArray doubles(String name) {
    if (fields().get(name) instanceof NumberArray) {
      return numbers(name);
    }
    Cursor in = container(name);
    return new NumberArray(in, Primitive.DOUBLE, in.int32());
  }

  /** Returns the bytes of a C++ container or of an array of objects, after their version. */
  public Cursor container(String name) {
    Cursor in = member(name, Cursor.class, "container").copy();
    if ((in.int16() & MEMBERWISE) != 0) {
      throw new BadInputException(
          className + "::" + name + " is stored member by member, which binfit cannot decode");
    }
    return in;
  }

  /** Tells whether a member is a C++ container. */
  public boolean isContainer(String name) {
    return fields().get(name) instanceof Cursor;
  }

  /**
   * Returns the objects of a {@code vector<pair<TObject*, T>>}, which is stored member by member.
   */
  public List<StreamedObject> firstOfPairs(String name) {
    Cursor in = member(name, Cursor.class, "container").copy();
    if ((in.int16() & MEMBERWISE) == 0) {
      throw new BadInputException(
          className
              + "::"
              + name
              + " is stored pair by pair, which binfit cannot decode; save its objects on their own");
    }
    in.skip(in.int16() > 0 ? 0 : Integer.BYTES); // a pair has a checksum in place of a version
    List<StreamedObject> objects = new ArrayList<>();
    for (long left = in.uint32(); left > 0; left--) {
      StreamedObject object = reader.pointer(in);
      if (object != null) {
        objects.add(object);
      }
    }
    return objects;
  }

  /** Returns an object, held in place or by a pointer. */
  public StreamedObject object(String name) {
    return member(name, StreamedObject.class, "object");
  }

  /** Returns the objects of this TList or TObjArray, without its empty slots. */
  public List<StreamedObject> items() {
    List<StreamedObject> items = new ArrayList<>(fields().slots);
    items.removeIf(Objects::isNull);
    return items;
  }

  /** Returns the objects of a member that is a collection; none, if it is a null pointer. */
  public List<StreamedObject> itemsOf(String name) {
    return has(name) ? object(name).items() : Collections.emptyList();
  }

  /** Returns the object in one slot of this collection, or null. */
  public @Nullable StreamedObject slot(int index) {
    List<@Nullable StreamedObject> slots = fields().slots;
    return index < slots.size() ? slots.get(index) : null;
  }

  private <T> T member(String name, Class<T> type, String what) {
    Object value = fields().get(name);
    if (!type.isInstance(value)) {
      throw fields().lacking(className, what + " " + name);
    }
    return type.cast(Objects.requireNonNull(value));
  }

  private MemberValues fields() {
    if (fields == null) {
      fields = reader.decode(className, bytes.copy());
    }
    return fields;
  }
}
