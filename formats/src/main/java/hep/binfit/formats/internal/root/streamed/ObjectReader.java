package hep.binfit.formats.internal.root.streamed;

import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.stats.internal.text.Limits;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the objects of one record, and follows the pointers between them. */
final class ObjectReader {
  private static final int BYTE_COUNT = 0x40000000;
  private static final int NEW_CLASS = -1;
  private static final int KNOWN_CLASS = 0x80000000;

  /** A tag is a position plus this, which keeps 0 and 1 free for null and the top object. */
  private static final int TAG_OFFSET = 2;

  private final Streamers streamers;
  private final Cursor record;
  private final Map<Integer, StreamedObject> pointedTo = new HashMap<>();
  private final Map<Integer, String> classNames = new HashMap<>();

  ObjectReader(Streamers streamers, Cursor record) {
    this.streamers = streamers;
    this.record = record;
  }

  /** Returns the object that fills the record. */
  StreamedObject top(String className) {
    return new StreamedObject(this, className, record, null);
  }

  /** Decodes an object that was stepped over before. */
  MemberValues decode(String className, Cursor in) {
    return decode(className, in, 0);
  }

  /** Returns an object that is written in place. */
  StreamedObject inline(String className, Cursor in, int depth) {
    Cursor start = in.copy();
    if (startsWithByteCount(in)) {
      counted(in);
      return new StreamedObject(this, className, start, null);
    }
    return new StreamedObject(this, className, start, decode(className, in, depth));
  }

  /** Reads a pointer: null, an object that follows, or a reference to an earlier one. */
  @Nullable StreamedObject pointer(Cursor in) {
    boolean counted = startsWithByteCount(in);
    if (counted && (in.at(in.position() + 4L).int32() & KNOWN_CLASS) != 0) {
      return tagged(in);
    }
    // go-hep gives even a reference a byte count.
    long tag = (counted ? counted(in) : in).uint32();
    if (tag < TAG_OFFSET) {
      return null;
    }
    Cursor target = record.at(tag - TAG_OFFSET);
    if (target.position() >= in.position() || !startsWithByteCount(target)) {
      throw new Damage("a pointer does not lead to an object");
    }
    return tagged(target);
  }

  static boolean startsWithByteCount(Cursor in) {
    return in.remaining() >= 4 && (in.copy().int32() & (KNOWN_CLASS | BYTE_COUNT)) == BYTE_COUNT;
  }

  /** Steps over a byte count and the bytes that it counts, and returns those. */
  static Cursor counted(Cursor in) {
    return in.take(in.int32() & ~BYTE_COUNT);
  }

  private MemberValues decode(String className, Cursor in, int depth) {
    MemberValues fields = new MemberValues();
    new MemberDecoder(this, streamers, fields).decode(className, in, Limits.NESTING.check(depth));
    return fields;
  }

  private StreamedObject tagged(Cursor in) {
    int position = in.position();
    Cursor body = counted(in);
    StreamedObject object = pointedTo.get(position);
    if (object == null) {
      int tag = body.int32();
      String className = tag == NEW_CLASS ? body.terminatedString() : knownClass(tag);
      object = new StreamedObject(this, className, body, null);
      pointedTo.put(position, object);
    }
    return object;
  }

  /** Reads a class's name where it was first given, which may be in an object never decoded. */
  private String knownClass(int tag) {
    return classNames.computeIfAbsent(
        tag,
        unused -> {
          Cursor first = record.at((tag & ~KNOWN_CLASS) - (long) TAG_OFFSET);
          if ((tag & KNOWN_CLASS) == 0 || first.int32() != NEW_CLASS) {
            throw new Damage("an object's class tag does not lead to a class");
          }
          return first.terminatedString();
        });
  }
}
