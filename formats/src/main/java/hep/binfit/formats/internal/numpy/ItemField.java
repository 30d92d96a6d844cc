package hep.binfit.formats.internal.numpy;

import hep.binfit.formats.internal.BitPattern;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.stats.BadInputException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A part of an array's items: the whole of a plain one, or a member of a record. */
final class ItemField {
  /** A byte order, a kind, a size, and for times a unit. */
  private static final Pattern TYPE = Pattern.compile("([<>|=]?)([a-zA-Z])(\\d{1,8})(\\[\\w+])?");

  /** The name in the record, which is empty for a plain item. */
  final String name;

  final String type;
  final int offset;

  /** The number of values, which is 1 unless the member is an array. */
  final int count;

  final int width;
  private final @Nullable BitPattern pattern;
  private final boolean bigEndian;

  ItemField(String name, String descr, int offset, int count) {
    Matcher parts = TYPE.matcher(descr);
    if (descr.matches("[<>|=]?O\\d*")) {
      throw new BadInputException(
          "the array holds pickled Python objects, which binfit never loads; save arrays of"
              + " numbers, and flatten a ragged one with numpy.concatenate");
    }
    if (!parts.matches()) {
      throw new BadInputException(
          Decimals.quoted(descr) + " is no type of NumPy's; save the array again with numpy.save");
    }
    this.name = name;
    this.offset = offset;
    this.count = count;
    char kind = parts.group(2).charAt(0);
    width = Integer.parseInt(parts.group(3)) * (kind == 'U' ? 4 : 1);
    bigEndian = parts.group(1).equals(">");
    pattern = pattern(kind, width);
    String word = kind == 'f' ? "float" : kind == 'i' ? "int" : "uint";
    type = pattern == null ? descr : kind == 'b' ? "bool" : word + 8 * width;
  }

  private static @Nullable BitPattern pattern(char kind, int width) {
    if (width > Long.BYTES || Integer.bitCount(width) != 1) {
      return null;
    }
    switch (kind) {
      case 'b':
      case 'u':
        return BitPattern.UNSIGNED;
      case 'i':
        return BitPattern.SIGNED;
      case 'f':
        return width > 1 ? BitPattern.REAL : null;
      default:
        return null;
    }
  }

  boolean isNumber() {
    return pattern != null && count > 0;
  }

  boolean isWhole() {
    return pattern != BitPattern.REAL;
  }

  /** Returns the number whose bytes start at an index. */
  double value(byte[] bytes, int at) {
    long word = 0;
    for (int i = 0; i < width; i++) {
      word = word << 8 | (bytes[at + (bigEndian ? i : width - 1 - i)] & 0xffL);
    }
    return Objects.requireNonNull(pattern).value(word, 8 * width);
  }
}
