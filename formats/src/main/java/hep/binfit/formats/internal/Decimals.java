package hep.binfit.formats.internal;

import com.fasterxml.jackson.core.io.NumberInput;
import hep.binfit.stats.BadInputException;
import java.util.Locale;

/** Reads decimal numbers, correctly rounded. One instance serves one file, in one thread. */
public final class Decimals {
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };
  private static final int EXACT_DIGITS = 15;
  private static final int LONGEST = 1100;
  private static final int LONGEST_QUOTED = 60;

  /** Jackson's parser is several times faster than Java's, but takes this many numbers to load. */
  private static final int WORTH_LOADING = 2000;

  private long longNumbers;

  /** Returns the number that a text is, or refuses, naming what it should have been. */
  public double require(String text, String what) {
    double value = parse(text);
    if (Double.isNaN(value) && !isNaN(text)) {
      throw new BadInputException(what + " is " + quoted(text) + ", which is not a number");
    }
    return value;
  }

  /** Returns the number that a text is, or NaN if it is none. */
  public double parse(String text) {
    char[] chars = text.trim().toCharArray();
    return parse(chars, 0, chars.length);
  }

  /** Returns the number that some characters are, or NaN if they are none. */
  public double parse(char[] text, int from, int to) {
    if (from == to || to - from > LONGEST) {
      return Double.NaN;
    }
    boolean negative = text[from] == '-';
    int start = negative || text[from] == '+' ? from + 1 : from;
    long mantissa = 0;
    int point = -1;
    int i = start;
    for (; i < to; i++) {
      char c = text[i];
      if (c >= '0' && c <= '9') {
        mantissa = 10 * mantissa + (c - '0');
      } else if (c == '.' && point < 0) {
        point = i;
      } else {
        break;
      }
    }
    int digits = i - start - (point < 0 ? 0 : 1);
    if (digits == 0) {
      return infinity(new String(text, start, to - start), negative);
    }
    int exponent = i == to ? 0 : exponent(text, i, to);
    if (exponent == Integer.MIN_VALUE) {
      return Double.NaN;
    }
    exponent -= point < 0 ? 0 : i - point - 1;
    if (digits > EXACT_DIGITS || Math.abs(exponent) >= POWERS.length) {
      return ++longNumbers > WORTH_LOADING
          ? NumberInput.parseDouble(text, from, to - from, true)
          : Double.parseDouble(new String(text, from, to - from));
    }
    // Both factors are exact, so their product is rounded once (Clinger 1990).
    double value = exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
    return negative ? -value : value;
  }

  /** Tells whether a text spells NaN, as C, Java, Python or YAML do. */
  public static boolean isNaN(String text) {
    String word = text.trim().toLowerCase(Locale.ROOT);
    return word.equals("nan") || word.equals("-nan") || word.equals("+nan") || word.equals(".nan");
  }

  /** Returns a text that reads back as the same number, with no point if it is whole. */
  public static String text(double value) {
    return isWhole(value) ? Long.toString((long) value) : Double.toString(value);
  }

  /** Like {@link #text}, with C's words for what is not finite. */
  public static String textForC(double value) {
    if (Double.isFinite(value)) {
      return text(value);
    }
    return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  }

  /** Tells whether a number is an integer that a double holds exactly. */
  public static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < 0x1p53;
  }

  /** Returns a piece of a file in quotes for a message: short, and without control characters. */
  public static String quoted(String text) {
    String start =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    return "'" + start.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Returns the power of ten after the letter e, or the least int if that is not what follows. */
  private static int exponent(char[] text, int at, int to) {
    int i = at + 1;
    boolean negative = i < to && text[i] == '-';
    i += negative || (i < to && text[i] == '+') ? 1 : 0;
    if (i == to || (text[at] != 'e' && text[at] != 'E')) {
      return Integer.MIN_VALUE;
    }
    int exponent = 0;
    for (; i < to; i++) {
      if (text[i] < '0' || text[i] > '9') {
        return Integer.MIN_VALUE;
      }
      exponent = Math.min(100_000, 10 * exponent + (text[i] - '0'));
    }
    return negative ? -exponent : exponent;
  }

  private static double infinity(String word, boolean negative) {
    if (word.equalsIgnoreCase("inf")
        || word.equalsIgnoreCase("infinity")
        || word.equalsIgnoreCase(".inf")
        || word.equals("\u221E")) {
      return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Double.NaN;
  }
}
