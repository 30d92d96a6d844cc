package hep.binfit.formats.internal.root.rntuple;

import hep.binfit.formats.internal.BitPattern;
import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Damage;

/** One run of elements in the file, and how its pages encode them. */
final class PhysicalColumn {
  /** What an element's bits stand for. */
  enum Element {
    SIGNED,
    /** A signed number stored as 0, -1, 1, -2 and so on. */
    ZIGZAG,
    UNSIGNED,
    REAL,
    /** Where a collection ends, counted from the cluster's start. */
    OFFSET,
    /** The leading bits of a float. */
    TRUNCATED,
    /** One of equal steps over the column's range. */
    QUANTISED,
    /** A variant's switch, or a type from a later version. */
    UNKNOWN
  }

  /** The specification's column types, in the order of their codes. A width of 0 may vary. */
  private enum Type {
    BIT(Element.UNSIGNED, 1),
    BYTE(Element.UNSIGNED, 8),
    CHAR(Element.SIGNED, 8),
    INT8(Element.SIGNED, 8),
    UINT8(Element.UNSIGNED, 8),
    INT16(Element.SIGNED, 16),
    UINT16(Element.UNSIGNED, 16),
    INT32(Element.SIGNED, 32),
    UINT32(Element.UNSIGNED, 32),
    INT64(Element.SIGNED, 64),
    UINT64(Element.UNSIGNED, 64),
    REAL16(Element.REAL, 16),
    REAL32(Element.REAL, 32),
    REAL64(Element.REAL, 64),
    INDEX32(Element.OFFSET, 32),
    INDEX64(Element.OFFSET, 64),
    SWITCH(Element.UNKNOWN, 96),
    SPLIT_INT16(Element.ZIGZAG, 16),
    SPLIT_UINT16(Element.UNSIGNED, 16),
    SPLIT_INT32(Element.ZIGZAG, 32),
    SPLIT_UINT32(Element.UNSIGNED, 32),
    SPLIT_INT64(Element.ZIGZAG, 64),
    SPLIT_UINT64(Element.UNSIGNED, 64),
    SPLIT_REAL16(Element.REAL, 16),
    SPLIT_REAL32(Element.REAL, 32),
    SPLIT_REAL64(Element.REAL, 64),
    SPLIT_INDEX32(Element.OFFSET, 32),
    SPLIT_INDEX64(Element.OFFSET, 64),
    REAL32_TRUNCATED(Element.TRUNCATED, 0),
    REAL32_QUANTISED(Element.QUANTISED, 0);

    final Element element;
    final int bits;

    Type(Element element, int bits) {
      this.element = element;
      this.bits = bits;
    }
  }

  private static final int DEFERRED = 1;
  private static final int HAS_RANGE = 2;

  final int id;
  final int field;
  final int bits;
  final Element element;

  /** Whether a page has all first bytes, then all second ones, and so on. */
  final boolean split;

  /** Which of its field's ways of being stored this belongs to. Each cluster uses one. */
  final int representation;

  /** How many elements are 0 and not stored, since the column was added while writing. */
  final long leadingZeros;

  private final double lower;
  private final double step;

  PhysicalColumn(int id, Cursor in) {
    this.id = id;
    int code = in.uint16();
    Type type = code < Type.values().length ? Type.values()[code] : null;
    bits = in.uint16();
    field = in.int32();
    int flags = in.uint16();
    representation = in.uint16();
    leadingZeros = (flags & DEFERRED) == 0 ? 0 : Math.max(0, in.int64());
    boolean ranged = (flags & HAS_RANGE) != 0;
    lower = ranged ? Double.longBitsToDouble(in.int64()) : 0;
    step = ranged ? (Double.longBitsToDouble(in.int64()) - lower) / (Math.pow(2, bits) - 1) : 0;
    element = type == null ? Element.UNKNOWN : type.element;
    split = type != null && type.name().startsWith("SPLIT");
    if (type != null && (type.bits == 0 ? bits < 1 || bits > Float.SIZE : bits != type.bits)) {
      throw new Damage("the RNTuple's column " + id + " has elements of " + bits + " bits");
    }
    if (element == Element.QUANTISED && !ranged) {
      throw new Damage("the RNTuple's column " + id + " is quantised but has no range");
    }
  }

  /** Returns the number that an element stands for, unless it is an offset. */
  double value(long word) {
    switch (element) {
      case REAL:
        return BitPattern.REAL.value(word, bits);
      case SIGNED:
        return BitPattern.SIGNED.value(word, bits);
      case ZIGZAG:
        return (double) ((word >>> 1) ^ -(word & 1));
      case TRUNCATED:
        return BitPattern.REAL.value(word << (Float.SIZE - bits), Float.SIZE);
      case QUANTISED:
        return (double) word * step + lower;
      default:
        return BitPattern.UNSIGNED.value(word, bits);
    }
  }
}
