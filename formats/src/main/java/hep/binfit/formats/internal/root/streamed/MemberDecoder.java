package hep.binfit.formats.internal.root.streamed;

import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import org.jspecify.annotations.Nullable;

/** Decodes the members of one object, by its streamer record or as ROOT writes them by hand. */
final class MemberDecoder {
  private static final int IS_REFERENCED = 1 << 4;
  private static final int LAST_BRANCH_WRITTEN_BY_HAND = 9;

  private final ObjectReader reader;
  private final Streamers streamers;
  private final MemberValues fields;

  MemberDecoder(ObjectReader reader, Streamers streamers, MemberValues fields) {
    this.reader = reader;
    this.streamers = streamers;
    this.fields = fields;
  }

  /** Decodes an object or one of its bases. */
  void decode(String className, Cursor in, int depth) {
    Primitive element = elementOfArrayClass(className);
    if (element != null) {
      fields.put("fArray", new NumberArray(in, element, in.int32()));
    } else if (className.equals("TDatime")) {
      in.skip(4);
    } else if (!className.equals("TQObject")) { // which writes nothing, not even a version
      versioned(className, in, Limits.NESTING.check(depth + 1L));
    }
  }

  private void versioned(String className, Cursor outer, int depth) {
    boolean counted = ObjectReader.startsWithByteCount(outer);
    Cursor in = counted ? ObjectReader.counted(outer) : outer;
    int version = in.int16();
    boolean complete =
        byHand(className, version, in, depth) || byRecord(className, version, in, depth);
    if (complete && counted && in.remaining() != 0) {
      throw new Damage(
          "a " + className + " is " + in.remaining() + " bytes longer than its members");
    }
    if (!complete && !counted && !className.equals("TNamed")) {
      throw new Damage("a " + className + " has neither a streamer record nor a length");
    }
  }

  /** Returns false for a class that is not one of those whose records do not tell the truth. */
  private boolean byHand(String className, int version, Cursor in, int depth) {
    switch (className) {
      case "TObject":
        fields.put("fUniqueID", (double) in.uint32());
        in.skip((in.int32() & IS_REFERENCED) == 0 ? 0 : 2);
        return true;
      case "TList":
      case "THashList":
        collection(in, version > 2, version > 1, depth);
        for (int left = size(in); left > 0; left--) {
          fields.slots.add(reader.pointer(in));
          if (version > 4) {
            in.string(); // the drawing option
          } else if (version == 4) {
            in.skip(in.uint8());
          }
        }
        return true;
      case "TObjArray":
        collection(in, version > 2, version > 1, depth);
        int size = size(in);
        in.skip(4); // the lowest index
        for (int i = 0; i < size; i++) {
          fields.slots.add(reader.pointer(in));
        }
        return true;
      default:
        return false;
    }
  }

  private void collection(Cursor in, boolean hasBase, boolean hasName, int depth) {
    if (hasBase) {
      decode("TObject", in, depth);
    }
    fields.put("fName", hasName ? in.string() : "");
  }

  private static int size(Cursor in) {
    int size = in.int32();
    if (size < 0 || size > in.remaining() / 4) {
      throw new Damage("a collection claims " + size + " objects in " + in.remaining() + " bytes");
    }
    return size;
  }

  /** Returns whether all of the object was decoded. */
  private boolean byRecord(String className, int version, Cursor in, int depth) {
    ClassLayout layout = streamers.layout(className, version);
    if (layout == null) {
      fields.skipped(className, version);
      return false;
    }
    boolean oldBranch = className.equals("TBranch") && version <= LAST_BRANCH_WRITTEN_BY_HAND;
    for (Member member : layout.members) {
      if (member.code == Member.BASE) {
        decode(member.name, in, depth);
      } else if (oldBranch && member.name.equals("fBasketSeek")) {
        // Whatever the record says, the byte before these offsets gives their width.
        Primitive width = in.int8() == 2 ? Primitive.INT64 : Primitive.INT32;
        fields.put(member.name, new NumberArray(in, width, count(member)));
      } else if (member.code != Member.UNWRITTEN) {
        fields.put(member.name, value(member, in, depth));
      }
    }
    return layout.complete;
  }

  private @Nullable Object value(Member member, Cursor in, int depth) {
    Encoding encoding = member.encoding();
    if (encoding == null) {
      return object(member, in, depth);
    }
    if (member.isCounted()) {
      return new NumberArray(in, encoding, in.int8() == 0 ? 0 : count(member));
    }
    if (member.code > Member.FIXED_ARRAY) {
      return new NumberArray(in, encoding, member.arrayLength);
    }
    return encoding.read(in);
  }

  private int count(Member member) {
    Object count = fields.get(member.counter);
    if (!(count instanceof Double)) {
      throw new Damage("the array " + member.name + " has no length");
    }
    return ((Double) count).intValue();
  }

  private @Nullable Object object(Member member, Cursor in, int depth) {
    switch (member.code) {
      case Member.STRING:
        return in.string();
      case Member.C_STRING:
        in.skip(in.int32());
        return null;
      case Member.OBJECT_POINTER:
      case Member.ANY_POINTER:
        return reader.pointer(in);
      case Member.OBJECT:
      case Member.ANY:
      case Member.OBJECT_NEVER_NULL:
      case Member.ANY_NEVER_NULL:
      case Member.TOBJECT:
      case Member.TNAMED:
        String className = member.typeName().replace("*", "");
        Primitive element = elementOfArrayClass(className);
        return element == null
            ? reader.inline(className, in, depth)
            : new NumberArray(in, element, in.int32());
      default:
        // C++ containers and whatever has a streamer of its own state their length.
        if (!ObjectReader.startsWithByteCount(in)) {
          throw new BadInputException(
              "the member "
                  + member.name
                  + " has the type "
                  + member.typeName()
                  + " (code "
                  + member.code
                  + "), which binfit cannot decode; save the object without it");
        }
        return ObjectReader.counted(in);
    }
  }

  private static @Nullable Primitive elementOfArrayClass(String className) {
    String prefix = "TArray";
    return className.startsWith(prefix)
        ? Primitive.ofSuffix(className.substring(prefix.length()))
        : null;
  }
}
