package hep.binfit.formats.internal.workspace;

import com.fasterxml.jackson.core.io.NumberOutput;
import hep.binfit.formats.internal.Document;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * JSON as Python's {@code json.dumps(sort_keys=True, ensure_ascii=False)} writes it, which pyhf
 * digests.
 */
public final class CanonicalJson {
  // Python writes a float without an exponent from 1e-4 to below 1e16.
  private static final int LEAST_PLAIN_EXPONENT = -4;
  private static final int MOST_PLAIN_EXPONENT = 15;

  private final StringBuilder text = new StringBuilder();
  private final boolean keepsIntegers;

  private CanonicalJson(boolean keepsIntegers) {
    this.keepsIntegers = keepsIntegers;
  }

  /** Returns the text of a document that was read as written. */
  public static String of(Document document) {
    return new CanonicalJson(true).write(document.value()).toString();
  }

  /** Tells whether two values are equal, with 1 equal to 1.0. */
  static boolean same(@Nullable Object one, @Nullable Object other) {
    return new CanonicalJson(false)
        .write(one)
        .toString()
        .contentEquals(new CanonicalJson(false).write(other));
  }

  private StringBuilder write(@Nullable Object value) {
    String separator = "";
    if (value instanceof Map) {
      text.append('{');
      for (Map.Entry<?, ?> member :
          new TreeMap<Object, @Nullable Object>((Map<?, ?>) value).entrySet()) {
        text.append(separator);
        write(member.getKey()).append(": ");
        write(member.getValue());
        separator = ", ";
      }
      return text.append('}');
    } else if (value instanceof List) {
      text.append('[');
      for (Object item : (List<?>) value) {
        text.append(separator);
        write(item);
        separator = ", ";
      }
      return text.append(']');
    } else if (value instanceof String) {
      return quote((String) value);
    }
    boolean isFloat = value instanceof Double || (value instanceof Number && !keepsIntegers);
    return text.append(value != null && isFloat ? ofFloat(((Number) value).doubleValue()) : value);
  }

  private StringBuilder quote(String value) {
    text.append('"');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      int escape = "\"\\\n\r\t\b\f".indexOf(c);
      if (escape >= 0) {
        text.append('\\').append("\"\\nrtbf".charAt(escape));
      } else if (c < ' ') {
        text.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        text.append(c);
      }
    }
    return text.append('"');
  }

  private static String ofFloat(double number) {
    if (number == 0 || !Double.isFinite(number)) {
      return Double.toString(number);
    }
    // Unlike Double.toString before Java 19, this gives the fewest digits.
    BigDecimal shortest = new BigDecimal(NumberOutput.toString(number, true)).stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    if (exponent < LEAST_PLAIN_EXPONENT || exponent > MOST_PLAIN_EXPONENT) {
      return shortest.scaleByPowerOfTen(-exponent).toPlainString()
          + String.format(Locale.ROOT, "e%+03d", exponent);
    }
    return shortest.toPlainString() + (shortest.scale() > 0 ? "" : ".0");
  }
}
