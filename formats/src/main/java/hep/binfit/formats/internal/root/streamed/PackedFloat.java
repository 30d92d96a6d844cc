package hep.binfit.formats.internal.root.streamed;

import hep.binfit.formats.internal.root.container.Cursor;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Float16_t and Double32_t. A comment {@code [min,max]} or {@code [min,max,bits]} makes the number
 * a step in that range; {@code [0,0,bits]} keeps its exponent and so many bits of its mantissa.
 */
public final class PackedFloat implements Encoding {
  private static final Pattern RANGE =
      Pattern.compile("\\[([^\\[\\],]*),([^\\[\\],]*)(?:,\\s*(\\d{1,9})\\s*)?\\]");
  private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?");
  private static final int MOST_MANTISSA_BITS = 14;
  private static final int HALF_MANTISSA_BITS = 12;

  private final double minimum;
  private final double stepsPerUnit;
  private final int mantissaBits;

  private PackedFloat(double minimum, double stepsPerUnit, int mantissaBits) {
    this.minimum = minimum;
    this.stepsPerUnit = stepsPerUnit;
    this.mantissaBits = mantissaBits;
  }

  /** Returns the encoding of a Float16_t (half) or a Double32_t with this comment. */
  public static Encoding of(boolean half, String comment) {
    Matcher range = RANGE.matcher(comment);
    if (range.find()) {
      double low = bound(range.group(1));
      double high = bound(range.group(2));
      int stated = range.group(3) == null ? 32 : Integer.parseInt(range.group(3));
      int bits = stated < 2 || stated > 32 ? 32 : stated;
      if (low < high) {
        double steps = bits < 32 ? Math.scalb(1.0, bits) : (double) 0xffffffffL;
        return new PackedFloat(low, steps / (high - low), 0);
      }
      if (bits <= MOST_MANTISSA_BITS) {
        return new PackedFloat(0, 0, bits);
      }
    }
    return half ? new PackedFloat(0, 0, HALF_MANTISSA_BITS) : Primitive.FLOAT;
  }

  @Override
  public String toString() {
    return "packed float";
  }

  @Override
  public int size() {
    return mantissaBits == 0 ? 4 : 3;
  }

  @Override
  public double read(Cursor in) {
    if (mantissaBits == 0) {
      return minimum + (double) in.uint32() / stepsPerUnit;
    }
    int exponent = in.uint8();
    int rest = in.uint16();
    int sign = 1 << (mantissaBits + 1);
    float size = Float.intBitsToFloat(exponent << 23 | (rest & (sign - 1)) << (23 - mantissaBits));
    return (rest & sign) == 0 ? size : -size;
  }

  private static double bound(String written) {
    String text = written.replace(" ", "").toLowerCase(Locale.ROOT);
    double pi = text.contains("-") ? -Math.PI : Math.PI;
    if (text.contains("2pi") || text.contains("2*pi") || text.contains("twopi")) {
      return 2 * pi;
    }
    if (text.contains("pi")) {
      return text.contains("pi/2") ? pi / 2 : text.contains("pi/4") ? pi / 4 : pi;
    }
    Matcher number = NUMBER.matcher(text);
    return number.lookingAt() ? Double.parseDouble(number.group()) : 0; // as ROOT takes it
  }
}
