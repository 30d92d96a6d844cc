package hep.binfit.stats.internal.text;

import hep.binfit.stats.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Numbers as text for people, the same in every locale. */
public final class Numbers {
  private static final double DWARFING = 1e4;

  /** Below this, a tail probability has lost its relative accuracy. */
  public static final double SMALLEST_P_VALUE = 1e-300;

  /** The grammar of a number without its sign, wherever a user types one: 2, 2., .5 or 1.5e-3. */
  public static final String UNSIGNED = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";

  private static final int PLAIN_FROM = -4;
  private static final int PLAIN_TO = 9;

  private static final long MINUTE = 60;
  private static final long HOUR = 60 * MINUTE;

  private Numbers() {}

  /** Returns a number with at most 8 significant digits, or all those before its point. */
  public static String text(double value) {
    double size = Math.abs(value);
    return text(value, size > 1e8 && size < 1e15 ? (int) Math.log10(size) + 1 : 8);
  }

  /**
   * Returns a number with so many digits, or more if it may be a position on an axis that is short
   * beside its distance from 0: 3096.936 on an axis from 3090 to 3104.
   */
  public static String onAxis(double value, int digits, Interval axis) {
    double span = axis.upper() - axis.lower();
    boolean near = value > axis.lower() - span && value < axis.upper() + span;
    return text(
        value,
        digits + (near ? (int) Math.max(0, Math.min(10, Math.log10(Math.abs(value) / span))) : 0));
  }

  /** Returns the interval from the start of the first of some intervals to the end of the last. */
  public static Interval ends(List<Interval> parts) {
    return Interval.of(parts.get(0).lower(), parts.get(parts.size() - 1).upper());
  }

  /** Returns a number with at most so many significant digits and no trailing zeros. */
  public static String text(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return written(rounded, exponent(rounded));
  }

  /**
   * Returns a value, then each of its errors, rounded to the second significant digit of the
   * smallest error that is not 0, and written with one power of ten. An error that dwarfs the rest,
   * as an end of a profile may, has two digits of its own.
   */
  public static String[] roundedToErrors(double value, double... errors) {
    double smallest = Double.POSITIVE_INFINITY;
    double largest = Math.abs(value);
    for (double error : errors) {
      if (error != 0 && Double.isFinite(error)) {
        smallest = Math.min(smallest, Math.abs(error));
      }
    }
    double dwarfing = DWARFING * Math.max(largest, smallest);
    for (double error : errors) {
      largest = Math.abs(error) < dwarfing ? Math.max(largest, Math.abs(error)) : largest;
    }
    boolean rounds = Double.isFinite(smallest) && Double.isFinite(value);
    int scale = rounds ? 1 - exponent(BigDecimal.valueOf(smallest).round(new MathContext(2))) : 0;
    String[] texts = new String[errors.length + 1];
    for (int i = 0; i < texts.length; i++) {
      double number = i == 0 ? value : errors[i - 1];
      texts[i] =
          rounds && Math.abs(number) < dwarfing
              ? written(
                  BigDecimal.valueOf(number).setScale(scale, RoundingMode.HALF_EVEN),
                  exponent(BigDecimal.valueOf(largest)))
              : text(number, rounds ? 2 : 6);
    }
    return texts;
  }

  /** Returns a p-value with at most so many digits, or says that it is undefined or underflows. */
  public static String pValue(double p, int digits) {
    return Double.isNaN(p) ? "undefined" : p < SMALLEST_P_VALUE ? "below 1e-300" : text(p, digits);
  }

  /** Returns a count and its noun: "1 bin", "3 bins". */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static int exponent(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
  }

  private static String written(BigDecimal number, int exponent) {
    return exponent >= PLAIN_FROM && exponent <= PLAIN_TO
        ? number.toPlainString()
        : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns a time in round units, such as "3 min". */
  public static String duration(double seconds) {
    long whole = (long) Math.ceil(seconds);
    if (whole < 2 * MINUTE) {
      return whole + " s";
    }
    return whole < HOUR
        ? (whole + MINUTE / 2) / MINUTE + " min"
        : whole / HOUR + " h " + whole % HOUR / MINUTE + " min";
  }
}
