package hep.binfit.formats.internal.root.streamed;

import hep.binfit.formats.internal.BitPattern;
import hep.binfit.formats.internal.root.container.Cursor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The numbers that are stored as they are. A C++ long always takes 8 bytes in a file. */
public enum Primitive implements Encoding {
  BOOL(1, "bool", "Bool_t"),
  INT8(1, "char", "Char_t", "signed char", "int8_t"),
  UINT8(1, "unsigned char", "UChar_t", "uint8_t"),
  INT16(2, "short", "Short_t", "int16_t"),
  UINT16(2, "unsigned short", "UShort_t", "uint16_t"),
  INT32(4, "int", "Int_t", "int32_t"),
  UINT32(4, "unsigned int", "UInt_t", "unsigned", "uint32_t"),
  INT64(8, "long", "Long_t", "long long", "Long64_t", "int64_t"),
  UINT64(8, "unsigned long", "ULong_t", "unsigned long long", "ULong64_t", "uint64_t"),
  FLOAT(4, "float", "Float_t"),
  DOUBLE(8, "double", "Double_t");

  /** By ROOT's type code, TVirtualStreamerInfo::EReadWrite. */
  private static final @Nullable Primitive[] BY_CODE = {
    null, INT8, INT16, INT32, INT64, FLOAT, INT32, null, DOUBLE, null, INT8, UINT8, UINT16, UINT32,
    UINT64, UINT32, INT64, UINT64, BOOL
  };

  private final int size;
  private final String spellings;

  Primitive(int size, String... spellings) {
    this.size = size;
    this.spellings = String.join(",", spellings);
  }

  /** Returns the type with a C++ or ROOT name, or null. */
  public static @Nullable Primitive named(String name) {
    for (Primitive type : values()) {
      List<String> spellings = Arrays.asList(type.spellings.split(",", -1));
      if (spellings.contains(name)) {
        return type;
      }
    }
    return null;
  }

  /** Returns the type that ends a class name such as TArrayF or TLeafI, or null. */
  public static @Nullable Primitive ofSuffix(String suffix) {
    switch (suffix) {
      case "O":
        return BOOL;
      case "B":
      case "C":
        return INT8;
      case "S":
        return INT16;
      case "I":
        return INT32;
      case "G":
      case "L":
      case "L64":
        return INT64;
      case "F":
        return FLOAT;
      case "D":
        return DOUBLE;
      default:
        return null;
    }
  }

  static @Nullable Primitive ofCode(int code) {
    return code >= 0 && code < BY_CODE.length ? BY_CODE[code] : null;
  }

  /** Returns the unsigned integer of this width; any other type is its own. */
  public Primitive unsigned() {
    switch (this) {
      case INT8:
        return UINT8;
      case INT16:
        return UINT16;
      case INT32:
        return UINT32;
      case INT64:
        return UINT64;
      default:
        return this;
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double read(Cursor in) {
    switch (this) {
      case BOOL:
        return in.int8() == 0 ? 0 : 1;
      case INT8:
        return in.int8();
      case UINT8:
        return in.uint8();
      case INT16:
        return in.int16();
      case UINT16:
        return in.uint16();
      case INT32:
        return in.int32();
      case UINT32:
        return (double) in.uint32();
      case INT64:
        return (double) in.int64();
      case UINT64:
        return BitPattern.UNSIGNED.value(in.int64(), Long.SIZE);
      case FLOAT:
        return Float.intBitsToFloat(in.int32());
      default:
        return Double.longBitsToDouble(in.int64());
    }
  }
}
