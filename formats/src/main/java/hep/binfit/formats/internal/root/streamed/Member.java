package hep.binfit.formats.internal.root.streamed;

import org.jspecify.annotations.Nullable;

/** One line of a streamer record: a base class or a data member, with ROOT's code for its type. */
public final class Member {
  static final int BASE = 0;
  static final int INT = 3;
  static final int C_STRING = 7;
  static final int DOUBLE32 = 9;
  static final int BOOL = 18;
  static final int FLOAT16 = 19;
  static final int FIXED_ARRAY = 20;
  static final int COUNTED_ARRAY = 40;
  static final int OBJECT = 61;
  static final int ANY = 62;
  static final int OBJECT_NEVER_NULL = 63;
  static final int OBJECT_POINTER = 64;
  static final int STRING = 65;
  static final int TOBJECT = 66;
  static final int TNAMED = 67;
  static final int ANY_NEVER_NULL = 68;
  static final int ANY_POINTER = 69;

  /** The code of a TObject base that its class chose not to write. */
  static final int UNWRITTEN = -1;

  final String name;
  final int code;
  final int arrayLength;
  final String counter;
  private final String typeName;
  private final String comment;

  Member(String name, int code, String typeName, int arrayLength, String counter, String comment) {
    this.name = name;
    this.code = code;
    this.typeName = typeName;
    this.arrayLength = arrayLength;
    this.counter = counter;
    this.comment = comment;
  }

  /** Returns ROOT's code for the type. */
  public int code() {
    return code;
  }

  /** Returns the C++ type. */
  public String typeName() {
    return code == BASE ? name : typeName;
  }

  /** Returns how many values the member has, or each count of a counted array. */
  public int repeats() {
    return Math.max(1, arrayLength);
  }

  /** Tells whether the member is an array whose length is another member. */
  public boolean isCounted() {
    return code > COUNTED_ARRAY && code < COUNTED_ARRAY + FIXED_ARRAY;
  }

  /** Returns the encoding of a number or of an array's numbers, or null for any other member. */
  public @Nullable Encoding encoding() {
    if (code >= COUNTED_ARRAY + FIXED_ARRAY) {
      return null;
    }
    int element = code % FIXED_ARRAY;
    return element == DOUBLE32 || element == FLOAT16
        ? PackedFloat.of(element == FLOAT16, comment)
        : Primitive.ofCode(element);
  }
}
